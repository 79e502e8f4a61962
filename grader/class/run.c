#include "run.h"

#include "json.h"
#include "lsystems/support/files.h"
#include "marking/self_check.h"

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

/* A run replaces its results, so they must not be what it reads. */
static bool is_apart(const char *input, const char *results, Text *error) {
    char *real = realpath(input, NULL), *sources = format("%s/sources", results);
    bool inside = real && (equal(real, results) || starts_with(real, sources));
    if (inside)
        text_printf(
            error,
            "The results would replace %s, which is the input. Choose another folder with -o.\n",
            input);
    free(real);
    free(sources);
    return !inside;
}

bool run_read(Run *run, Text *error) {
    const Options *options = run->options;
    if (!input_exists(options->input, error) ||
        !assignment_open(&run->assignment, run->program, options->checkout, options->course,
                         error) ||
        (options->worksheet && !worksheet_read(&run->worksheet, options->worksheet,
                                               options->headings, &run->assignment, error)) ||
        !results_folder_open(&run->results, options->output, error) ||
        !is_apart(options->input, run->results.path, error))
        return false;
    DownloadSource source = {options->input, options->layout, run->results.scratch,
                             run->results.path, &run->assignment.catalog};
    if (!download_open(&run->download, &source, error))
        return false;
    if (options->worksheet)
        worksheet_match(&run->worksheet, &run->download, &run->assignment.course);
    run->notes = (ClassNotes){
        {0}, &run->worksheet.no_upload, &run->worksheet.no_row, &run->download.ignored};
    return true;
}

static void add_warnings(Run *run) {
    const Course *course = &run->assignment.course;
    const Toolchain *tools = &run->tests.builder.tools;
    const Worksheet *worksheet = run->options->worksheet ? &run->worksheet : NULL;
    List *warnings = &run->notes.warnings;
    if (run->tests.sandbox.containment == CONTAIN_NONE)
        remark(warnings, "Students' code ran with no sandbox.");
    if (!tools->finds_leaks)
        remark(warnings,
               tools->sanitizers
                   ? "The leak checker does not run here, so leaks cost no points."
                   : "The sanitizers do not run here, so overflows and leaks may cost no points.");
    if (!*course->seed || equal(course->seed, "change me"))
        remark(warnings, "The course file has no seed of its own, so anyone with this project can "
                         "work out the hidden tests' inputs.");
    if (course->late_penalty.amount && run->download.layout != LAYOUT_CANVAS &&
        (!worksheet || worksheet->columns[COLUMN_STATUS] == SIZE_MAX))
        remark(warnings, "No late penalty was applied: only Canvas's file names and the status "
                         "column of a Moodle --worksheet mark work as late.");
    if (course->late_penalty.amount && run->options->headings[COLUMN_STATUS] && !*course->late_word)
        remark(warnings, "Late work is recognised in English, French, German, Dutch and "
                         "Portuguese. For another language, set late_word in the course file.");
    if (worksheet && worksheet->table.separator != ',')
        remark(warnings,
               "The worksheet is separated by %s, as yours was. Say so when you upload it.",
               worksheet->table.separator == ';' ? "semicolons" : "tabs");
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
    mode_t usual = umask(022); /* the sandbox's user must be able to read its box */
    bool ready = class_tests_open(&run->tests, &run->assignment, &wanted, error) &&
                 solutions_pass(&run->tests, error);
    umask(usual);
    list_free(&wanted.private_files);
    if (ready)
        add_warnings(run);
    return ready;
}

static char *record_path(const Run *run, size_t upload) {
    return format("%s/record-%zu", run->results.scratch, upload);
}

void run_grade(Run *run, size_t upload) {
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

bool run_publish(Run *run, Text *error) {
    const Options *options = run->options;
    Results results = {run->results.draft, &run->assignment, &run->notes,
                       options->worksheet ? &run->worksheet : NULL,
                       .for_moodle = run->download.layout == LAYOUT_MOODLE};
    results_start(&results);
    for (size_t i = 0; i < run->download.count; i++) {
        char *path = record_path(run, i);
        Record record = record_load(&run->assignment, &run->download.uploads[i], path);
        results_add(&results, &record);
        if (options->gradescope &&
            !json_save(options->gradescope, gradescope_results(&record), JSON_FOR_PEOPLE))
            text_printf(error, "Cannot write %s: %s\n", options->gradescope, strerror(errno));
        record_free(&record);
        free(path);
    }
    if (!results_finish(&results))
        text_printf(error, "Cannot write the results in %s: %s\n", options->output,
                    strerror(errno));
    run->tally = results.tally;
    return !error->length && results_folder_publish(&run->results, error);
}

void run_free(Run *run) {
    tally_free(&run->tally);
    list_free(&run->notes.warnings);
    class_tests_close(&run->tests);
    download_free(&run->download);
    results_folder_close(&run->results);
    worksheet_free(&run->worksheet);
    assignment_free(&run->assignment);
}
