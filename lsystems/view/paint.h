/* Paints the viewer's state on a canvas. Meaning never rests on hue alone: the accents are blue and
 * orange, and whatever is coloured is also labelled or marked. */
#ifndef VIEW_PAINT_H
#define VIEW_PAINT_H

#include "app.h"
#include "fonts.h"

static const Pixel PANEL = 0xffece9e0, CARD = 0xfffffefb, RULE = 0xffd6d1c4, INK = 0xff262a30,
                   FAINT = 0xff676c72, ACCENT = 0xff1b6a9e, ACCENT_WASH = 0xffd3e4f0,
                   ALERT = 0xffb04a00, ALERT_WASH = 0xfffbe6d2, CAUTION_WASH = 0xfff7f0cc;

typedef struct {
    const App *app;
    Fonts *fonts;
    Brush brush;
    bool busy; /* the worker has been at it for a noticeable time */
} Painter;

void paint_app(const Painter *painter);

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Alignment;

/* Points to pixels. */
int px(const Painter *painter, double length);

/* One line, in the middle of the box's height and cut off at its sides. Returns its width. */
int paint_label(const Painter *painter, Box box, Font font, Alignment alignment, Pixel colour,
                const char *text);

/* Wrapped lines from the top of the box. Returns their height. With a colour of 0 it only measures.
 */
int paint_paragraph(const Painter *painter, Box box, Font font, Pixel colour, const char *text);

/* A rounded box with a border, which is thicker and blue if it has the focus. */
void paint_card(const Painter *painter, Box box, Pixel fill, bool focused);
void paint_button(const Painter *painter, Box box, const char *label, bool on);
void paint_slider(const Painter *painter, Box track, double share, bool active);
void paint_field(const Painter *painter, Box box, const Editor *editor, const char *placeholder,
                 bool focused);

void paint_panel(const Painter *painter);
void paint_debugger(const Painter *painter);
void paint_dialog(const Painter *painter);

#endif
