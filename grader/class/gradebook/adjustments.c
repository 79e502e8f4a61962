#include "adjustments.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "table.h"

#include <stdlib.h>
#include <string.h>

enum { FIELD_ID, FIELD_WHAT, FIELD_VALUE, FIELD_COMMENT, FIELD_COUNT, MOST_DAYS = 9999 };

static const char *const FIELDS[] = {"id", "what", "value", "comment"};
static const char *const KINDS[] = {"total",  "add",   "",        "late",
                                    "accept", "files", "same_as", "note"};

const char *adjustment_what(const Adjustment *adjustment) {
    return adjustment->exercise ? adjustment->exercise->name : KINDS[adjustment->kind];
}

/* Points, or a share of `whole` as 90% or 18/20. A spreadsheet may have made the minus a real one.
 */
static bool parse_amount(const char *value, Points whole, Points *points) {
    size_t minus = starts_with(value, "−") ? strlen("−") : *value == '-';
    char *number = copy_string(value + minus + (*value == '+')), *mark = strpbrk(number, "/%");
    Points out_of = mark && *mark == '%' ? 100L * 100 : whole;
    bool parsed = !mark || (*mark == '%' ? !mark[1] : cell_points(mark + 1, &out_of) && out_of > 0);
    if (mark)
        *mark = '\0';
    parsed = parsed && cell_points(number, points);
    if (parsed)
        *points = (minus ? -1 : 1) * ((*points * whole + out_of / 2) / out_of);
    free(number);
    return parsed;
}

/* Each function here that returns `char *` gives a new string that says what is wrong, or NULL. */

static char *read_points(Adjustment *adjustment, Points most) {
    Points least = adjustment->kind == ADJUST_ADD ? -most : 0;
    if (parse_amount(adjustment->value, most, &adjustment->points) && adjustment->points >= least &&
        adjustment->points <= most)
        return NULL;
    return format("%s takes points from %s%s to %s, or a share such as 90%% or 18/20, not `%s`",
                  adjustment_what(adjustment), least ? "-" : "", points_text(-least).text,
                  points_text(most).text, adjustment->value);
}

static char *read_days(Adjustment *adjustment) {
    Points hundredths = 0;
    if (!is_heading(adjustment->value, "no") &&
        (!cell_points(adjustment->value, &hundredths) || hundredths / 100 > MOST_DAYS))
        return format("late takes `no` or a number of days, not `%s`", adjustment->value);
    adjustment->days = (unsigned)((hundredths + 99) / 100);
    return NULL;
}

/* A path is looked for beside the file, and then where the grader runs. */
static char *read_path(Adjustment *adjustment, const char *file) {
    char *folder = path_folder(file), *beside = format("%s/%s", folder, adjustment->value);
    char *real = *adjustment->value == '/' ? NULL : realpath(beside, NULL);
    real = real ? real : realpath(adjustment->value, NULL);
    char *wrong = *adjustment->value && real
                      ? NULL
                      : format("there is no folder or archive `%s`", adjustment->value);
    if (real) {
        free(adjustment->value);
        adjustment->value = real;
    }
    free(folder);
    free(beside);
    return wrong;
}

static char *read_kind(Adjustment *adjustment, const char *what, const Catalog *catalog) {
    adjustment->kind = ADJUST_NOTE;
    if (!*what)
        return *adjustment->value ? copy_string("it has a value, but `what` is empty") : NULL;
    for (adjustment->kind = ADJUST_TOTAL; adjustment->kind <= ADJUST_NOTE; adjustment->kind++)
        if (is_heading(what, KINDS[adjustment->kind]))
            return NULL;
    adjustment->kind = ADJUST_EXERCISE;
    adjustment->exercise = catalog_find(catalog, what);
    return adjustment->exercise && adjustment->exercise->graded
               ? NULL
               : format("`%s` is not total, add, late, accept, files, same_as or a graded exercise",
                        what);
}

static char *read_value(Adjustment *adjustment, const char *file, const Assignment *assignment) {
    const char *value = adjustment->value;
    switch (adjustment->kind) {
    case ADJUST_TOTAL:
    case ADJUST_ADD: return read_points(adjustment, assignment_maximum(assignment));
    case ADJUST_EXERCISE: return read_points(adjustment, adjustment->exercise->points);
    case ADJUST_LATE: return read_days(adjustment);
    case ADJUST_FILES: return read_path(adjustment, file);
    case ADJUST_SAME_AS:
        return *value ? NULL : copy_string("same_as takes the id of the student who handed in");
    case ADJUST_ACCEPT:
        return is_heading(value, "no") || is_heading(value, "false")
                   ? format("`accept,%s` is unclear. Leave `what` empty to keep the row held back",
                            value)
                   : NULL;
    default: return NULL;
    }
}

/* A new string, without the spaces round it or the ' that keeps a spreadsheet from computing it. */
static char *field_of(const List *row, size_t column) {
    char *cell = copy_string(row_cell(row, column));
    const char *start = trim(cell);
    char *field = copy_string(start + (start[0] == '\'' && start[1] && strchr("=+-@", start[1])));
    free(cell);
    return field;
}

/* The 5 of an unquoted 7,5 lands in the next column, and 7 would be sent without a word. */
static char *find_split_number(const Adjustment *adjustment, char separator) {
    const char *comment = adjustment->comment;
    bool split = separator == ',' && adjustment->kind <= ADJUST_LATE && *comment &&
                 !comment[strspn(comment, "0123456789")];
    return split ? format("`%s,%s` is read as a value and a comment. Write a number with a dot",
                          adjustment->value, comment)
                 : NULL;
}

static void read_row(Adjustments *adjustments, const Table *table, size_t index,
                     const size_t *columns, const Assignment *assignment, Text *error) {
    const List *row = &table->rows[index];
    adjustments->items = make_room(adjustments->items, adjustments->count, sizeof(Adjustment));
    Adjustment *adjustment = &adjustments->items[adjustments->count++];
    *adjustment = (Adjustment){index + 1, field_of(row, columns[FIELD_ID]),
                               field_of(row, columns[FIELD_COMMENT]),
                               .value = field_of(row, columns[FIELD_VALUE])};
    char *what = field_of(row, columns[FIELD_WHAT]);
    char *wrong = read_kind(adjustment, what, &assignment->catalog);
    wrong = wrong ? wrong : read_value(adjustment, adjustments->path, assignment);
    wrong = wrong ? wrong : find_split_number(adjustment, table->separator);
    if (wrong)
        text_printf(error, "%s:%zu: %s\n", adjustments->path, adjustment->row, wrong);
    free(wrong);
    free(what);
}

/* The template's rows stay like this until a person fills them in. */
static bool is_undecided(const List *row, const size_t *columns) {
    for (size_t field = FIELD_WHAT; field < FIELD_COUNT; field++) {
        const char *cell = row_cell(row, columns[field]);
        if (cell[strspn(cell, " \t")])
            return false;
    }
    return true;
}

static bool find_fields(const List *row, size_t *columns) {
    for (size_t field = 0; field < FIELD_COUNT; field++) {
        columns[field] = SIZE_MAX;
        for (size_t i = row->count; i-- > 0;)
            columns[field] = is_heading(row->items[i], FIELDS[field]) ? i : columns[field];
    }
    return columns[FIELD_ID] != SIZE_MAX && columns[FIELD_WHAT] != SIZE_MAX &&
           columns[FIELD_VALUE] != SIZE_MAX;
}

/* Returns what is wrong, or NULL. */
static const char *find_table(Table *table, const char *text, size_t *header, size_t *columns) {
    for (const char *separator = SEPARATORS; *separator; separator++) {
        table_free(table);
        bool whole = table_parse(table, text, *separator);
        for (*header = 0; *header < table->count && *header < MOST_TITLE_ROWS; ++*header)
            if (find_fields(&table->rows[*header], columns))
                return whole ? NULL : UNCLOSED_QUOTE;
    }
    return "its first row must be id,what,value,comment";
}

bool adjustments_read(Adjustments *adjustments, const char *path, const Assignment *assignment,
                      Text *error) {
    *adjustments = (Adjustments){.path = path};
    Text text = {0};
    Table table = {0};
    size_t header = 0, columns[FIELD_COUNT] = {0}, before = error->length;
    const char *wrong = table_read_text(path, &text, &adjustments->guessed_encoding);
    wrong = wrong ? wrong : find_table(&table, text_string(&text), &header, columns);
    if (wrong)
        text_printf(error, "%s: %s\n", path, wrong);
    for (size_t i = header + 1; !wrong && i < table.count; i++)
        if (!is_undecided(&table.rows[i], columns))
            read_row(adjustments, &table, i, columns, assignment, error);
    table_free(&table);
    text_free(&text);
    return error->length == before;
}

void adjustments_free(Adjustments *adjustments) {
    for (size_t i = 0; i < adjustments->count; i++) {
        free(adjustments->items[i].id);
        free(adjustments->items[i].comment);
        free(adjustments->items[i].value);
    }
    free(adjustments->items);
}
