#include "lsys.h"

#include "foreign_notation.h"
#include "organs.h"
#include "radians.h"
#include "values.h"

#include <string.h>

static bool read_axiom(Reading *reading, const Statement *statement) {
    Notation notation = reading_notation(reading);
    Rule *axiom = &reading->system->axiom;
    axiom->offset = script_offset(reading->script, statement->right.at);
    if (!parse_modules(&notation, statement->right, axiom))
        return report_notation(reading, &notation);
    axiom->is_random = notation.random_calls > reading->random_calls;
    reading->random_calls = notation.random_calls;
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
    reading->random_calls = notation.random_calls;
    rule.offset = script_offset(reading->script, statement->left.at);
    return grammar_add(grammar, rule) ||
           report_error(reading->problems, rule.offset, "a symbol can have at most %d rules",
                        MAX_RULES_OF_SYMBOL);
}

/* cpfg's `maximum depth` is the depth of the rules that it stands among. */
static bool read_depth(Reading *reading, Statement statement, const Grammar *section) {
    System *system = reading->system;
    statement.key =
        section == &system->decomposition ? KEY_DECOMPOSITION_DEPTH : KEY_INTERPRETATION_DEPTH;
    return section != &system->grammar
               ? read_setting(reading, &statement)
               : report_error(
                     reading->problems, script_offset(reading->script, statement.left.at),
                     "this limits the rules after a line `decomposition:` or `interpretation:`; "
                     "for the number of generations, write as in `iterations: 4`");
}

static bool read_statement(Reading *reading, const Statement *statement, Grammar **section) {
    switch (statement->key) {
    case KEY_DECOMPOSITION: *section = &reading->system->decomposition; return true;
    case KEY_INTERPRETATION: *section = &reading->system->interpretation; return true;
    case KEY_DEFINE:
    case KEY_VARIABLES: return true;
    case KEY_RULES: return read_rule(reading, statement, *section);
    case KEY_MAXIMUM_DEPTH: return read_depth(reading, *statement, *section);
    case KEY_ORGAN: return read_organ(reading, statement);
    case KEY_POINTS: return read_points(reading, statement);
    case KEY_PRUNE: return read_region(reading, statement);
    case KEY_AXIOM: return read_setting(reading, statement) && read_axiom(reading, statement);
    default: return read_setting(reading, statement);
    }
}

static bool read_statements(Reading *reading) {
    System *system = reading->system;
    const Script *script = reading->script;
    bool read = true;
    for (size_t i = 0; read && i < script->count; i++)
        read =
            script->statements[i].key != KEY_DEFINE || read_define(reading, &script->statements[i]);
    Grammar *section = &system->grammar;
    for (size_t i = 0; read && i < script->count; i++)
        read = read_statement(reading, &script->statements[i], &section);
    memcpy(system->decomposition.ignored, system->grammar.ignored, sizeof system->grammar.ignored);
    memcpy(system->interpretation.ignored, system->grammar.ignored, sizeof system->grammar.ignored);
    return read &&
           (system_has(system, KEY_AXIOM) || system_has(system, KEY_FOREST) ||
            report_error(reading->problems, 0,
                         "there is no axiom; add a line with the first word, such as `axiom: F`"));
}

bool lsys_read(System *system, Problems *problems) {
    if (!refuse_lparser(system->source, problems))
        return false;
    Script script;
    Reading reading = {.system = system, .script = &script, .problems = problems};
    bool read = script_read(&script, &system->source->text, problems) && read_statements(&reading);
    warn_of_foreign_notation(&reading);
    warn_of_radians(&reading);
    script_free(&script);
    return read;
}
