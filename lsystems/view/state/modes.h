/* How the system is being looked at: as lines or a solid, growing, or symbol by symbol. */
#ifndef STATE_MODES_H
#define STATE_MODES_H

#include "lsystems/view/protocol/reply.h"
#include "lsystems/view/protocol/request.h"

typedef enum { CARDS_AS_NEEDED, CARDS_SHOWN, CARDS_HIDDEN } CardsChoice;

typedef struct {
    StyleChoice style;
    CardsChoice cards;
    int foreign_generations, compared_generation; /* or OWN_GENERATIONS */
    bool has_seed;                                /* for a file that has no key for it */
    uint64_t seed;
    bool stepping, stepped_before_comparing, playing, growing;
    double time; /* of the growth, from 0 to 1 */
    size_t step;
    Jump jump;
    double next_frame_at, last_frame_at;
    unsigned revision; /* changes with the step or the time */
} Modes;

/* For another system. Only the stepping and the choice of cards carry over. */
void modes_reset(Modes *modes);

GrowOptions modes_grow_options(const Modes *modes);

static inline bool modes_comparing(const Modes *modes) {
    return modes->compared_generation != OWN_GENERATIONS;
}

void modes_set_style(Modes *modes, StyleChoice style);
void modes_set_generations(Modes *modes, int generations);
void modes_set_seed(Modes *modes, uint64_t seed);
void modes_choose_cards(Modes *modes, CardsChoice cards);
void modes_toggle_growing(Modes *modes);
void modes_toggle_stepping(Modes *modes);

/* The system's own number of generations is not touched, so it is back afterwards. */
void modes_compare(Modes *modes, int generation);

/* Ends the growing and the comparing, as an edit does. */
void modes_interrupt(Modes *modes);

/* Ends what runs by itself, as an error does. */
void modes_halt(Modes *modes);

/* Goes to that step, and from there makes the jump. */
void modes_step(Modes *modes, size_t step, Jump jump, bool playing);

/* Goes to that time of the growth. */
void modes_seek(Modes *modes, double time, bool playing);

/* Pauses the growth or plays it, from the start if it has ended. */
void modes_toggle_playing(Modes *modes);

/* The jump, which is made only once. */
Jump modes_take_jump(Modes *modes);

/* `is_current` says that no other step has been asked for since. */
void modes_see_picture(Modes *modes, const Reply *reply, bool is_current, double now);

/* Moves on to the next frame if that is due, and says whether it was. */
bool modes_tick(Modes *modes, const Reply *shown, double now);

#endif
