/* The sliders. They hold no state of the system: each change is an edit of its text. */
#ifndef STATE_SLIDERS_H
#define STATE_SLIDERS_H

#include "editor.h"
#include "lsystems/view/protocol/reply.h"

enum { MOST_SLIDERS = 24 + MOST_DEFINES_SHOWN };

typedef struct {
    char label[32];
    Key key;
    size_t index; /* which of the key's numbers, or which define */
    double value, least, most, notch;
} Slider;

/* Start with zeros. */
typedef struct {
    Values values;
    size_t chosen, first_row;
    int gestures;
    Slider held;       /* as it was when it was taken hold of; its range stays as it is */
    bool moved;        /* it has another value now, and nobody has asked what came of that */
    uint32_t checksum; /* of the picture before */
} Sliders;

/* Only those that have an effect on this system. Returns how many there are. */
size_t sliders_list(const Sliders *sliders, Slider list[MOST_SLIDERS]);
size_t sliders_count(const Sliders *sliders);

/* For another system, whose values are yet to come. */
void sliders_reset(Sliders *sliders);
void sliders_take_values(Sliders *sliders, const Values *values);
void sliders_choose(Sliders *sliders, size_t index, size_t rows);
void sliders_scroll(Sliders *sliders, double wheel, size_t rows);

/* Starts a change, all of which one undo takes back. */
void sliders_hold(Sliders *sliders, const Slider *slider, uint32_t checksum);

/* Rounds `value` to a notch of the slider that is held, and writes it into the text. */
void sliders_move(Sliders *sliders, double value, Editor *editor);

/* Given the picture that a change has led to: true, once, if it is the one from before. */
bool sliders_moved_in_vain(Sliders *sliders, uint32_t checksum);

#endif
