/* Tells remarks from the symbols that they start with: # / * and ; can all be part of a word. */
#ifndef READ_REMARKS_H
#define READ_REMARKS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *text;
    bool has_lattice; /* whose turtle has a use for * */
    bool has_star_rule;
    bool none_closes; /* no C comment from here on */
} Remarks;

Remarks remarks_in(const char *text);

/* How many bytes from `at` on are a remark; 0 if none starts there. Call it from left to right. */
size_t remark_length(Remarks *remarks, const char *at);

#endif
