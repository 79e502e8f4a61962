#include "grammar.h"

#include "array.h"

#include <stdlib.h>

bool grammar_add(Grammar *grammar, Rule rule) {
    RuleList *list = &grammar->of[rule.predecessor.symbol];
    Rule *rules = list->count < MAX_RULES_OF_SYMBOL
                      ? array_reserve(list->rules, &list->capacity, list->count + 1, sizeof rule)
                      : NULL;
    if (!rules) {
        rule_free(&rule);
        return false;
    }
    size_t at = list->count++;
    bool goes_first = !grammar->as_written && rule_is_specific(&rule);
    for (; goes_first && at > 0 && !rule_is_specific(&rules[at - 1]); at--)
        rules[at] = rules[at - 1];
    rules[at] = rule;
    list->rules = rules;
    grammar->count++;
    grammar->is_random |= rule.is_random;
    return true;
}

bool assignments_add(Assignments *list, size_t variable, Expression value) {
    Assignment *items = array_reserve(list->items, &list->capacity, list->count + 1, sizeof *items);
    if (!items) {
        free(value.code);
        return false;
    }
    list->items = items;
    items[list->count++] = (Assignment){variable, value};
    return true;
}

void assignments_free(Assignments *list) {
    for (size_t i = 0; i < list->count; i++)
        free(list->items[i].value.code);
    free(list->items);
    *list = (Assignments){0};
}

void rule_free(Rule *rule) {
    for (size_t i = 0; i < rule->successor_count; i++) {
        for (size_t k = 0; k < rule->successor[i].count; k++)
            free(rule->successor[i].parameters[k].code);
        free(rule->successor[i].parameters);
    }
    for (size_t i = 0; rule->split.parts && i < MAX_SPLIT_PARTS; i++)
        free(rule->split.parts[i].size.code);
    free(rule->split.parts);
    free(rule->more);
    assignments_free(&rule->before);
    assignments_free(&rule->after);
    free(rule->successor);
    free(rule->left);
    free(rule->right);
    free(rule->condition.code);
    free(rule->weight.code);
    *rule = (Rule){0};
}

void grammar_free(Grammar *grammar) {
    for (size_t symbol = 0; symbol < 256; symbol++) {
        for (size_t i = 0; i < grammar->of[symbol].count; i++)
            rule_free(&grammar->of[symbol].rules[i]);
        free(grammar->of[symbol].rules);
    }
    *grammar = (Grammar){0};
}
