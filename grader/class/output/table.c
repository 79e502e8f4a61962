#include "table.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/memory.h"

#include <csv.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Table *table;
    List row;
} Reading;

static void on_cell(void *bytes, size_t length, void *context) {
    Reading *reading = context;
    list_take(&reading->row, copy_bytes(bytes, length));
}

static void on_row(int ending, void *context) {
    (void)ending;
    Reading *reading = context;
    Table *table = reading->table;
    table->rows = make_room(table->rows, table->count, sizeof(List));
    table->rows[table->count++] = reading->row;
    reading->row = (List){0};
}

/* libcsv would trim cells, and Canvas indents "Points Possible". */
static int is_never_space(unsigned char byte) {
    (void)byte;
    return 0;
}

bool table_parse(Table *table, const char *utf8, char separator) {
    *table = (Table){.separator = separator};
    Reading reading = {.table = table};
    struct csv_parser parser;
    csv_init(&parser, 0);
    csv_set_delim(&parser, (unsigned char)separator);
    csv_set_space_func(&parser, is_never_space);
    size_t length = strlen(utf8);
    bool parsed = csv_parse(&parser, utf8, length, on_cell, on_row, &reading) == length;
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    parsed = parsed && csv_fini(&parser, on_cell, on_row, &reading) == 0;
    csv_free(&parser);
    list_free(&reading.row);
    return parsed;
}

void table_free(Table *table) {
    for (size_t i = 0; i < table->count; i++)
        list_free(&table->rows[i]);
    free(table->rows);
    *table = (Table){0};
}

const char *row_cell(const List *row, size_t column) {
    return column < row->count ? row->items[column] : "";
}

void row_set(List *row, size_t column, char *value) {
    while (row->count <= column)
        list_add(row, "");
    free(row->items[column]);
    row->items[column] = value;
}

void row_write(Text *out, const List *row, char separator) {
    for (size_t i = 0; i < row->count; i++) {
        const char *cell = row->items[i];
        size_t length = strlen(cell), size = csv_write(NULL, 0, cell, length);
        char *quoted = allocate(size + 1, 1);
        csv_write(quoted, size, cell, length);
        if (i > 0)
            text_add_char(out, separator);
        text_add(out, strpbrk(cell, "\",;\t\r\n") ? quoted : cell);
        free(quoted);
    }
    text_add_char(out, '\n');
}

char *harmless_cell(const char *string) {
    Text printable = {0}, cell = {0};
    text_add_printable(&printable, string);
    bool at_start = true;
    for (const char *letter = text_string(&printable); *letter; letter++) {
        if (at_start && strchr("=+-@", *letter))
            text_add_char(&cell, '\'');
        bool breaks = *letter == '\n' || *letter == '\t';
        text_add_char(&cell, (char)(breaks ? ' ' : *letter));
        at_start = *letter == ';' || (at_start && (breaks || *letter == ' ' || *letter == '"'));
    }
    text_free(&printable);
    return text_take(&cell);
}
