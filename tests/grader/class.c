#include "class.h"

#include "lsystems/support/memory.h"

#include <archive.h>
#include <archive_entry.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const char *solution(const char *exercise) {
    return read_text(keep(format("solutions/practical/%s.c", exercise)));
}

const char *answer_with(const char *code) {
    List headers = {0};
    list_add_split(&headers, "arpa/inet fcntl signal stdio sys/mman sys/socket unistd", " ");
    Text source = {0};
    text_add(&source, "#include \"practical.h\"\n");
    for (size_t i = 0; i < headers.count; i++)
        text_printf(&source, "#include <%s.h>\n", headers.items[i]);
    text_printf(&source, "%s\n", code);
    list_free(&headers);
    return keep(text_take(&source));
}

void hand_in(const char *student, const char *exercise, const char *source) {
    write_text(scratch("class/%s/%s.c", student, exercise), source);
}

static void write_entry(struct archive *archive, const Entry *entry) {
    size_t size = strlen(entry->contents);
    struct archive_entry *header = archive_entry_new();
    archive_entry_set_pathname(header, entry->name);
    archive_entry_set_mode(header, AE_IFREG | 0644);
    archive_entry_set_size(header, (la_int64_t)size);
    cr_assert_geq(archive_write_header(archive, header), ARCHIVE_WARN);
    archive_write_data(archive, entry->contents, size);
    archive_entry_free(header);
}

void write_archive(const char *name, const char *kind, const Entry *entries) {
    struct archive *archive = archive_write_new();
    cr_assert_eq(archive_write_set_format_filter_by_ext(archive, kind), ARCHIVE_OK);
    cr_assert_eq(archive_write_open_filename(archive, scratch("%s", name)), ARCHIVE_OK);
    for (; entries->name; entries++)
        write_entry(archive, entries);
    cr_assert_eq(archive_write_free(archive), ARCHIVE_OK);
}

const char *grader(const char *course) {
    write_text(scratch("course.ini"), course);
    const char *shared = project("build/grader-check-cache"), *link = scratch("cache/build");
    cr_assert(folder_make(shared) && (file_exists(link) || symlink(shared, link) == 0));
    return keep(format("lsystems-grader grade -o results --cache cache --course course.ini %s",
                       sandbox_option()));
}

Outcome grade(const char *course, const char *arguments) {
    Outcome outcome = shell("%s %s", grader(course), arguments);
    assert_status(outcome, 0);
    return outcome;
}

void hand_in_at_moodle(const char *prefix, bool whole) {
    const char *folder = keep(format("%s_assignsubmission_file", prefix));
    hand_in(folder, "r2d", solution("r2d"));
    if (whole)
        hand_in(folder, "degree_to_rad", solution("degree_to_rad"));
}

const char *fill(const char *course, const char *worksheet, const char *options) {
    write_text(scratch("sheet.csv"), worksheet);
    grade(course, keep(format("class --worksheet sheet.csv %s", options)));
    const char *text = read_text(scratch("results/worksheet.csv"));
    cr_assert(starts_with(text, "\xef\xbb\xbf"));
    return text + 3;
}

void assert_refused(const char *course, const char *arguments, const char *cause) {
    Outcome outcome = shell("%s %s", grader(course), arguments);
    assert_status(outcome, 1);
    assert_contains(outcome.err, cause);
}

const char *feedback_files(void) {
    return shell("LC_ALL=C.UTF-8 unzip -Z1 results/feedback.zip | grep html").out;
}

json_t *student(const char *id) {
    static json_t *kept; /* until the test ends */
    kept = kept ? kept : json_array();
    json_t *results = json_load_file(scratch("results/results.json"), 0, NULL);
    cr_assert(results, "results.json is missing or is no JSON");
    json_array_append_new(kept, results);
    json_t *students = json_object_get(results, "students");
    for (size_t i = 0; i < json_array_size(students); i++)
        if (equal(json_string_value(json_object_get(json_array_get(students, i), "id")), id))
            return json_array_get(students, i);
    cr_assert_fail("no row for %s in:\n%.3000s", id, read_text(scratch("results/grades.csv")));
    return NULL;
}

json_t *result_of(const char *id, const char *exercise) {
    return json_object_get(json_object_get(student(id), "exercises"), exercise);
}

double number_in(json_t *object, const char *key) {
    cr_assert(json_is_number(json_object_get(object, key)), "no %s in %s", key,
              object ? keep(json_dumps(object, 0)) : "nothing");
    return json_number_value(json_object_get(object, key));
}

const char *remarks(const char *id, const char *key) {
    return keep(json_dumps(json_object_get(student(id), key), 0));
}

void assert_total(const char *id, double total) {
    json_t *row = student(id);
    cr_assert_float_eq(number_in(row, "total"), total, 1e-6, "not %g: %s", total,
                       keep(json_dumps(row, 0)));
}

void assert_delivery(const char *id, const char *delivery) {
    cr_assert_str_eq(json_string_value(json_object_get(student(id), "delivery")), delivery,
                     "not %s: %s", delivery, keep(json_dumps(student(id), 0)));
}

void assert_unflagged(const char *id) {
    cr_assert_str_eq(remarks(id, "check"), "[]", "%s: %s", id, remarks(id, "check"));
}
