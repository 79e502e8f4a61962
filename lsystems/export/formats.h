/* The table of formats. docs/exports.md describes each, and how to add one. */
#ifndef EXPORT_FORMATS_H
#define EXPORT_FORMATS_H

#include "output.h"

/* What is grown for a format's writer. */
typedef enum {
    CONTENT_PICTURE, /* a scene to draw, in the style that is asked for */
    CONTENT_LINES,   /* scene->plant.drawing */
    CONTENT_MODEL    /* scene->model, which has at least one part */
} Content;

typedef struct {
    const char *ending;

    /* False after reporting why. It need not check its writes to `file`. */
    bool (*write)(Scene *scene, FILE *file, Output *output);

    Content content;
    bool is_3d; /* it has a size and no camera */
    bool is_animated;
    bool printable, shares_shapes; /* as in ModelOptions */
} Format;

/* By the path's ending, in any case. NULL if there is none. */
const Format *format_of(const char *path);

/* ".png, .svg or .dxf" */
typedef struct {
    char text[128];
} FormatEndings;

FormatEndings format_endings(void);

#endif
