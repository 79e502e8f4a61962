#include "guard.h"

#include "sanitizer.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

enum { TICK_MICROSECONDS = 20000, USUAL_OUTPUT = 16 << 20, LONG_OUTPUT = 256 << 20 };

/* Signal handlers and Criterion's fixtures take no context, so this has to be a global. */
static struct {
    Journal *journal;
    Journal unwatched;
    volatile double cpu_deadline;
    double cpu_seconds, memory_megabytes;
    size_t bytes_at_start;
    char buffers[2][1 << 14];
} guard;

Journal *guard_journal(void) {
    return guard.journal ? guard.journal : &guard.unwatched;
}

static double cpu_used(void) {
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

static void stop(Limit limit) {
    static const char mark[] = "\n" STOPPED_MARK "\n";
    guard.journal->notes.stopped_by = (uint8_t)limit;
    /* The trace may need a lock that the interrupted code holds. Then the alarm ends the wait. */
    signal(SIGALRM, SIG_DFL);
    sigset_t alarms;
    sigemptyset(&alarms);
    sigaddset(&alarms, SIGALRM);
    sigprocmask(SIG_UNBLOCK, &alarms, NULL);
    alarm(3);
    if (limit == LIMIT_OUTPUT && ftruncate(STDERR_FILENO, 1024) == 0)
        lseek(STDERR_FILENO, 0, SEEK_END);
    if (write(STDERR_FILENO, mark, sizeof mark - 1) > 0)
        sanitizer_print_stack();
    _exit(EXIT_FAILURE);
}

static void on_signal(int number) {
    if (number == SIGXFSZ)
        stop(LIMIT_OUTPUT);
    else if (number == SIGALRM)
        stop(LIMIT_WALL_CLOCK);
    else if (megabytes_used() > guard.memory_megabytes)
        stop(LIMIT_MEMORY);
    else if (cpu_used() > guard.cpu_deadline)
        stop(lseek(STDOUT_FILENO, 0, SEEK_CUR) > USUAL_OUTPUT / 16 ? LIMIT_OUTPUT : LIMIT_CPU);
}

static double setting(const char *name, double otherwise) {
    const char *value = getenv(name);
    return value ? strtod(value, NULL) : otherwise;
}

double guard_usual_seconds(void) {
    return setting("LAB_CPU_SECONDS", 2);
}

static void allow(double cpu_seconds, rlim_t output_bytes, int buffering) {
    guard.cpu_deadline = cpu_used() + cpu_seconds;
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
    if (guard.journal) {
        guard.journal->notes.began = true;
        dup2(open("/dev/null", O_RDONLY), STDIN_FILENO); /* scanf finds the end, not a wait */
        guard.cpu_seconds = launcher_cpu_seconds(guard_usual_seconds());
        guard.memory_megabytes = setting("LAB_MEMORY_MEGABYTES", 1024);
        struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
        sigfillset(&action.sa_mask);
        sigaction(SIGPROF, &action, NULL);
        sigaction(SIGALRM, &action, NULL);
        sigaction(SIGXFSZ, &action, NULL);
        allow(guard.cpu_seconds, USUAL_OUTPUT, _IOLBF);
        setitimer(ITIMER_PROF, &(struct itimerval){{0, TICK_MICROSECONDS}, {0, TICK_MICROSECONDS}},
                  NULL);
    }
    guard.bytes_at_start = sanitizer_allocated_bytes();
}

void guard_allow_long_run(void) {
    guard_journal()->notes.long_run = true;
    if (guard.journal)
        allow(LONG_RUN_FACTOR * guard.cpu_seconds, LONG_OUTPUT, _IOFBF);
}

void guard_end(void) {
    if (!guard.journal)
        return;
    Notes *notes = &guard.journal->notes;
    fflush(NULL);
    setitimer(ITIMER_PROF, &(struct itimerval){{0, 0}, {0, 0}}, NULL);
    alarm(0);
    /* The search for leaks is slow, and pointless if all was freed or the test was cut short. */
    if (!notes->assertion[0] && sanitizer_allocated_bytes() != guard.bytes_at_start)
        notes->leaked = sanitizer_finds_leaks();
    memcpy(notes->token, launcher_token(), TOKEN_LENGTH);
}
