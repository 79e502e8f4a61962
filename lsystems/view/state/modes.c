#include "modes.h"

/* Growth takes this long, unless its frames are slower than the longest: then it takes longer. */
static const double GROWTH_SECONDS = 7, LONGEST_FRAME = 0.12, SHORTEST_FRAME = 1.0 / 60;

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
                         modes_comparing(modes) ? modes->compared_generation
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
    modes->playing = growing;
    modes->compared_generation = OWN_GENERATIONS;
    modes->time = 0;
    modes->revision++;
    modes->step = 0;
    modes->next_frame_at = INFINITY;
}

void modes_set_style(Modes *modes, StyleChoice style) {
    change(modes, false, false);
    modes->style = style;
}

void modes_set_generations(Modes *modes, int generations) {
    modes->playing &= !modes->growing;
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
    if (modes->growing)
        change(modes, false, false);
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

void modes_seek(Modes *modes, double time, bool playing) {
    modes->time = time;
    modes->playing = playing;
    modes->next_frame_at = INFINITY; /* until the picture is there */
    modes->revision++;
}

void modes_toggle_playing(Modes *modes) {
    modes_seek(modes, modes->time < 1 ? modes->time : 0, !modes->playing);
}

Jump modes_take_jump(Modes *modes) {
    Jump jump = modes->jump;
    modes->jump = JUMP_NONE;
    return jump;
}

void modes_see_picture(Modes *modes, const Reply *reply, bool is_current, double now) {
    if (modes->stepping && is_current)
        modes->step = reply->stepping.state.done;
    modes->next_frame_at = modes->growing ? modes->last_frame_at + SHORTEST_FRAME
                                          : now + (reply->stepping.symbols < 300 ? 0.14 : 0.04);
}

bool modes_tick(Modes *modes, const Reply *shown, double now) {
    if (!modes->playing || now < modes->next_frame_at)
        return false;
    if (modes->growing) {
        double time =
            modes->time + fmin(LONGEST_FRAME, now - modes->last_frame_at) / GROWTH_SECONDS;
        modes_seek(modes, fmin(1, time), time < 1);
    } else {
        /* A long word is played in larger strides, so that none takes more than a minute. */
        size_t step = modes->step + shown->stepping.symbols / 1200 + 1;
        modes_step(modes, step, JUMP_NONE, step < shown->stepping.symbols);
    }
    modes->last_frame_at = now;
    modes->next_frame_at = INFINITY;
    return true;
}
