/* Undoes what word processors, PDFs and web pages do to a system. */
#include "script.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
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

static void emit(Script *script, const char *bytes, size_t length, size_t offset) {
    for (size_t i = 0; i < length; i++) {
        script->offsets = make_room(script->offsets, script->clean.length, sizeof offset);
        script->offsets[script->clean.length] = offset;
        text_add_char(&script->clean, bytes[i]);
    }
}

/* Returns the number of bytes that it has dealt with. */
static size_t emit_character(Script *script, const char *at, size_t offset) {
    uint32_t code;
    size_t length = utf8_decode(at, &code);
    char character[5] = "";
    length = length ? length : 1;
    memcpy(character, at, length);
    bool ordinary = code >= ' ' && code < 0x80 && code != '"' && code != '`';
    for (size_t i = 0; !ordinary && i < sizeof SIGNS / sizeof *SIGNS; i++) {
        if (strstr(SIGNS[i].typeset, character)) {
            emit(script, SIGNS[i].plain, strlen(SIGNS[i].plain), offset);
            return length;
        }
    }
    if (code >= 0xff01 && code <= 0xff5e) /* full-width forms */
        emit(script, &(char){(char)(code - 0xfee0)}, 1, offset);
    else if (code >= 0x2080 && code <= 0x2089) /* subscript digits */
        emit(script, &(char){(char)(code - 0x2080 + '0')}, 1, offset);
    else if (code >= 0x1d434 && code <= 0x1d467) /* the italic letters of formulas */
        emit(script, &(char){(char)(code < 0x1d44e ? code - 0x1d434 + 'A' : code - 0x1d44e + 'a')},
             1, offset);
    else
        emit(script, at, length, offset);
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

void script_clean(Script *script, const Text *source) {
    const char *text = text_string(source);
    bool starts_line = true, none_closes = false;
    for (size_t at = 0; at < source->length;) {
        size_t comment = comment_length(text + at, starts_line, &none_closes);
        if ((at == 0 || text[at - 1] == '\n') && starts_with(text + at, "// ") &&
            !starts_with(text + at, "// -"))
            comment = strcspn(text + at, "\n");
        starts_line = text[at] == '\n' || (starts_line && (text[at] == ' ' || text[at] == '\t'));
        at += comment ? comment : emit_character(script, text + at, at);
    }
    emit(script, "\n", 1, source->length);
}

size_t script_offset(const Script *script, const char *at) {
    size_t index = (size_t)(at - script->clean.bytes);
    return script->offsets[index < script->clean.length ? index : script->clean.length - 1];
}
