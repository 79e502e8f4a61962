/* A remark that shows for a few seconds. Start with zeros. */
#ifndef STATE_NOTICE_H
#define STATE_NOTICE_H

#include "lsystems/support/text.h"

typedef struct {
    Text text;
    double until; /* 0 until the next tick */
} Notice;

PRINTF_LIKE(2, 3) void notice_give(Notice *notice, const char *pattern, ...);

/* True if it has just come or gone. */
bool notice_tick(Notice *notice, double now);

void notice_free(Notice *notice);

#endif
