/* What a test program tells the program that scores it: one Report for each test, written as raw
 * bytes to standard output and followed by its picture's strokes. Both sides are compiled on the
 * same machine. Each Report starts with a token that the scorer made up for this run, so nothing
 * that the code under test prints can pass for one. */
#ifndef HARNESS_REPORT_H
#define HARNESS_REPORT_H

#include <stdbool.h>
#include <stdint.h>

enum { TOKEN_LENGTH = 32, SEED_LENGTH = 16, MOST_STROKES = 4096 };

/* A test with a large input gets LONG_RUN_FACTOR times the usual CPU time, and any test may take
 * WALL_CLOCK_FACTOR times its CPU time on the clock. */
enum { LONG_RUN_FACTOR = 2, WALL_CLOCK_FACTOR = 15 };

/* The suites that class grading adds to an exercise's own. See grader/hidden/support/property.h. */
#define HIDDEN_SUITE "hidden"
#define GALLERY_SUITE "gallery"

#define LIBRARY_NAME "libwork.so"

/* These start the stack traces that the guard prints when it stops a test, and after a leak. */
#define STOPPED_MARK "lab: stopped here:"
#define LEAK_MARK "Direct leak of"

/* malloc refuses more than MOST_ALLOCATED bytes. It fills what it gives with UNSET_BYTE, as gcc
 * fills a local variable that has no value. */
enum { MOST_ALLOCATED = 64 << 20, UNSET_BYTE = 0xfe };

/* How many return addresses are kept of an allocation. */
enum { MOST_CALLERS = 8 };

/* Where in the library the variables lie that one call leaves changed for the next. */
enum { MOST_SURVIVORS = 16 };

typedef struct {
    uint32_t count;
    uint64_t offsets[MOST_SURVIVORS];
} Survivors;

typedef enum {
    LIMIT_NONE,
    LIMIT_CPU,
    LIMIT_WALL_CLOCK, /* it was blocked, or the machine gave it no time */
    LIMIT_MEMORY,
    LIMIT_OUTPUT
} Limit;

/* FNV-1a. A hash starts from 0. */
static inline uint64_t behaviour_add(uint64_t hash, const char *text) {
    do
        hash = (hash ^ (unsigned char)*text) * 0x100000001b3U;
    while (*text++);
    return hash;
}

/* A line of a picture, already projected, with y upwards. */
typedef struct {
    float x0, y0, x1, y1;
} Stroke;

typedef struct {
    uint32_t expected_count, actual_count;
    uint32_t first_wrong; /* the index of a stroke, or UINT32_MAX */
} PictureSize;

/* What a test notes down while it runs. It outlives a crash. */
typedef struct {
    char token[TOKEN_LENGTH]; /* copied in only when the test has run to its end */
    uint8_t began, leaked, long_run;
    uint8_t stopped_by; /* a Limit */

    /* These stay as they are at the first failure. */
    uint32_t calls;                /* how many have been made */
    char call[1024];               /* the last of them */
    char assertion[4096];          /* what is wrong with its result */
    char trace[1536];              /* what it did at each symbol */
    uint8_t read_input;            /* it tried to read standard input */
    uint64_t refused_bytes;        /* what it asked of malloc, if that was too much */
    uint64_t block_size;           /* of the block that it overran, if the harness knows better */
    uint32_t printed;              /* how many bytes had been printed */
    uint64_t blamed[MOST_CALLERS]; /* offsets of the calls that the failure is about, or 0 */
    Survivors survivors;
    PictureSize picture;

    /* A test goes on after a wrong result, to gather evidence. */
    uint32_t wrong_calls;
    uint64_t behaviour; /* a hash of the wrong results and their calls */
    char mistake[640];  /* "Name. Advice." if that was suspected of every one */
} Notes;

typedef struct {
    char token[TOKEN_LENGTH];
    uint32_t test_count; /* in the whole program */
    uint32_t line;       /* where the test stands in its file; simpler tests come first */
    char suite[64], name[96];
    uint8_t finished;       /* it ran to its end, with or without a failed assertion */
    uint8_t passed;         /* it finished with no failed assertion and no leak */
    int32_t signal;         /* that ended it, or 0 */
    char printed[1024];     /* the start of what the code under test printed */
    char last_words[12288]; /* a sanitizer's report, or the like */
    Notes notes;
} Report;

#endif
