/* CSV files, read as spreadsheets save them and written as they expect. */
#ifndef OUTPUT_TABLE_H
#define OUTPUT_TABLE_H

#include "lsystems/support/list.h"
#include "lsystems/support/text.h"

typedef struct {
    List *rows;
    size_t count;
    char separator;
} Table;

/* False if a quote is never closed. Free `table` in both cases. */
bool table_parse(Table *table, const char *utf8, char separator);
void table_free(Table *table);

/* "" for a column that the row does not reach. */
const char *row_cell(const List *row, size_t column);

/* Takes `value`. */
void row_set(List *row, size_t column, char *value);

/* Adds the row and its line end, with quotes where they are needed. */
void row_write(Text *out, const List *row, char separator);

/* A new string that no spreadsheet takes for a formula, with whichever separator it splits. */
char *harmless_cell(const char *string);

#endif
