#include "radians.h"

#include "lab/given/functions.h"
#include "limits.h"

#include <math.h>
#include <string.h>

/* The numbers and the parameters that are made from pi. */
typedef struct {
    const Reading *reading;
    bool constants[MAX_DEFINES];
    bool parameters[256][MAX_PARAMETERS];
    bool has_news, has_warned;
} Radians;

static bool has_any_name(Span text, const char *names) {
    while (text.at < text.end) {
        Span name = span_name(text);
        if (name.at < name.end && word_index(names, name) != SIZE_MAX)
            return true;
        text.at = name.end + (name.end == name.at);
    }
    return false;
}

static bool names_pi(Span text) {
    for (const char *at = text.at; at < text.end; at++)
        if (starts_with(at, "π"))
            return true;
    return has_any_name(text, "pi");
}

static void check_angle(const Reading *reading, const Statement *statement) {
    size_t offset = script_offset(reading->script, statement->right.at);
    const Problem *error = first_error(reading->problems);
    double angle = system_number(reading->system, statement->key), degrees = angle * 180 / M_PI;
    bool is_rounded = fabs(2 * degrees - round(2 * degrees)) < 0.07 &&
                      fabs(100 * angle - round(100 * angle)) > 1e-6 && fabs(angle) < 1.6;
    bool is_of_pi =
        names_pi(statement->right) || is_rounded || fabs(10 * degrees - round(10 * degrees)) < 1e-9;
    if (error && error->offset >= offset &&
        error->offset <= script_offset(reading->script, statement->right.end)) {
        if (names_pi(statement->right) || has_any_name(statement->right, "rad radian radians"))
            report_warning(reading->problems, offset,
                           "angles are in degrees here, not radians; write just the number, as in "
                           "`%s: 30`",
                           key_name(statement->key).text);
    } else if (is_of_pi && angle != 0 && fabs(angle) <= 2 * M_PI) {
        report_warning(reading->problems, offset,
                       "angles are in degrees here, so this is %.3g degrees; if you meant radians, "
                       "write `%s: %g`",
                       angle, key_name(statement->key).text,
                       is_rounded ? round(2 * degrees) / 2 : degrees);
    }
}

static bool is_of_pi(const Radians *radians, double number) {
    const System *system = radians->reading->system;
    bool found = number == M_PI;
    for (size_t i = 0; i < system->constant_count; i++)
        found |= radians->constants[i] && system->constants[i].value == number;
    return found;
}

static void find_constants(Radians *radians) {
    const Script *script = radians->reading->script;
    const System *system = radians->reading->system;
    for (size_t i = 0, found = 0; i < script->count && found < system->constant_count; i++) {
        if (script->statements[i].key != KEY_DEFINE)
            continue;
        Span name, value;
        split_define(script->statements[i].right, &name, &value);
        double degrees = fabs(system->constants[found].value) * 180 / M_PI;
        radians->constants[found++] = names_pi(value) && degrees > 0 && degrees <= 360;
    }
}

static bool takes_degrees(Instruction instruction) {
    static const char names[][4] = {"sin", "cos", "tan"};
    bool found = false;
    for (size_t i = 0; instruction.operation == OP_CALL1 && i < 3; i++)
        found |= instruction.call1 == function_named(names[i], 3).call1;
    return found;
}

static void warn(Radians *radians, const Rule *rule) {
    if (!radians->has_warned)
        report_warning(radians->reading->problems, rule->offset,
                       "an angle here is made from pi, but angles are in degrees, not radians; "
                       "write 180 in place of pi");
    radians->has_warned = true;
}

/* Whether the value is made from pi, with no 180 or 360 to convert it. */
static bool is_in_radians(Radians *radians, const Rule *rule, Expression expression) {
    enum { OF_PI = 1, CONVERTED = 2 };
    unsigned stack[MAX_STACK + 1] = {0}, *top = stack;
    Pattern own = rule->predecessor;
    for (size_t i = 0; i < expression.length; i++) {
        Instruction each = expression.code[i];
        if (each.operation == OP_NUMBER) {
            *++top = each.number == 180 || each.number == 360 ? CONVERTED
                                                              : is_of_pi(radians, each.number);
        } else if (each.operation == OP_VARIABLE) {
            size_t index = each.variable - own.first_variable;
            *++top = index < own.count && radians->parameters[own.symbol][index];
        } else if (each.operation >= OP_ADD) {
            top--;
            *top |= top[1];
        } else if (takes_degrees(each)) {
            if (*top == OF_PI)
                warn(radians, rule);
            *top = 0;
        }
    }
    return *top == OF_PI;
}

static void follow_rule(Radians *radians, const Rule *rule) {
    for (size_t i = 0; i < rule->successor_count; i++) {
        const Template *module = &rule->successor[i];
        for (size_t k = 0; k < module->count; k++) {
            if (!is_in_radians(radians, rule, module->parameters[k]))
                continue;
            radians->has_news |= !radians->parameters[module->symbol][k];
            radians->parameters[module->symbol][k] = true;
            if (k == 0 && strchr(TURNING_SYMBOLS, module->symbol))
                warn(radians, rule);
        }
    }
}

/* Follows pi through defines and parameters, up to a turn or a sine. */
static void check_words(const Reading *reading) {
    enum { MOST_ROUNDS = 8 };
    Radians radians = {reading, .has_news = true};
    find_constants(&radians);
    for (int round = 0; radians.has_news && round < MOST_ROUNDS; round++) {
        radians.has_news = false;
        follow_rule(&radians, &reading->system->axiom);
        for (RuleCursor at = {.system = reading->system}; next_rule(&at);)
            follow_rule(&radians, at.rule);
    }
}

void warn_of_radians(const Reading *reading) {
    bool has_pi = false;
    for (size_t i = 0; i < reading->script->count; i++) {
        const Statement *statement = &reading->script->statements[i];
        has_pi |= names_pi(statement->right);
        if (statement->key >= KEY_ANGLE && statement->key <= KEY_HEADING &&
            reading->system->settings[statement->key].count <= 1)
            check_angle(reading, statement);
    }
    if (has_pi && !first_error(reading->problems))
        check_words(reading);
}
