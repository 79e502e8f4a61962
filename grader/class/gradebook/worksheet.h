/* The instructor's Moodle worksheet or Canvas gradebook. Only grades and comments are changed, and
 * only rows that were changed are written. */
#ifndef GRADEBOOK_WORKSHEET_H
#define GRADEBOOK_WORKSHEET_H

#include "grader/class/common/assignment.h"
#include "table.h"

#include <stdint.h>

typedef enum {
    COLUMN_ID,
    COLUMN_GRADE,
    COLUMN_MAX,
    COLUMN_NAME,
    COLUMN_STATUS,
    COLUMN_COMMENT,
    COLUMN_GROUP,
    COLUMN_CHANGEABLE,
    COLUMN_COUNT
} Column;

/* As the option --column spells it. */
const char *column_name(Column column);

typedef struct {
    Table table;
    bool canvas, guessed_encoding;
    bool named;                   /* its language is not known, so options name its columns */
    size_t header;                /* the row of the headings. Those above it are dropped */
    size_t columns[COLUMN_COUNT]; /* SIZE_MAX for one that is not there */
    Points *maximums;             /* for each row: what a full score is there */
    bool *changed;                /* for each row */
} Worksheet;

/* `headings` has one for each Column, NULL where the usual ones apply. On failure says why in
 * `error`. Free `worksheet` in both cases. */
bool worksheet_read(Worksheet *worksheet, const char *path, const char *const *headings,
                    const Assignment *assignment, Text *error);
void worksheet_free(Worksheet *worksheet);

bool worksheet_has(const Worksheet *worksheet, Column column);

/* "" for a column that is not there. */
const char *worksheet_cell(const Worksheet *worksheet, size_t row, Column column);

/* New strings, "" if the row has none. A row with no id is no student's. */
char *worksheet_id(const Worksheet *worksheet, size_t row);
char *worksheet_name(const Worksheet *worksheet, size_t row);
char *worksheet_email(const Worksheet *worksheet, size_t row);

/* `comment` is used if there is a column for it. */
void worksheet_set(Worksheet *worksheet, size_t row, Points grade, const char *comment);

/* As UTF-8 with a byte-order mark, and with the separator that it came with. */
void worksheet_write(const Worksheet *worksheet, Text *out);

#endif
