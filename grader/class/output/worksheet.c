#include "worksheet.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char COMMENT_MARK[] = "Automatic grade: ";

/* How Moodle's status marks late work, in "Submitted for grading - 2 hours late". */
static const char LATE_WORDS[] = " late|en retard|später| laat|atrasado";

const char *worksheet_cell(const Worksheet *worksheet, size_t row, Column column) {
    return row_cell(&worksheet->table.rows[row], worksheet->columns[column]);
}

/* Moodle's identifier is a translated word and the id. */
char *worksheet_id(const Worksheet *worksheet, size_t row) {
    const char *cell = row > worksheet->header ? worksheet_cell(worksheet, row, COLUMN_ID) : "";
    const char *start = cell + strcspn(cell, "0123456789");
    return copy_bytes(start, strspn(start, "0123456789"));
}

static bool is_late(const char *status, const Course *course) {
    List words = {0};
    list_add_split(&words, *course->late_word ? course->late_word : LATE_WORDS, "|");
    bool late = false;
    for (size_t i = 0; i < words.count; i++)
        late |= strstr(status, words.items[i]) != NULL;
    list_free(&words);
    return late;
}

static List words_of(const char *name) {
    List words = {0};
    list_add_split(&words, name, " ,._-'\"");
    return words;
}

/* Moodle shortens and cleans the names in its zips, and an old code page turns letters into ?. */
static bool may_be_one_person(const char *first, const char *second) {
    List a = words_of(first), b = words_of(second);
    bool shared = !a.count || !b.count || strchr(second, '?');
    for (size_t i = 0; i < a.count; i++)
        for (size_t k = 0; k < b.count; k++)
            shared |= strcasecmp(a.items[i], b.items[k]) == 0;
    list_free(&a);
    list_free(&b);
    return shared;
}

static bool is_group_of(const Worksheet *worksheet, size_t row, const Upload *upload) {
    const char *group = worksheet_cell(worksheet, row, COLUMN_GROUP);
    return *group && equal(group, upload->owner.name);
}

/* A group's number may equal the id of somebody outside it, so there the name must fit too. */
static bool fits(const Worksheet *worksheet, size_t row, const char *id, const Upload *upload) {
    if (is_group_of(worksheet, row, upload))
        return true;
    return equal(id, upload->owner.id) &&
           (worksheet->columns[COLUMN_GROUP] == SIZE_MAX ||
            may_be_one_person(upload->owner.name, worksheet_cell(worksheet, row, COLUMN_NAME)));
}

static void inform(const Worksheet *worksheet, size_t row, Upload *upload, Layout layout,
                   const Course *course) {
    const char *name = worksheet_cell(worksheet, row, COLUMN_NAME);
    upload->owner.late |= is_late(worksheet_cell(worksheet, row, COLUMN_STATUS), course);
    if (layout == LAYOUT_MOODLE && !is_group_of(worksheet, row, upload) &&
        !may_be_one_person(upload->owner.name, name))
        remark(&upload->concerns, "The worksheet has another name for this id.");
    if (layout != LAYOUT_MOODLE && *name) {
        free(upload->owner.name);
        upload->owner.name = copy_string(name);
    }
}

static void match_row(Worksheet *worksheet, size_t row, Download *download, const Course *course) {
    char *id = worksheet_id(worksheet, row);
    Upload *found = NULL;
    size_t count = 0;
    for (size_t i = 0; *id && i < download->count; i++)
        if (fits(worksheet, row, id, &download->uploads[i]))
            found = &download->uploads[i], count++;
    if (count == 1) {
        worksheet->uploads[row] = found;
        inform(worksheet, row, found, download->layout, course);
    } else if (*id && count == 0) {
        list_take(&worksheet->no_upload,
                  format("%s (%s)", worksheet_cell(worksheet, row, COLUMN_NAME), id));
    }
    free(id);
}

void worksheet_match(Worksheet *worksheet, Download *download, const Course *course) {
    worksheet->uploads = allocate(worksheet->table.count, sizeof(Upload *));
    for (size_t row = 0; row < worksheet->table.count; row++)
        match_row(worksheet, row, download, course);
    for (size_t i = 0; i < download->count; i++) {
        Upload *upload = &download->uploads[i];
        bool placed = false;
        for (size_t row = 0; row < worksheet->table.count; row++)
            placed |= worksheet->uploads[row] == upload;
        if (placed)
            continue;
        remark(&upload->concerns, "The worksheet has no row for this upload alone.");
        list_take(&worksheet->no_row, format("%s (%s)", upload->owner.name, upload->owner.id));
    }
}

/* HTML on one line. A comment that the instructor wrote before ours stays. */
static char *comment_on(const Record *record, const char *old) {
    const char *ours = strstr(old, COMMENT_MARK);
    size_t kept = ours ? (size_t)(ours - old) : strlen(old);
    kept -= ours && kept >= 3 && starts_with(ours - 3, "<p>") ? 3 : 0;
    Text comment = {0};
    text_printf(&comment, "%.*s<p>%s%s / %s.", (int)kept, old, COMMENT_MARK,
                points_text(record_total(record)).text,
                points_text(assignment_maximum(record->assignment)).text);
    if (record_penalty(record))
        text_printf(&comment, " Late: %s points were taken off.",
                    points_text(record_penalty(record)).text);
    const Catalog *catalog = &record->assignment->catalog;
    for (size_t i = 0; i < catalog->count; i++) {
        const Exercise *exercise = &catalog->exercises[i];
        const Mark *mark = record_mark(record, exercise);
        if (!exercise->graded || mark->state == STATE_PASSED)
            continue;
        text_printf(&comment, "<br>%s: %s / %s, %s.", exercise->name,
                    points_text(mark_points(mark, exercise)).text,
                    points_text(exercise->points).text, state_name(mark->state));
        if (mark->mistake.length) {
            text_add(&comment, " Likely cause: ");
            text_add_markup(&comment, mark->mistake.bytes);
            text_add_char(&comment, '.');
        }
    }
    text_add(&comment, "</p>");
    return text_take(&comment);
}

void worksheet_fill(Worksheet *worksheet, const Record *record) {
    Points full = assignment_maximum(record->assignment);
    for (size_t i = 0; record->status == RECORD_GRADED && i < worksheet->table.count; i++) {
        if (worksheet->uploads[i] != record->upload)
            continue;
        List *row = &worksheet->table.rows[i];
        Points grade = (record_total(record) * worksheet->maximums[i] + full / 2) / full;
        row_set(row, worksheet->columns[COLUMN_GRADE],
                format("%ld.%02ld", grade / 100, grade % 100));
        if (worksheet->columns[COLUMN_COMMENT] != SIZE_MAX)
            row_set(row, worksheet->columns[COLUMN_COMMENT],
                    comment_on(record, worksheet_cell(worksheet, i, COLUMN_COMMENT)));
    }
}

void worksheet_write(const Worksheet *worksheet, Text *out) {
    text_add(out, "\xef\xbb\xbf");
    for (size_t i = worksheet->header; i < worksheet->table.count; i++)
        row_write(out, &worksheet->table.rows[i], worksheet->table.separator);
}
