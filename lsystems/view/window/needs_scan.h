/* Finds out, one by one and in the background, which examples a student's code cannot draw yet. */
#ifndef VIEW_WINDOW_NEEDS_SCAN_H
#define VIEW_WINDOW_NEEDS_SCAN_H

#include "lsystems/view/state/gallery.h"
#include "worker_link.h"

/* Start with the link's program. */
typedef struct {
    WorkerLink link;
    size_t next;
} NeedsScan;

/* From the first example again, with the newest code. */
void needs_scan_restart(NeedsScan *scan);
bool needs_scan_is_done(const NeedsScan *scan, const Gallery *gallery);

/* Never waits. True if the gallery has changed. */
bool needs_scan_poll(NeedsScan *scan, Gallery *gallery);

#endif
