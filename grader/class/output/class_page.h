/* The instructor's page on the whole class. */
#ifndef OUTPUT_CLASS_PAGE_H
#define OUTPUT_CLASS_PAGE_H

#include "class_notes.h"
#include "failure_groups.h"
#include "tally.h"

/* The rows of its tables of people. Start with zeros. */
typedef struct {
    Text flagged, changed, everyone;
    FailureGroups failures;
} ClassRows;

void class_rows_add(ClassRows *rows, const Grade *grade);
void class_rows_free(ClassRows *rows);

void class_page(Text *page, const Assignment *assignment, const Tally *tally, ClassRows *rows,
                const ClassNotes *notes);

#endif
