/* The pieces that the window is painted from. */
#ifndef PAINT_WIDGETS_H
#define PAINT_WIDGETS_H

#include "colours.h"
#include "fonts.h"
#include "lsystems/view/state/layout.h"
#include "thumbnails.h"

typedef struct {
    const Layout *layout;
    Fonts *fonts;
    Thumbnails *thumbnails;
    Brush brush;
} Painter;

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Alignment;
typedef enum { BUTTON_OFF, BUTTON_ON, BUTTON_IDLE /* it would do nothing now */ } ButtonState;

Metrics metrics_for(Fonts *fonts, int width, int height, double scale);

/* Points to pixels. */
int px(const Painter *painter, double length);

int text_width(const Painter *painter, Font font, const char *text);

/* One line, in the middle of the box's height. If it is too long, it ends in dots. Returns its
 * width. */
int paint_label(const Painter *painter, Box box, Font font, Alignment alignment, Pixel colour,
                const char *text);

/* Wrapped lines from the top of the box. Returns their height. With a colour of 0 it only measures.
 */
int paint_paragraph(const Painter *painter, Box box, Font font, Pixel colour, const char *text);

/* A rounded box with a border, which is thicker and blue if it has the focus. */
void paint_frame(const Painter *painter, Box box, Pixel fill, bool focused);
void paint_button(const Painter *painter, Box box, const char *label, ButtonState state);
void paint_slider(const Painter *painter, Box track, double share, bool active);
void paint_field(const Painter *painter, Box box, const Editor *editor, const char *placeholder,
                 bool focused);
void paint_scrollbar(const Painter *painter, Box box, size_t first, size_t rows, size_t count);

/* Just the head, at `to`. */
void paint_arrowhead(Brush brush, Spot from, Spot to, double size, double width, Pixel colour);

/* The example's picture in the largest square that fits. `strength` runs from 0 to 1. False if
 * there is none. */
bool paint_example(const Painter *painter, Box box, const char *example, double strength);

#endif
