#include "models.h"

void run_assignments(const Assignments *assignments, Bindings *bindings) {
    for (size_t i = 0; i < assignments->count; i++)
        bindings->value[assignments->items[i].variable] =
            evaluate(assignments->items[i].value, bindings->value);
}

bool match_rule(const Rule *rule, const Word *word, size_t index, const bool ignored[256],
                Rewriter *rewriter) {
    Bindings *bindings = &rewriter->bindings;
    size_t last = index + rule->more_count;
    if (last >= word->count || !bind_module(word, index, rule->predecessor, bindings))
        return false;
    for (size_t i = 0; i < rule->more_count; i++)
        if (!bind_module(word, index + 1 + i, rule->more[i], bindings))
            return false;
    if (!rewriter->left(word, index, rule, ignored, bindings) ||
        !rewriter->right(word, last, rule, ignored, bindings))
        return false;
    run_assignments(&rule->before, bindings);
    return condition_holds(rule, bindings);
}

/* `first` fits and has a weight. It competes with the rules from there to `end`. */
static const Rule *draw_lots(const Grammar *grammar, const Rule *first, const Rule *end,
                             const Word *word, size_t index, Rewriter *rewriter) {
    double weights[MAX_RULES_OF_SYMBOL];
    size_t count = 0;
    for (const Rule *rule = first; rule < end; rule++) {
        bool alike = grammar->as_written || rule_is_specific(rule) == rule_is_specific(first);
        bool competes = alike && rule->weight.length > 0 &&
                        match_rule(rule, word, index, grammar->ignored, rewriter);
        weights[count++] = competes ? evaluate(rule->weight, rewriter->bindings.value) : 0;
    }
    const Rule *winner = first + choose_weighted(weights, count, &rewriter->random);
    /* Matching it again brings back its variables. */
    return winner < end && match_rule(winner, word, index, grammar->ignored, rewriter) ? winner
                                                                                       : NULL;
}

const Rule *pick_rule(const Grammar *grammar, const Word *word, size_t index, Rewriter *rewriter) {
    const RuleList *list = &grammar->of[word->modules[index].symbol];
    if (grammar->is_random && list->count > 0)
        rewriter->bindings.value[CHANCE_VARIABLE] = random_unit(&rewriter->random);
    for (size_t i = 0; i < list->count; i++) {
        const Rule *rule = &list->rules[i];
        if (match_rule(rule, word, index, grammar->ignored, rewriter))
            return rule->weight.length == 0
                       ? rule
                       : draw_lots(grammar, rule, list->rules + list->count, word, index, rewriter);
    }
    return NULL;
}
