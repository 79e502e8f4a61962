#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for dladdr */
#include "exercises.h"

#include "lsystems/support/list.h"
#include "lsystems/support/text.h"

#include <dlfcn.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

#if __has_include(<execinfo.h>)
#include <execinfo.h>
#else
#define backtrace(frames, most) 0
#endif

enum { CPU_SECONDS = 4, DEEPEST_TRACE = 64 };

bool runs_students_code(void) {
    return EXERCISE_FUNCTIONS[0].function != NULL;
}

const ExerciseFunction *exercise_with(const char *function) {
    for (const ExerciseFunction *each = EXERCISE_FUNCTIONS; each->function; each++)
        if (equal(each->function, function))
            return each;
    return NULL;
}

bool exercises_written(const char *functions) {
    List names = {0};
    list_add_split(&names, functions, " ");
    bool written = true;
    for (size_t i = 0; i < names.count; i++) {
        const ExerciseFunction *exercise = exercise_with(names.items[i]);
        /* A kit may leave a whole set out. */
        written &= exercise ? exercise->state == EXERCISE_WRITTEN : !runs_students_code();
    }
    list_free(&names);
    return written;
}

/* The innermost exercise on the call stack, or NULL. */
static const ExerciseFunction *running_exercise(void) {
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
        if (exercise)
            return exercise;
    }
    return NULL;
}

static void blame(const ExerciseFunction *exercise, const char *deed) {
    char sentence[512];
    int length = exercise ? snprintf(sentence, sizeof sentence,
                                     "\n" BLAME_MARK "%s %s %s. Run: make test-%s\n",
                                     exercise->number, exercise->function, deed, exercise->exercise)
                          : snprintf(sentence, sizeof sentence,
                                     "\n" BLAME_MARK "The program %s, probably over what one of "
                                     "your functions gave it. Run: make test\n",
                                     deed);
    _exit(write(STDERR_FILENO, sentence, (size_t)length) < 0 ? 2 : 1);
}

static void on_signal(int number) {
    const ExerciseFunction *exercise = running_exercise();
    if (number != SIGPROF)
        blame(exercise, "crashed");
    else if (exercise)
        blame(exercise, "does not finish: it may be an endless loop");
}

static void on_exit_call(void) {
    const ExerciseFunction *exercise = running_exercise();
    if (exercise)
        blame(exercise, "called exit()");
}

void watch_exercises(void) {
    static char signal_stack[1 << 17]; /* the usual one may be what has run out */
    static bool installed;
    if (!runs_students_code())
        return;
    if (!installed) {
        installed = true;
        running_exercise(); /* the first trace loads a library, which a handler must not do */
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
    setitimer(ITIMER_PROF, &(struct itimerval){{0, 100000}, {CPU_SECONDS, 0}}, NULL);
}
