#include "systems.h"

#include "lsystems/engine/words.h"
#include "lsystems/support/memory.h"

typedef struct Held {
    Source source;
    System system;
    Scene scene;
    Problems problems;
    struct Held *older;
} Held;

static Held *hold(const char *text) {
    static Held *newest;
    Held *held = allocate(1, sizeof *held);
    held->source = source_from_text("t", NULL, text);
    held->older = newest;
    newest = held;
    system_read(&held->system, &held->source, (Overrides){0}, &held->problems);
    return held;
}

static const char *described(const Held *held) {
    Text text = {0};
    for (size_t i = 0; i < held->problems.count; i++)
        problem_describe(&text, &held->problems.items[i], &held->source);
    return keep(text_take(&text));
}

static Held *without_error(Held *held) {
    cr_assert_null(first_error(&held->problems), "%s\nin:\n%.500s", described(held),
                   held->source.text.bytes);
    return held;
}

const System *system_of(const char *text) {
    return &without_error(hold(text))->system;
}

Scene *scene_of(const char *text, Growth growth) {
    Held *held = without_error(hold(text));
    scene_grow(&held->scene, &held->system, growth, &held->problems);
    return &without_error(held)->scene;
}

const char *complaints(const char *text) {
    Held *held = hold(text);
    if (!first_error(&held->problems))
        scene_grow(&held->scene, &held->system,
                   system_choice(&held->system, KEY_STYLE) == STYLE_SOLID ? GROW_BRANCHES
                                                                          : GROW_PICTURE,
                   &held->problems);
    scene_free(&held->scene);
    return described(held);
}

bool is_read(const char *text) {
    return !first_error(&hold(text)->problems);
}

const char *word_of(const char *text) {
    Held *held = without_error(hold(text));
    Word word = {0};
    derive_modules(&held->system, &word, &held->problems);
    without_error(held);
    Text out = {0};
    for (size_t i = 0; i < word.count; i++) {
        text_add_char(&out, (char)word.modules[i].symbol);
        for (size_t k = 0; k < word.modules[i].count; k++)
            text_printf(&out, "%c%g%s", k ? ',' : '(', word_parameters(&word, i)[k] + 0.0,
                        k + 1 == word.modules[i].count ? ")" : "");
    }
    word_free(&word);
    return keep(text_take(&out));
}

const char *lines_of(const char *text) {
    const Drawing *drawing = &scene_of(text, GROW_LINES)->plant.drawing;
    Text out = {0};
    for (size_t i = 0; i < drawing->segment_count; i++) {
        Segment s = drawing->segments[i];
        const double numbers[] = {s.from.x, s.from.y, s.from.z, s.to.x, s.to.y, s.to.z, s.width};
        for (size_t k = 0; k < 7; k++)
            text_printf(&out, "%s%g",
                        k == 0   ? ""
                        : k == 3 ? ">"
                        : k == 6 ? " w"
                                 : " ",
                        round(numbers[k] * 1e4) / 1e4 + 0.0);
        text_add(&out, ";");
    }
    return keep(text_take(&out));
}

const char *times_over(const char *piece, size_t count) {
    Text text = {0};
    for (size_t i = 0; i < count; i++)
        text_add(&text, piece);
    return keep(text_take(&text));
}
