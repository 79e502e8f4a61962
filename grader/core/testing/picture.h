/* A turtle's lines as SVG, for feedback. */
#ifndef CORE_PICTURE_H
#define CORE_PICTURE_H

#include "test_result.h"

/* Adds an SVG image with the expected lines, dashed, over the actual ones. */
void picture_svg(Text *out, const Picture *picture);

/* Adds an SVG element for a web page with just these lines, in the colour of its text. */
void strokes_svg(Text *out, const Stroke *strokes, uint32_t count);

#endif
