/* The instructor's page on the whole class. */
#ifndef OUTPUT_CLASS_PAGE_H
#define OUTPUT_CLASS_PAGE_H

#include "tally.h"

/* The rows of its two tables of people. Start with zeros. */
typedef struct {
    Text flagged, everyone;
} ClassRows;

/* What belongs to no record. */
typedef struct {
    List warnings;
    const List *no_upload, *no_row, *ignored;
} ClassNotes;

void class_rows_add(ClassRows *rows, const Record *record);
void class_rows_free(ClassRows *rows);

void class_page(Text *page, const Assignment *assignment, const Tally *tally, const ClassRows *rows,
                const ClassNotes *notes);

#endif
