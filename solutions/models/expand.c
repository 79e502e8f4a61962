#include "models.h"

Status rewrite_to_depth(Word *word, const Grammar *grammar, unsigned depth, Rewriter *rewriter) {
    for (unsigned pass = 0; pass < depth; pass++) {
        if (word->count > rewriter->budget)
            return STATUS_OVERFLOW;
        rewriter->budget -= word->count;
        Word next = {.limit = word->limit};
        Status status = rewrite_all(word, grammar, false, rewriter, &next);
        word_free(word);
        *word = next;
        if (status != STATUS_OK || rewriter->applied == 0)
            return status;
    }
    return STATUS_OK;
}
