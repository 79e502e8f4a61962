/* Turns how a test ended, and what the sanitizers said, into a plain sentence and a line of code.
 * The text that is read here came from the code under test. It only ever words a failure. */
#include "verdict.h"

#include "lab/given/not_started.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#define FIELD(array) copy_bytes(array, strnlen(array, sizeof(array)))

typedef struct {
    const char *sign, *also; /* both occur in the report; `also` may be NULL */
    const char *sentence, *mistake;
} Symptom;

static const char NO_TERMINATOR[] =
    "Missing terminator. If this block is a string: it needs one byte more than its length, and a "
    "'\\0' in that byte. Otherwise check the size that you allocate and where your loop ends.";
static const char SMALL_BLOCK[] =
    "A block is too small. malloc counts bytes, so n elements take n * sizeof one element. If the "
    "size is right, check where your loop ends.";
static const char BELOW_ZERO[] = "An index below 0. Is a stack popped while it is empty? Does a "
                                 "size_t count down past 0? It is never negative, it wraps round.";
static const char UNCHECKED_NULL[] =
    "A NULL pointer is used. malloc gives NULL when memory runs out, and so do several functions "
    "and tables of this lab. Check the pointer before you use it.";
static const char FIXED_SIZE[] =
    "An array is too small. Check the bounds of your loops, and do not guess at a largest size: "
    "work out how much room the input needs, and allocate that.";
static const char NOT_YOURS[] = "Freeing what is not yours. Arguments belong to the caller. Free "
                                "only what you allocated, by the pointer that malloc gave.";
static const char STALE[] =
    "Using freed memory. Free a block only after its last use, and only once.";

static const Symptom SYMPTOMS[] = {
    {"heap-buffer-overflow", "to the left of",
     "Your code went before the start of a block from malloc.", BELOW_ZERO},
    {"heap-buffer-overflow", " bytes before ",
     "Your code went before the start of a block from malloc.", BELOW_ZERO},
    {"heap-buffer-overflow", "located 0 bytes",
     "Your code went just past the end of a block from malloc.", SMALL_BLOCK},
    {"heap-buffer-overflow", NULL, "Your code went past the end of a block from malloc.",
     FIXED_SIZE},
    {"stack-buffer-", NULL, "Your code went outside a local array.", FIXED_SIZE},
    {"global-buffer-overflow", NULL, "Your code went outside a global array or a string literal.",
     FIXED_SIZE},
    {"heap-use-after-free", NULL, "Your code used memory after freeing it.", STALE},
    {"double-free", NULL, "Your code freed the same block twice.", STALE},
    {"attempting free", NULL, "Your code freed something that did not come from malloc.",
     NOT_YOURS},
    {"SEGV", "Deallocate", "Your code freed something that did not come from malloc.", NOT_YOURS},
    {"stack-use-after-", NULL, "Your code used a local variable that no longer exists.",
     "Returning dead memory. A local array ends with its block. Use malloc for what must outlive "
     "it."},
    {"stack-overflow", NULL, "The call stack is full.",
     "Endless recursion. Does each call get closer to the case that ends it? A huge local array "
     "has the same effect."},
    {"param-overlap", NULL, "Your code copied between two places that overlap.",
     "Rewriting in place. Write the result to a block of its own, or use memmove."},
    {"runtime error: index -", "char *[256]", "Your code used a negative index.",
     "A char used as an index. A char above 127 may be negative. Index with (unsigned "
     "char)symbol."},
    {"runtime error: index -", NULL, "Your code used a negative index.", BELOW_ZERO},
    {"runtime error: index ", NULL, "Your code used an index outside an array.", FIXED_SIZE},
    {"runtime error: ", "null pointer", "Your code used a NULL pointer.", UNCHECKED_NULL},
    {"SEGV", "zero page", "Your code used a NULL pointer.", UNCHECKED_NULL},
    {"0xfefefefefefefefe", NULL, "Your code used a pointer that was never given a value.",
     "A variable with no value. A local variable starts out as garbage, not as NULL."},
    {"SEGV", "WRITE memory", "Your code wrote to memory that is not its own.",
     "Writing through a bad pointer. Arguments marked const and string literals cannot be changed, "
     "and a pointer needs a value first."},
    {"SEGV", NULL, "Your code read memory that is not its own.",
     "A bad pointer. Was it given a value, and does it still point into its block?"},
    {"runtime error: division by zero", NULL, "Your code divided an integer by zero.", NULL},
    {"runtime error: signed integer overflow", NULL, "A number grew too large for an int.",
     "An int for a size. Count lengths in size_t."},
    {"runtime error: ", NULL, "Your code did something that C leaves undefined.", NULL},
    {": Assertion ", NULL, "One of your assert()s failed.", NULL},
    {"AddressSanitizer: ABRT", NULL, "Your code called abort().", NULL},
    {"AddressSanitizer", NULL, "Your code misused memory.", NULL},
};

typedef struct {
    const char *at; /* NULL if there is none */
    int length;
} Location;

/* The first "file:line" in `report` that is one of the person's files. */
static Location next_location(const char *report, const Work *work) {
    const char *first = NULL;
    size_t length = 0;
    for (size_t i = work->given_count; i < work->count; i++) {
        const char *source = work->units[i].source;
        size_t name = strlen(source);
        for (const char *at = report; (at = strstr(at, source)) && (!first || at < first);
             at += name) {
            if (at[name] == ':' && isdigit((unsigned char)at[name + 1])) {
                first = at;
                length = name + 1 + strspn(at + name + 1, "0123456789");
            }
        }
    }
    return (Location){first, (int)length};
}

/* A new string, which may be "". A fault inside one file is often due to the file that calls it, so
 * that is named too if it is in the same stack trace. */
static char *find_location(const char *report, const Work *work) {
    Location first = next_location(report, work), caller = first;
    if (!first.at)
        return copy_string("");
    const char *trace_end = strstr(first.at, "\n\n");
    while (caller.at && strncmp(caller.at, first.at, strcspn(first.at, ":") + 1) == 0)
        caller = next_location(caller.at + caller.length, work);
    if (caller.at && trace_end && caller.at < trace_end)
        return format("%.*s, called from %.*s", first.length, first.at, caller.length, caller.at);
    return format("%.*s", first.length, first.at);
}

/* Whether the access that the sanitizer stopped was to characters. */
static bool is_about_text(const char *words) {
    static const char *const signs[] = {" of size 1 at ", "strlen", "strcpy", "strcat", "strncpy",
                                        "strncat",        "strchr", "strdup", "printf"};
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
        if (strstr(words, signs[i]))
            return true;
    return false;
}

static void conclude(TestResult *result, State state, char *detail, const char *mistake) {
    result->state = state;
    result->detail = detail;
    result->mistake = copy_string(mistake ? mistake : "");
}

static void explain_limit(TestResult *result, const Notes *notes) {
    static const char endless[] =
        "An endless loop. Check that each pass moves on, and that the condition can become false.";
    switch ((Limit)notes->stopped_by) {
    case LIMIT_WALL_CLOCK:
        result->stalled = true;
        conclude(result, STATE_TIMED_OUT,
                 copy_string("Your code waited for something that never came."),
                 "Waiting. No exercise needs to sleep or to read input.");
        break;
    case LIMIT_MEMORY:
        conclude(result, STATE_TIMED_OUT,
                 copy_string("Your code took more and more memory, and was stopped."), endless);
        break;
    case LIMIT_OUTPUT:
        conclude(result, STATE_TIMED_OUT,
                 copy_string("Your code printed without end, and was stopped."), endless);
        break;
    default:
        conclude(
            result, STATE_TIMED_OUT, copy_string("Your code ran out of time, and was stopped."),
            notes->long_run
                ? "Too slow on a large input. Look for a loop hidden inside your loop, such as "
                  "strlen, strcat or a search from the start: each goes over all the data again."
                : endless);
    }
}

static void explain_death(TestResult *result, const Report *report, const char *words) {
    for (size_t i = 0; i < sizeof SYMPTOMS / sizeof *SYMPTOMS; i++) {
        const Symptom *symptom = &SYMPTOMS[i];
        if (!strstr(words, symptom->sign) || (symptom->also && !strstr(words, symptom->also)))
            continue;
        const char *runtime = strstr(words, "runtime error: ");
        char *detail = runtime && !symptom->mistake ? format("%s (%.*s)", symptom->sentence,
                                                             (int)strcspn(runtime, "\n"), runtime)
                                                    : copy_string(symptom->sentence);
        bool unterminated = symptom->mistake == SMALL_BLOCK && is_about_text(words);
        conclude(result, STATE_CRASHED, detail, unterminated ? NO_TERMINATOR : symptom->mistake);
        return;
    }
    result->stalled = report->signal == SIGKILL;
    if (report->signal)
        conclude(result, STATE_CRASHED, format("Your code crashed: %s.", strsignal(report->signal)),
                 NULL);
    else
        conclude(result, STATE_FAILED,
                 copy_string("Your code ended the program in the middle of the test."),
                 "A call of exit(). A function reports trouble by what it returns, and leaves the "
                 "rest to its caller.");
}

TestResult diagnose(const Report *report, const Work *work) {
    const Notes *notes = &report->notes;
    char *words = FIELD(report->last_words), *mistake = FIELD(notes->mistake);
    const char *unwritten = strstr(words, NOT_STARTED_MARK);
    unwritten = unwritten ? unwritten + strlen(NOT_STARTED_MARK) : "";
    TestResult result = {.suite = FIELD(report->suite),
                         .name = FIELD(report->name),
                         .line = report->line,
                         .call = FIELD(notes->call),
                         .printed = FIELD(report->printed),
                         .where = find_location(notes->assertion[0] ? "" : words, work),
                         .unwritten = copy_bytes(unwritten, strcspn(unwritten, "\n"))};
    size_t name = strcspn(result.where, ":");
    result.file = copy_bytes(result.where, name);
    result.file_line = name ? (unsigned)strtoul(result.where + name + 1, NULL, 10) : 0;
    if (report->passed) {
        conclude(&result, STATE_PASSED, copy_string(""), NULL);
    } else if (!notes->began) {
        conclude(&result, STATE_FAULT,
                 format("The test %s did not start under the guard. Does its file have the line\n"
                        "TestSuite(%s, .init = guard_begin, .fini = guard_end); and is there room "
                        "in /tmp?\n",
                        result.name, result.suite),
                 NULL);
    } else if (notes->assertion[0]) {
        conclude(&result, STATE_FAILED, FIELD(notes->assertion), mistake);
    } else if (*unwritten) {
        conclude(&result, STATE_NOT_STARTED, format("%s is not written yet.", result.unwritten),
                 NULL);
    } else if (notes->stopped_by != LIMIT_NONE) {
        explain_limit(&result, notes);
    } else if (report->finished && notes->leaked) {
        /* The leak may come from any of the test's calls, not just the last. */
        result.call[0] = '\0';
        result.leaked_only = true;
        conclude(&result, STATE_FAILED,
                 copy_string(
                     "The results are right, but memory that was allocated here was never freed."),
                 "A memory leak. Free each block that you do not return, on every way out of the "
                 "function, early returns too.");
    } else {
        explain_death(&result, report, words);
    }
    free(words);
    free(mistake);
    return result;
}
