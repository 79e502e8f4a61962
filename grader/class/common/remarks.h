/* What there is to say about a submission besides its points. Each remark is a sentence. */
#ifndef CLASS_REMARKS_H
#define CLASS_REMARKS_H

#include "lsystems/support/list.h"
#include "lsystems/support/text.h"

typedef struct {
    List notes;    /* what was done */
    List concerns; /* why a person should look */
    List holds;    /* why no grade may be sent until a person has */
} Remarks;

/* Adds a sentence as one printable line, unless it is there already or the list is long. */
PRINTF_LIKE(2, 3) void remark(List *list, const char *pattern, ...);

/* Adds each sentence in the same way. */
void remark_all(List *list, const List *sentences);

void remarks_add_all(Remarks *remarks, const Remarks *more);
void remarks_free(Remarks *remarks);

#endif
