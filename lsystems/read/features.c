#include "features.h"

#include "lab/given/commands.h"
#include "lsystems/support/memory.h"

static bool is_rewritten_alone(const Grammar *grammar, unsigned char symbol) {
    const RuleList *list = &grammar->of[symbol];
    for (size_t i = 0; i < list->count; i++)
        if (list->rules[i].predecessor.count == 0 && list->rules[i].more_count == 0)
            return true;
    return false;
}

static void find_ordinary_signs(System *system) {
    bool has_no_commands = system->fractint || system_choice(system, KEY_TURTLE) == TURTLE_LATTICE;
    for (size_t i = 0; i < 256; i++) {
        unsigned char sign = (unsigned char)i;
        bool has_rule = is_rewritten_alone(&system->grammar, sign) ||
                        is_rewritten_alone(&system->interpretation, sign);
        system->is_ordinary[sign] = has_no_commands || system->draws[sign] ||
                                    system->is_leaf[sign] || (has_rule && !system->cpfg);
    }
    system->is_ordinary['.'] |= !system->uses['{'];
}

/* Notes the rule's symbols, and returns whether it is simple. */
static bool note_symbols(System *system, const Rule *rule) {
    bool simple = !rule_has_context(rule) && !rule->condition.length && !rule->weight.length &&
                  !rule->predecessor.count;
    for (size_t i = 0; i < rule->successor_count; i++) {
        system->uses[rule->successor[i].symbol] = true;
        simple &= rule->successor[i].count == 0 && rule->successor[i].symbol != '%';
    }
    return simple;
}

static void note_extensions(System *system, const Rule *rule, const TurtleSettings *vocabulary) {
    system->extended_turtle |= rule->split.kind != SPLIT_NONE;
    system->extended_rules |= rule->more_count || rule->before.count || rule->after.count ||
                              rule->is_random || rule->split.kind != SPLIT_NONE;
    Word word = successor_outline(rule);
    for (size_t i = 0; i < word.count; i++) {
        Command command = command_at(&word, i, vocabulary);
        system->extended_turtle |=
            command.kind != COMMAND_NONE || (command.name == '~' && system_has(system, KEY_ORGAN));
        /* G8 would rewrite the letters of a command one by one. */
        system->extended_rules |= command.length > 1;
        system->has_queries |= command.kind == COMMAND_QUERY;
    }
    word_free(&word);
}

static char *successor_text(const Rule *rule) {
    char *text = allocate(rule->successor_count + 1, 1);
    for (size_t i = 0; i < rule->successor_count; i++)
        text[i] = (char)rule->successor[i].symbol;
    return text;
}

void find_features(System *system) {
    system->simple = note_symbols(system, &system->axiom);
    for (RuleCursor at = {.system = system}; next_rule(&at);)
        system->simple &= note_symbols(system, at.rule) || at.grammar != &system->grammar;
    system->uses[system->stump] |= system->stump != 0;
    find_ordinary_signs(system);

    TurtleSettings vocabulary = system_vocabulary(system);
    system->extended_turtle = system->cpfg;
    system->extended_rules =
        system->cpfg || system->decomposition.count ||
        system_number(system, KEY_INTERPRETATION_DEPTH) > 1 ||
        (!system->simple && system_choice(system, KEY_REWRITING) == REWRITING_SEQUENTIAL);
    note_extensions(system, &system->axiom, &vocabulary);
    for (RuleCursor at = {.system = system}; next_rule(&at);)
        note_extensions(system, at.rule, &vocabulary);

    system->simple &= !system->extended_rules;
    if (!system->simple)
        return;
    system->axiom_text = successor_text(&system->axiom);
    for (size_t symbol = 0; symbol < 256; symbol++)
        if (system->grammar.of[symbol].count)
            system->rules.successor[symbol] = successor_text(system->grammar.of[symbol].rules);
}
