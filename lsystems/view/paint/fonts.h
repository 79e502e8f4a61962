/* Text on a canvas, through SDL2_ttf. Each glyph is rendered once and kept. */
#ifndef PAINT_FONTS_H
#define PAINT_FONTS_H

#include "lsystems/draw/shapes.h"

typedef enum { FONT_TEXT, FONT_SMALL, FONT_TINY, FONT_TITLE, FONT_CODE, FONT_COUNT } Font;

typedef struct Fonts Fonts;

/* NULL, with the reason in `error`, if there is no usable font. LSYSTEMS_FONT names one. */
Fonts *fonts_open(double scale, Text *error);
void fonts_close(Fonts *fonts);

int font_height(const Fonts *fonts, Font font);

/* These take `length` bytes of UTF-8. */
int font_width(Fonts *fonts, Font font, const char *text, size_t length);

/* (x, y) is the top left. Returns the x after the text. */
int font_draw(Fonts *fonts, Font font, Brush brush, int x, int y, const char *text, size_t length,
              Pixel colour);

#endif
