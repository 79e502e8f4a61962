/* Where the compiler cannot fill variables that have no value, they find paint on the stack. */
#ifndef HARNESS_PAINT_H
#define HARNESS_PAINT_H

/* Covers the place where the variables of the caller's next call will lie. */
void paint_stack(void);

#endif
