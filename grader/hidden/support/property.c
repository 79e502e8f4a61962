/* An input is the list of choices that made it. Shrinking drops and lowers choices and makes the
 * input again, so it works for any kind of input and only ever gives valid ones. */
#include "property.h"

#include "lab/given/random.h"

#include <string.h>

enum { MOST_CHOICES = 512, MOST_SHRINKS = 3000, LONGEST_CUT = 8, SMALL_VALUES = 3 };

typedef struct {
    unsigned at[MOST_CHOICES];
    size_t count;
} Choices;

struct Draw {
    Property *property;
    const void *recipe;
    Random *random; /* NULL when the choices are replayed; past their end they are 0 */
    unsigned size;
    Choices choices;
    size_t used;
};

static unsigned choose(Draw *draw, unsigned most, unsigned fresh) {
    if (draw->used == MOST_CHOICES)
        return 0;
    unsigned *choice = &draw->choices.at[draw->used];
    if (draw->used++ >= draw->choices.count)
        *choice = fresh;
    *choice = *choice < most ? *choice : most;
    return *choice;
}

static unsigned random_up_to(Draw *draw, unsigned most) {
    return draw->random ? (unsigned)(random_bits(draw->random) % (most + 1ULL)) : 0;
}

unsigned draw_between(Draw *draw, unsigned least, unsigned most) {
    return least + choose(draw, most - least, random_up_to(draw, most - least));
}

bool draw_more(Draw *draw) {
    return choose(draw, 1, random_up_to(draw, draw->size) > 0);
}

double draw_whole(Draw *draw, unsigned most) {
    double size = draw_between(draw, 0, most);
    return draw_between(draw, 0, 1) ? 0 - size : size;
}

double draw_fraction(Draw *draw, unsigned most) {
    double whole = draw_whole(draw, most - 1);
    return whole + draw_between(draw, 0, 99) / 100.0;
}

char draw_symbol(Draw *draw, const char *symbols) {
    return symbols[draw_between(draw, 0, (unsigned)strlen(symbols) - 1)];
}

static void apply(void *context) {
    Draw *draw = context;
    draw->used = 0;
    draw->property(draw, draw->recipe);
}

static bool fails(Draw *draw) {
    bool failed = !launcher_try(apply, draw);
    draw->choices.count = draw->used;
    return failed;
}

typedef struct {
    Draw smallest;
    unsigned attempts;
} Shrinking;

/* Keeps the candidate if it still fails and has not grown. */
static bool try_instead(Shrinking *shrinking, Draw candidate) {
    size_t most = candidate.choices.count < shrinking->smallest.choices.count
                      ? shrinking->smallest.choices.count - 1
                      : candidate.choices.count;
    if (shrinking->attempts++ >= MOST_SHRINKS || !fails(&candidate) ||
        candidate.choices.count > most)
        return false;
    shrinking->smallest = candidate;
    return true;
}

static bool cut(Shrinking *shrinking, size_t at, size_t length) {
    Draw candidate = shrinking->smallest;
    Choices *choices = &candidate.choices;
    if (at + length > choices->count)
        return false;
    choices->count -= length;
    memmove(&choices->at[at], &choices->at[at + length],
            (choices->count - at) * sizeof *choices->at);
    return try_instead(shrinking, candidate);
}

/* Tries the smallest values first, then ever smaller steps down. */
static bool lower(Shrinking *shrinking, size_t at) {
    Draw candidate = shrinking->smallest;
    unsigned value = at < candidate.choices.count ? candidate.choices.at[at] : 0;
    for (unsigned next = 0; next < value;
         next += next < SMALL_VALUES ? 1 : (value - next + 1) / 2) {
        candidate.choices.at[at] = next;
        if (try_instead(shrinking, candidate))
            return true;
    }
    return false;
}

static Draw shrink(Draw failing) {
    failing.random = NULL;
    Shrinking shrinking = {failing, 0};
    for (bool smaller = true; smaller;) {
        smaller = false;
        for (size_t at = 0; at < shrinking.smallest.choices.count; at++) {
            for (size_t length = LONGEST_CUT; length > 0; length--)
                while (cut(&shrinking, at, length))
                    smaller = true;
            while (lower(&shrinking, at))
                smaller = true;
        }
    }
    return shrinking.smallest;
}

void for_all(Property *property, const void *recipe, unsigned cases) {
    Random random = {launcher_seed()};
    for (unsigned i = 0; i < cases; i++) {
        Draw draw = {property, recipe, &random, .size = 1 + i / 2};
        if (!fails(&draw))
            continue;
        draw = shrink(draw);
        apply(&draw);
        fail("This call gave a wrong result, and then a right one when it was repeated.\nSomething "
             "survives between calls, such as a static or global variable.");
    }
}
