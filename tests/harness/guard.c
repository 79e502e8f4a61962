#include "guard.h"

#include "heap.h"
#include "image.h"
#include "leaks.h"
#include "sanitizer.h"
#include "statics.h"

#include <execinfo.h>
#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

enum { TICK_MICROSECONDS = 10000, USUAL_OUTPUT = 16 << 20, LONG_OUTPUT = 256 << 20 };
enum { CALLS_KEPT = 32, MOST_FRAMES = 48 };

/* For gathering evidence after a failure. */
static const double SECONDS_AFTER_FAILURE = 0.2;

/* A test that needs more than this gets its full time in a process of its own. */
static const double SECONDS_TO_FOLLOW = 0.05;

/* Signal handlers and Criterion's fixtures take no context, so this has to be a global. */
static struct {
    Journal *journal;
    Journal unwatched;
    Image library;
    volatile double cpu_deadline;
    double memory_megabytes;
    char calls[CALLS_KEPT][sizeof((Notes *)0)->call]; /* the first ones, to say which one leaked */
    char buffers[2][1 << 14], signal_stack[1 << 17];
} guard;

Journal *guard_journal(void) {
    guard.unwatched.stops_at_failure = true;
    return guard.journal ? guard.journal : &guard.unwatched;
}

double guard_cpu_seconds_used(void) {
    struct timespec used;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
    return (double)used.tv_sec + (double)used.tv_nsec * 1e-9;
}

static double megabytes_used(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return (double)usage.ru_maxrss / (1 << 20);
#else
    return (double)usage.ru_maxrss / (1 << 10);
#endif
}

static void stop_the_clock(void) {
    setitimer(ITIMER_PROF, &(struct itimerval){{0, 0}, {0, 0}}, NULL);
}

static void note_input(void) {
    Notes *notes = &guard_journal()->notes;
    notes->read_input |= !notes->assertion[0] && feof(stdin);
}

/* The sanitizers call these two before they write a report, which is not the student's time. */
void __ubsan_on_report(void) { // NOLINT(bugprone-reserved-identifier)
    stop_the_clock();
    note_input();
}

void __asan_on_error(void) { // NOLINT(bugprone-reserved-identifier)
    __ubsan_on_report();
    size_t size = heap_size_around(sanitizer_report_address());
    guard_journal()->notes.block_size = size == SIZE_MAX ? 0 : size;
}

static void print_stack(void) {
    static const char mark[] = "\n" STOPPED_MARK "\n";
    /* The trace may need a lock that the interrupted code holds. Then the alarm ends the wait. */
    signal(SIGALRM, SIG_DFL);
    sigset_t alarms;
    sigemptyset(&alarms);
    sigaddset(&alarms, SIGALRM);
    sigprocmask(SIG_UNBLOCK, &alarms, NULL);
    alarm(1);
    void *frames[MOST_FRAMES];
    uintptr_t addresses[MOST_FRAMES];
    size_t count = (size_t)backtrace(frames, MOST_FRAMES);
    for (size_t i = 0; i < count; i++)
        addresses[i] = (uintptr_t)frames[i];
    if (write(STDERR_FILENO, mark, sizeof mark - 1) > 0)
        image_print_trace(guard.library, addresses, count);
    note_input();
}

static void stop(Limit limit) {
    guard.journal->notes.stopped_by = (uint8_t)limit;
    if (limit == LIMIT_OUTPUT && ftruncate(STDERR_FILENO, 1024) == 0)
        lseek(STDERR_FILENO, 0, SEEK_END);
    print_stack();
    _exit(EXIT_FAILURE);
}

static void on_limit(int number) {
    if (number == SIGXFSZ)
        stop(LIMIT_OUTPUT);
    else if (number == SIGALRM)
        stop(LIMIT_WALL_CLOCK);
    else if (megabytes_used() > guard.memory_megabytes)
        stop(LIMIT_MEMORY);
    else if (guard_cpu_seconds_used() > guard.cpu_deadline)
        stop(lseek(STDOUT_FILENO, 0, SEEK_CUR) > USUAL_OUTPUT / 16 ? LIMIT_OUTPUT : LIMIT_CPU);
}

static void on_crash(int number) {
    print_stack();
    signal(number, SIG_DFL);
    raise(number);
}

static void handle(const int *signals, void (*handler)(int), int flags) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags};
    sigfillset(&action.sa_mask);
    for (; *signals; signals++)
        sigaction(*signals, &action, NULL);
}

static void handle_signals(void) {
    backtrace((void *[1]){NULL}, 1); /* its first call loads a library, which no handler may do */
    handle((int[]){SIGPROF, SIGALRM, SIGXFSZ, 0}, on_limit, SA_RESTART);
    if (sanitizer_is_on())
        return;
    sigaltstack(&(stack_t){.ss_sp = guard.signal_stack, .ss_size = sizeof guard.signal_stack},
                NULL);
    handle((int[]){SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, 0}, on_crash, SA_ONSTACK);
}

static double setting(const char *name, double otherwise) {
    const char *value = getenv(name);
    return value ? strtod(value, NULL) : otherwise;
}

/* After a hang, grading still leaves a quarter of the time, and a waiting student a few ticks. */
static void allow(double cpu_seconds, bool hurried, rlim_t output_bytes, int buffering) {
    if (hurried)
        cpu_seconds = fmin(cpu_seconds, setting("LAB_SECONDS_AFTER_HANG", cpu_seconds / 4));
    guard.cpu_deadline = guard_cpu_seconds_used() + cpu_seconds;
    alarm((unsigned)(cpu_seconds * WALL_CLOCK_FACTOR) + 1);
    struct rlimit size;
    getrlimit(RLIMIT_FSIZE, &size);
    size.rlim_cur = output_bytes < size.rlim_max ? output_bytes : size.rlim_max;
    setrlimit(RLIMIT_FSIZE, &size);
    fflush(NULL);
    setvbuf(stdout, guard.buffers[0], buffering, sizeof guard.buffers[0]);
    setvbuf(stderr, guard.buffers[1], buffering, sizeof guard.buffers[1]);
}

void guard_begin(void) {
    guard.journal = launcher_attach();
    heap_enter_thread();
    heap_report_to(&guard_journal()->notes);
    if (!guard.journal)
        return;
    guard.journal->notes.began = true;
    guard.library = image_of_library();
    guard.memory_megabytes = setting("LAB_MEMORY_MEGABYTES", 1024);
    double seconds = usual_cpu_seconds();
    if (guard.journal->follows) {
        seconds = fmin(seconds, SECONDS_TO_FOLLOW);
    } else {
        dup2(open("/dev/null", O_RDONLY), STDIN_FILENO); /* scanf finds the end, not a wait */
        handle_signals();
    }
    allow(seconds, guard.journal->hangs != NONE_HUNG, USUAL_OUTPUT, _IOLBF);
    setitimer(ITIMER_PROF, &(struct itimerval){{0, TICK_MICROSECONDS}, {0, TICK_MICROSECONDS}},
              NULL);
}

void guard_allow_long_run(void) {
    Journal *journal = guard_journal();
    if (journal->follows)
        _exit(EXIT_FAILURE);
    if (journal->notes.assertion[0]) /* a large input is not worth its time as evidence */
        launcher_fail(journal->notes.assertion, true);
    journal->notes.long_run = journal->stops_at_failure = true;
    if (guard.journal)
        allow(LONG_RUN_FACTOR * usual_cpu_seconds(), journal->hangs == THE_LAST_HUNG, LONG_OUTPUT,
              _IOFBF);
}

void guard_note_call(const char *call) {
    Journal *journal = guard_journal();
    Notes *notes = &journal->notes;
    if (!notes->assertion[0]) {
        snprintf(notes->call, sizeof notes->call, "%s", call);
        notes->refused_bytes = 0;
        memset(notes->blamed, 0, sizeof notes->blamed);
        if (++notes->calls < CALLS_KEPT)
            memcpy(guard.calls[notes->calls], notes->call, sizeof notes->call);
    }
    if (journal->forget_before) {
        Survivors survivors = statics_reset();
        if (notes->calls == journal->forget_before)
            notes->survivors = survivors;
    }
}

void guard_note_failure(void) {
    if (guard_journal()->follows)
        _exit(EXIT_FAILURE);
    note_input();
    if (!guard.journal || guard.journal->shrinking)
        return;
    fflush(NULL);
    guard.journal->notes.printed = (uint32_t)lseek(STDOUT_FILENO, 0, SEEK_CUR);
    guard.cpu_deadline = guard_cpu_seconds_used() + SECONDS_AFTER_FAILURE;
}

void guard_end(void) {
    if (!guard.journal)
        return;
    Notes *notes = &guard.journal->notes;
    fflush(NULL);
    stop_the_clock();
    alarm(0);
    unsigned call = 0;
    notes->leaked = !notes->assertion[0] && leaks_find(heap_blocks(), &call);
    if (notes->leaked)
        memcpy(notes->call, guard.calls[call < CALLS_KEPT ? call : 0], sizeof notes->call);
    memcpy(notes->token, launcher_token(), TOKEN_LENGTH);
}
