#include "system.h"

#include "limits.h"
#include "lsystems/support/memory.h"
#include "review.h"
#include "values.h"

#include <stdlib.h>
#include <string.h>

static bool read_axiom(Reading *reading, const Statement *statement) {
    Notation notation = reading_notation(reading);
    Rule *axiom = &reading->system->axiom;
    axiom->offset = script_offset(reading->script, statement->right.at);
    if (!parse_modules(&notation, statement->right, axiom))
        return report_notation(reading, &notation);
    return axiom->successor_count > 0 ||
           report_error(reading->problems, axiom->offset,
                        "the axiom is empty; give the first word, as in `axiom: F`");
}

static bool read_rule(Reading *reading, const Statement *statement, Grammar *grammar) {
    Notation notation = reading_notation(reading);
    Rule rule;
    accept_decimal_commas(reading->script,
                          (Span){span_find(statement->left, ':'), statement->left.end});
    accept_decimal_commas(reading->script,
                          (Span){span_find(statement->right, ':'), statement->right.end});
    if (!parse_rule(&notation, statement->left, statement->right, &rule)) {
        rule_free(&rule);
        return report_notation(reading, &notation);
    }
    rule.offset = script_offset(reading->script, statement->left.at);
    return grammar_add(grammar, rule) ||
           report_error(reading->problems, rule.offset, "a symbol can have at most %d rules",
                        MAX_RULES_OF_SYMBOL);
}

static bool read_statements(Reading *reading) {
    System *system = reading->system;
    const Script *script = reading->script;
    bool read = true;
    for (size_t i = 0; read && i < script->count; i++)
        read =
            script->statements[i].key != KEY_DEFINE || read_define(reading, &script->statements[i]);
    Grammar *grammar = &system->grammar;
    for (size_t i = 0; read && i < script->count; i++) {
        const Statement *statement = &script->statements[i];
        if (statement->key == KEY_INTERPRETATION)
            grammar = &system->interpretation;
        else if (statement->key == KEY_RULES)
            read = read_rule(reading, statement, grammar);
        else if (statement->key != KEY_DEFINE && statement->key != KEY_VARIABLES)
            read = read_setting(reading, statement) &&
                   (statement->key != KEY_AXIOM || read_axiom(reading, statement));
    }
    memcpy(system->interpretation.ignored, system->grammar.ignored, sizeof system->grammar.ignored);
    return read &&
           (system_has(system, KEY_AXIOM) || system_has(system, KEY_FOREST) ||
            report_error(reading->problems, 0,
                         "there is no axiom; add a line with the first word, such as `axiom: F`"));
}

/* Notes the rule's symbols, and returns whether it is simple. */
static bool survey_rule(System *system, const Rule *rule) {
    bool simple = !rule_has_context(rule) && !rule->condition.length && !rule->weight.length &&
                  !rule->predecessor.count;
    for (size_t i = 0; i < rule->successor_count; i++) {
        system->uses[rule->successor[i].symbol] = true;
        simple &= rule->successor[i].count == 0 && rule->successor[i].symbol != '%';
    }
    return simple;
}

static char *successor_text(const Rule *rule) {
    char *text = allocate(rule->successor_count + 1, 1);
    for (size_t i = 0; i < rule->successor_count; i++)
        text[i] = (char)rule->successor[i].symbol;
    return text;
}

static void survey(System *system) {
    system->simple = survey_rule(system, &system->axiom);
    for (size_t symbol = 0; symbol < 256; symbol++) {
        for (size_t i = 0; i < system->grammar.of[symbol].count; i++)
            system->simple &= survey_rule(system, &system->grammar.of[symbol].rules[i]);
        for (size_t i = 0; i < system->interpretation.of[symbol].count; i++)
            survey_rule(system, &system->interpretation.of[symbol].rules[i]);
    }
    if (!system->simple)
        return;
    system->axiom_text = successor_text(&system->axiom);
    for (size_t symbol = 0; symbol < 256; symbol++)
        if (system->grammar.of[symbol].count)
            system->rules.successor[symbol] = successor_text(system->grammar.of[symbol].rules);
}

bool system_read(System *system, const Source *source, Overrides overrides, Problems *problems) {
    *system = (System){.source = source, .draws = {['F'] = true, ['G'] = true}};
    for (Key key = 0; key < KEY_COUNT; key++)
        system->settings[key] =
            (Setting){.offset = NOWHERE, .numbers = {key_info(key)->usual}, .count = 1};
    bool read;
    if (is_fractint(source)) {
        read = fractint_read(system, overrides.entry, problems);
    } else if (overrides.entry) {
        read = report_error(problems, NOWHERE,
                            "--entry picks an entry of a Fractint file, and this is none");
    } else {
        Script script;
        read = script_read(&script, &source->text, problems) &&
               read_statements(&(Reading){system, &script, problems});
        script_free(&script);
    }
    if (!read)
        return false;
    if (overrides.has_generations && overrides.generations > MAX_GENERATIONS)
        return report_error(problems, NOWHERE, "the number of generations must be from 0 to %d",
                            MAX_GENERATIONS);
    system->generations = overrides.has_generations
                              ? overrides.generations
                              : (unsigned)system_number(system, KEY_ITERATIONS);
    system->seed = overrides.has_seed ? overrides.seed : system->seed;
    if (overrides.has_generations)
        system->settings[KEY_ITERATIONS].offset = NOWHERE;
    survey(system);
    return system_review(system, problems);
}

void system_free(System *system) {
    for (Key key = 0; key < KEY_COUNT; key++) {
        free(system->settings[key].text);
        free(system->settings[key].colours);
    }
    for (size_t i = 0; i < system->constant_count; i++)
        free(system->constants[i].name);
    for (size_t symbol = 0; symbol < 256; symbol++)
        free((char *)system->rules.successor[symbol]);
    free(system->constants);
    free(system->axiom_text);
    rule_free(&system->axiom);
    grammar_free(&system->grammar);
    grammar_free(&system->interpretation);
    *system = (System){0};
}
