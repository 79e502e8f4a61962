#include "grammars.h"

char *rewrite_once(const char *word, char symbol, const char *successor, size_t occurrence) {
    const char *place = word;
    while (*place && (*place != symbol || occurrence-- > 0))
        place++;
    if (!*place)
        return strdup(word);

    size_t before = (size_t)(place - word), inserted = strlen(successor), after = strlen(place + 1);
    char *next = malloc(before + inserted + after + 1);
    if (!next)
        return NULL;
    memcpy(next, word, before);
    memcpy(next + before, successor, inserted + 1);
    memcpy(next + before + inserted, place + 1, after + 1);
    return next;
}
