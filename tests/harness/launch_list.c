#include "launch_list.h"

#include "report.h"

#include <stdlib.h>
#include <string.h>

bool is_public(const struct criterion_suite *suite) {
    return strcmp(suite->name, HIDDEN_SUITE) != 0 && strcmp(suite->name, GALLERY_SUITE) != 0;
}

/* The public tests come first, so that no other can take time away from them. Each suite is in the
 * order of its file, so that the failure which is shown had its full time. */
static int compare_entries(const void *first, const void *second) {
    const Entry *a = first, *b = second;
    if (is_public(&a->suite) != is_public(&b->suite))
        return is_public(&a->suite) ? -1 : 1;
    const char *leader = getenv("LAB_FIRST_TEST");
    int by_wish = leader ? !strcmp(b->test->name, leader) - !strcmp(a->test->name, leader) : 0;
    if (by_wish)
        return by_wish;
    int by_suite = strcmp(a->suite.name, b->suite.name);
    return by_suite ? by_suite : (int)a->test->data->line_ - (int)b->test->data->line_;
}

#ifdef __ELF__

/* The macros leave pointers in two sections, and the linker marks their ends. */
extern struct criterion_test *const FIRST_TEST[] __asm__("__start_cr_tst") __attribute__((weak));
extern struct criterion_test *const TESTS_END[] __asm__("__stop_cr_tst") __attribute__((weak));
extern struct criterion_suite *const FIRST_SUITE[] __asm__("__start_cr_sts") __attribute__((weak));
extern struct criterion_suite *const SUITES_END[] __asm__("__stop_cr_sts") __attribute__((weak));

/* A suite need not be declared. */
static struct criterion_suite suite_named(const char *name) {
    for (struct criterion_suite *const *suite = FIRST_SUITE; suite < SUITES_END; suite++)
        if (*suite && strcmp((*suite)->name, name) == 0)
            return **suite;
    return (struct criterion_suite){.name = name};
}

static Entry *find_tests(size_t *count) {
    Entry *entries = calloc((size_t)(TESTS_END - FIRST_TEST) + 1, sizeof *entries);
    if (!entries)
        return NULL;
    for (struct criterion_test *const *test = FIRST_TEST; test < TESTS_END; test++)
        if (*test)
            entries[(*count)++] = (Entry){suite_named((*test)->category), *test, false};
    return entries;
}

#else

static Entry *find_tests(size_t *count) {
    struct criterion_test_set *tests = criterion_initialize();
    Entry *entries = calloc(tests->tests + 1, sizeof *entries);
    if (!entries)
        return NULL;
    FOREACH_SET (struct criterion_suite_set *suite, tests->suites)
        for (struct criterion_ordered_set_node *node = suite->tests ? suite->tests->first : NULL;
             node; node = node->next)
            entries[(*count)++] =
                (Entry){suite->suite, (const struct criterion_test *)(node + 1), false};
    return entries;
}

#endif

Entry *list_tests(size_t *count) {
    *count = 0;
    Entry *entries = find_tests(count);
    if (entries)
        qsort(entries, *count, sizeof *entries, compare_entries);
    return entries;
}
