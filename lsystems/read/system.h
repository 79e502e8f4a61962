/* An L-system, read from a .lsys file or from one entry of a Fractint file. */
#ifndef READ_SYSTEM_H
#define READ_SYSTEM_H

#include "keys.h"
#include "lab/given/lsystem.h"
#include "lab/given/status.h"
#include "lsystems/support/list.h"
#include "source.h"

typedef uint32_t Rgb; /* 0xRRGGBB */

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
    bool fractint;

    /* Worked out from the above. */
    bool uses[256]; /* the symbol is in the axiom or in a successor */
    bool simple;    /* no parameters, contexts, conditions, weights or %; then these two are set */
    char *axiom_text;
    Rules rules;
} System;

/* What the command line puts in place of the file's own choices. */
typedef struct {
    bool has_generations, has_seed;
    unsigned generations;
    uint64_t seed;
    const char *entry; /* of a Fractint file; NULL for the first */
} Overrides;

/* Free `system` also on failure. */
bool system_read(System *system, const Source *source, Overrides overrides, Problems *problems);
void system_free(System *system);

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

/* "#4a7", "#44aa77" or a name such as "green". */
bool colour_parse(const char *text, Rgb *colour);

/* Fractint files, in fractint.c. */
bool is_fractint(const Source *source);
List fractint_entries(const Source *source);
bool fractint_read(System *system, const char *entry, Problems *problems);

/* Looks for rules that compete or can never fire, and the like. In review.c. */
bool system_review(const System *system, Problems *problems);

#endif
