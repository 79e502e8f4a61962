/* Finds the separator, the headings and the maximum grades of a worksheet. */
#include "worksheet.h"

#include "lsystems/support/encoding.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LARGEST_WORKSHEET = 64 << 20, MOST_TITLE_ROWS = 10 };

static const struct {
    const char *name, *moodle, *canvas;
} COLUMNS[COLUMN_COUNT] = {{"id", "Identifier|Identifiant", "ID"},
                           {"grade", "Grade|Note", ""},
                           {"max", "Maximum grade|Note maximale", ""},
                           {"name", "Full name|Nom complet", "Student"},
                           {"status", "Status|Statut", ""},
                           {"comment", "Feedback comments|Feedback par commentaires", ""},
                           {"group", "Group|Groupe", ""}};

const char *column_name(Column column) {
    return COLUMNS[column].name;
}

/* A new string in lower case with letters and digits only, so that "Full_Name " is "fullname". */
static char *squeeze(const char *heading) {
    Text squeezed = {0};
    for (; *heading; heading++)
        if (starts_with(heading, "\xc2\xa0")) /* a space that does not break */
            heading++;
        else if (isalnum((unsigned char)*heading) || (unsigned char)*heading > 127)
            text_add_char(&squeezed, (char)tolower((unsigned char)*heading));
    return text_take(&squeezed);
}

static bool is_heading(const char *cell, const char *heading) {
    char *have = squeeze(cell), *want = squeeze(heading);
    bool same = *want && equal(have, want);
    free(have);
    free(want);
    return same;
}

/* The length of the title in Canvas's "Title (123)", or 0 for any other heading. */
static size_t assignment_title_length(const char *heading) {
    const char *open = strrchr(heading, '(');
    size_t digits = open ? strspn(open + 1, "0123456789") : 0;
    return digits && open[1 + digits] == ')' ? (size_t)(open - heading) : 0;
}

/* The one column that has one of the `headings`, which | separates, or SIZE_MAX. */
static size_t find_column(const List *row, const char *headings) {
    List wanted = {0};
    list_add_split(&wanted, headings, "|");
    size_t found = SIZE_MAX, count = 0;
    for (size_t i = 0; i < row->count; i++) {
        char *title = copy_bytes(row->items[i], assignment_title_length(row->items[i]));
        for (size_t k = 0; k < wanted.count; k++)
            if (is_heading(row->items[i], wanted.items[k]) || is_heading(title, wanted.items[k]))
                found = i, count++;
        free(title);
    }
    list_free(&wanted);
    return count == 1 ? found : SIZE_MAX;
}

static size_t find_only_assignment(const List *row) {
    size_t found = SIZE_MAX, count = 0;
    for (size_t i = 0; i < row->count; i++)
        if (assignment_title_length(row->items[i]))
            found = i, count++;
    return count == 1 ? found : SIZE_MAX;
}

/* Whether `row` is the row of headings. */
static bool read_headings(Worksheet *worksheet, const List *row, const char *const *headings,
                          const char *title) {
    size_t *columns = worksheet->columns;
    worksheet->canvas = find_column(row, COLUMNS[COLUMN_NAME].canvas) != SIZE_MAX &&
                        find_column(row, COLUMNS[COLUMN_ID].canvas) != SIZE_MAX;
    for (Column i = 0; i < COLUMN_COUNT; i++)
        columns[i] = find_column(row, headings[i]         ? headings[i]
                                      : worksheet->canvas ? COLUMNS[i].canvas
                                                          : COLUMNS[i].moodle);
    if (worksheet->canvas && !headings[COLUMN_GRADE]) {
        size_t titled = find_column(row, title);
        columns[COLUMN_GRADE] = titled != SIZE_MAX ? titled : find_only_assignment(row);
    }
    return row->count > 1 && columns[COLUMN_ID] != SIZE_MAX;
}

/* Returns what is wrong, or NULL. */
static const char *find_table(Worksheet *worksheet, const char *text, const char *const *headings,
                              const char *title) {
    Table *table = &worksheet->table;
    for (const char *separator = ",;\t"; *separator; separator++) {
        table_free(table);
        bool whole = table_parse(table, text, *separator);
        for (size_t i = 0; i < table->count && i < MOST_TITLE_ROWS; i++) {
            worksheet->header = i;
            if (read_headings(worksheet, &table->rows[i], headings, title))
                return whole ? NULL : "a quote is never closed. Is the file cut short?";
        }
    }
    return "no row has the headings of a Moodle worksheet or a Canvas gradebook. For a language "
           "other than English or French, name them: --column id=HEADING --column grade=HEADING "
           "--column max=HEADING, and likewise name, status and comment.";
}

static bool has_columns(const Worksheet *worksheet, const char *path, const char *const *headings,
                        Text *error) {
    for (Column i = 0; i < COLUMN_COUNT; i++) {
        bool needed = headings[i] || i == COLUMN_GRADE || (i == COLUMN_MAX && !worksheet->canvas);
        if (!needed || worksheet->columns[i] != SIZE_MAX)
            continue;
        char *all = list_join(&worksheet->table.rows[worksheet->header], " | ");
        text_printf(error,
                    "%s: no single column is the %s column. Name it with --column "
                    "%s=HEADING. The headings are: %.2000s\n",
                    path, column_name(i), column_name(i), all);
        free(all);
        return false;
    }
    return true;
}

static bool parse_maximum(const char *cell, Points *maximum) {
    char *number = copy_string(cell), *comma = strchr(number, ',');
    if (comma)
        *comma = '.';
    bool parsed = points_parse(trim(number), maximum);
    free(number);
    return parsed;
}

static bool is_student(const Worksheet *worksheet, size_t row) {
    char *id = worksheet_id(worksheet, row);
    bool student = *id != '\0';
    free(id);
    return student;
}

/* Canvas has one maximum for all, or none. Its row is known by its label or, should that be
 * translated, by a number above the first student. */
static size_t find_points_possible(const Worksheet *worksheet) {
    bool above_students = true;
    for (size_t i = worksheet->header + 1; i < worksheet->table.count; i++) {
        above_students &= !is_student(worksheet, i);
        if (is_heading(worksheet_cell(worksheet, i, COLUMN_NAME), "Points Possible") ||
            (above_students &&
             parse_maximum(worksheet_cell(worksheet, i, COLUMN_GRADE), &(Points){0})))
            return i;
    }
    return SIZE_MAX;
}

static bool read_maximums(Worksheet *worksheet, const char *path, Points usual, Text *error) {
    size_t shared = worksheet->canvas ? find_points_possible(worksheet) : SIZE_MAX;
    worksheet->maximums = allocate(worksheet->table.count, sizeof(Points));
    for (size_t i = worksheet->header + 1; i < worksheet->table.count; i++) {
        size_t row = worksheet->canvas ? shared : i;
        worksheet->maximums[i] = usual;
        if (row == SIZE_MAX || !is_student(worksheet, i))
            continue;
        const char *cell =
            worksheet_cell(worksheet, row, worksheet->canvas ? COLUMN_GRADE : COLUMN_MAX);
        if (!parse_maximum(cell, &worksheet->maximums[i]) || worksheet->maximums[i] == 0) {
            text_printf(error,
                        "%s: the maximum grade in row %zu is `%.80s`. It must be a number above 0: "
                        "have the assignment graded in points.\n",
                        path, row + 1, cell);
            return false;
        }
    }
    return true;
}

bool worksheet_read(Worksheet *worksheet, const char *path, const char *const *headings,
                    const Assignment *assignment, Text *error) {
    *worksheet = (Worksheet){0};
    Text bytes = {0}, text = {0};
    const char *wrong =
        !file_read(path, LARGEST_WORKSHEET, &bytes) ? strerror(errno)
        : !text_decode(text_string(&bytes), bytes.length, &text)
            ? "this is not a text file. Save the worksheet as CSV."
            : find_table(worksheet, text_string(&text), headings, assignment->course.title);
    if (wrong)
        text_printf(error, "%s: %s\n", path, wrong);
    text_free(&bytes);
    text_free(&text);
    return !wrong && has_columns(worksheet, path, headings, error) &&
           read_maximums(worksheet, path, assignment_maximum(assignment), error);
}

void worksheet_free(Worksheet *worksheet) {
    table_free(&worksheet->table);
    free(worksheet->maximums);
    free(worksheet->uploads);
    list_free(&worksheet->no_upload);
    list_free(&worksheet->no_row);
}
