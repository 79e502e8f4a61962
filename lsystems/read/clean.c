#include "clean.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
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

static void emit(CleanText *clean, const char *bytes, size_t length, size_t offset) {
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
            emit(clean, SIGNS[i].plain, strlen(SIGNS[i].plain), offset);
            return length;
        }
    }
    if (code >= 0xff01 && code <= 0xff5e) /* full-width forms */
        emit(clean, &(char){(char)(code - 0xfee0)}, 1, offset);
    else if (code >= 0x2080 && code <= 0x2089) /* subscript digits */
        emit(clean, &(char){(char)(code - 0x2080 + '0')}, 1, offset);
    else if (code >= 0x1d434 && code <= 0x1d467) /* the italic letters of formulas */
        emit(clean, &(char){(char)(code < 0x1d44e ? code - 0x1d434 + 'A' : code - 0x1d44e + 'a')},
             1, offset);
    else
        emit(clean, at, length, offset);
    return length;
}

/* The book writes `#define a 45` and `#ignore: +-`. */
static bool is_directive(const char *at) {
    return starts_with(at, "#define ") || starts_with(at, "#define\t") ||
           starts_with(at, "#ignore:") || starts_with(at, "#ignore ");
}

/* // and ; can be symbols, so they start a remark only after a space and before an ordinary word.
 */
static bool is_remark(const char *at) {
    if (*at != ';' && !starts_with(at, "//"))
        return false;
    at += *at == ';' ? 1 : 2;
    at += strspn(at, " \t");
    return isalpha((unsigned char)*at) && strspn(at + 1, "abcdefghijklmnopqrstuvwxyz") >= 2 &&
           strspn(at + 1, "f") < 2 && strchr("\n", at[strcspn(at, "\n:=[];/")]);
}

/* / and * are symbols too, so a C comment counts only after a space and before one. */
static size_t comment_length(const char *at, bool starts_line, bool *none_closes) {
    if (*at == '#')
        return starts_line && is_directive(at) ? 1 : strcspn(at, "\n");
    bool after_space = starts_line || at[-1] == ' ' || at[-1] == '\t';
    if (after_space && is_remark(at))
        return strcspn(at, "\n");
    if (!after_space || *none_closes || !starts_with(at, "/* "))
        return 0;
    const char *end = strstr(at, " */");
    *none_closes = !end;
    return end ? (size_t)(end - at) + 3 : 0;
}

CleanText clean_text(const Text *source) {
    CleanText clean = {0};
    const char *text = text_string(source);
    bool starts_line = true, none_closes = false;
    for (size_t at = 0; at < source->length;) {
        size_t comment = comment_length(text + at, starts_line, &none_closes);
        if ((at == 0 || text[at - 1] == '\n') && starts_with(text + at, "// ") &&
            !starts_with(text + at, "// -"))
            comment = strcspn(text + at, "\n");
        starts_line = text[at] == '\n' || (starts_line && (text[at] == ' ' || text[at] == '\t'));
        at += comment ? comment : emit_character(&clean, text + at, at);
    }
    emit(&clean, "\n", 1, source->length);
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
