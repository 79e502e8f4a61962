#include "commands.h"

#include "lsystems/answers/watchdog.h"
#include "lsystems/support/escape.h"
#include "lsystems/support/machine.h"

#include <inttypes.h>
#include <unistd.h>

bool command_check(const System *system, const Options *options, Problems *problems) {
    (void)options;
    bool solid = system_choice(system, KEY_STYLE) == STYLE_SOLID ||
                 system_has(system, KEY_LEAF_IMAGE) || system_has(system, KEY_BARK_IMAGE);
    for (size_t name = 0; name < ORGAN_NAMES; name++)
        solid |= system->organs[name].image != NULL;
    Scene scene;
    bool grown = scene_grow(&scene, system, solid ? GROW_BRANCHES : GROW_PICTURE, problems);
    if (grown) {
        Text name = {0};
        text_add_printable(&name, system->source->name);
        printf("%s: %s; generation %u has %s symbols and %s lines\n", text_string(&name),
               problems->count ? "no errors" : "ok", system->generations,
               count_text((double)scene.plant.figures.symbols).text,
               count_text((double)scene.plant.figures.lines).text);
        text_free(&name);
    }
    scene_free(&scene);
    return grown;
}

bool command_stats(const System *system, const Options *options, Problems *problems) {
    Plant plant = {0};
    bool counted = can_count(system) ? count_figures(system, &plant.figures, problems)
                                     : plant_grow(&plant, system, GROW_LINES, problems);
    Figures figures = plant.figures;
    plant_free(&plant);
    if (!counted)
        return false;
    const char *const names[] = {"generations", "symbols",   "lines",
                                 "leaves",      "max_depth", "stack_depth"};
    const uint64_t values[] = {system->generations,
                               figures.symbols,
                               figures.lines,
                               figures.leaves,
                               (uint64_t)figures.max_depth,
                               (uint64_t)figures.stack_depth};
    const char *name = system->settings[KEY_NAME].text ? system->settings[KEY_NAME].text : "";
    Text text = {0};
    text_add(&text, options->json ? "{\"name\": " : *name ? "name: " : "");
    (options->json ? text_add_json : text_add_printable)(&text, name);
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        text_printf(&text, options->json ? "%s\"%s\": %" PRIu64 : "%s%s: %" PRIu64,
                    options->json ? ", "
                    : text.length ? "\n"
                                  : "",
                    names[i], values[i]);
    printf("%s%s\n", text.bytes, options->json ? "}" : "");
    text_free(&text);
    return true;
}

/* On a terminal, one line that is rewritten. Elsewhere a line now and then, once it has taken a
 * while. */
typedef struct {
    Progress progress;
    bool terminal, shown;
    double next;
    const char *stage;
} Meter;

static void show_progress(Progress *progress, const char *stage, double share) {
    Meter *meter = (Meter *)progress;
    watch_exercises(); /* work that gets on is no endless loop */
    bool is_new = stage != meter->stage;
    meter->stage = stage;
    if (seconds_now() < meter->next && !(meter->terminal && is_new))
        return;
    meter->next = seconds_now() + (meter->terminal ? 0.1 : 2);
    meter->shown = true;
    fprintf(stderr, meter->terminal ? "\r\033[K%s" : "%s", stage);
    fprintf(stderr, share > 0 ? " %.0f%%" : "...", 100 * share);
    fputs(meter->terminal ? "" : "\n", stderr);
}

bool command_export(const System *system, const Options *options, Problems *problems) {
    Meter meter = {{show_progress}, isatty(STDERR_FILENO), false, seconds_now() + 2, NULL};
    Export export = options->export;
    export.solid =
        options->has_style ? options->solid : system_choice(system, KEY_STYLE) == STYLE_SOLID;
    export.progress = &meter.progress;
    bool written = export_system(system, &export, problems);
    if (meter.terminal && meter.shown)
        fputs("\r\033[K", stderr);
    return written;
}
