#include "escape.h"

size_t utf8_decode(const char *string, uint32_t *character) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)string;
    *character = bytes[0];
    if (bytes[0] < 0x80)
        return 1;
    if (bytes[0] < 0xc0 || bytes[0] >= 0xf8)
        return 0;
    size_t length = bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
    uint32_t value = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        value = value << 6 | (bytes[i] & 0x3fU);
    }
    if (value < smallest[length] || value > 0x10ffff || (value >= 0xd800 && value < 0xe000))
        return 0;
    *character = value;
    return length;
}

size_t utf8_count(const char *string, size_t length) {
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += ((unsigned char)string[i] & 0xc0) != 0x80;
    return count;
}

static bool is_printable(uint32_t character) {
    if (character == '\n' || character == '\t')
        return true;
    bool control = character < 0x20 || (character >= 0x7f && character < 0xa0);
    bool reorders = (character >= 0x202a && character <= 0x202e) ||
                    (character >= 0x2066 && character <= 0x2069);
    return !control && !reorders && character != 0xfffe && character != 0xffff;
}

void text_add_printable(Text *text, const char *string) {
    while (*string) {
        uint32_t character;
        size_t length = utf8_decode(string, &character);
        if (length && is_printable(character)) {
            text_add_bytes(text, string, length);
            string += length;
        } else {
            text_printf(text, "\\x%02x", (unsigned char)*string++);
        }
    }
}

void text_add_markup(Text *text, const char *string) {
    Text printable = {0};
    text_add_printable(&printable, string);
    for (const char *byte = text_string(&printable); *byte; byte++) {
        switch (*byte) {
        case '&': text_add(text, "&amp;"); break;
        case '<': text_add(text, "&lt;"); break;
        case '>': text_add(text, "&gt;"); break;
        case '"': text_add(text, "&quot;"); break;
        case '\'': text_add(text, "&#39;"); break;
        default: text_add_char(text, *byte);
        }
    }
    text_free(&printable);
}

void text_add_json(Text *text, const char *string) {
    text_add_char(text, '"');
    while (*string) {
        uint32_t character;
        size_t length = utf8_decode(string, &character);
        if (length == 0)
            text_add(text, "\\ufffd");
        else if (character == '"' || character == '\\')
            text_printf(text, "\\%c", *string);
        else if (character < 0x20 || character == 0x7f)
            text_printf(text, "\\u%04x", character);
        else
            text_add_bytes(text, string, length);
        string += length ? length : 1;
    }
    text_add_char(text, '"');
}
