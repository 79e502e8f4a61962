/* The functions of the practical, each at work by itself, so that there is something to see long
 * before they add up to a plant. */
#ifndef PROTOCOL_CARDS_H
#define PROTOCOL_CARDS_H

#include "lab/given/geometry.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    CARD_UNWRITTEN,
    CARD_WAITING, /* it calls a function that is not there */
    CARD_BROKEN,  /* it does not compile */
    CARD_FAULTY,  /* it crashes, or its results are not the expected ones */
    CARD_DRAWN
} CardState;

typedef struct {
    char number[8], exercise[32];
    CardState state;
    bool in_focus;
    char caption[64];
    char fault[256]; /* a sentence with the next step, if it is faulty */
} Card;

typedef enum { TINT_GUIDE, TINT_HEADING, TINT_LEFT, TINT_UP, TINT_SHADE } Tint;
typedef enum { TIP_NONE, TIP_DOT, TIP_ARROW } Tip;

/* In the square from -1 to 1, y upwards. */
typedef struct {
    Point2 from, to;
    Tint tint;
    Tip tip;
    double shade; /* from 0 to 1, for TINT_SHADE */
} Stroke;

enum { MOST_STROKES = 96, FIGURE_COUNT = 10 };

typedef struct {
    Card card;
    Stroke drawn[MOST_STROKES], expected[MOST_STROKES];
    size_t drawn_count, expected_count;
} Figure;

enum { MOST_ROWS = 10, ROWS_FROM_DERIVATION = 3, SHOWN_SYMBOLS = 200, SHOWN_RULES = 6 };

/* Where a symbol comes from: the number of a rule, or one of these. */
enum { ORIGIN_KEPT = SHOWN_RULES, ORIGIN_WRONG };

/* The start of one generation's word. */
typedef struct {
    size_t length, shown;
    char symbols[SHOWN_SYMBOLS];
    uint8_t origins[SHOWN_SYMBOLS];
    bool starts_successor[SHOWN_SYMBOLS];
} WordRow;

typedef struct {
    Card step, steps; /* W1 and W2 */
    char rules[SHOWN_RULES][48];
    size_t rule_count;
    WordRow rows[MOST_ROWS];
    size_t row_count; /* 0 if the rules are not for W1 */
    size_t wanted_rows;
} Words;

typedef struct {
    bool known;
    bool unfinished; /* one of W1 to W11 is not drawn as expected */
    Words words;
    Figure figures[FIGURE_COUNT];
} Cards;

#endif
