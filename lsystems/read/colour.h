/* Colours as files and options write them. */
#ifndef READ_COLOUR_H
#define READ_COLOUR_H

#include <stdbool.h>
#include <stdint.h>

typedef uint32_t Rgb; /* 0xRRGGBB */

/* "#4a7", "#44aa77" or a name such as "green". */
bool colour_parse(const char *text, Rgb *colour);

#endif
