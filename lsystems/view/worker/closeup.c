#include "closeup.h"

#include "lsystems/engine/wordless.h"

/* In generations. By the oldest, a plant has settled into its shape as far as a double can tell. */
enum { OLDEST = 96, AGE_STEP = 8, LONGEST_PERIOD = 12 };

/* Lines that are shorter than this on the screen need no finer ones. */
static const double FINE_PIXELS = 2.5;

/* How far the symbol gets that gets furthest. */
static double longest_motion(const System *system, const Summaries *level) {
    double longest = 0;
    for (size_t symbol = 0; symbol < 256; symbol++)
        if (system->uses[symbol] && level->of[symbol].known)
            longest = fmax(longest, norm(level->of[symbol].motion.position));
    return longest;
}

/* How far `large` is from being an enlargement of `small`, as a share of its size. The motions are
 * exact, and count. The bounds are loose, and only have to agree. */
static double mismatch(const System *system, const Summaries *small, const Summaries *large,
                       double factor) {
    Summary before, after;
    if (!summarise(system->axiom_text, small, &before) ||
        !summarise(system->axiom_text, large, &after) || !before.known || !after.known)
        return INFINITY;
    double size = after.bounds.radius, worst = 0;
    for (size_t symbol = 0; symbol < 256; symbol++)
        if (system->uses[symbol] && large->of[symbol].known)
            worst = fmax(worst, norm(minus(large->of[symbol].motion.position,
                                           times(factor, small->of[symbol].motion.position))));
    bool agree = norm(minus(after.bounds.centre, times(factor, before.bounds.centre))) +
                     fabs(size - factor * before.bounds.radius) <
                 0.01 * size;
    return agree ? worst / size : INFINITY;
}

/* Some plants take long to settle, and in others rounding errors grow, so several ages are tried.
 */
static void find_period(Closeup *closeup, const System *system) {
    System settled = *system;
    settled.generations = OLDEST;
    Summarised *summarised = summarised_new(&settled);
    double best = 1e-6;
    for (unsigned period = 1; summarised && !closeup->period && period <= LONGEST_PERIOD;
         period++) {
        for (size_t age = OLDEST; age > LONGEST_PERIOD; age -= AGE_STEP) {
            const Summaries *large = &summarised->levels[age], *small = large - period;
            double factor = longest_motion(system, large) / longest_motion(system, small);
            double error =
                factor > pow(1.15, period) ? mismatch(system, small, large, factor) : INFINITY;
            if (error < best) {
                best = error;
                closeup->period = period;
                closeup->factor = factor;
            }
        }
    }
    summarised_free(summarised);
    closeup->measured = true;
}

static Extent enlarged(Extent extent, double factor) {
    extent.low = times(factor, extent.low);
    extent.high = times(factor, extent.high);
    for (size_t i = 0; i < OUTLINE_BANDS; i++)
        extent.radius[i] *= factor;
    return extent;
}

/* False if that generation is beyond counting. */
static bool grow_further(Closeup *closeup, const Plant *first, unsigned periods) {
    if (closeup->added == periods * closeup->period)
        return true;
    System system = *first->system;
    system.generations += periods * closeup->period;
    Plant plant = *first;
    Problems problems = {0};
    bool counted = can_summarise(&system) && count_figures(&system, &plant.figures, &problems);
    problems_free(&problems);
    if (!counted)
        return false;
    closeup_free(closeup);
    closeup->system = system;
    plant.system = &closeup->system;
    plant.summarised = summarised_new(&closeup->system);
    plant.extent = enlarged(first->extent, pow(closeup->factor, periods));
    closeup->scene = (Scene){.plant = plant};
    closeup->added = plant.summarised ? periods * closeup->period : 0;
    return plant.summarised != NULL;
}

Scene *closeup_scene(Closeup *closeup, Scene *scene, const Shot *shot) {
    if (!scene->plant.summarised || shot->view.zoom <= 1)
        return scene;
    if (!closeup->measured)
        find_period(closeup, scene->plant.system);
    if (!closeup->period)
        return scene;
    Camera camera = scene_camera(scene, shot);
    double pixels =
        fabs(system_number(scene->plant.system, KEY_STEP)) * camera_scale(&camera, camera.distance);
    double finer = fmin(shot->view.zoom, pixels / (FINE_PIXELS * shot->look.scale));
    for (unsigned periods = (unsigned)fmax(0, log(finer) / log(closeup->factor) + 0.3); periods > 0;
         periods--)
        if (grow_further(closeup, &scene->plant, periods))
            return &closeup->scene;
    return scene;
}

void closeup_free(Closeup *closeup) {
    summarised_free(closeup->scene.plant.summarised);
    closeup->scene = (Scene){0};
    closeup->added = 0;
}
