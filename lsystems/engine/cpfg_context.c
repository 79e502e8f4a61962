#include "cpfg_context.h"

#include "lab/models/models.h"

static bool match_right(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                        bool is_ring, Bindings *bindings) {
    for (size_t i = 0; i < rule->right_count; i++) {
        Pattern pattern = rule->right[i];
        if (pattern.symbol == '=') {
            index = end_of_cut(word, index + 1) - 1;
            continue;
        }
        for (bool may_wrap = is_ring;;) {
            if (++index >= word->count && !may_wrap)
                return false;
            may_wrap &= index < word->count;
            index = index < word->count ? index : 0;
            unsigned char symbol = word->modules[index].symbol;
            if (ignored[symbol])
                continue;
            if (symbol != '[' || pattern.symbol == '[')
                break;
            index = end_of_cut(word, index + 1);
        }
        if (!bind_module(word, index, pattern, bindings))
            return false;
    }
    return true;
}

bool cpfg_right_context(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                        Bindings *bindings) {
    return match_right(word, index, rule, ignored, false, bindings);
}

bool ring_right_context(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                        Bindings *bindings) {
    return match_right(word, index, rule, ignored, true, bindings);
}

bool ring_left_context(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                       Bindings *bindings) {
    size_t wanted = rule->left_count, skipping = 0;
    for (size_t idle = 0; wanted > 0 && idle < word->count; idle++) {
        index = (index ? index : word->count) - 1;
        unsigned char symbol = word->modules[index].symbol;
        skipping += symbol == ']';
        if (symbol == '[')
            skipping -= skipping > 0;
        else if (skipping == 0 && !ignored[symbol] &&
                 !bind_module(word, index, rule->left[--wanted], bindings))
            return false;
    }
    return wanted == 0;
}
