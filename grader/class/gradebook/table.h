/* CSV files, read as spreadsheets save them and written as they expect. */
#ifndef GRADEBOOK_TABLE_H
#define GRADEBOOK_TABLE_H

#include "grader/core/catalog/catalog.h"

/* How far down the headings may stand. */
enum { MOST_TITLE_ROWS = 10 };

#define SEPARATORS ",;\t"
#define UNCLOSED_QUOTE "a quote is never closed. Is the file cut short?"

typedef struct {
    List *rows;
    size_t count;
    char separator;
} Table;

/* Adds a file in any usual encoding to `utf8`. Returns what is wrong, or NULL. `guessed` tells
 * whether it is in some code page, which is then taken for the Western one. */
const char *table_read_text(const char *path, Text *utf8, bool *guessed);

/* False if a quote is never closed. Free `table` in both cases. */
bool table_parse(Table *table, const char *utf8, char separator);
void table_free(Table *table);

/* "" for a column that the row does not reach. */
const char *row_cell(const List *row, size_t column);

/* A number of points with a dot or a comma, and perhaps spaces round it. */
bool cell_points(const char *cell, Points *points);

/* Whether a cell is that heading, whatever its case, spaces and punctuation. */
bool is_heading(const char *cell, const char *heading);

/* Takes `value`. */
void row_set(List *row, size_t column, char *value);

/* Adds the row and its line end, with quotes where they are needed. */
void row_write(Text *out, const List *row, char separator);

/* A new string that no spreadsheet takes for a formula, with whichever separator it splits. */
char *harmless_cell(const char *string);

#endif
