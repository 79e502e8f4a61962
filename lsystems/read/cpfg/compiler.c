#include "compiler.h"

#include "lab/given/array.h"
#include "lsystems/read/limits.h"

#include <math.h>
#include <string.h>

bool report_missing_feature(Problems *problems, size_t offset, const char *feature) {
    return report_error(problems, offset,
                        "this model needs %s, which cpfg has and this program has not", feature);
}

size_t declare_local(Compiler *compiler, Span name) {
    if (compiler->locals + 1 == FIRST_GLOBAL)
        return report_error(compiler->problems, compiler->offset,
                            "a rule can have at most %d variables and ifs", FIRST_GLOBAL - 1);
    compiler->variables[++compiler->locals] = (Variable){.name = name};
    return compiler->locals;
}

size_t declare_global(Compiler *compiler, Span name, size_t length) {
    size_t first = FIRST_GLOBAL + compiler->globals, count = length ? length : 1;
    if (count > STEPS_VARIABLE - first)
        return report_error(compiler->problems, compiler->offset,
                            "a model can have at most %d variables and items of arrays",
                            STEPS_VARIABLE - FIRST_GLOBAL);
    compiler->variables[first] = (Variable){.name = name, .length = length};
    compiler->globals += count;
    return first;
}

static bool is_named(const Variable *variable, Span name) {
    return variable->name.at && variable->name.end - variable->name.at == name.end - name.at &&
           memcmp(variable->name.at, name.at, (size_t)(name.end - name.at)) == 0;
}

size_t find_variable(const Compiler *compiler, Span name) {
    for (size_t i = compiler->locals; i > 0; i--)
        if (is_named(&compiler->variables[i], name))
            return i;
    for (size_t i = FIRST_GLOBAL; i < FIRST_GLOBAL + compiler->globals; i++)
        if (is_named(&compiler->variables[i], name))
            return i;
    return 0;
}

bool code_take(Code *code, const char *sign) {
    code->rest = span_trimmed(code->rest);
    size_t length = strlen(sign);
    bool is_there = (size_t)(code->rest.end - code->rest.at) >= length &&
                    memcmp(code->rest.at, sign, length) == 0;
    code->rest.at += is_there ? length : 0;
    return is_there;
}

bool code_expected(Code *code, const char *what) {
    Span rest = span_trimmed(code->rest);
    return report_error(code->compiler->problems, code->compiler->offset, "expected %s %s%.*s%s",
                        what, rest.at < rest.end ? "before `" : "at the end of an expression",
                        rest.end - rest.at < 20 ? (int)(rest.end - rest.at) : 20, rest.at,
                        rest.at < rest.end ? "`" : "");
}

bool code_expect(Code *code, const char *sign) {
    return code_take(code, sign) || code_expected(code, sign);
}

Span code_name(Code *code) {
    Span name = span_name(span_trimmed(code->rest));
    code->rest.at = name.end;
    return name;
}

static bool too_deep(const Code *code) {
    return report_error(code->compiler->problems, code->compiler->offset,
                        "this is nested too deeply (the limit is %d levels)", MAX_EXPRESSION_DEPTH);
}

bool code_descend(Code *code) {
    return ++code->depth <= MAX_EXPRESSION_DEPTH || too_deep(code);
}

bool code_emit(Code *code, Instruction instruction) {
    code->stack += instruction.operation <= OP_VARIABLE;
    code->stack -= instruction.operation >= OP_ADD;
    if (code->stack > MAX_STACK)
        return too_deep(code);
    Instruction *larger = ++code->compiler->instructions > MAX_INSTRUCTIONS
                              ? NULL
                              : array_reserve(code->out.code, &code->capacity, code->out.length + 1,
                                              sizeof instruction);
    if (!larger)
        return report_error(code->compiler->problems, code->compiler->offset,
                            "the expressions pass the limit of %s operations",
                            count_text(MAX_INSTRUCTIONS).text);
    code->out.code = larger;
    larger[code->out.length++] = instruction;
    return true;
}

bool code_number(Code *code, double number) {
    return code_emit(code, (Instruction){OP_NUMBER, .number = number});
}

bool code_variable(Code *code, size_t variable) {
    return code_emit(code, (Instruction){OP_VARIABLE, .variable = variable});
}

bool code_operation(Code *code, Operation operation) {
    return code_emit(code, (Instruction){.operation = operation});
}

/* The side that is not chosen is marked by the one value that no model computes with: a NaN with a
 * payload. A NaN of the model's own then still comes through, and is reported. */
static const union {
    uint64_t bits;
    double number;
} NOT_CHOSEN = {0x7ff80000c0ffee00};

static double only_if(double condition, double value) {
    return condition != 0 ? value : NOT_CHOSEN.number;
}

static double otherwise(double value, double other) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits == NOT_CHOSEN.bits ? other : value;
}

bool code_only_if(Code *code) {
    return code_emit(code, (Instruction){OP_CALL2, .call2 = only_if});
}

bool code_otherwise(Code *code) {
    return code_emit(code, (Instruction){OP_CALL2, .call2 = otherwise});
}
