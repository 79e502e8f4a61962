/* What a system holds, whichever kind of file it came from. */
#ifndef READ_SYSTEM_DATA_H
#define READ_SYSTEM_DATA_H

#include "colour.h"
#include "cpfg_extras.h"
#include "keys.h"
#include "lab/given/lsystem.h"
#include "lab/given/shapes.h"
#include "lab/given/status.h"
#include "lab/given/turtle.h"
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

typedef enum {
    SHAPE_SPHERE,
    SHAPE_DISC,
    SHAPE_BOX,
    SHAPE_LEAF,
    SHAPE_PETAL,
    SHAPE_PATCH
} ShapeKind;

/* What an `organ` line declares. */
typedef struct {
    ShapeKind kind;
    size_t offset;
    double size;
    double width, curl, cup; /* of a leaf or a petal; a width of 0 is left to the image */
    size_t detail;
    bool has_colour, has_base;
    Rgb colour, base; /* a petal shades from `base` into `colour` */
    char *image;      /* as typed, or NULL */
    Points points;    /* of a patch: 16 for each */
} OrganShape;

typedef struct {
    const Source *source; /* which outlives the system */
    Setting settings[KEY_COUNT];
    Constant *constants;
    size_t constant_count;
    Rule axiom; /* just a successor */
    Grammar grammar, decomposition, interpretation;
    OrganShape organs[ORGAN_NAMES]; /* by name, with ORGAN_SPHERE and ORGAN_DISC */
    Region *regions;                /* to prune to */
    size_t region_count;
    unsigned char stump;
    unsigned generations;
    uint64_t seed;
    bool draws[256], is_leaf[256], is_organ[256];
    bool fractint, cpfg;   /* the kind of file, if it is no .lsys */
    bool has_equals_rules; /* F=FF, as other programs write them */
    CpfgExtras extras;

    /* Worked out from the above. */
    bool uses[256]; /* the symbol is in the axiom or in a successor */
    bool simple;    /* no parameters, contexts, conditions, weights or %; then these two are set */
    char *axiom_text;
    Rules rules;
    bool extended_rules;  /* its rules need the set `models` */
    bool extended_turtle; /* and so does its turtle */
    bool has_queries;
    bool is_ordinary[256]; /* a sign that starts no command here, since the file has its own use for
                              it */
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

/* For walking through all of a system's rules:  for (RuleCursor at = {.system = system};
 * next_rule(&at);) */
typedef struct {
    const System *system;
    const Grammar *grammar;
    const Rule *rule;
    size_t list, index;
} RuleCursor;

bool next_rule(RuleCursor *cursor);

/* Settings that are good for command_at, but not for drawing. */
TurtleSettings system_vocabulary(const System *system);

/* The successor's modules, with zeros for their parameters. The caller frees the word. */
Word successor_outline(const Rule *rule);

/* The angle of a turning symbol that has no parameter. */
double system_angle(const System *system, char symbol);

bool system_uses_any(const System *system, const char *symbols);

#endif
