/* How long work tells of itself. */
#ifndef SUPPORT_PROGRESS_H
#define SUPPORT_PROGRESS_H

/* Whoever wants to hear how it goes puts this first in a struct of their own. */
typedef struct Progress {
    void (*report)(struct Progress *progress, const char *stage, double share);
} Progress;

/* Says that a stage of the work has begun, or how far it is. `progress` may be NULL. */
static inline void progress_report(Progress *progress, const char *stage, double share) {
    if (progress)
        progress->report(progress, stage, share);
}

#endif
