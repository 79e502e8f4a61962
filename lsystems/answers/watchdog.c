#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for dladdr */
#include "watchdog.h"

#include "exercises.h"
#include "lab/given/not_started.h"

#include <dlfcn.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#if __has_include(<execinfo.h>)
#include <execinfo.h>
#else
#define backtrace(frames, most) 0
#endif

#define BLAME_MARK "lab: "

static const char *const CRASHED = "crashed", *const EXITED = "called exit()",
                         *const LOOPS = "does not finish: it may be an endless loop";

enum { CPU_SECONDS = 4, BORROWED_CPU_SECONDS = 30, DEEPEST_TRACE = 64 };

/* The innermost exercise on the call stack that is borrowed, or that is not, as `state` says. */
static const ExerciseFunction *running_exercise(ExerciseState state) {
    void *frames[DEEPEST_TRACE];
    int count = backtrace(frames, DEEPEST_TRACE);
    for (int i = 0; i < count; i++) {
        /* A frame is the address after a call, which may be past the end of the caller. */
        const char *call = (const char *)frames[i] - 1;
        Dl_info symbol;
        const ExerciseFunction *exercise = (dladdr(call, &symbol) && symbol.dli_sname) ||
                                                   (dladdr(frames[i], &symbol) && symbol.dli_sname)
                                               ? exercise_with(symbol.dli_sname)
                                               : NULL;
        if (exercise && (exercise->state == EXERCISE_BORROWED) == (state == EXERCISE_BORROWED))
            return exercise;
    }
    return NULL;
}

static int describe_crash(char *sentence, size_t room, const ExerciseFunction *exercise,
                          const char *event) {
    return exercise ? snprintf(sentence, room, "%s %s %s. Run: make test-%s", exercise->number,
                               exercise->function, event, exercise->exercise)
                    : snprintf(sentence, room,
                               "The program %s, probably over what one of your functions gave it. "
                               "Run: make test",
                               event);
}

static void blame(const ExerciseFunction *exercise, const char *event) {
    char line[512] = "\n" BLAME_MARK;
    size_t length = strlen(line);
    length += (size_t)describe_crash(line + length, sizeof line - length - 1, exercise, event);
    line[length++] = '\n';
    _exit(write(STDERR_FILENO, line, length) < 0 ? 2 : 1);
}

/* A solution is slow at worst, unless a student's function has led it astray. */
static volatile clock_t started;

static void on_signal(int number) {
    const ExerciseFunction *exercise = running_exercise(EXERCISE_WRITTEN);
    if (number != SIGPROF)
        blame(exercise, CRASHED);
    else if (exercise)
        blame(exercise, LOOPS);
    else if (clock() > (clock_t)BORROWED_CPU_SECONDS * CLOCKS_PER_SEC + started &&
             running_exercise(EXERCISE_BORROWED))
        blame(NULL, LOOPS);
}

static void on_exit_call(void) {
    const ExerciseFunction *exercise = running_exercise(EXERCISE_WRITTEN);
    if (exercise)
        blame(exercise, EXITED);
}

void watch_exercises_for(double cpu_seconds) {
    static char signal_stack[1 << 17]; /* the usual one may be what has run out */
    static bool installed;
    if (!runs_students_code())
        return;
    if (!installed) {
        installed = true;
        running_exercise(
            EXERCISE_WRITTEN); /* the first trace loads a library, which a handler must not do */
        sigaltstack(&(stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack}, NULL);
        const int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP, SIGPROF};
        for (size_t i = 0; i < sizeof signals / sizeof *signals; i++)
            sigaction(
                signals[i],
                &(struct sigaction){.sa_handler = on_signal, .sa_flags = SA_ONSTACK | SA_RESTART},
                NULL);
        atexit(on_exit_call);
        setrlimit(RLIMIT_DATA, &(struct rlimit){(rlim_t)3 << 30, (rlim_t)3 << 30});
    }
    started = clock();
    long microseconds = (long)(cpu_seconds * 1e6);
    struct timeval first = {microseconds / 1000000, (suseconds_t)(microseconds % 1000000)};
    setitimer(ITIMER_PROF, &(struct itimerval){{0, 100000}, first}, NULL);
}

void watch_exercises(void) {
    watch_exercises_for(CPU_SECONDS);
}

void keep_tail(Text *tail, const char *bytes, size_t length) {
    enum { KEPT_BYTES = 4096 };
    for (size_t i = length > KEPT_BYTES ? length - KEPT_BYTES : 0; i < length; i++)
        text_add_char(tail, (char)(bytes[i] ? bytes[i] : ' '));
    if (tail->length > KEPT_BYTES)
        text_splice(tail, 0, tail->length - KEPT_BYTES, "", 0);
}

CrashReport crash_report_in(const char *errors) {
    CrashReport report = {0};
    const char *unwritten = strstr(errors, NOT_STARTED_MARK),
               *blamed = strstr(errors, "\n" BLAME_MARK);
    if (unwritten) {
        unwritten += strlen(NOT_STARTED_MARK);
        snprintf(report.unwritten, sizeof report.unwritten, "%.*s", (int)strcspn(unwritten, "\n"),
                 unwritten);
    } else if (blamed) {
        char function[sizeof report.culprit] = "";
        sscanf(blamed, " " BLAME_MARK "%*s %63s", function);
        snprintf(report.culprit, sizeof report.culprit, "%s",
                 exercise_with(function) ? function : "");
        snprintf(report.event, sizeof report.event, "%s",
                 strstr(blamed, LOOPS)    ? LOOPS
                 : strstr(blamed, EXITED) ? EXITED
                                          : CRASHED);
    }
    return report;
}
