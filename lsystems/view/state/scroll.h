/* Which rows of a long list are in sight: `rows` of `count`, from `*first` on. */
#ifndef STATE_SCROLL_H
#define STATE_SCROLL_H

#include <stddef.h>

void scroll_by_wheel(size_t *first, double amount, size_t count, size_t rows);

/* Scrolls no further than it takes to show that row, and never past the end. */
void scroll_to_row(size_t *first, size_t row, size_t count, size_t rows);

#endif
