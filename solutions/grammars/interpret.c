#include "grammars.h"

Status interpret(const Word *word, const Grammar *interpretation, unsigned generation,
                 Random *random, Word *out, const Rule **culprit) {
    Bindings bindings = {{[GENERATION_VARIABLE] = generation}};
    Status status = STATUS_OK;
    for (size_t i = 0; i < word->count && status == STATUS_OK; i++) {
        unsigned birth = word->modules[i].birth;
        *culprit = choose_rule(interpretation, word, i, random, &bindings);
        if (*culprit)
            status = produce(*culprit, &bindings, birth, birth, out);
        else if (!word_push_copy(out, word, i))
            status = STATUS_NO_MEMORY;
    }
    return status;
}
