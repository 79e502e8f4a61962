#include "worksheet.h"

#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name, *moodle, *canvas;
} COLUMNS[COLUMN_COUNT] = {
    {"id", "Identifier|Identifiant", "ID"},
    {"grade", "Grade|Note", ""},
    {"max", "Maximum grade|Note maximale", ""},
    {"name", "Full name|Nom complet|Vollständiger Name|Nombre completo|Nome completo",
     "Student|LastName"},
    {"status", "Status|Statut|Estado|Stato", ""},
    {"comment", "Feedback comments|Feedback par commentaires", ""},
    {"group", "Group|Groupe|Gruppe|Grupo|Gruppo|Groep", ""},
    {"changeable", "Grade can be changed|La note peut être modifiée", ""}};

const char *column_name(Column column) {
    return COLUMNS[column].name;
}

bool worksheet_has(const Worksheet *worksheet, Column column) {
    return worksheet->columns[column] != SIZE_MAX;
}

const char *worksheet_cell(const Worksheet *worksheet, size_t row, Column column) {
    return row_cell(&worksheet->table.rows[row], worksheet->columns[column]);
}

/* Moodle's identifier is a translated word and the id. */
char *worksheet_id(const Worksheet *worksheet, size_t row) {
    const char *cell = row > worksheet->header ? worksheet_cell(worksheet, row, COLUMN_ID) : "";
    const char *start = cell + strcspn(cell, "0123456789");
    return copy_bytes(start, strspn(start, "0123456789"));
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

/* Canvas can export a name in two columns. */
char *worksheet_name(const Worksheet *worksheet, size_t row) {
    size_t column = find_column(&worksheet->table.rows[worksheet->header], "FirstName");
    const char *first = worksheet->canvas ? row_cell(&worksheet->table.rows[row], column) : "";
    return format("%s%s%s", worksheet_cell(worksheet, row, COLUMN_NAME), *first ? ", " : "", first);
}

/* It is known by its looks, so in any language, and also as Canvas's login. */
char *worksheet_email(const Worksheet *worksheet, size_t row) {
    const List *cells = &worksheet->table.rows[row];
    for (size_t i = 0; i < cells->count && i < worksheet->columns[COLUMN_GRADE]; i++)
        if (strchr(cells->items[i], '@') && !strchr(cells->items[i], ' '))
            return copy_string(cells->items[i]);
    return copy_string("");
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
    for (const char *separator = SEPARATORS; *separator; separator++) {
        table_free(table);
        bool whole = table_parse(table, text, *separator);
        for (size_t i = 0; i < table->count && i < MOST_TITLE_ROWS; i++) {
            worksheet->header = i;
            if (read_headings(worksheet, &table->rows[i], headings, title))
                return whole ? NULL : UNCLOSED_QUOTE;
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
             cell_points(worksheet_cell(worksheet, i, COLUMN_GRADE), &(Points){0})))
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
        if (!cell_points(cell, &worksheet->maximums[i]) || worksheet->maximums[i] == 0) {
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
    *worksheet = (Worksheet){.named = headings[COLUMN_ID] != NULL};
    Text text = {0};
    const char *wrong = table_read_text(path, &text, &worksheet->guessed_encoding);
    if (!wrong)
        wrong = find_table(worksheet, text_string(&text), headings, assignment->course.title);
    if (wrong)
        text_printf(error, "%s: %s\n", path, wrong);
    text_free(&text);
    worksheet->changed = allocate(worksheet->table.count, sizeof(bool));
    return !wrong && has_columns(worksheet, path, headings, error) &&
           read_maximums(worksheet, path, assignment_maximum(assignment), error);
}

void worksheet_free(Worksheet *worksheet) {
    table_free(&worksheet->table);
    free(worksheet->maximums);
    free(worksheet->changed);
}

void worksheet_set(Worksheet *worksheet, size_t row, Points grade, const char *comment) {
    List *cells = &worksheet->table.rows[row];
    row_set(cells, worksheet->columns[COLUMN_GRADE], format("%ld.%02ld", grade / 100, grade % 100));
    if (worksheet_has(worksheet, COLUMN_COMMENT))
        row_set(cells, worksheet->columns[COLUMN_COMMENT], copy_string(comment));
    worksheet->changed[row] = true;
}

/* Canvas's rows above the first student say how the assignments are set up, and go back too. */
void worksheet_write(const Worksheet *worksheet, Text *out) {
    text_add(out, "\xef\xbb\xbf");
    bool above_students = worksheet->canvas;
    for (size_t i = worksheet->header; i < worksheet->table.count; i++) {
        above_students &= !is_student(worksheet, i);
        if (i == worksheet->header || above_students || worksheet->changed[i])
            row_write(out, &worksheet->table.rows[i], worksheet->table.separator);
    }
}
