/* One run of `lsystems-grader grade`, in the steps that main takes. Each step that returns false
 * has said why in `error`. */
#ifndef CLASS_RUN_H
#define CLASS_RUN_H

#include "gradebook/history.h"
#include "options.h"
#include "output/class_notes.h"
#include "output/results_folder.h"
#include "output/tally.h"

typedef struct {
    const Options *options;
    const char *program;
    Assignment assignment;
    Worksheet worksheet;
    Adjustments adjustments;
    ResultsFolder results;
    History history;
    Download download;
    Roster roster;
    size_t *jobs; /* the uploads that are graded */
    size_t job_count;
    ClassTests tests;
    ClassNotes notes;

    Tally tally;
    List changes;          /* a sentence for each grade that differs from the last run's */
    size_t feedback_count; /* the files in feedback.zip */
    char *template_name;
} Run;

Run run_start(const Options *options, const char *program);

/* Reads all that the instructor gave, so that a slip there is told before anything takes long. */
bool run_read(Run *run, Text *error);

/* Builds the tests and tries them on the solutions. Then `notes` has its warnings. */
bool run_prepare(Run *run, Text *error);

/* Grades the upload of one job into a file. It is meant for a process of its own. */
void run_grade(Run *run, size_t job);

/* Writes the results, puts them in place and fills the last four fields. */
bool run_publish(Run *run, Text *error);

void run_free(Run *run);

#endif
