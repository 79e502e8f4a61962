#include "expressions.h"

#include "lab/given/functions.h"

#include <ctype.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>

static double quotient(double a, double b) {
    return b == 0 ? a : a / b;
}

static double whole_remainder(double a, double b) {
    return trunc(b) == 0 ? a : fmod(trunc(a), trunc(b));
}

static double as_float(double x) {
    return fabs(x) <= FLT_MAX ? (float)x : x * INFINITY;
}

/* A longer sign stands before any sign that it starts with. */
static const struct {
    const char *sign;
    int level;
    Instruction instruction;
} INFIX[] = {{"||", 0, {.operation = OP_OR}},
             {"&&", 1, {.operation = OP_AND}},
             {"==", 2, {.operation = OP_EQUAL}},
             {"!=", 2, {.operation = OP_NOT_EQUAL}},
             {"<=", 3, {.operation = OP_LESS_EQUAL}},
             {"<", 3, {.operation = OP_LESS}},
             {">=", 3, {.operation = OP_GREATER_EQUAL}},
             {">", 3, {.operation = OP_GREATER}},
             {"+", 4, {.operation = OP_ADD}},
             {"-", 4, {.operation = OP_SUBTRACT}},
             {"*", 5, {.operation = OP_MULTIPLY}},
             {"/", 5, {OP_CALL2, .call2 = quotient}},
             {"%", 5, {OP_CALL2, .call2 = whole_remainder}},
             {"^", 6, {.operation = OP_POWER}}};

enum { PREFIX_LEVEL = 7 };

static bool emit_draw(Code *code, double (*distribution)(double, double)) {
    return code_variable(code, CHANCE_VARIABLE) &&
           code_number(code, (double)++code->compiler->random_calls) &&
           code_emit(code, (Instruction){OP_CALL2, .call2 = distribution}) &&
           code_operation(code, OP_MULTIPLY);
}

/* call = name "(" choice ["," choice] ")" */
static bool parse_call(Code *code, Span name) {
    Function function = span_is(name, "trunc") ? (Function){round, NULL}
                        : span_is(name, "fabs")
                            ? (Function){fabs, NULL}
                            : function_named(name.at, (size_t)(name.end - name.at));
    bool takes_two = function.call2 || span_is(name, "nran");
    if (!function.call1 && !takes_two && !span_is(name, "ran")) {
        char *feature = format("the function %.*s",
                               name.end - name.at < 40 ? (int)(name.end - name.at) : 40, name.at);
        report_missing_feature(code->compiler->problems, code->compiler->offset, feature);
        free(feature);
        return false;
    }
    if (!parse_choice(code) || (takes_two && !(code_expect(code, ",") && parse_choice(code))) ||
        !code_expect(code, ")"))
        return false;
    if (function.call1 || function.call2)
        return code_emit(code, takes_two ? (Instruction){OP_CALL2, .call2 = function.call2}
                                         : (Instruction){OP_CALL1, .call1 = function.call1});
    return takes_two ? emit_draw(code, chance_normal) && code_operation(code, OP_ADD)
                     : emit_draw(code, chance_uniform);
}

bool parse_index(Code *code) {
    return parse_choice(code) && code_expect(code, "]") &&
           code_emit(code, (Instruction){OP_CALL1, .call1 = trunc});
}

/* There is no instruction for it, so the index is compared with each in turn. One that is out of
 * range gives a NaN, which is reported where it is used. */
static bool parse_item(Code *code, size_t array) {
    Span index = code->rest;
    size_t length = code->compiler->variables[array].length;
    for (size_t i = 0; i < length; i++) {
        code->rest = index;
        if (!(code_expect(code, "[") && parse_index(code) && code_number(code, (double)i) &&
              code_operation(code, OP_EQUAL) && code_variable(code, array + i) &&
              code_only_if(code) && (i == 0 || code_otherwise(code))))
            return false;
    }
    return code_number(code, NAN) && code_otherwise(code);
}

static bool parse_name(Code *code, Span name) {
    Compiler *compiler = code->compiler;
    size_t variable = find_variable(compiler, name);
    if (!variable && (span_is(name, "Q") || span_is(name, "Z")))
        return code_variable(code, *name.at == 'Q' ? GENERATION_VARIABLE : STEPS_VARIABLE);
    if (!variable && !compiler->in_header)
        return report_error(compiler->problems, compiler->offset,
                            "`%.*s` has no value here; make it a parameter, or #define it",
                            name.end - name.at < 40 ? (int)(name.end - name.at) : 40, name.at);
    variable = variable ? variable : declare_global(compiler, name, 0);
    compiler->variables[variable].is_read = true;
    return variable && (compiler->variables[variable].length ? parse_item(code, variable)
                                                             : code_variable(code, variable));
}

/* atom = number | name | name "[" choice "]" | call | "(" choice ")" */
static bool parse_atom(Code *code) {
    if (code_take(code, "("))
        return parse_choice(code) && code_expect(code, ")");
    Span name = code_name(code);
    if (name.at < name.end)
        return code_take(code, "(") ? parse_call(code, name) : parse_name(code, name);
    char *end = NULL;
    double number =
        name.at < code->rest.end && (isdigit((unsigned char)*name.at) || *name.at == '.')
            ? strtod(name.at, &end)
            : 0;
    if (!end || end == name.at || end > code->rest.end || !isfinite(number))
        return code_expected(code, "a number, a name or (");
    code->rest.at = end;
    return code_number(code, number);
}

/* prefix = ("-" | "+" | "!") prefix | atom */
static bool parse_prefix(Code *code) {
    bool parsed = code_descend(code);
    if (parsed && code_take(code, "-"))
        parsed = parse_prefix(code) && code_operation(code, OP_NEGATE);
    else if (parsed && code_take(code, "!"))
        parsed = parse_prefix(code) && code_operation(code, OP_NOT);
    else if (parsed)
        parsed = code_take(code, "+") ? parse_prefix(code) : parse_atom(code);
    code->depth--;
    return parsed;
}

/* level = next_level {sign_of_this_level next_level} */
static bool parse_level(Code *code, int level) {
    if (level == PREFIX_LEVEL)
        return parse_prefix(code);
    bool parsed = parse_level(code, level + 1);
    for (size_t i = 0; parsed && i < sizeof INFIX / sizeof *INFIX;) {
        bool is_there = INFIX[i].level == level && code_take(code, INFIX[i].sign);
        parsed =
            !is_there || (parse_level(code, level + 1) && code_emit(code, INFIX[i].instruction));
        i = is_there ? 0 : i + 1;
    }
    return parsed;
}

/* choice = level ["?" choice ":" choice] */
bool parse_choice(Code *code) {
    if (!parse_level(code, 0))
        return false;
    if (!code_take(code, "?"))
        return true;
    bool parsed = code_descend(code) && parse_choice(code) && code_only_if(code) &&
                  code_expect(code, ":") && parse_choice(code) && code_otherwise(code);
    code->depth--;
    return parsed;
}

static bool compile(Compiler *compiler, Span text, bool is_parameter, Expression *out) {
    Code code = {.compiler = compiler, .rest = text};
    bool compiled = parse_choice(&code) &&
                    (span_is_blank(code.rest) || code_expected(&code, "an operator")) &&
                    (!is_parameter || code_emit(&code, (Instruction){OP_CALL1, .call1 = as_float}));
    *out = code.out;
    return compiled;
}

bool compile_expression(Compiler *compiler, Span text, Expression *out) {
    return compile(compiler, text, false, out);
}

bool compile_parameter(Compiler *compiler, Span text, Expression *out) {
    return compile(compiler, text, true, out);
}
