/* Chooses a few colours that suit some pictures, by median cut. */
#ifndef EXPORT_COLOUR_TABLE_H
#define EXPORT_COLOUR_TABLE_H

#include "lsystems/draw/canvas.h"
#include "lsystems/read/colour.h"

enum { TABLE_COLOURS = 255 };

typedef struct ColourTable ColourTable;

/* NULL when memory runs out. End with free. */
ColourTable *colour_table_new(void);

/* Give it all samples, and then choose. */
void colour_table_sample(ColourTable *table, const Canvas *picture);
void colour_table_choose(ColourTable *table, Rgb colours[TABLE_COLOURS]);

/* The index of the nearest colour that has been chosen. */
uint8_t colour_table_find(ColourTable *table, Rgb colour);

#endif
