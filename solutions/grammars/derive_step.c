#include "grammars.h"

/* The index of the last module that the % at `index` cuts off. */
static size_t last_cut(const Word *word, size_t index) {
    for (long open = 0; index + 1 < word->count; index++) {
        unsigned char next = word->modules[index + 1].symbol;
        open += (next == '[') - (next == ']');
        if (open < 0)
            break;
    }
    return index;
}

Status derive_step(const Word *word, const Grammar *grammar, unsigned generation, Random *random,
                   Word *out, const Rule **culprit) {
    Bindings bindings = {{[GENERATION_VARIABLE] = generation}};
    for (size_t i = 0; i < word->count; i++) {
        Module module = word->modules[i];
        if (module.symbol == '%') {
            i = last_cut(word, i);
            continue;
        }
        const Rule *rule = choose_rule(grammar, word, i, random, &bindings);
        Status status = rule ? produce(rule, &bindings, module.birth, generation, out)
                        : word_push_copy(out, word, i) ? STATUS_OK
                                                       : STATUS_NO_MEMORY;
        if (status != STATUS_OK) {
            *culprit = rule;
            return status;
        }
    }
    return STATUS_OK;
}
