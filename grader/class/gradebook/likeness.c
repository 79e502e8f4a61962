#include "likeness.h"

#include "lsystems/support/list.h"
#include "lsystems/support/memory.h"
#include "lsystems/support/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static size_t entity_length(const char *at) {
    static const char *const rests[] = {"amp;", "lt;", "gt;", "quot;", "#039;"};
    for (size_t i = 0; i < sizeof rests / sizeof *rests; i++)
        if (starts_with(at, rests[i]))
            return strlen(rests[i]);
    return 0;
}

char *moodle_name_key(const char *name) {
    Text key = {0};
    for (bool gap = false; *name; name += entity_length(name) ? entity_length(name) : 1) {
        gap |= *name == ' ' || *name == '_';
        if (entity_length(name) || (unsigned char)*name <= ' ' || strchr("_&<>\"`|':\\/?*", *name))
            continue;
        if (gap && key.length)
            text_add_char(&key, ' ');
        text_add_char(&key, *name);
        gap = false;
    }
    return text_take(&key);
}

static List words_of(const char *name) {
    List words = {0};
    char *key = moodle_name_key(name);
    list_add_split(&words, key, " ,.-");
    free(key);
    return words;
}

bool may_be_one_person(const char *in_download, const char *in_worksheet) {
    List a = words_of(in_download), b = words_of(in_worksheet);
    bool shared = !a.count || !b.count || strchr(in_worksheet, '?');
    for (size_t i = 0; i < a.count; i++)
        for (size_t k = 0; k < b.count; k++)
            shared |= strcasecmp(a.items[i], b.items[k]) == 0;
    list_free(&a);
    list_free(&b);
    return shared;
}

/* Most of the name's runs of plain letters must be there. */
bool is_canvas_name_of(const char *in_download, const char *in_worksheet) {
    size_t letters = 0, found = 0;
    Text run = {0};
    for (const char *at = in_worksheet; *at; at++) {
        if (isalpha((unsigned char)*at))
            text_add_char(&run, (char)tolower((unsigned char)*at));
        if (isalpha((unsigned char)at[1]))
            continue;
        letters += run.length;
        found += strstr(in_download, text_string(&run)) ? run.length : 0;
        text_clear(&run);
    }
    text_free(&run);
    return 2 * found >= letters;
}
