#include "review.h"

#include "competing_rules.h"
#include "idle_symbols.h"
#include "occurrences.h"
#include "review_keys.h"

#include <stdio.h>
#include <string.h>

static bool always_fits(const Rule *rule) {
    return !rule_is_specific(rule) && !rule->condition.length;
}

static bool is_negative_number(Expression weight) {
    return weight.length == 2 && weight.code[0].operation == OP_NUMBER &&
           weight.code[1].operation == OP_NEGATE;
}

static void review_context(const Rule *rule, const Grammar *grammar, const Occurrences *occurrences,
                           Problems *problems) {
    for (size_t i = 0; i < rule->left_count + rule->right_count; i++) {
        Pattern pattern = i < rule->left_count ? rule->left[i] : rule->right[i - rule->left_count];
        if (grammar->ignored[pattern.symbol] ||
            !occurrences->occurs[pattern.symbol][pattern.count]) {
            report_warning(problems, rule->offset,
                           "this rule can never fire: the %c of its context %s", pattern.symbol,
                           grammar->ignored[pattern.symbol] ? "is ignored"
                                                            : "never occurs in that form");
            return;
        }
    }
}

static void warn_of_absence(const Rule *rule, Pattern pattern, const Occurrences *occurrences,
                            Problems *problems) {
    char form[32] = "";
    if (memchr(occurrences->occurs[pattern.symbol], true, MAX_PARAMETERS + 1))
        snprintf(form, sizeof form, " with %zu parameter%s", pattern.count,
                 pattern.count == 1 ? "" : "s");
    report_warning(problems, rule->offset, "this rule can never fire: no word has a %c%s%s",
                   pattern.symbol, form,
                   rule->more_count ? "; each letter before the arrow is a symbol of its own" : "");
}

static bool can_occur(const Rule *rule, const Occurrences *occurrences, Problems *problems) {
    for (size_t i = 0; i <= rule->more_count; i++) {
        Pattern pattern = i ? rule->more[i - 1] : rule->predecessor;
        if ((i ? occurrences->occurs : occurrences->starts)[pattern.symbol][pattern.count])
            continue;
        if (occurrences->occurs[pattern.symbol][pattern.count])
            report_warning(problems, rule->offset,
                           "this rule can never fire: its %c occurs only within a command; put the "
                           "whole command, with its ~, @ or ?, before the arrow",
                           pattern.symbol);
        else
            warn_of_absence(rule, pattern, occurrences, problems);
        return false;
    }
    return true;
}

static bool is_ordering(Operation operation) {
    return operation >= OP_LESS && operation <= OP_GREATER_EQUAL;
}

/* Whether the truth of one comparison is compared again, as in 0 < x < 5. */
static bool has_chained_comparison(Expression condition) {
    bool compares[MAX_STACK + 1] = {false}, *top = compares;
    for (size_t i = 0; i < condition.length; i++) {
        Operation operation = condition.code[i].operation;
        top += (operation <= OP_VARIABLE) - (operation >= OP_ADD);
        if (is_ordering(operation) && *top)
            return true;
        *top = is_ordering(operation);
    }
    return false;
}

static bool review_rule(const System *system, const Grammar *grammar, const Rule *rule,
                        const Occurrences *occurrences, Problems *problems) {
    Pattern own = rule->predecessor;
    if (is_negative_number(rule->weight))
        return report_error(problems, rule->offset, "a weight cannot be negative");
    if (has_chained_comparison(rule->condition))
        report_warning(problems, rule->offset,
                       "as in C, a < x < b compares the 0 or 1 of a < x with b; join two "
                       "comparisons with &&");
    for (const Rule *earlier = grammar->of[own.symbol].rules; earlier < rule; earlier++) {
        if (!always_fits(earlier) || earlier->predecessor.count != own.count ||
            (earlier->weight.length && rule->weight.length))
            continue;
        unsigned line = source_line(system->source, earlier->offset);
        if (always_fits(rule) && !earlier->weight.length && !rule->weight.length)
            return report_error(problems, rule->offset,
                                "%c already has a rule, in line %u; remove one, or end both with a "
                                "weight such as `: 1` to choose at random",
                                own.symbol, line);
        report_warning(problems, rule->offset,
                       "this rule can never fire, because the one in line %u always fits first%s",
                       line,
                       always_fits(rule) ? "; give both a weight" : "; put it before that one");
        return true;
    }
    if (can_occur(rule, occurrences, problems)) {
        review_context(rule, grammar, occurrences, problems);
        review_competing_rules(system, grammar, rule, problems);
    }
    return true;
}

static bool has_rule(const System *system, int symbol, int count) {
    const RuleList *list = &system->grammar.of[symbol];
    for (size_t i = 0; i < list->count; i++)
        if (list->rules[i].predecessor.count == (size_t)count)
            return true;
    return false;
}

/* It is meant where both forms have a rule. */
static void review_parameter_counts(const System *system, const Occurrences *occurrences,
                                    Problems *problems) {
    for (int symbol = 'A'; symbol <= 'z'; symbol += symbol == 'Z' ? 'a' - 'Z' : 1) {
        int first = -1;
        for (int count = 0; count <= MAX_PARAMETERS; count++) {
            if (occurrences->starts[symbol][count] && first >= 0 &&
                !(has_rule(system, symbol, first) && has_rule(system, symbol, count))) {
                size_t a = occurrences->first_seen[symbol][first],
                       b = occurrences->first_seen[symbol][count];
                report_warning(problems, a > b ? a : b,
                               "%c is used with %d and with %d parameters, and a rule fits only "
                               "one of the two; decimals take a point",
                               symbol, first, count);
                break;
            }
            first = occurrences->starts[symbol][count] ? count : first;
        }
    }
}

bool system_review(const System *system, Problems *problems) {
    if (system->fractint || system->cpfg)
        return true;
    if (system_has(system, KEY_FOREST))
        return review_keys(system, problems);
    Occurrences occurrences;
    find_occurrences(system, &occurrences);
    for (RuleCursor at = {.system = system}; next_rule(&at);) {
        if (!review_rule(system, at.grammar, at.rule, &occurrences, problems))
            return false;
    }
    review_symbols(system, problems);
    review_parameter_counts(system, &occurrences, problems);
    return review_keys(system, problems);
}
