/* The instructor's Moodle worksheet or Canvas gradebook. Only grades and comments are changed. */
#ifndef OUTPUT_WORKSHEET_H
#define OUTPUT_WORKSHEET_H

#include "grader/class/marking/record.h"
#include "table.h"

typedef enum {
    COLUMN_ID,
    COLUMN_GRADE,
    COLUMN_MAX,
    COLUMN_NAME,
    COLUMN_STATUS,
    COLUMN_COMMENT,
    COLUMN_GROUP,
    COLUMN_COUNT
} Column;

/* As the option --column spells it. */
const char *column_name(Column column);

typedef struct {
    Table table;
    bool canvas;
    size_t header;                /* the row of the headings. Those above it are dropped */
    size_t columns[COLUMN_COUNT]; /* SIZE_MAX for one that is not there */
    Points *maximums;             /* for each row: what a full score is there */
    const Upload **uploads;       /* for each row: whose grade it gets, or NULL */
    List no_upload, no_row;       /* people who are on one side only */
} Worksheet;

/* `headings` has one for each Column, NULL where the usual ones apply. On failure says why in
 * `error`. Free `worksheet` in both cases. In worksheet_read.c. */
bool worksheet_read(Worksheet *worksheet, const char *path, const char *const *headings,
                    const Assignment *assignment, Text *error);
void worksheet_free(Worksheet *worksheet);

/* Pairs rows with uploads, and tells the uploads what the rows know: lateness and full names. */
void worksheet_match(Worksheet *worksheet, Download *download, const Course *course);

/* A record with no grade leaves its rows as they are. */
void worksheet_fill(Worksheet *worksheet, const Record *record);

/* As UTF-8 with a byte-order mark, and with the separator that it came with. */
void worksheet_write(const Worksheet *worksheet, Text *out);

/* A new string: the id of the student in a row, or "" if the row is no student's. */
char *worksheet_id(const Worksheet *worksheet, size_t row);

const char *worksheet_cell(const Worksheet *worksheet, size_t row, Column column);

#endif
