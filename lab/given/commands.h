/* The turtle commands of the set `models`. A module is one symbol, so a command such as @D(2) is
 * several modules in a row, of which the last has the parameters. */
#ifndef LAB_COMMANDS_H
#define LAB_COMMANDS_H

#include "turtle.h"
#include "word.h"

typedef enum {
    COMMAND_NONE,            /* any other module */
    COMMAND_CORNER,          /* .  */
    COMMAND_WIDTH,           /* #  */
    COMMAND_NEXT_COLOUR,     /* ;  */
    COMMAND_PREVIOUS_COLOUR, /* ,  */
    COMMAND_ORGAN,           /* ~ and a declared name; @O, @o and @c */
    COMMAND_SET_SCALE,       /* @D */
    COMMAND_MULTIPLY_SCALE,  /* @Di */
    COMMAND_DIVIDE_SCALE,    /* @Dd */
    COMMAND_LEVEL,           /* @v */
    COMMAND_AIM,             /* @R */
    COMMAND_JUMP,            /* @M */
    COMMAND_SHIFT,           /* @m */
    COMMAND_DISC,            /* @P */
    COMMAND_CYLINDER,        /* @Y */
    COMMAND_QUERY,           /* ?P, ?H, ?L and ?U */
    COMMAND_FOREIGN          /* one of cpfg's that does nothing here, such as @Gs */
} CommandKind;

enum { LONGEST_COMMAND = 3 };

typedef struct {
    CommandKind kind;
    size_t length;      /* in modules; at least 1 */
    unsigned char name; /* of an organ; otherwise the last module's symbol */
    size_t count;       /* of the parameters */
    const double *parameters;
} Command;

/* The command that starts at module `index`. A sign that settings->is_ordinary marks starts none,
 * and nor does a ~ before a name that settings->is_organ does not mark. */
Command command_at(const Word *word, size_t index, const TurtleSettings *settings);

/* Parameter number `which`, counted from 0, or `otherwise` if the command has too few. */
static inline double command_value(Command command, size_t which, double otherwise) {
    return which < command.count ? command.parameters[which] : otherwise;
}

/* The first three parameters, with 0 for those that are missing. */
static inline Point3 command_point(Command command) {
    return (Point3){command_value(command, 0, 0), command_value(command, 1, 0),
                    command_value(command, 2, 0)};
}

#endif
