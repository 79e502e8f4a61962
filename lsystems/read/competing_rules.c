#include "competing_rules.h"

#include "lab/grammars/grammars.h"

static bool can_compete(const Rule *a, const Rule *b) {
    return a != b && a->predecessor.count == b->predecessor.count;
}

static void review_lone_weight(const RuleList *list, const Rule *rule, Problems *problems) {
    for (const Rule *other = list->rules; other < list->rules + list->count; other++)
        if (can_compete(rule, other) && other->weight.length &&
            rule_is_specific(other) == rule_is_specific(rule))
            return;
    bool is_number = rule->weight.length == 1 && rule->weight.code->operation == OP_NUMBER;
    double weight = is_number ? rule->weight.code->number : 0.5;
    if (weight == 0 || weight == 1)
        return;
    Text module = {0};
    text_add_char(&module, (char)rule->predecessor.symbol);
    for (size_t i = 0; i < rule->predecessor.count; i++)
        text_printf(&module, "%c%c%s", i ? ',' : '(', (char)('a' + i),
                    i + 1 == rule->predecessor.count ? ")" : "");
    const char *fact =
        "weights are relative and no other rule competes with this one, so it always applies";
    if (is_number && weight < 1 && !rule_is_specific(rule))
        report_warning(problems, rule->offset, "%s; for a chance of %g, add `%s -> %s : %g`", fact,
                       weight, module.bytes, module.bytes, 1 - weight);
    else
        report_warning(
            problems, rule->offset,
            "%s; add one with the same left side and a weight, for what happens otherwise", fact);
    text_free(&module);
}

/* A value at or near one of the numbers in the conditions. */
static double likely_value(const Rule *a, const Rule *b, Random *random) {
    static const double steps[] = {0, 0, -1, 1, -0.5, 0.5};
    Expression condition =
        random_bits(random) % 2 && b->condition.length ? b->condition : a->condition;
    const Instruction *instruction = &condition.code[random_bits(random) % condition.length];
    return (instruction->operation == OP_NUMBER ? instruction->number : 0) +
           steps[random_bits(random) % (sizeof steps / sizeof *steps)];
}

/* Whether some parameters were found for which both conditions hold. */
static bool can_both_hold(const Rule *plain, const Rule *specific) {
    enum { MOST_WORK = 4000 };
    Random random = {0};
    size_t variables = specific->predecessor.first_variable + specific->predecessor.count;
    for (size_t i = 0; i < specific->right_count; i++)
        variables += specific->right[i].count;
    for (size_t work = 0; work < MOST_WORK;
         work += variables + plain->condition.length + specific->condition.length) {
        Bindings own = {{0}}, other = {{0}};
        for (size_t i = 0; i < variables; i++)
            other.value[i] = likely_value(plain, specific, &random);
        own.value[GENERATION_VARIABLE] = other.value[GENERATION_VARIABLE];
        for (size_t i = 0; i < plain->predecessor.count; i++)
            own.value[plain->predecessor.first_variable + i] =
                other.value[specific->predecessor.first_variable + i];
        if (condition_holds(plain, &own) && condition_holds(specific, &other))
            return true;
    }
    return false;
}

void review_competing_rules(const System *system, const Grammar *grammar, const Rule *rule,
                            Problems *problems) {
    enum { MOST_TRIED = 8 };
    const RuleList *list = &grammar->of[rule->predecessor.symbol];
    if (rule->weight.length)
        review_lone_weight(list, rule, problems);
    if (rule_is_specific(rule) || !rule->condition.length)
        return;
    int tried = 0;
    for (const Rule *other = list->rules; rule_is_specific(other) && tried < MOST_TRIED; other++) {
        if (!can_compete(rule, other) || other->offset < rule->offset)
            continue;
        tried++;
        if (can_both_hold(rule, other)) {
            report_warning(
                problems, rule->offset,
                "where both fit, the rule in line %u hides this one, since rules with a context "
                "are tried first; narrow its condition, or move it above this one if that is meant",
                source_line(system->source, other->offset));
            return;
        }
    }
}
