/* Reads how a program died from the report of a sanitizer, of assert() or of the tests' guard, as
 * Linux and macOS word it. It says what is known and guesses nothing. The report came from the code
 * under test, so it only ever words a failure. */
#ifndef EXPLAIN_CRASH_H
#define EXPLAIN_CRASH_H

#include "lsystems/support/text.h"

#include <stdint.h>

enum { MOST_FRAMES = 24 };

/* The frames that lie in one program or library, innermost first, as offsets in it. */
typedef struct {
    uint64_t offsets[MOST_FRAMES];
    size_t count;
} Stack;

typedef struct {
    Text sentence;       /* empty if the report tells of no crash */
    uint64_t block_size; /* of the block or array that was overrun, or 0 */
    Stack at, allocated, freed;
} Crash;

/* `module` is the file name of the program or library that holds the person's code. `known_size`
 * is that of the block, if the caller knows it, or 0. Free the sentence. */
Crash crash_read(const char *report, const char *module, uint64_t known_size);

#endif
