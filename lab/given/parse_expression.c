/* Compiles infix to postfix by recursive descent. */
#include "array.h"
#include "functions.h"
#include "notation.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Notation *notation;
    Span rest;
    Expression *out;
    size_t capacity, stack, depth;
} Parser;

/* A longer sign stands before any sign that it starts with. */
static const struct {
    const char *sign;
    int level;
    Operation operation;
} INFIX[] = {{"||", 0, OP_OR},        {"|", 0, OP_OR},
             {"&&", 1, OP_AND},       {"&", 1, OP_AND},
             {"==", 2, OP_EQUAL},     {"=", 2, OP_EQUAL},
             {"!=", 2, OP_NOT_EQUAL}, {"<=", 3, OP_LESS_EQUAL},
             {"<", 3, OP_LESS},       {">=", 3, OP_GREATER_EQUAL},
             {">", 3, OP_GREATER},    {"+", 4, OP_ADD},
             {"-", 4, OP_SUBTRACT},   {"*", 5, OP_MULTIPLY},
             {"/", 5, OP_DIVIDE},     {"%", 5, OP_CALL2}};

enum { PREFIX_LEVEL = 6 };

static bool take(Parser *parser, const char *sign) {
    parser->rest = span_trimmed(parser->rest);
    size_t length = strlen(sign);
    if ((size_t)(parser->rest.end - parser->rest.at) < length ||
        memcmp(parser->rest.at, sign, length) != 0)
        return false;
    parser->rest.at += length;
    return true;
}

static bool expect(Parser *parser, const char *sign) {
    return take(parser, sign) ||
           notation_error(parser->notation, parser->rest.at, "expected `%s` here", sign);
}

static bool too_deep(Parser *parser) {
    return notation_error(parser->notation, parser->rest.at,
                          "this expression is nested too deeply (the limit is %d levels); name a "
                          "part of it with `define`",
                          MAX_EXPRESSION_DEPTH);
}

static bool emit(Parser *parser, Instruction instruction) {
    Expression *out = parser->out;
    parser->stack += instruction.operation <= OP_VARIABLE;
    parser->stack -= instruction.operation >= OP_ADD;
    if (parser->stack > MAX_STACK)
        return too_deep(parser);
    Instruction *code =
        array_reserve(out->code, &parser->capacity, out->length + 1, sizeof instruction);
    if (!code)
        return notation_error(parser->notation, parser->rest.at, "out of memory");
    out->code = code;
    code[out->length++] = instruction;
    return true;
}

static bool parse_level(Parser *parser, int level);

static bool emit_operation(Parser *parser, Operation operation) {
    return emit(parser, (Instruction){.operation = operation});
}

static bool emit_draw(Parser *parser, double (*distribution)(double, double), double site) {
    return emit(parser, (Instruction){OP_VARIABLE, .variable = CHANCE_VARIABLE}) &&
           emit(parser, (Instruction){OP_NUMBER, .number = site}) &&
           emit(parser, (Instruction){OP_CALL2, .call2 = distribution});
}

static double times_the_rest(double value, double share) {
    return value * (1 - share);
}

/* With u from 0 up to 1, random() is u, random(b) is b·u and random(a, b) is a·(1 - u) + b·u. */
static bool parse_uniform(Parser *parser) {
    double site = (double)++parser->notation->random_calls;
    if (take(parser, ")"))
        return emit_draw(parser, chance_uniform, site);
    if (!parse_level(parser, 0) || !emit_draw(parser, chance_uniform, site))
        return false;
    if (!take(parser, ","))
        return expect(parser, ")") && emit_operation(parser, OP_MULTIPLY);
    return emit(parser, (Instruction){OP_CALL2, .call2 = times_the_rest}) &&
           parse_level(parser, 0) && expect(parser, ")") &&
           emit_draw(parser, chance_uniform, site) && emit_operation(parser, OP_MULTIPLY) &&
           emit_operation(parser, OP_ADD);
}

/* normal(mean, deviation) */
static bool parse_normal(Parser *parser) {
    double site = (double)++parser->notation->random_calls;
    return parse_level(parser, 0) && expect(parser, ",") && parse_level(parser, 0) &&
           expect(parser, ")") && emit_draw(parser, chance_normal, site) &&
           emit_operation(parser, OP_MULTIPLY) && emit_operation(parser, OP_ADD);
}

/* call = name "(" expression ["," expression] ")" */
static bool parse_call(Parser *parser, Span name) {
    Function function = function_named(name.at, (size_t)(name.end - name.at));
    if (function.call1)
        return parse_level(parser, 0) && expect(parser, ")") &&
               emit(parser, (Instruction){OP_CALL1, .call1 = function.call1});
    if (function.call2)
        return parse_level(parser, 0) && expect(parser, ",") && parse_level(parser, 0) &&
               expect(parser, ")") &&
               emit(parser, (Instruction){OP_CALL2, .call2 = function.call2});
    if (span_is(name, "random") || span_is(name, "ran"))
        return parse_uniform(parser);
    if (span_is(name, "normal") || span_is(name, "nran"))
        return parse_normal(parser);
    return notation_error(parser->notation, name.at,
                          "there is no function `%.*s`; to multiply, write `*`",
                          (int)(name.end - name.at), name.at);
}

static bool parse_name(Parser *parser, Span name) {
    const Notation *notation = parser->notation;
    size_t length = (size_t)(name.end - name.at);
    size_t variable = notation_variable(notation, name);
    if (variable)
        return emit(parser, (Instruction){OP_VARIABLE, .variable = variable});
    for (size_t i = 0; i < notation->constant_count; i++)
        if (span_is(name, notation->constants[i].name))
            return emit(parser, (Instruction){OP_NUMBER, .number = notation->constants[i].value});
    if (span_is(name, "generation"))
        return emit(parser, (Instruction){OP_VARIABLE, .variable = GENERATION_VARIABLE});
    if (span_is(name, "pi") || span_is(name, "π"))
        return emit(parser, (Instruction){OP_NUMBER, .number = 4 * atan(1)});
    int shown = length < 40 ? (int)length : 40;
    return notation_error(parser->notation, name.at,
                          "`%.*s` has no value here; make it a parameter on the left of the arrow, "
                          "or add `define: %.*s = ...`",
                          shown, name.at, shown, name.at);
}

/* atom = number | name | call | "(" expression ")" */
static bool parse_atom(Parser *parser) {
    if (take(parser, "("))
        return parse_level(parser, 0) && expect(parser, ")");
    const char *start = parser->rest.at;
    Span name = span_name(parser->rest);
    if (name.end > name.at) {
        parser->rest.at = name.end;
        return take(parser, "(") ? parse_call(parser, name) : parse_name(parser, name);
    }
    char *end = NULL;
    double number = start < parser->rest.end && (isdigit((unsigned char)*start) || *start == '.')
                        ? strtod(start, &end)
                        : 0;
    if (!end || end == start || end > parser->rest.end)
        return notation_error(parser->notation, start, "expected a number, a name or `(` here");
    if (!isfinite(number))
        return notation_error(parser->notation, start, "this number is too large");
    parser->rest.at = end;
    return emit(parser, (Instruction){OP_NUMBER, .number = number});
}

/* prefix = ("-" | "+" | "!") prefix | atom ["^" prefix] */
static bool parse_prefix(Parser *parser) {
    if (parser->depth++ > MAX_EXPRESSION_DEPTH)
        return too_deep(parser);
    bool parsed;
    if (take(parser, "-"))
        parsed = parse_prefix(parser) && emit_operation(parser, OP_NEGATE);
    else if (take(parser, "!"))
        parsed = parse_prefix(parser) && emit_operation(parser, OP_NOT);
    else if (take(parser, "+"))
        parsed = parse_prefix(parser);
    else if ((parsed = parse_atom(parser)) && (take(parser, "^") || take(parser, "**")))
        parsed = parse_prefix(parser) && emit_operation(parser, OP_POWER);
    parser->depth--;
    return parsed;
}

/* level = next_level {sign_of_this_level next_level} */
static bool parse_level(Parser *parser, int level) {
    if (level == PREFIX_LEVEL)
        return parse_prefix(parser);
    if (!parse_level(parser, level + 1))
        return false;
    for (size_t i = 0; i < sizeof INFIX / sizeof *INFIX;) {
        if (INFIX[i].level != level || !take(parser, INFIX[i].sign))
            i++;
        else if (parse_level(parser, level + 1) &&
                 emit(parser, (Instruction){INFIX[i].operation,
                                            .call2 = INFIX[i].operation == OP_CALL2 ? fmod : NULL}))
            i = 0;
        else
            return false;
    }
    return true;
}

bool parse_expression(Notation *notation, Span text, Expression *out) {
    *out = (Expression){0};
    Parser parser = {.notation = notation, .rest = text, .out = out};
    if (!parse_level(&parser, 0))
        return false;
    Span rest = span_trimmed(parser.rest);
    return rest.at == rest.end ||
           notation_error(notation, rest.at,
                          "expected an operator such as `*` here, or the end of the expression");
}
