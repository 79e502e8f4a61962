/* For launch_direct.c: the tests that Criterion's macros have registered. */
#ifndef HARNESS_LAUNCH_LIST_H
#define HARNESS_LAUNCH_LIST_H

#include <criterion/criterion.h>

typedef struct {
    struct criterion_suite suite;
    const struct criterion_test *test;
    bool dropped;
} Entry;

/* A new array, in the order to run them in. NULL if there is no memory. */
Entry *list_tests(size_t *count);

bool is_public(const struct criterion_suite *suite);

#endif
