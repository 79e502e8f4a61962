#include "statements.h"

#include "expressions.h"
#include "macros.h"

#include <stdlib.h>

/* A `guard` is the variable that says whether a statement is reached, or 0 if it always is. */

/* Ends the expression that is being written, as the new value of `variable`. */
static bool assign(Code *code, size_t variable, Assignments *out) {
    Expression value = code->out;
    code->out = (Expression){0};
    code->capacity = code->stack = 0;
    if (!variable) {
        free(value.code);
        return false;
    }
    return assignments_add(out, variable, value) ||
           report_error(code->compiler->problems, code->compiler->offset, "out of memory");
}

static bool emit_guard(Code *code, size_t guard) {
    return guard ? code_variable(code, guard) : code_number(code, 1);
}

/* Keeps the value that was just compiled in a variable of its own. Returns that, or 0. */
static size_t keep(Code *code, Assignments *out) {
    size_t variable = declare_local(code->compiler, (Span){NULL, NULL});
    return assign(code, variable, out) ? variable : 0;
}

static bool parse_item_assignment(Code *code, size_t array, size_t guard, Assignments *out) {
    size_t locals = code->compiler->locals;
    size_t index = code_expect(code, "[") && parse_index(code) ? keep(code, out) : 0;
    size_t value = index && code_expect(code, "=") && parse_choice(code) ? keep(code, out) : 0;
    bool parsed = value != 0;
    for (size_t i = 0; parsed && i < code->compiler->variables[array].length; i++)
        parsed = emit_guard(code, guard) && code_variable(code, index) &&
                 code_number(code, (double)i) && code_operation(code, OP_EQUAL) &&
                 code_operation(code, OP_AND) && code_variable(code, value) && code_only_if(code) &&
                 code_variable(code, array + i) && code_otherwise(code) &&
                 assign(code, array + i, out);
    code->compiler->locals = locals;
    return parsed;
}

/* assignment = name ["[" choice "]"] "=" choice */
static bool parse_assignment(Code *code, Span name, size_t guard, Assignments *out) {
    Compiler *compiler = code->compiler;
    size_t variable = find_variable(compiler, name);
    if (!variable)
        variable =
            compiler->in_header ? declare_global(compiler, name, 0) : declare_local(compiler, name);
    compiler->variables[variable].is_assigned = true;
    if (compiler->variables[variable].length)
        return parse_item_assignment(code, variable, guard, out);
    return variable && code_expect(code, "=") && (!guard || code_variable(code, guard)) &&
           parse_choice(code) &&
           (!guard ||
            (code_only_if(code) && code_variable(code, variable) && code_otherwise(code))) &&
           assign(code, variable, out);
}

/* array = name "[" number "]" ["=" "{" choice {"," choice} "}"] */
static bool parse_array(Code *code, Assignments *out) {
    Span name = code_name(code);
    char *end = NULL;
    double length = code_expect(code, "[") ? strtod(code->rest.at, &end) : 0;
    code->rest.at = end && end <= code->rest.end ? end : code->rest.at;
    if (name.at == name.end || !(length >= 1) || !code_take(code, "]"))
        return code_expected(code, "an array's name and length");
    if (code_take(code, "["))
        return report_missing_feature(code->compiler->problems, code->compiler->offset,
                                      "arrays of several dimensions");
    size_t count = length < MAX_VARIABLES ? (size_t)length : MAX_VARIABLES,
           array = declare_global(code->compiler, name, count);
    if (!array || !code_take(code, "="))
        return array != 0;
    bool parsed = code_expect(code, "{");
    for (size_t i = 0; parsed && i < count && (i == 0 || code_take(code, ",")); i++)
        parsed = parse_choice(code) && assign(code, array + i, out);
    return parsed && code_expect(code, "}");
}

/* What a model prints is no part of its picture. */
static bool skip_arguments(Code *code) {
    long open = 0;
    for (code->rest = span_trimmed(code->rest); code->rest.at < code->rest.end;) {
        Span token = first_token(code->rest);
        code->rest.at = token.end;
        open += span_is(token, "(") - span_is(token, ")");
        if (open <= 0)
            return true;
    }
    return code_expected(code, ")");
}

static bool parse_statement(Code *code, size_t guard, Assignments *out);

/* if = "if" "(" choice ")" statement ["else" statement] */
static bool parse_if(Code *code, size_t guard, Assignments *out) {
    bool parsed = code_expect(code, "(") && emit_guard(code, guard) && parse_choice(code) &&
                  code_operation(code, OP_AND) && code_expect(code, ")");
    size_t taken = parsed ? keep(code, out) : 0;
    if (!taken || !parse_statement(code, taken, out))
        return false;
    if (!span_is(span_name(span_trimmed(code->rest)), "else"))
        return true;
    code_name(code);
    return emit_guard(code, guard) && code_variable(code, taken) && code_operation(code, OP_NOT) &&
           code_operation(code, OP_AND) && assign(code, taken, out) &&
           parse_statement(code, taken, out);
}

static bool parse_named(Code *code, size_t guard, Assignments *out) {
    Compiler *compiler = code->compiler;
    Span name = code_name(code), after = span_trimmed(code->rest);
    if (name.at == name.end)
        return code_expected(code, "a statement or }");
    if (span_is(name, "if"))
        return parse_if(code, guard, out);
    if (span_is(name, "while") || span_is(name, "do"))
        return report_missing_feature(compiler->problems, compiler->offset, "while loops");
    if (span_is(name, "external"))
        return report_missing_feature(compiler->problems, compiler->offset, "sub-L-systems");
    bool parsed = true;
    if (span_is(name, "array")) {
        do
            parsed = parse_array(code, out);
        while (parsed && code_take(code, ","));
    } else if (span_is(name, "printf")) {
        parsed = skip_arguments(code);
    } else if (after.at < after.end && *after.at == '(') {
        code->rest.at = name.at;
        parsed = parse_choice(code) && keep(code, out);
    } else {
        parsed = parse_assignment(code, name, guard, out);
    }
    after = span_trimmed(code->rest);
    return parsed && ((after.at < after.end && *after.at == '}') || code_expect(code, ";"));
}

/* statement = "{" {statement} "}" | ";" | if | (assignment | call | "array" array {"," array}) ";"
 */
static bool parse_statement(Code *code, size_t guard, Assignments *out) {
    bool parsed = code_descend(code);
    if (parsed && code_take(code, "{")) {
        while (parsed && !code_take(code, "}"))
            parsed = parse_statement(code, guard, out);
    } else if (parsed) {
        parsed = code_take(code, ";") || parse_named(code, guard, out);
    }
    code->depth--;
    return parsed;
}

bool compile_block(Compiler *compiler, Span *text, Assignments *out) {
    Code code = {.compiler = compiler, .rest = *text};
    bool compiled = parse_statement(&code, 0, out);
    free(code.out.code);
    *text = code.rest;
    return compiled;
}
