#include "results.h"

#include "grader/class/json.h"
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
    if (results->for_moodle)
        results->zip = feedback_zip_start(path);
    free(path);
}

static void add_report(Results *results, const Record *record) {
    Text page = {0};
    report_page(&page, record);
    if (results->for_moodle && record->status == RECORD_GRADED)
        feedback_zip_add(&results->zip, &record->upload->owner, &page);
    char *name = format("reports/%s.html", record->upload->folder_name);
    save(results, name, &page);
    free(name);
}

void results_add(Results *results, const Record *record) {
    json_t *student = results_student(record);
    check(results, results->json &&
                       fputs(results->tally.uploads ? ",\n" : "\n", results->json) >= 0 &&
                       json_dumpf(student, results->json, JSON_FOR_PEOPLE) == 0);
    json_decref(student);
    tally_add(&results->tally, record);
    class_rows_add(&results->rows, record);
    grades_add_row(&results->grades, record);
    add_report(results, record);
    if (results->worksheet)
        worksheet_fill(results->worksheet, record);
}

bool results_finish(Results *results) {
    if (results->json) {
        check(results, fputs("\n]}\n", results->json) >= 0);
        check(results, fclose(results->json) == 0);
    }
    if (results->for_moodle)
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
