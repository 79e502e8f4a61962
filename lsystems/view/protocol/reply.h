/* What a worker answers. */
#ifndef PROTOCOL_REPLY_H
#define PROTOCOL_REPLY_H

#include "cards.h"
#include "lsystems/scene/growth/schedule.h"
#include "lsystems/scene/scene.h"

enum { MOST_DEFINES_SHOWN = 48, SHOWN_LEVELS = 8, EXCERPT_LENGTH = 24 };

/* The numbers of a system, for the sliders. */
typedef struct {
    bool known;
    bool foreign; /* it is in another program's format, which has no keys to write */
    bool given[KEY_COUNT];
    bool matters[KEY_COUNT]; /* changing it would change the plant */
    double numbers[KEY_COUNT][3];
    size_t heading_count, define_count;
    struct {
        char name[32];
        double value;
    } defines[MOST_DEFINES_SHOWN];
    char title[96];
} Values;

typedef struct {
    size_t done; /* how many symbols the turtle has read */
    size_t lines_drawn;
    size_t depth; /* open brackets */
    Pose turtle;
    Pose saved[SHOWN_LEVELS]; /* the stack from its top down, as far as there is room */
} TurtleState;

typedef struct {
    TurtleState state;
    size_t symbols;
    char before[160], current[64], after[160]; /* the word around the symbol that was read last */
    Spot turtle, axes[3], saved[SHOWN_LEVELS];
    bool differs;      /* from the recording */
    size_t difference; /* the first line that does, or SIZE_MAX */
    char verdict[256];
} Stepping;

typedef struct {
    char start[EXCERPT_LENGTH + 1], middle[EXCERPT_LENGTH + 1]; /* of the word, or empty */
} Excerpts;

typedef enum {
    ABOUT_SYSTEM,
    ABOUT_FAULT,    /* in a student's function */
    ABOUT_NEXT_STEP /* a function that is not written yet */
} Topic;

typedef struct {
    char text[512]; /* empty if there is nothing to say */
    bool failed;    /* there is no picture */
    Topic topic;
    size_t offset;      /* in the system's text, or NOWHERE */
    char details[1200]; /* the compiler's message */
} Message;

typedef struct {
    bool in_progress; /* more replies follow */
    bool crashed;     /* a worker died of this subject */
    Message message;
    Values values;
    Cards cards;
    char borrowed[128]; /* the exercises whose solutions may have helped, such as "G2–G9, T1" */

    Figures figures;
    unsigned generation, added_by_zoom;
    double derive_seconds, interpret_seconds, draw_seconds;
    View view;
    bool flat, solid;
    bool is_blank; /* the picture has only one colour */
    Depths depths; /* of the colour scale; equal if lines are not coloured by depth */
    Stepping stepping;
    Schedule schedule; /* empty unless it is a picture of the growth */
    Excerpts excerpts;
    int width, height; /* of the picture that follows; 0 if none */
    uint32_t checksum; /* of that picture */
} Reply;

#endif
