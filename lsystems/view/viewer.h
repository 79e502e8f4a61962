/* The viewer. Its folders include only those before them: recordings/ has what is expected of the
 * examples, protocol/ is what the two processes say to each other, worker/ grows and draws, state/
 * is all that input changes, paint/ makes pixels of that, and window/ ties them to a display and to
 * each other. */
#ifndef VIEW_VIEWER_H
#define VIEW_VIEWER_H

#include "lsystems/scene/scene.h"

#define FIRST_EXAMPLE "fern"

typedef struct {
    Overrides overrides;
    bool has_style, solid;
    const char *picture_path; /* if not NULL, there is no window, and this file gets its picture */
    Shot picture_size;
} ViewerOptions;

/* Shows `source` until the user quits, and returns the exit status. */
int viewer_run(const char *argv0, const Source *source, const ViewerOptions *options);

#endif
