#include "grammars.h"

/* The index of the ] that ends the branch which `index` is in, or word->count. */
static size_t end_of_branch(const Word *word, size_t index) {
    for (size_t open = 0; index < word->count; index++) {
        unsigned char symbol = word->modules[index].symbol;
        if (symbol == ']' && open-- == 0)
            break;
        open += symbol == '[';
    }
    return index;
}

bool right_context(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                   Bindings *bindings) {
    for (size_t i = 0; i < rule->right_count; i++) {
        Pattern pattern = rule->right[i];
        index++;
        if (pattern.symbol == ']')
            index = end_of_branch(word, index);
        for (; index < word->count; index++) {
            unsigned char symbol = word->modules[index].symbol;
            if (symbol == '[' && pattern.symbol != '[')
                index = end_of_branch(word, index + 1);
            else if (!ignored[symbol])
                break;
        }
        if (index >= word->count || !bind_module(word, index, pattern, bindings))
            return false;
    }
    return true;
}
