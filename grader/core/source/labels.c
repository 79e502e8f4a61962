#include "labels.h"

#include "sources.h"

#include <stdlib.h>
#include <string.h>

static const char SPACE[] = " \t\r\n";

static bool is_word(const char *at, const char *word) {
    return starts_with(at, word) && !is_name_letter(at[strlen(word)]);
}

/* The colon of the label that starts the statement at `at`, or NULL. */
static const char *end_of_label(const char *at) {
    const char *end = at;
    while (is_name_letter(*end))
        end++;
    end += is_word(at, "case") ? strcspn(end, ":;{}") : strspn(end, SPACE);
    return is_name_letter(*at) && *end == ':' ? end : NULL;
}

char *labels_padded(const char *source) {
    char *code = source_code_only(source);
    Text padded = {0};
    size_t copied = 0;
    for (const char *at = code; *(at += strspn(at, SPACE));) {
        const char *colon = end_of_label(at);
        if (!colon) {
            at += strcspn(at, ";{}");
            at += *at != '\0';
            continue;
        }
        at = colon + 1;
        const char *next = at + strspn(at, SPACE);
        if (end_of_label(next) || (*next != '}' && *next != '_' &&
                                   (!is_name_letter(*next) || strchr("0123456789", *next))))
            continue; /* another label, or the width of a bit-field */
        text_add_bytes(&padded, source + copied, (size_t)(at - code) - copied);
        text_add_char(&padded, ';');
        copied = (size_t)(at - code);
    }
    free(code);
    if (!padded.length)
        return NULL;
    text_add(&padded, source + copied);
    return text_take(&padded);
}
