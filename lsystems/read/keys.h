/* The keys of a system file. docs/format.md says what each means. */
#ifndef READ_KEYS_H
#define READ_KEYS_H

#include "lab/given/notation.h"

typedef enum {
    KEY_NAME,
    KEY_AXIOM,
    KEY_ITERATIONS,
    KEY_ANGLE,
    KEY_LEFT_ANGLE,
    KEY_RIGHT_ANGLE,
    KEY_DOWN_ANGLE,
    KEY_UP_ANGLE,
    KEY_ROLL_RIGHT_ANGLE,
    KEY_ROLL_LEFT_ANGLE,
    KEY_HEADING,
    KEY_EULER,
    KEY_STEP,
    KEY_WIDTH,
    KEY_DRAW,
    KEY_LEAF,
    KEY_IGNORE,
    KEY_CONSIDER,
    KEY_DEFINE,
    KEY_SEED,
    KEY_TROPISM,
    KEY_SUSCEPTIBILITY,
    KEY_REWRITING,
    KEY_RANDOMNESS,
    KEY_TURTLE,
    KEY_NARROWING,
    KEY_THICKNESS,
    KEY_TAPER,
    KEY_PIPE_EXPONENT,
    KEY_WIDTH_SCALE,
    KEY_REVOLVE,
    KEY_SECTOR,
    KEY_JITTER_LENGTH,
    KEY_JITTER_ANGLE,
    KEY_JITTER_LEAF,
    KEY_COLOURS,
    KEY_STYLE,
    KEY_CAMERA,
    KEY_FINISH,
    KEY_SKIN,
    KEY_SIDES,
    KEY_SUBDIVIDE,
    KEY_SMOOTH,
    KEY_ROUGHNESS,
    KEY_FOLIAGE,
    KEY_TIP_LEAVES,
    KEY_LEAF_SIZE,
    KEY_LEAF_WIDTH,
    KEY_LEAF_TURN,
    KEY_LEAF_COLOUR,
    KEY_BARK_COLOUR,
    KEY_LEAF_IMAGE,
    KEY_BARK_IMAGE,
    KEY_FOREST,
    KEY_TREES,
    KEY_VARIANTS,
    KEY_SPACING,
    KEY_RADIUS,
    KEY_ORGAN,
    KEY_POINTS,
    KEY_PRUNE,
    KEY_STUMP,
    KEY_DECOMPOSITION_DEPTH,
    KEY_INTERPRETATION_DEPTH,
    KEY_MAXIMUM_DEPTH,
    KEY_RULES,
    KEY_DECOMPOSITION,
    KEY_INTERPRETATION,
    KEY_VARIABLES,
    KEY_COUNT
} Key;

/* The words of the keys that take one, in the order of their `choices`. */
typedef enum { REWRITING_PARALLEL, REWRITING_SEQUENTIAL } Rewriting;
typedef enum { TURTLE_FREE, TURTLE_LATTICE } TurtleKind;
typedef enum {
    THICKNESS_TURTLE,
    THICKNESS_DEPTH,
    THICKNESS_AGE,
    THICKNESS_POSITION,
    THICKNESS_PIPE
} Thickness;
typedef enum { STYLE_LINES, STYLE_SOLID } Style;
typedef enum { FINISH_NATURAL, FINISH_PLAIN } Finish;
typedef enum { SKIN_TUBES, SKIN_FUSED } SkinKind;
typedef enum { FOLIAGE_LEAVES, FOLIAGE_BALLS20, FOLIAGE_BALLS80 } Foliage;

typedef enum {
    VALUE_NUMBER,
    VALUE_WHOLE,
    VALUE_VECTOR, /* `least` to `most` numbers */
    VALUE_SYMBOLS,
    VALUE_CHOICE,
    VALUE_COLOURS,
    VALUE_TEXT, /* taken as it was typed */
    VALUE_OTHER
} ValueKind;

typedef struct {
    const char *names; /* its name, then any others that people use, with spaces between */
    ValueKind kind;
    double usual, least, most;
    const char *choices;
} KeyInfo;

const KeyInfo *key_info(Key key);

typedef struct {
    char text[24];
} KeyName;

KeyName key_name(Key key);

/* Case does not matter, and a space or - is a _. KEY_COUNT if there is none. */
Key key_find(Span typed);

/* The key that `typed` is most likely a slip for, or KEY_COUNT. */
Key key_suggest(Span typed);

/* The index of `word` among `words`, which have spaces between them, or SIZE_MAX. */
size_t word_index(const char *words, Span word);

#endif
