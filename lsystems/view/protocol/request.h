/* What the window asks of a worker. */
#ifndef PROTOCOL_REQUEST_H
#define PROTOCOL_REQUEST_H

#include "lsystems/answers/crash_report.h"
#include "lsystems/scene/scene.h"

typedef enum {
    ASK_PICTURE,
    ASK_VALUES,
    ASK_EXPORT,
    ASK_NEEDS, /* which exercise the subject still waits for */
    ASK_CAUSE  /* why the worker before this one died of the subject */
} RequestKind;

typedef enum { STYLE_AS_WRITTEN, STYLE_FORCE_LINES, STYLE_FORCE_SOLID } StyleChoice;
typedef enum { JUMP_NONE, JUMP_NEXT_LINE, JUMP_PREVIOUS_LINE, JUMP_DIFFERENCE } Jump;

enum { OWN_GENERATIONS = -1 };

/* How a system is to be grown. */
typedef struct {
    StyleChoice style;
    int generations;          /* in place of the system's, or OWN_GENERATIONS */
    bool stepping, comparing; /* with the example's recording */
    bool wants_cards;         /* a student's code always gets them */
    bool has_seed;            /* in place of the system's */
    uint64_t seed;
} GrowOptions;

/* What is grown. It is grown again only if `id` differs from that of the last. 0 is none. */
typedef struct {
    unsigned id;
    Text name, path, text, entry; /* path and entry may be empty */
    GrowOptions options;
} Subject;

typedef struct {
    RequestKind ask;
    Shot shot;
    bool own_view;
    size_t step;
    Jump jump;
    bool growing;
    double time; /* of the growth, from 0 to 1 */
    char export_path[4096];
    CrashReport crash; /* for ASK_CAUSE */
} Request;

/* `as_written` is whether the system itself asks for a solid. */
bool options_want_solid(GrowOptions options, bool as_written);

void subject_copy(Subject *to, const Subject *from);
void subject_free(Subject *subject);

#endif
