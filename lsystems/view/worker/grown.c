#include "grown.h"

#include "blame.h"
#include "cards.h"
#include "lsystems/answers/exercises.h"
#include "lsystems/answers/watchdog.h"
#include "lsystems/read/bundle.h"
#include "lsystems/read/fractint.h"
#include "lsystems/support/memory.h"
#include "values.h"

#include <stdio.h>

void grown_free(Grown *grown) {
    if (!grown)
        return;
    timeline_free(&grown->timeline);
    closeup_free(&grown->closeup);
    ground_free(&grown->ground);
    scene_free(&grown->scene);
    system_free(&grown->system);
    source_free(&grown->source);
    lines3d_free(&grown->recording.lines);
    free(grown);
}

void take_problems(Message *message, Problems *problems) {
    const Problem *problem = first_error(problems) ? first_error(problems) : problems->items;
    if (problem && !message->failed && (problem->is_error || !*message->text)) {
        *message = (Message){.failed = problem->is_error, .offset = problem->offset};
        snprintf(message->text, sizeof message->text, "%s", problem->message);
    }
    problems_free(problems);
}

bool wants_solid(const Subject *subject, const System *system) {
    return options_want_solid(subject->options, system_choice(system, KEY_STYLE) == STYLE_SOLID);
}

/* Someone who has not come to the solids yet would otherwise see nothing of their turtle's work. */
static void fall_back_on_lines(System *system, const Subject *subject, Problems *problems) {
    Setting *style = &system->settings[KEY_STYLE];
    if (system_choice(system, KEY_STYLE) != STYLE_SOLID || function_exists("skin") ||
        has_begun_set("meshes") || subject->options.style != STYLE_AS_WRITTEN)
        return;
    style->numbers[0] = STYLE_LINES;
    report_warning(problems, style->offset,
                   "this is drawn as lines, since a solid needs the set `meshes`");
}

Grown *grown_read(const Subject *subject, Reply *reply) {
    Grown *grown = allocate(1, sizeof *grown);
    grown->id = subject->id;
    grown->source = source_from_text(text_string(&subject->name),
                                     subject->path.length ? subject->path.bytes : NULL,
                                     text_string(&subject->text));
    int generations = subject->options.generations;
    Overrides overrides = {.has_generations = generations != OWN_GENERATIONS,
                           .generations = (unsigned)generations,
                           .has_seed = subject->options.has_seed,
                           .seed = subject->options.seed,
                           .entry = subject->entry.length && is_fractint(&grown->source)
                                        ? subject->entry.bytes
                                        : NULL};
    Problems problems = {0};
    if (system_read(&grown->system, &grown->source, overrides, &problems)) {
        fall_back_on_lines(&grown->system, subject, &problems);
        reply->values = values_of(&grown->system, wants_solid(subject, &grown->system));
    }
    take_problems(&reply->message, &problems);
    return grown;
}

static bool is_as_bundled(const Subject *subject) {
    const char *bundled =
        subject->path.length ? NULL : bundle_find(text_string(&subject->name), ".lsys");
    GrowOptions options = subject->options;
    return bundled && equal(bundled, text_string(&subject->text)) &&
           options.style == STYLE_AS_WRITTEN && options.generations == OWN_GENERATIONS &&
           !options.stepping;
}

void grow_scene(Grown *grown, const Subject *subject, Problems *problems) {
    const System *system = &grown->system;
    bool stepping = subject->options.stepping;
    if (stepping && system_has(system, KEY_FOREST))
        report_error(problems, NOWHERE, "a forest has no word of its own to step through");
    else if (scene_grow(&grown->scene, system,
                        stepping                       ? GROW_STEPS
                        : wants_solid(subject, system) ? GROW_BRANCHES
                                                       : GROW_PICTURE,
                        problems) &&
             subject->options.comparing)
        grown->recording = recording_for(&grown->scene.plant, grown->source.name);
    grown->scene.plant.system = system;
}

void grown_grow(Grown *grown, const Subject *subject, Reply *reply) {
    Problems problems = {0};
    Message growth = {.offset = NOWHERE};
    grow_scene(grown, subject, &problems);
    take_problems(&growth, &problems);
    if (runs_students_code() || subject->options.wants_cards)
        cards_make(&grown->cards, &grown->system);
    watch_exercises();
    blame_growth(&growth, &grown->scene.plant, is_as_bundled(subject), &grown->cards);
    if (growth.failed || growth.topic != ABOUT_SYSTEM || !*reply->message.text)
        reply->message = growth;
    reply->cards = grown->cards;
    grown->message = reply->message;
}
