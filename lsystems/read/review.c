#include "review.h"

/* Which modules can occur, by symbol and number of parameters. */
typedef struct {
    bool occurs[256][MAX_PARAMETERS + 1];
    size_t first_seen[256][MAX_PARAMETERS + 1];
} Census;

static bool note_successor(Census *census, const Rule *rule) {
    bool news = false;
    for (size_t i = 0; i < rule->successor_count; i++) {
        const Template *module = &rule->successor[i];
        if (census->occurs[module->symbol][module->count])
            continue;
        census->occurs[module->symbol][module->count] = news = true;
        census->first_seen[module->symbol][module->count] = rule->offset;
    }
    return news;
}

static bool note_grammar(Census *census, const Grammar *grammar) {
    bool news = false;
    for (size_t symbol = 0; symbol < 256; symbol++)
        for (size_t i = 0; i < grammar->of[symbol].count; i++)
            if (census->occurs[symbol][grammar->of[symbol].rules[i].predecessor.count])
                news |= note_successor(census, &grammar->of[symbol].rules[i]);
    return news;
}

static bool always_fits(const Rule *rule) {
    return !rule_has_context(rule) && !rule->condition.length;
}

static bool is_negative_number(Expression weight) {
    return weight.length == 2 && weight.code[0].operation == OP_NUMBER &&
           weight.code[1].operation == OP_NEGATE;
}

static void review_context(const Rule *rule, const Grammar *grammar, const Census *census,
                           Problems *problems) {
    for (size_t i = 0; i < rule->left_count + rule->right_count; i++) {
        Pattern pattern = i < rule->left_count ? rule->left[i] : rule->right[i - rule->left_count];
        if (grammar->ignored[pattern.symbol] || !census->occurs[pattern.symbol][pattern.count]) {
            report_warning(problems, rule->offset,
                           "this rule can never fire: the %c of its context %s", pattern.symbol,
                           grammar->ignored[pattern.symbol] ? "is ignored"
                                                            : "never occurs in that form");
            return;
        }
    }
}

static bool review_rule(const System *system, const Grammar *grammar, const Rule *rule,
                        const Census *census, Problems *problems) {
    Pattern own = rule->predecessor;
    if (is_negative_number(rule->weight))
        return report_error(problems, rule->offset, "a weight cannot be negative");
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
    if (!census->occurs[own.symbol][own.count])
        report_warning(problems, rule->offset,
                       "this rule can never fire: no word has a %c with %zu parameter%s",
                       own.symbol, own.count, own.count == 1 ? "" : "s");
    else
        review_context(rule, grammar, census, problems);
    return true;
}

static void review_parameter_counts(const Census *census, Problems *problems) {
    for (int symbol = 'A'; symbol <= 'z'; symbol += symbol == 'Z' ? 'a' - 'Z' : 1) {
        int first = -1;
        for (int count = 0; count <= MAX_PARAMETERS; count++) {
            if (census->occurs[symbol][count] && first >= 0) {
                size_t a = census->first_seen[symbol][first], b = census->first_seen[symbol][count];
                report_warning(problems, a > b ? a : b,
                               "%c is used with %d and with %d parameters, and a rule fits only "
                               "one of the two; decimals take a point",
                               symbol, first, count);
                break;
            }
            first = census->occurs[symbol][count] ? count : first;
        }
    }
}

static bool review_settings(const System *system, Problems *problems) {
    const Setting *settings = system->settings;
    if (system_has(system, KEY_HEADING) && system_has(system, KEY_EULER))
        return report_error(problems, settings[KEY_EULER].offset,
                            "`heading` and `euler` both set the starting direction; remove one");
    if (system_choice(system, KEY_REWRITING) == REWRITING_SEQUENTIAL && !system->simple)
        return report_error(problems, settings[KEY_REWRITING].offset,
                            "sequential rewriting takes only rules with no parameters, context, "
                            "condition or weight");
    if (system_has(system, KEY_FOREST) && system_has(system, KEY_AXIOM))
        return report_error(
            problems, settings[KEY_FOREST].offset,
            "a forest is made of other systems and has no axiom; put it in a file of its own");
    if (system_has(system, KEY_TROPISM) != system_has(system, KEY_SUSCEPTIBILITY))
        report_warning(
            problems,
            settings[system_has(system, KEY_TROPISM) ? KEY_TROPISM : KEY_SUSCEPTIBILITY].offset,
            "nothing bends unless both `tropism` and `susceptibility` are set");
    return true;
}

bool system_review(const System *system, Problems *problems) {
    if (system->fractint)
        return true;
    Census census = {0};
    for (bool news = note_successor(&census, &system->axiom); news;)
        news = note_grammar(&census, &system->grammar);
    const Grammar *const grammars[] = {&system->grammar, &system->interpretation};
    for (size_t k = 0; k < 2; k++)
        for (size_t symbol = 0; symbol < 256; symbol++)
            for (size_t i = 0; i < grammars[k]->of[symbol].count; i++)
                if (!review_rule(system, grammars[k], &grammars[k]->of[symbol].rules[i], &census,
                                 problems))
                    return false;
    review_parameter_counts(&census, problems);
    return review_settings(system, problems);
}
