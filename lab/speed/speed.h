/* The contracts of the set `speed`, S1 to S8. handout.md explains each with an example.
 * Leave this file as it is. "The word" is generation(axiom, rules, n), which none of these may
 * build unless it says so. The expansion of a symbol at level k is what k derivations make of it
 * alone. Any byte but '\0' is a symbol, and rules may erase. n is at most 10,000. */
#ifndef LAB_SPEED_H
#define LAB_SPEED_H

#include "../given/lens.h"
#include "../given/walker.h"
#include "../practical/practical.h"

#include <stdint.h>

/* S1. How often each symbol occurs in the word, and its length, both exact. Returns STATUS_OK, or
 * STATUS_OVERFLOW if the length of any generation up to n does not fit a uint64_t. */
Status count_symbols(const char *axiom, const Rules *rules, unsigned n, uint64_t counts[256],
                     uint64_t *length);

/* S2. The length of each symbol's expansion at one level. UINT64_MAX stands for that or more. */
typedef struct {
    uint64_t of[256];
} Lengths;

/* Fills levels[0] to levels[n], for all symbols from 1 to 255. */
void measure_levels(const Rules *rules, unsigned n, Lengths *levels);

/* The symbol at index `position` of the word, or '\0' if the word is not that long. `levels` comes
 * from measure_levels, and `position` is below UINT64_MAX. */
char symbol_at(const char *axiom, const Rules *rules, unsigned n, const Lengths *levels,
               uint64_t position);

/* S3. The word, as a new string, or NULL if there is not the memory for it. Each expansion is
 * worked out at most once for each level, and copied from there whenever it is needed again. */
char *generation_by_copying(const char *axiom, const Rules *rules, unsigned n);

/* S4. A reader of the word. cursors[d] is the rest of the string that is being read d levels below
 * the axiom, for d from 0 to `depth`. There is room for n + 1. */
typedef struct {
    const Rules *rules;
    const char **cursors;
    unsigned n, depth;
} Stream;

/* Sets up a stream at the start of the word. The caller frees `cursors`. False: out of memory. */
bool stream_open(Stream *stream, const char *axiom, const Rules *rules, unsigned n);

/* The next symbol, or '\0' at the end and ever after. */
char stream_next(Stream *stream);

/* S5. Does what walker->table says for `symbol`. Returns STATUS_OK, STATUS_UNBALANCED for a pop
 * from an empty stack, or STATUS_NO_MEMORY if a push fails or the sink takes no more. */
Status walker_act(Walker *walker, unsigned char symbol);

/* walker_act on each symbol of the word in turn, up to the first that does not return STATUS_OK.
 * Returns that status, or STATUS_OK; brackets that stay open are the caller's business. */
Status stream_lines(const char *axiom, const Rules *rules, unsigned n, Walker *walker);

/* S6. What a word does to the number of open brackets, counted from 0 at its start. */
typedef struct {
    int64_t change;       /* the number at its end */
    int64_t lowest;       /* the least that it ever is, so at most 0 */
    int64_t highest;      /* the most that it ever is, so at least 0 */
    bool draws;           /* whether there is any line */
    int64_t deepest_line; /* if so, the greatest number at which one is drawn; else 0 */
} Nesting;

/* The Nesting of the concatenation of the expansions of the symbols of `word`, from that of each.
 */
Nesting nesting_of(const char *word, const Nesting of[256]);

/* S7. What an expansion does to a turtle that starts at rest. */
typedef struct {
    bool known; /* false if it is a bracket, or uses one that has its partner outside it */
    Pose motion;
    Ball bounds; /* holds all the lines that it draws */
} Summary;

typedef struct {
    Summary of[256];
} Summaries;

/* The summary of `word` from those of its symbols' expansions. [ and ] in `word` save and restore
 * the pose. The result is not known if they do not balance, or if that of any other symbol is not.
 * Otherwise its motion is all the motions one after another, through pose_tidied, and its bounds
 * are the ball_union, from left to right, of each symbol's bounds where that symbol stands. False:
 * out of memory. */
bool summarise(const char *word, const Summaries *below, Summary *out);

/* Fills levels[0] to levels[n]. At level 0 a symbol does what the table says, and a line's bounds
 * are the smallest ball round it. [ and ] have no rules. False: out of memory. */
bool summarise_levels(const Rules *rules, const ActionTable *table, unsigned n, Summaries *levels);

/* S8. How large the radius of `ball` looks, in pixels: zoom · radius / the depth of its nearest
 * point, or INFINITY if that depth is not above 0. But -1 if the ball is empty, wholly behind the
 * eye, or wholly outside one of the four sides of the wanted part of the screen. */
double apparent_radius(const Lens *lens, Ball ball);

typedef struct {
    Lens lens;
    double detail;   /* in pixels */
    uint64_t budget; /* how many more expansions may be opened */
} Sight;

/* As stream_lines, but an expansion with a rule and a known summary is not opened if
 *   - its apparent_radius is below 0: the walker just makes its motion; or
 *   - its apparent_radius is at most the detail: one line stands for it, and then the walker makes
 *     its motion. The line runs from where the walker is to where it will be if both lie in the
 *     bounds (allow 1.001 radii), and otherwise from the centre of the bounds to that same centre.
 * Opening an expansion uses up 1 of the budget. With none left it returns STATUS_OVERFLOW. */
Status visible_lines(const char *word, const Rules *rules, unsigned n, const Summaries *levels,
                     Sight *sight, Walker *walker);

/* For the compiler's warnings. */
MUST_USE_RESULT_OF(nesting_of);
MUST_USE_RESULT_OF(apparent_radius);

#endif
