#include "check_limits.h"

#include <pthread.h>
#include <signal.h>
#include <string.h>

enum { LARGE_STACK = 256 << 20, USUAL_STACK = 8 << 20, MILLION = 1000000 };

/* Every answer is tried to USUAL_LEVELS. Only one whose memory has not grown by then goes deeper,
 * so a right answer needs neither much time nor much memory. */
enum { FIRST_LEVELS = 750, USUAL_LEVELS = 12000, MOST_LEVELS = 1200000 };

/* No turtle can be saved in fewer bytes. */
enum { LEAST_SAVED = 8 };

/* An answer that takes longer for one more level searches or copies, and has no array of levels. */
static const double MOST_SECONDS_PER_LEVEL = 15e-6;

typedef struct {
    TurtleRun *walk;
    const char *word;
    sigset_t mask;
    Walked walked;
    Usage usage;
    double seconds;
} Job;

static void *do_job(void *context) {
    Job *job = context;
    pthread_sigmask(SIG_SETMASK, &job->mask, NULL);
    heap_enter_thread();
    double start = guard_cpu_seconds_used();
    job->walked = job->walk(job->word);
    job->usage = heap_usage();
    job->seconds = guard_cpu_seconds_used() - start;
    return NULL;
}

/* The guard's signals are left to the new thread, so that it stops the test where the turtle is. */
static Job walk_on_large_stack(TurtleRun *walk, const char *word) {
    Job job = {.walk = walk, .word = word};
    pthread_attr_t attributes;
    pthread_t thread;
    sigset_t all;
    sigfillset(&all);
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, LARGE_STACK);
    remember_length_of(word);
    pthread_sigmask(SIG_SETMASK, &all, &job.mask);
    if (pthread_create(&thread, &attributes, do_job, &job) == 0)
        pthread_join(thread, NULL);
    else
        do_job(&job);
    pthread_sigmask(SIG_SETMASK, &job.mask, NULL);
    remember_length_of(NULL);
    pthread_attr_destroy(&attributes);
    return job;
}

static char *blank_word(size_t length, char symbol) {
    char *word = calloc(length + 1, 1);
    if (!word)
        abort();
    return memset(word, symbol, length);
}

/* [[[F[F]F]]]F: the third line shows the innermost saved turtle, and the fourth the outermost. */
static Job expect_nesting(const char *function, TurtleRun *walk, size_t levels) {
    char *word = blank_word(2 * levels + 4, ']');
    memset(word, '[', levels - 1);
    memcpy(word + levels - 1, "F[F]F", 5); // NOLINT(bugprone-not-null-terminated-result)
    word[2 * levels + 3] = 'F';
    calling("%s on [[[...F[F]F...]]]F, with %zu brackets open at once\nNesting has no limit, so no "
            "stack of a fixed size is large enough.",
            function, levels);
    Job job = walk_on_large_stack(walk, word);
    free(word);
    expect_status(job.walked.status, STATUS_OK);
    expect_count("The number of lines:", job.walked.count, 4);
    const double *starts = job.walked.starts;
    expect_text("How many steps from the start each line begins:",
                show("%g %g %g %g", starts[0], starts[1], starts[2], starts[3]).text, "0 1 1 0");
    return job;
}

static size_t bytes_of(const Job *job) {
    return job->usage.heap_bytes + job->usage.stack_bytes;
}

static void expect_any_nesting(const char *function, TurtleRun *walk) {
    Job first = expect_nesting(function, walk, FIRST_LEVELS), last = first;
    for (size_t levels = FIRST_LEVELS; levels < MOST_LEVELS;) {
        size_t deeper = 4 * levels < MOST_LEVELS ? 4 * levels : MOST_LEVELS;
        Job job = expect_nesting(function, walk, deeper);
        bool grows = bytes_of(&job) >= bytes_of(&first) + LEAST_SAVED * (deeper - FIRST_LEVELS);
        if ((grows && deeper >= USUAL_LEVELS) ||
            job.seconds - last.seconds > MOST_SECONDS_PER_LEVEL * (double)(deeper - levels))
            return;
        levels = deeper;
        last = job;
    }
}

/* The call stack as the first line is drawn: recursion has not begun by then, but an array has. */
static size_t stack_for(const char *function, TurtleRun *walk, size_t length) {
    char *word = blank_word(length, 'X');
    word[0] = 'F';
    calling("%s on a word of %zu symbols: FXXX...", function, length);
    Job job = walk_on_large_stack(walk, word);
    free(word);
    return job.usage.stack_bytes;
}

static void expect_any_length(const char *function, TurtleRun *walk) {
    enum { SHORT = 2000 };
    if (stack_for(function, walk, SHORT) <
        stack_for(function, walk, 1) + LEAST_SAVED * (size_t)SHORT)
        return;
    size_t bytes = stack_for(function, walk, MILLION);
    if (bytes > USUAL_STACK)
        fail("Your code takes %zu MB of the call stack here, and a program usually has %d MB.\nA "
             "local array whose size comes from the word lies there. Use malloc for it.",
             bytes >> 20, USUAL_STACK >> 20);
}

void expect_no_limits(const char *function, TurtleRun *walk) {
    guard_allow_long_run();
    expect_any_nesting(function, walk);
    expect_any_length(function, walk);
}

/* An Attempt takes no context. */
static struct {
    unsigned nth;
    bool refused;
} starving;

void refuse_memory_soon(void) {
    heap_refuse(starving.nth);
}

void allow_memory(void) {
    starving.refused = heap_stop_refusing();
}

void expect_coping_without_memory(const char *call, Attempt *attempt, size_t all) {
    enum { MOST_REFUSALS = 200 };
    starving.refused = !has_failed(); /* the allocations differ from one answer to the next */
    for (starving.nth = 1; starving.refused && starving.nth <= MOST_REFUSALS; starving.nth++) {
        calling("%s\nwhere memory runs out: allocation number %u gives NULL", call, starving.nth);
        size_t made = attempt();
        if (starving.refused && made != OUT_OF_MEMORY && made != all)
            mismatch(NULL, "a report that memory ran out",
                     "no such report, and an incomplete result");
    }
}
