#include "models.h"

size_t end_of_cut(const Word *word, size_t index) {
    for (long open = 0; index < word->count; index++) {
        open += (word->modules[index].symbol == '[') - (word->modules[index].symbol == ']');
        if (open < 0)
            break;
    }
    return index;
}

static Status apply(const Rule *rule, unsigned old_birth, bool is_step, Rewriter *rewriter,
                    Word *out) {
    Bindings *bindings = &rewriter->bindings;
    unsigned new_birth = is_step ? (unsigned)bindings->value[GENERATION_VARIABLE] : old_birth;
    rewriter->applied++;
    rewriter->culprit = rule;
    run_assignments(&rule->after, bindings);
    return rule->split.kind == SPLIT_NONE ? produce(rule, bindings, old_birth, new_birth, out)
                                          : produce_split(rule, bindings, new_birth, out);
}

static Status copy(const Word *word, size_t from, size_t end, Word *out) {
    for (; from < end; from++)
        if (!word_push_copy(out, word, from))
            return STATUS_NO_MEMORY;
    return STATUS_OK;
}

Status rewrite_all(const Word *word, const Grammar *grammar, bool is_step, Rewriter *rewriter,
                   Word *out) {
    Status status = STATUS_OK;
    rewriter->applied = 0;
    for (size_t i = 0, next; i < word->count && status == STATUS_OK; i = next) {
        Module module = word->modules[i];
        if (is_step && module.symbol == '%') {
            next = end_of_cut(word, i);
            continue;
        }
        const Rule *rule = pick_rule(grammar, word, i, rewriter);
        next = i + (rule ? 1 + rule->more_count : command_at(word, i, rewriter->turtle).length);
        status =
            rule ? apply(rule, module.birth, is_step, rewriter, out) : copy(word, i, next, out);
    }
    return status;
}

Status rewrite_one(const Word *word, const Grammar *grammar, Rewriter *rewriter, Word *out) {
    size_t start = (size_t)(random_unit(&rewriter->random) * (double)word->count);
    rewriter->applied = 0;
    for (int round = 0; round < 2; round++) {
        for (size_t i = 0; i < word->count; i += command_at(word, i, rewriter->turtle).length) {
            const Rule *rule =
                (i >= start) == (round == 0) ? pick_rule(grammar, word, i, rewriter) : NULL;
            if (!rule)
                continue;
            Status status = copy(word, 0, i, out);
            if (status == STATUS_OK)
                status = apply(rule, word->modules[i].birth, true, rewriter, out);
            return status == STATUS_OK ? copy(word, i + 1 + rule->more_count, word->count, out)
                                       : status;
        }
    }
    return copy(word, 0, word->count, out);
}
