#include "clean.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/memory.h"
#include "remarks.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *typeset, *plain;
} SIGNS[] = {
    {"−–—‐‑‒―﹣⁃", "-"},
    {"→⟶⇒⟹↦⟼➔➜➝➞➙➛⇾⇨⮕⭢🡒🠖\uf0e0\uf0e8\uf0ae", " -> "},
    {"∧ˆ⌃‸", "^"},
    {"∗×·⋅⁎✱", "*"},
    {"∕⁄÷", "/"},
    {"∼˜∽⁓〜", "~"},
    {"∖", "\\"},
    {"∣│", "|"},
    {"’‘′´`", "'"},
    {"≤⩽", "<="},
    {"≥⩾", ">="},
    {"≠", "!="},
    {"≔", ":="},
    {"‹⟨〈", "<"},
    {"›⟩〉", ">"},
    {"∶", ":"},
    {"\t\f\v\u00a0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000•", " "},
    {"\"“”„«»″°º˚◦∘\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\x1a", ""},
    {"ﬁ", "fi"},
    {"ﬂ", "fl"},
    {"ﬀ", "ff"},
    {"ﬃ", "ffi"},
};

void clean_add(CleanText *clean, const char *bytes, size_t length, size_t offset) {
    for (size_t i = 0; i < length; i++) {
        clean->offsets = make_room(clean->offsets, clean->text.length, sizeof offset);
        clean->offsets[clean->text.length] = offset;
        text_add_char(&clean->text, bytes[i]);
    }
}

/* Returns the number of bytes that it has dealt with. */
static size_t emit_character(CleanText *clean, const char *at, size_t offset) {
    uint32_t code;
    size_t length = utf8_decode(at, &code);
    char character[5] = "";
    length = length ? length : 1;
    memcpy(character, at, length);
    bool ordinary = code >= ' ' && code < 0x80 && code != '"' && code != '`';
    for (size_t i = 0; !ordinary && i < sizeof SIGNS / sizeof *SIGNS; i++) {
        if (strstr(SIGNS[i].typeset, character)) {
            clean_add(clean, SIGNS[i].plain, strlen(SIGNS[i].plain), offset);
            return length;
        }
    }
    if (code >= 0xff01 && code <= 0xff5e) /* full-width forms */
        clean_add(clean, &(char){(char)(code - 0xfee0)}, 1, offset);
    else if (code >= 0x2080 && code <= 0x2089) /* subscript digits */
        clean_add(clean, &(char){(char)(code - 0x2080 + '0')}, 1, offset);
    else if (code >= 0x1d434 && code <= 0x1d467) /* the italic letters of formulas */
        clean_add(clean,
                  &(char){(char)(code < 0x1d44e ? code - 0x1d434 + 'A' : code - 0x1d44e + 'a')}, 1,
                  offset);
    else
        clean_add(clean, at, length, offset);
    return length;
}

CleanText clean_text(const Text *source) {
    CleanText clean = {0};
    const char *text = text_string(source);
    Remarks remarks = remarks_in(text);
    for (size_t at = 0; at < source->length;) {
        size_t comment = remark_length(&remarks, text + at);
        at += comment ? comment : emit_character(&clean, text + at, at);
    }
    clean_add(&clean, "\n", 1, source->length);
    return clean;
}

size_t clean_offset(const CleanText *clean, const char *at) {
    size_t index = (size_t)(at - clean->text.bytes);
    return clean->offsets[index < clean->text.length ? index : clean->text.length - 1];
}

void clean_free(CleanText *clean) {
    text_free(&clean->text);
    free(clean->offsets);
    *clean = (CleanText){0};
}
