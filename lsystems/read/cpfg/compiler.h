/* The variables of a cpfg model, and the code that is being written for one expression. */
#ifndef CPFG_COMPILER_H
#define CPFG_COMPILER_H

#include "lab/given/notation.h"
#include "lsystems/read/cpfg_extras.h"
#include "lsystems/read/problem.h"

typedef struct {
    Span name;     /* empty for a value that only the compiler knows of */
    size_t length; /* of an array, whose items are this variable and those after it; or 0 */
    bool is_read, is_assigned;
} Variable;

/* Start with zeros and `problems`. The text must outlive it. */
typedef struct {
    Problems *problems;
    size_t offset;  /* that errors point at */
    bool in_header; /* where every name is the whole model's */
    Variable variables[MAX_VARIABLES];
    size_t locals, globals; /* how many of each there are */
    size_t random_calls, instructions;
} Compiler;

/* Adds a variable of the rule that is being read. Returns its number, or 0 after an error. */
size_t declare_local(Compiler *compiler, Span name);

/* Adds a variable of the whole model, or an array of `length` of them. */
size_t declare_global(Compiler *compiler, Span name, size_t length);

/* 0 if there is none. */
size_t find_variable(const Compiler *compiler, Span name);

/* Reports that the model needs something which is missing here. Returns false. */
bool report_missing_feature(Problems *problems, size_t offset, const char *feature);

typedef struct {
    Compiler *compiler;
    Span rest; /* of the text */
    Expression out;
    size_t capacity, stack, depth;
} Code;

/* Moves past `sign` if the text goes on with it. */
bool code_take(Code *code, const char *sign);
bool code_expect(Code *code, const char *sign);

/* Moves past the name that the text goes on with. Empty if there is none. */
Span code_name(Code *code);

/* Says what was expected, and what stands there instead. Returns false. */
bool code_expected(Code *code, const char *what);

/* Counts one more level of nesting. Whoever calls it lowers code->depth again. */
bool code_descend(Code *code);

bool code_emit(Code *code, Instruction instruction);
bool code_number(Code *code, double number);
bool code_variable(Code *code, size_t variable);
bool code_operation(Code *code, Operation operation);

/* A choice has no jumps. It is written  condition value code_only_if other code_otherwise. */
bool code_only_if(Code *code);
bool code_otherwise(Code *code);

#endif
