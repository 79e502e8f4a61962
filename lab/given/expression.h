/* Arithmetic, compiled to postfix: (x + 1) * 2 is the five instructions  x 1 + 2 *  */
#ifndef LAB_EXPRESSION_H
#define LAB_EXPRESSION_H

#include <stddef.h>

/* No expression ever has more values than this waiting on its stack. */
enum { MAX_STACK = 256 };

typedef enum {
    /* These take nothing from the stack. */
    OP_NUMBER,
    OP_VARIABLE,
    /* These take one value. */
    OP_NEGATE,
    OP_NOT,
    OP_CALL1,
    /* These take two. The one that was pushed first is the left operand. */
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_POWER,
    OP_LESS,
    OP_LESS_EQUAL,
    OP_GREATER,
    OP_GREATER_EQUAL,
    OP_EQUAL,
    OP_NOT_EQUAL,
    OP_AND,
    OP_OR,
    OP_CALL2
} Operation;

/* Each instruction pushes one value. */
typedef struct {
    Operation operation;
    union {
        double number;                   /* OP_NUMBER */
        size_t variable;                 /* OP_VARIABLE: an index into the variables */
        double (*call1)(double);         /* OP_CALL1, such as sqrt */
        double (*call2)(double, double); /* OP_CALL2, such as max */
    };
} Instruction;

typedef struct {
    Instruction *code;
    size_t length; /* 0 where an optional expression is left out */
} Expression;

#endif
