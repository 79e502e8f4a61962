/* Some functions change nothing and only return a value, so a call whose result is thrown away is
 * always a slip. These marks make the compiler warn about it. You need not write them yourself. */
#ifndef LAB_MUST_USE_H
#define LAB_MUST_USE_H

#define MUST_USE __attribute__((warn_unused_result))

/* Adds the mark to a function that is declared already. */
#define MUST_USE_RESULT_OF(function) MUST_USE __typeof__(function) function

#endif
