/* What a system holds, whichever kind of file it came from. */
#ifndef READ_SYSTEM_DATA_H
#define READ_SYSTEM_DATA_H

#include "colour.h"
#include "keys.h"
#include "lab/given/lsystem.h"
#include "lab/given/status.h"
#include "lsystems/support/list.h"
#include "source.h"

/* The value of one key. Which fields mean something depends on the key's kind. */
typedef struct {
    bool given;
    size_t offset;     /* of the value in the source, or NOWHERE */
    double numbers[3]; /* a choice is its index */
    size_t count;      /* of the numbers or the colours */
    Rgb *colours;
    char *text;
} Setting;

typedef struct {
    const Source *source; /* which outlives the system */
    Setting settings[KEY_COUNT];
    Constant *constants;
    size_t constant_count;
    Rule axiom; /* just a successor */
    Grammar grammar, interpretation;
    unsigned generations;
    uint64_t seed;
    bool draws[256], is_leaf[256];
    bool fractint, cpfg; /* the kind of file, if it is no .lsys */

    /* Worked out from the above. */
    bool uses[256]; /* the symbol is in the axiom or in a successor */
    bool simple;    /* no parameters, contexts, conditions, weights or %; then these two are set */
    char *axiom_text;
    Rules rules;
    bool extended_rules; /* its rules need the set `models` */
} System;

static inline double system_number(const System *system, Key key) {
    return system->settings[key].numbers[0];
}

static inline int system_choice(const System *system, Key key) {
    return (int)system->settings[key].numbers[0];
}

static inline bool system_has(const System *system, Key key) {
    return system->settings[key].given;
}

/* The angle of a turning symbol that has no parameter. */
double system_angle(const System *system, char symbol);

bool system_uses_any(const System *system, const char *symbols);

#endif
