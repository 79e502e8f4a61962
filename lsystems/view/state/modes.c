#include "modes.h"

void modes_reset(Modes *modes) {
    *modes = (Modes){.cards = modes->cards,
                     .foreign_generations = OWN_GENERATIONS,
                     .compared_generation = OWN_GENERATIONS,
                     .stepping = modes->stepping &&
                                 (!modes_comparing(modes) || modes->stepped_before_comparing),
                     .revision = modes->revision};
}

GrowOptions modes_grow_options(const Modes *modes) {
    return (GrowOptions){modes->style,
                         modes->growing           ? (int)modes->grown_to
                         : modes_comparing(modes) ? modes->compared_generation
                                                  : modes->foreign_generations,
                         modes->stepping,
                         modes_comparing(modes),
                         modes->cards == CARDS_SHOWN,
                         modes->has_seed,
                         modes->seed};
}

static void change(Modes *modes, bool growing, bool stepping) {
    modes->growing = growing;
    modes->stepping = stepping;
    modes->playing = false;
    modes->compared_generation = OWN_GENERATIONS;
    modes->grown_to = 0;
    modes->step = 0;
    modes->next_frame_at = INFINITY;
}

void modes_set_style(Modes *modes, StyleChoice style) {
    change(modes, false, false);
    modes->style = style;
}

void modes_set_generations(Modes *modes, int generations) {
    modes->growing = false;
    modes->foreign_generations = generations;
}

void modes_set_seed(Modes *modes, uint64_t seed) {
    modes->has_seed = true;
    modes->seed = seed;
}

void modes_choose_cards(Modes *modes, CardsChoice cards) {
    if (cards == CARDS_SHOWN && modes->stepping)
        change(modes, false, false);
    modes->cards = cards;
}

void modes_toggle_growing(Modes *modes) {
    change(modes, !modes->growing, false);
}

void modes_toggle_stepping(Modes *modes) {
    change(modes, false, !modes->stepping);
}

void modes_compare(Modes *modes, int generation) {
    modes->stepped_before_comparing = modes->stepping;
    change(modes, false, true);
    modes->compared_generation = generation;
    modes->jump = JUMP_DIFFERENCE;
}

void modes_interrupt(Modes *modes) {
    if (modes_comparing(modes))
        change(modes, false, modes->stepped_before_comparing);
    modes->growing = false;
}

void modes_halt(Modes *modes) {
    modes->growing = modes->playing = false;
}

void modes_step(Modes *modes, size_t step, Jump jump, bool playing) {
    modes->step = step;
    modes->jump = jump;
    modes->playing = playing;
    modes->revision++;
}

Jump modes_take_jump(Modes *modes) {
    Jump jump = modes->jump;
    modes->jump = JUMP_NONE;
    return jump;
}

void modes_see_picture(Modes *modes, const Reply *reply, bool is_current, double now) {
    if (modes->stepping && is_current)
        modes->step = reply->stepping.state.done;
    double generations = fmax(1, reply->values.numbers[KEY_ITERATIONS][0]);
    modes->next_frame_at = now + (modes->growing                  ? fmin(0.6, 6 / generations)
                                  : reply->stepping.symbols < 300 ? 0.14
                                                                  : 0.04);
}

void modes_tick(Modes *modes, const Reply *shown, double now) {
    if (!(modes->growing || modes->playing) || now < modes->next_frame_at)
        return;
    if (modes->growing) {
        double last = modes->foreign_generations != OWN_GENERATIONS
                          ? modes->foreign_generations
                          : shown->values.numbers[KEY_ITERATIONS][0];
        modes->growing = ++modes->grown_to <= last;
    } else {
        /* A long word is played in larger strides, so that none takes more than a minute. */
        size_t step = modes->step + shown->stepping.symbols / 1200 + 1;
        modes_step(modes, step, JUMP_NONE, step < shown->stepping.symbols);
    }
    modes->next_frame_at = INFINITY; /* until the picture is there */
}
