/* What the tests of this set share. */
#ifndef SPEED_SYSTEMS_H
#define SPEED_SYSTEMS_H

#include "lab/speed/speed.h"
#include "tests/harness/check_drawing.h"

typedef struct {
    const char *axiom, *text; /* `text` is the rules, for the reader */
    Rules rules;
} Sample;

/* A -> AB, B -> A;  figure 1.24e;  F -> FF;  one that erases and has a byte above 127. */
extern const Sample ALGAE, PLANT, DOUBLING, ERASING;

/* F draws and f moves by 1. + and - turn, and & pitches, by 90 degrees. */
const ActionTable *test_table(void);

/* A walker at rest whose sink keeps the lines, up to `limit` unless that is 0. */
typedef struct {
    LineSink sink;
    Drawing *drawing;
    Walker walker;
} Recorder;

/* It lives until the test ends. */
Recorder *new_recorder(size_t limit);

#endif
