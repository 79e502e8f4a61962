/* What the window and its worker say to each other.
 *
 * All growing and drawing happens in a second process of the same program. The window therefore
 * stays alive and responsive whatever a student's function does, a newer edit can cancel any work
 * by ending that process, and a new one picks up freshly built answers. */
#ifndef VIEW_PROTOCOL_H
#define VIEW_PROTOCOL_H

#include "lsystems/engine/probe.h"
#include "lsystems/export/scene.h"

enum { WORKER_CHANNEL = 3, MOST_DEFINES_SHOWN = 48 };

/* Starts a line on the worker's standard error that names a function and its ExerciseState. */
#define STATE_MARK "lab state: "

typedef enum { ASK_PICTURE, ASK_VALUES, ASK_EXPORT } Ask;
typedef enum { STYLE_AS_WRITTEN, STYLE_FORCE_LINES, STYLE_FORCE_SOLID } StyleChoice;
typedef enum { JUMP_NONE, JUMP_NEXT_LINE, JUMP_PREVIOUS_LINE, JUMP_DIFFERENCE } Jump;

/* What is grown. It is grown again only if `id` differs from that of the last. */
typedef struct {
    unsigned id;
    Text name, path, text, entry; /* path and entry may be empty */
    Overrides overrides;          /* its `entry` is not used */
    StyleChoice style;
    bool stepping, comparing; /* with the recording of the example `name` */
} Subject;

typedef struct {
    Ask ask;
    Shot shot;
    bool own_view;
    size_t step;
    Jump jump;
    char export_path[4096];
} Request;

/* The numbers of a system, for the controls. */
typedef struct {
    bool known, fractint;
    bool given[KEY_COUNT];
    double numbers[KEY_COUNT][3];
    size_t heading_count, define_count;
    struct {
        char name[32];
        double value;
    } defines[MOST_DEFINES_SHOWN];
    char title[96];
} Values;

typedef struct {
    Probe probe;
    size_t symbols;
    char before[160], current[64], after[160]; /* the word around the symbol that was read last */
    Spot turtle, axes[3], saved[PROBED_LEVELS];
    size_t difference; /* the first line that is not as recorded, or SIZE_MAX */
    char verdict[256];
} Stepping;

typedef struct {
    bool in_progress; /* more replies follow */
    bool failed;
    bool crashed;  /* the worker is gone, and `message` says why */
    size_t offset; /* of the error or the first warning in the text, or NOWHERE */
    char message[512];
    Values values;
    Figures figures;
    double derive_seconds, interpret_seconds, draw_seconds;
    View view;
    bool flat, solid;
    Depths depths; /* of the colour scale; equal if lines are not coloured by depth */
    Stepping stepping;
    int width, height; /* of the picture that follows; 0 if none */
} Reply;

/* These block. False: the other side is gone. */
bool send_request(int channel, const Subject *subject, const Request *request);
bool receive_request(int channel, Subject *subject, Request *request);
bool send_reply(int channel, const Reply *reply, const Canvas *picture);
bool receive_reply(int channel, Reply *reply, Canvas *picture);

void subject_copy(Subject *to, const Subject *from);
void subject_free(Subject *subject);

#endif
