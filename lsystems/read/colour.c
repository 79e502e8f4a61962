#include "colour.h"

#include "keys.h"

#include <stdlib.h>
#include <string.h>

bool colour_parse(const char *text, Rgb *colour) {
    static const char names[] =
        "black white grey gray brown green yellow orange red pink purple blue";
    static const Rgb named[] = {0x000000, 0xffffff, 0x808080, 0x808080, 0x6b4a2f, 0x4c8c2b,
                                0xe8c22e, 0xe07b20, 0xc0392b, 0xf0a3bd, 0x7b4fa3, 0x2f6fb5};
    size_t index = word_index(names, span_of(text));
    text += *text == '#';
    size_t digits = strspn(text, "0123456789abcdefABCDEF");
    Rgb value = (Rgb)strtoul(text, NULL, 16);
    if (digits == 3)
        value = (value >> 8 << 16 | (value & 0xf0) << 4 | (value & 0xf)) * 0x11;
    *colour = index != SIZE_MAX ? named[index] : value;
    return index != SIZE_MAX || (!text[digits] && (digits == 3 || digits == 6));
}
