#include "fitting.h"

#include "lsystems/engine/turtles.h"
#include "lsystems/engine/words.h"
#include "lsystems/read/limits.h"
#include "lsystems/solid/model.h"
#include "lsystems/solid/parts.h"

typedef enum {
    LOAD_SYMBOLS,
    LOAD_LINES,
    LOAD_FOLIAGE,
    LOAD_VERTICES,
    LOAD_NESTING,
    LOAD_COUNT
} Load;

/* Of each limit. */
typedef struct {
    unsigned generation;
    double share[LOAD_COUNT];
} Sample;

enum { MOST_SAMPLES = 80, MOST_SAMPLED_WORK = 6000000 };

/* Samples end at this share of any limit. A prediction may then be off by the margin. */
static const double LARGEST_SAMPLE = 0.012, MARGIN = 0.05;

static const char ADVICE[] = ". The highest generation that ",
                  VAGUE_ADVICE[] = "; try fewer generations";

static bool sample_word(const System *system, Sample *sample, Problems *problems) {
    Word word = {0};
    bool derived = derive_modules(system, &word, problems);
    sample->share[LOAD_SYMBOLS] = (double)word.count / MAX_MODULES;
    word_free(&word);
    return derived;
}

static bool sample_plant(const System *system, Growth growth, Sample *sample, Problems *problems) {
    Plant plant = {0};
    Model model = {0};
    bool solid = growth == GROW_BRANCHES,
         grown =
             solid ? model_build(&model, &plant, system, (ModelOptions){.has_skin = true}, problems)
                   : plant_grow(&plant, system, GROW_LINES, problems);
    double lines = (double)plant.figures.lines;
    sample->share[LOAD_SYMBOLS] = (double)plant.figures.symbols / MAX_MODULES;
    sample->share[LOAD_LINES] = solid
                                    ? lines * system_number(system, KEY_SUBDIVIDE) / MAX_SOLID_LINES
                                    : lines / MAX_SEGMENTS;
    sample->share[LOAD_FOLIAGE] =
        fmax((double)plant.figures.leaves, (double)plant.drawing.corners.count) / MAX_SEGMENTS;
    sample->share[LOAD_NESTING] = (double)plant.figures.stack_depth / MAX_NESTING;
    sample->share[LOAD_VERTICES] = (double)model_vertex_count(&model) / MAX_VERTICES;
    model_free(&model);
    plant_free(&plant);
    return grown;
}

/* Returns how many there are. */
static size_t take_samples(const System *system, Growth growth, bool word_only, unsigned last,
                           Sample samples[MOST_SAMPLES]) {
    System small = *system;
    size_t count = 0;
    double largest = 0, work = 0;
    for (unsigned generation = 1; generation <= last && count < MOST_SAMPLES &&
                                  largest < LARGEST_SAMPLE && work < MOST_SAMPLED_WORK;
         generation += 1 + generation / 16) {
        Problems problems = {0};
        Sample *sample = &samples[count];
        *sample = (Sample){.generation = small.generations = generation};
        bool grown = word_only ? sample_word(&small, sample, &problems)
                               : sample_plant(&small, growth, sample, &problems);
        problems_free(&problems);
        if (!grown)
            break;
        for (Load load = 0; load < LOAD_COUNT; load++)
            largest = fmax(largest, sample->share[load]);
        work += sample->share[LOAD_SYMBOLS] * MAX_MODULES * (1 + generation / 8.0);
        count++;
    }
    return count;
}

static const Sample *sample_near(const Sample *samples, size_t count, unsigned generation) {
    while (count > 1 && samples[count - 1].generation > generation)
        count--;
    return &samples[count - 1];
}

/* Most plants grow by a factor in each generation. Those that grow by a power of their age gain as
 * much from a quarter of it to a half as from a half to the whole. */
static double predict(const Sample *samples, size_t count, Load load, unsigned generation) {
    const Sample *last = &samples[count - 1],
                 *half = sample_near(samples, count, last->generation / 2),
                 *quarter = sample_near(samples, count, last->generation / 4);
    double now = last->share[load];
    bool by_power =
        last->generation >= 32 &&
        log(now / half->share[load]) < 1.3 * log(half->share[load] / quarter->share[load]);
    const Sample *before =
        by_power ? half
                 : sample_near(
                       samples, count,
                       last->generation > 2 ? last->generation - 2 - last->generation / 16 * 2 : 1);
    if (generation <= last->generation || before == last || !(before->share[load] > 0))
        return generation <= last->generation ? 0 : now;
    double steps = by_power ? log((double)generation / last->generation) /
                                  log((double)last->generation / before->generation)
                            : (double)(generation - last->generation) /
                                  (last->generation - before->generation);
    return now * pow(fmax(1, now / before->share[load]), steps);
}

/* The greatest predicted share of a limit, from the load `first` on. */
static double heaviest(const Sample *samples, size_t count, Load first, unsigned generation) {
    double share = 0;
    for (Load load = first; load < LOAD_COUNT; load++)
        share = fmax(share, predict(samples, count, load, generation));
    return share;
}

void advise_on_generations(const System *system, Growth growth, bool word_only,
                           Problems *problems) {
    const Problem *error = first_error(problems);
    const char *named = error ? strstr(error->message, ADVICE) : NULL,
               *vague = error ? strstr(error->message, VAGUE_ADVICE) : NULL;
    bool is_exact = named && system->simple && !system->interpretation.count && !system->fractint &&
                    !system_has(system, KEY_REVOLVE);
    if ((!named && !vague) || system_has(system, KEY_FOREST) || system->generations == 0 ||
        (is_exact && growth != GROW_BRANCHES && has_bare_turtle(system)))
        return;
    char *rest = NULL;
    unsigned bound = named ? (unsigned)strtoul(strstr(named, " is ") + strlen(" is "), &rest, 10)
                           : system->generations - 1;
    /* The engine is sure of the word unless it says "may", and of a simple system's lines. */
    Load first = is_exact                            ? LOAD_FOLIAGE
                 : named && strstr(named, "may fit") ? LOAD_SYMBOLS
                                                     : LOAD_LINES;
    Sample samples[MOST_SAMPLES];
    size_t count = take_samples(system, growth, word_only, bound, samples);
    if (count == 0)
        return;
    unsigned fitting = bound;
    while (heaviest(samples, count, first, fitting) > 1 - MARGIN)
        fitting--;
    bool is_close = fitting < bound && heaviest(samples, count, first, fitting + 1) < 1 + MARGIN;
    Problem *own = &problems->items[error - problems->items];
    char *message = format(
        "%.*s%s%s is %u%s", (int)(named ? (size_t)(named - own->message) : strlen(own->message)),
        own->message, ADVICE, is_close ? "is sure to fit" : "fits", fitting, rest ? rest : "");
    free(own->message);
    own->message = message;
}
