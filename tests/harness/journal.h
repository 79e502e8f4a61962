/* What a test notes as it runs, and how a launcher reports that to the scorer. */
#ifndef HARNESS_JOURNAL_H
#define HARNESS_JOURNAL_H

#include "report.h"
#include <criterion/types.h>

/* What the tests before this one did. An endless loop usually hangs every test, so those that come
 * after one get less time. */
typedef enum { NONE_HUNG, ONE_HUNG, THE_LAST_HUNG } Hangs;

/* Memory that a test shares with its launcher. */
typedef struct {
    /* Set by the launcher. */
    Hangs hangs;
    bool stops_at_failure;  /* and does not go on for evidence */
    bool shrinking;         /* its failures are not shown */
    uint32_t forget_before; /* unless 0, statics.h applies, and this call's survivors are wanted */
    bool follows;           /* another test in the same process: see launch_followers.h */

    bool left_no_trace; /* it passed, and the code under test is as it was before */
    Notes notes;
    Stroke expected[MOST_STROKES], actual[MOST_STROKES];
} Journal;

/* Tells the scorer that the program has got as far as main. */
void report_start(void);

/* The CPU time for one test. */
double usual_cpu_seconds(void);

/* Memory for `count` journals that a fork shares, or NULL. */
Journal *journals_share(size_t count);

/* Whether the test ran to its end with no wrong result. It may have leaked. */
bool notes_are_right(const Notes *notes, const char *token);
bool notes_say_hung(const Notes *notes);

/* Writes one test's Report. `output` is the file that holds what the test printed. */
void report_write(const struct criterion_test *test, size_t test_count, const Journal *journal,
                  const char *token, int output, int signal);

#endif
