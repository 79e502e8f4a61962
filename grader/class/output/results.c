#include "results.h"

#include "code_page.h"
#include "formats.h"
#include "grader/class/common/json.h"
#include "lsystems/support/files.h"
#include "report_page.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static void check(Results *results, bool written) {
    if (!written && !results->failure)
        results->failure = errno > 0 ? errno : EIO;
}

/* Frees the contents. */
static void save(Results *results, const char *name, Text *contents) {
    char *path = format("%s/%s", results->folder, name);
    check(results, file_write(path, contents->bytes, contents->length));
    free(path);
    text_free(contents);
}

/* Writes the head without its closing brace, so that the students can follow one by one. */
static void start_json(Results *results) {
    char *path = format("%s/results.json", results->folder);
    results->json = fopen(path, "w");
    free(path);
    json_t *head = results_head(results->assignment, results->notes);
    char *text = json_dumps(head, JSON_FOR_PEOPLE);
    check(results, results->json && text &&
                       fprintf(results->json, "%.*s,\n \"students\": [",
                               (int)(strlen(text) - strlen("\n}")), text) > 0);
    free(text);
    json_decref(head);
}

void results_start(Results *results) {
    results->tally = tally_start(&results->assignment->catalog);
    grades_add_headings(&results->grades, &results->assignment->catalog);
    start_json(results);
    char *path = format("%s/feedback.zip", results->folder);
    if (takes_feedback_zip(results->download->layout))
        results->zip = feedback_zip_start(path, results->download);
    free(path);
}

/* A report goes out only with the grade that it shows. */
static void add_report(Results *results, const Grade *grade) {
    Text page = {0};
    report_page(&page, grade);
    if (results->zip.writer &&
        (grade->delivery == DELIVERY_SENT || grade->delivery == DELIVERY_UNCHANGED))
        feedback_zip_add(&results->zip, grade->student, &page);
    char *name = format("reports/%s.html", grade->student->folder_name);
    save(results, name, &page);
    free(name);
}

static void add_code(Results *results, const Grade *grade) {
    char *sources = format("%s/sources/%s", results->folder, grade->record->upload->folder_name);
    char *name = code_page_path(grade);
    Text page = {0};
    code_page(&page, grade, sources);
    save(results, name, &page);
    free(name);
    free(sources);
}

void results_add(Results *results, const Grade *grade) {
    json_t *student = results_student(grade);
    check(results, results->json &&
                       fputs(results->tally.students ? ",\n" : "\n", results->json) >= 0 &&
                       json_dumpf(student, results->json, JSON_FOR_PEOPLE) == 0);
    json_decref(student);
    tally_add(&results->tally, grade);
    class_rows_add(&results->rows, grade);
    grades_add_row(&results->grades, grade);
    add_report(results, grade);
    add_code(results, grade);
}

bool results_finish(Results *results) {
    if (results->json) {
        check(results, fputs("\n]}\n", results->json) >= 0);
        check(results, fclose(results->json) == 0);
    }
    if (results->zip.writer)
        check(results, feedback_zip_finish(&results->zip));
    save(results, "grades.csv", &results->grades);
    Text text = {0};
    if (results->worksheet) {
        worksheet_write(results->worksheet, &text);
        save(results, "worksheet.csv", &text);
    }
    tally_finish(&results->tally);
    class_page(&text, results->assignment, &results->tally, &results->rows, results->notes);
    save(results, "index.html", &text);
    class_rows_free(&results->rows);
    errno = results->failure;
    return !results->failure;
}
