#include "grammars.h"

/* Moves `*index` to the next module towards the root. False if there is none. */
static bool step_towards_root(const Word *word, size_t *index, const bool ignored[256]) {
    size_t skipping = 0; /* how many branches deep we are in one that is being stepped over */
    while (*index > 0) {
        unsigned char symbol = word->modules[--*index].symbol;
        if (symbol == ']')
            skipping++;
        else if (symbol == '[')
            skipping -= skipping > 0;
        else if (skipping == 0 && !ignored[symbol])
            return true;
    }
    return false;
}

bool left_context(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                  Bindings *bindings) {
    for (size_t i = rule->left_count; i > 0; i--)
        if (!step_towards_root(word, &index, ignored) ||
            !bind_module(word, index, rule->left[i - 1], bindings))
            return false;
    return true;
}
