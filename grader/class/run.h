/* One run of `lsystems-grader grade`, in the steps that main takes. Each step that returns false
 * has said why in `error`. */
#ifndef CLASS_RUN_H
#define CLASS_RUN_H

#include "options.h"
#include "output/results.h"
#include "output/results_folder.h"

typedef struct {
    const Options *options;
    const char *program;
    Assignment assignment;
    Worksheet worksheet;
    ResultsFolder results;
    Download download;
    ClassTests tests;
    ClassNotes notes;
    Tally tally;
} Run;

Run run_start(const Options *options, const char *program);

/* Reads all that the instructor gave, so that a slip there is told before anything takes long. */
bool run_read(Run *run, Text *error);

/* Builds the tests and tries them on the solutions. Then `notes` has its warnings. */
bool run_prepare(Run *run, Text *error);

/* Grades one upload into a file. It is meant for a process of its own. */
void run_grade(Run *run, size_t upload);

/* Writes the results, puts them in place and fills `tally`. */
bool run_publish(Run *run, Text *error);

void run_free(Run *run);

#endif
