#include "settings.h"

#include "lsystems/read/script.h"

#include <stdlib.h>
#include <string.h>

/* The value's place in the clean text. Its `at` is NULL if there is none. */
static Span find_value(const Script *script, Key key, const char *name) {
    for (size_t i = 0; i < script->count; i++) {
        Span own_name, value = script->statements[i].right;
        if (script->statements[i].key != key)
            continue;
        if (name)
            split_define(script->statements[i].right, &own_name, &value);
        if (!name || span_is(own_name, name))
            return value;
    }
    return (Span){NULL, NULL};
}

static size_t moved(size_t place, size_t from, size_t to, size_t length) {
    return place <= from ? place : place >= to ? place - (to - from) + length : from;
}

void write_setting(Editor *editor, Key key, const char *name, const char *value, int gesture) {
    Script script;
    Problems problems = {0};
    script_read(&script, &editor->text, &problems);
    const char *text = text_string(&editor->text);
    Span old = find_value(&script, key, name), axiom = find_value(&script, KEY_AXIOM, NULL);
    size_t from = old.at     ? script_offset(&script, old.at)
                  : axiom.at ? script_offset(&script, axiom.at)
                             : editor->text.length,
           to = from;
    if (old.at && old.end > old.at)
        for (to = script_offset(&script, old.end - 1) + 1;
             ((unsigned char)text[to] & 0xc0) == 0x80;)
            to++;
    while (!old.at && from > 0 && text[from - 1] != '\n')
        to = --from;
    char *written = old.at ? format("%s", value) : format("%s: %s\n", key_name(key).text, value);
    size_t cursor = moved(editor->cursor, from, to, strlen(written)),
           anchor = moved(editor->anchor, from, to, strlen(written));
    if (old.at || !name) {
        editor_replace(editor, from, to, written, gesture);
        editor_select(editor, anchor, cursor);
    }
    free(written);
    problems_free(&problems);
    script_free(&script);
}
