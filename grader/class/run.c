#include "run.h"

#include "common/json.h"
#include "gradebook/delivery.h"
#include "gradebook/matching.h"
#include "gradebook/settling.h"
#include "intake/download.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "marking/self_check.h"
#include "output/gradescope.h"
#include "output/results.h"
#include "output/template.h"
#include "warnings.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

Run run_start(const Options *options, const char *program) {
    return (Run){.options = options, .program = program, .results.lock = -1};
}

static bool input_exists(const char *input, Text *error) {
    bool exists = file_exists(input);
    if (!exists)
        text_printf(error, "%s: %s\n", input, strerror(errno));
    return exists;
}

/* A run replaces its results, so they must not be what it reads. `path` may be NULL. */
static bool is_apart(const Run *run, const char *path, const char *role, Text *error) {
    bool inside = path && results_folder_replaces(&run->results, path);
    if (inside)
        text_printf(error,
                    "The results would replace %s, which is %s. Move it, or choose another folder "
                    "with -o.\n",
                    path, role);
    return !inside;
}

static bool keeps_its_inputs(const Run *run, Text *error) {
    const Options *options = run->options;
    bool apart = is_apart(run, options->input, "the input", error) &&
                 is_apart(run, options->worksheet, "the worksheet", error) &&
                 is_apart(run, options->adjust, "the adjustments file", error);
    for (size_t i = 0; apart && i < run->adjustments.count; i++)
        if (run->adjustments.items[i].kind == ADJUST_FILES)
            apart = is_apart(run, run->adjustments.items[i].value, "to be graded", error);
    return apart;
}

static Worksheet *worksheet_of(Run *run) {
    return run->options->worksheet ? &run->worksheet : NULL;
}

static void list_people(Run *run) {
    const Roster *roster = &run->roster;
    for (const Student *student = roster->students; student < roster->students + roster->count;
         student++) {
        if (student->row != NONE && student->upload == NONE && student->handed_in == NONE)
            list_take(&run->notes.no_upload, student_label(student));
        if (student->row == NONE && student->upload != NONE && worksheet_of(run))
            list_take(&run->notes.no_row, student_label(student));
    }
    list_add_all(&run->notes.ignored, &run->download.ignored);
}

static void list_jobs(Run *run) {
    bool *listed = allocate(run->download.count, sizeof *listed);
    run->jobs = allocate(run->download.count, sizeof *run->jobs);
    for (size_t i = 0; i < run->roster.count; i++) {
        size_t upload = run->roster.students[i].upload;
        if (upload != NONE && !listed[upload]) {
            listed[upload] = true;
            run->jobs[run->job_count++] = upload;
        }
    }
    free(listed);
}

/* With --student, results that have the whole class keep it, which costs little as it is cached. */
static bool make_roster(Run *run, Text *error) {
    const List *chosen = &run->options->students;
    const Course *course = &run->assignment.course;
    run->roster = roster_match(&run->download, worksheet_of(run), course);
    if (!roster_adjust(&run->roster, &run->adjustments, &run->download, error) ||
        (chosen->count && !roster_narrow(&run->roster, chosen, !run->history.is_first, error)) ||
        (worksheet_of(run) && !lateness_is_known(&run->roster, &run->worksheet, course, error)))
        return false;
    warn_of_gradebook(&run->notes.warnings, &run->roster, worksheet_of(run), run->download.layout,
                      course);
    if (run->worksheet.guessed_encoding)
        warn_of_encoding(&run->notes.warnings, run->options->worksheet);
    if (run->adjustments.guessed_encoding)
        warn_of_encoding(&run->notes.warnings, run->options->adjust);
    list_people(run);
    list_jobs(run);
    return true;
}

bool run_read(Run *run, Text *error) {
    const Options *options = run->options;
    if (!input_exists(options->input, error) ||
        !assignment_open(&run->assignment, run->program, options->checkout, options->course,
                         error) ||
        (options->worksheet && !worksheet_read(&run->worksheet, options->worksheet,
                                               options->headings, &run->assignment, error)) ||
        (options->adjust &&
         !adjustments_read(&run->adjustments, options->adjust, &run->assignment, error)) ||
        !results_folder_open(&run->results, options->output, error) ||
        !keeps_its_inputs(run, error))
        return false;
    run->history = history_load(run->results.path);
    DownloadSource source = {options->input, options->layout, run->results.scratch,
                             run->results.path, &run->assignment.catalog};
    return download_open(&run->download, &source, error) && make_roster(run, error);
}

bool run_prepare(Run *run, Text *error) {
    const Options *options = run->options;
    ClassTestsOptions wanted = {options->cache ? options->cache : run->results.cache,
                                run->program,
                                options->jobs,
                                options->containment,
                                {0}};
    if (!make_private_folder(wanted.cache)) {
        text_printf(error, "Cannot make %s: %s\n", wanted.cache, strerror(errno));
        return false;
    }
    list_add(&wanted.private_files, run->results.path);
    if (options->layout != LAYOUT_ONE)
        list_add(&wanted.private_files, options->input);
    if (options->worksheet)
        list_add(&wanted.private_files, options->worksheet);
    if (options->adjust)
        list_add(&wanted.private_files, options->adjust);
    mode_t usual = umask(022); /* the sandbox's user must be able to read its box */
    bool ready = class_tests_open(&run->tests, &run->assignment, &wanted, error) &&
                 solutions_pass(&run->tests, error);
    umask(usual);
    list_free(&wanted.private_files);
    if (ready)
        warn_of_tests(&run->notes.warnings, &run->tests);
    return ready;
}

static char *record_path(const Run *run, size_t upload) {
    return format("%s/record-%zu", run->results.scratch, upload);
}

void run_grade(Run *run, size_t job) {
    size_t upload = run->jobs[job];
    umask(022);
    char *sources =
        format("%s/sources/%s", run->results.draft, run->download.uploads[upload].folder_name);
    char *path = record_path(run, upload);
    Record record = record_make(&run->tests, &run->download.uploads[upload], sources);
    record_save(&record, path);
    record_free(&record);
    free(path);
    free(sources);
}

static void publish_student(Run *run, const Student *student, Results *results, Text *template,
                            Text *error) {
    const char *gradescope = run->options->gradescope;
    char *path = record_path(run, student->upload);
    Record record = record_load(&run->assignment, &run->download.uploads[student->upload], path);
    Grade grade = grade_make(student, &record,
                             student->row == NONE ? assignment_maximum(&run->assignment)
                                                  : run->worksheet.maximums[student->row]);
    if (student->row != NONE)
        deliver(&grade, &run->worksheet, &run->history);
    history_add(&run->history, &grade);
    if (grade.change)
        list_take(&run->changes, format("%s (%s): %s", student->name, student->id, grade.change));
    results_add(results, &grade);
    template_add_grade(template, &grade);
    if (gradescope && !json_save(gradescope, gradescope_results(&grade), JSON_FOR_PEOPLE))
        text_printf(error, "Cannot write %s: %s\n", gradescope, strerror(errno));
    grade_free(&grade);
    record_free(&record);
    free(path);
}

bool run_publish(Run *run, Text *error) {
    const Roster *roster = &run->roster;
    Results results = {run->results.draft, &run->assignment, &run->notes, worksheet_of(run),
                       .download = &run->download};
    Text template = {0};
    template_start(&template);
    history_find_missing(&run->history, roster, &run->notes.missing);
    results_start(&results);
    for (const Student *student = roster->students; student < roster->students + roster->count;
         student++) {
        if (student->upload != NONE)
            publish_student(run, student, &results, &template, error);
        else if (roster->hides_groups && student->handed_in == NONE)
            template_add_student(&template, student, "",
                                 "No upload. If the student is in a group, write same_as and the "
                                 "id of the member who has one.");
    }
    list_add_all(&run->changes, &run->notes.missing);
    if (!results_finish(&results) || !history_save(&run->history, run->results.draft) ||
        !(run->template_name =
              results_folder_add_template(&run->results, &template, run->options->adjust)))
        text_printf(error, "Cannot write the results in %s: %s\n", run->options->output,
                    strerror(errno));
    run->tally = results.tally;
    run->feedback_count = results.zip.count;
    text_free(&template);
    return !error->length && results_folder_publish(&run->results, error);
}

void run_free(Run *run) {
    List *lists[] = {&run->changes,      &run->notes.warnings, &run->notes.no_upload,
                     &run->notes.no_row, &run->notes.ignored,  &run->notes.missing};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++)
        list_free(lists[i]);
    free(run->template_name);
    tally_free(&run->tally);
    class_tests_close(&run->tests);
    free(run->jobs);
    roster_free(&run->roster);
    download_free(&run->download);
    history_free(&run->history);
    results_folder_close(&run->results);
    adjustments_free(&run->adjustments);
    worksheet_free(&run->worksheet);
    assignment_free(&run->assignment);
}
