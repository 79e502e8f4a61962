#include "practical.h"

char *generation(const char *axiom, const Rules *rules, unsigned n) {
    /* A copy, so that every word in the loop is ours to free. */
    char *word = strdup(axiom);
    for (unsigned i = 0; word && i < n; i++) {
        char *next = derivation(word, rules);
        free(word);
        word = next;
    }
    return word;
}
