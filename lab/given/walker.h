/* A turtle that looks up what each symbol does, and hands its lines on instead of storing them. */
#ifndef LAB_WALKER_H
#define LAB_WALKER_H

#include "lines.h"
#include "pose.h"

typedef enum { DO_NOTHING, DO_DRAW, DO_MOVE, DO_TURN, DO_PUSH, DO_POP } Action;

/* Worked out once, so that walking needs no sine or cosine. Only [ pushes and only ] pops. */
typedef struct {
    Action action[256];
    Pose turn[256]; /* the motion of a symbol with DO_TURN */
    double step;    /* of DO_DRAW and DO_MOVE, along the heading */
} ActionTable;

/* Whoever wants the lines puts this first in a struct of their own.
 * sink->take(sink, &line) hands one over, and returns false if it can take no more. */
typedef struct LineSink {
    bool (*take)(struct LineSink *sink, const Line3d *line);
} LineSink;

/* The caller sets it up, and frees stack.items at the end. A line's depth is stack.count. */
typedef struct {
    const ActionTable *table;
    LineSink *sink;
    Pose pose;
    PoseStack stack;
} Walker;

#endif
