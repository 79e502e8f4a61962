#include "guard.h"

#include <criterion/criterion.h>

/* A student's own tests are compiled to call this, as their suites do not name the guard. */
void guard_own_test(void (*body)(void)) {
    guard_begin();
    criterion_internal_test_main(body);
    guard_end();
}
