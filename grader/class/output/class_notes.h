/* What there is to say about a class that belongs to no one grade. */
#ifndef OUTPUT_CLASS_NOTES_H
#define OUTPUT_CLASS_NOTES_H

#include "lsystems/support/list.h"

typedef struct {
    List warnings;
    List no_upload, no_row; /* people who are on one side only */
    List ignored;           /* files that are nobody's upload */
    List missing;           /* sentences on students whom the last run had and this one has not */
} ClassNotes;

#endif
