#include "grammars.h"

static bool fits(const Rule *rule, const Grammar *grammar, const Word *word, size_t index,
                 Bindings *bindings) {
    /* The condition comes last: it may use the variables that the other three bind. */
    return bind_module(word, index, rule->predecessor, bindings) &&
           left_context(word, index, rule, grammar->ignored, bindings) &&
           right_context(word, index, rule, grammar->ignored, bindings) &&
           condition_holds(rule, bindings);
}

const Rule *choose_rule(const Grammar *grammar, const Word *word, size_t index, Random *random,
                        Bindings *bindings) {
    const RuleList *list = &grammar->of[word->modules[index].symbol];
    size_t first = 0;
    while (first < list->count && !fits(&list->rules[first], grammar, word, index, bindings))
        first++;
    if (first == list->count)
        return NULL;
    const Rule *rules = &list->rules[first];
    if (rules[0].weight.length == 0)
        return &rules[0];

    double weights[MAX_RULES_OF_SYMBOL];
    size_t count = list->count - first;
    for (size_t i = 0; i < count; i++) {
        bool competes = rules[i].weight.length > 0 &&
                        rule_has_context(&rules[i]) == rule_has_context(&rules[0]) &&
                        fits(&rules[i], grammar, word, index, bindings);
        weights[i] = competes ? evaluate(rules[i].weight, bindings->value) : 0;
    }
    size_t chosen = choose_weighted(weights, count, random);
    /* Fit the winner once more, because the rules after it have overwritten its variables. */
    return chosen < count && fits(&rules[chosen], grammar, word, index, bindings) ? &rules[chosen]
                                                                                  : NULL;
}
