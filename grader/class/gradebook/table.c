#include "table.h"

#include "lsystems/support/encoding.h"
#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <csv.h>
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_FILE = 64 << 20 };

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

const char *table_read_text(const char *path, Text *utf8, bool *guessed) {
    Text bytes = {0};
    const char *wrong = file_read(path, LARGEST_FILE, &bytes) ? NULL : strerror(errno);
    const char *encoding = text_decode(text_string(&bytes), bytes.length, utf8);
    *guessed = encoding && !starts_with(encoding, "UTF-");
    text_free(&bytes);
    return wrong || encoding ? wrong : "this is not a text file. Save it as CSV.";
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

bool is_heading(const char *cell, const char *heading) {
    char *have = squeeze(cell), *want = squeeze(heading);
    bool same = *want && equal(have, want);
    free(have);
    free(want);
    return same;
}

bool cell_points(const char *cell, Points *points) {
    char *number = copy_string(cell), *comma = strchr(number, ',');
    if (comma)
        *comma = '.';
    bool parsed = points_parse(trim(number), points);
    free(number);
    return parsed;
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
