/* A fork takes longer than most tests. So in class grading, when a test has passed and left no
 * trace in the code under test, the next ones follow it in the same process.
 *
 * A follower counts only if it too passes and leaves no trace. Otherwise the process ends, and that
 * test starts again in a fork of its own. So every failure is one that the test had by itself. The
 * grader asks for this only with code that keeps nothing in the C library: see
 * grader/core/library/plain.h. */
#ifndef HARNESS_LAUNCH_FOLLOWERS_H
#define HARNESS_LAUNCH_FOLLOWERS_H

#include "journal.h"
#include "launch_list.h"

/* All zero, it lets no test follow. */
typedef struct {
    const Entry *entries;
    size_t count;
    Journal *journals; /* one for each entry */
    const char *token;
} Followers;

/* Call it before any test has run. */
Followers followers_allow(const Entry *entries, size_t count, const char *token);

/* In a fork in which `first` has just run: runs the tests after it for as long as they count. */
void followers_run(const Followers *followers, const Entry *first, Journal *its_journal,
                   void (*run)(const Entry *entry, Journal *journal));

/* The test's journal if it has passed as a follower, and otherwise NULL. */
const Journal *followers_passed(const Followers *followers, const Entry *entry);

#endif
