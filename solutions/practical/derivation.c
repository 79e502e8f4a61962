#include "practical.h"

char *derivation(const char *word, const Rules *rules) {
    /* Measure first, so that one allocation is enough. */
    size_t length = 0;
    for (const char *symbol = word; *symbol; symbol++) {
        const char *successor = rules->successor[(unsigned char)*symbol];
        length += successor ? strlen(successor) : 1;
    }

    char *next = malloc(length + 1);
    if (!next)
        return NULL;

    char *end = next;
    for (const char *symbol = word; *symbol; symbol++) {
        const char *successor = rules->successor[(unsigned char)*symbol];
        if (!successor)
            *end++ = *symbol;
        else
            while (*successor)
                *end++ = *successor++;
    }
    *end = '\0';
    return next;
}
