#include "grammars.h"

static double combine(const Instruction *instruction, double left, double right) {
    switch (instruction->operation) {
    case OP_ADD: return left + right;
    case OP_SUBTRACT: return left - right;
    case OP_MULTIPLY: return left * right;
    case OP_DIVIDE: return left / right;
    case OP_POWER: return pow(left, right);
    case OP_LESS: return left < right;
    case OP_LESS_EQUAL: return left <= right;
    case OP_GREATER: return left > right;
    case OP_GREATER_EQUAL: return left >= right;
    case OP_EQUAL: return left == right;
    case OP_NOT_EQUAL: return left != right;
    case OP_AND: return left != 0 && right != 0;
    case OP_OR: return left != 0 || right != 0;
    default: return instruction->call2(left, right);
    }
}

double evaluate(Expression expression, const double *variables) {
    /* The top of the stack has a variable of its own. The array holds what lies below it. */
    double top = 0, below[MAX_STACK];
    size_t count = 0;
    for (size_t i = 0; i < expression.length; i++) {
        const Instruction *instruction = &expression.code[i];
        switch (instruction->operation) {
        case OP_NUMBER:
            below[count++] = top;
            top = instruction->number;
            break;
        case OP_VARIABLE:
            below[count++] = top;
            top = variables[instruction->variable];
            break;
        case OP_NEGATE: top = -top; break;
        case OP_NOT: top = top == 0; break;
        case OP_CALL1: top = instruction->call1(top); break;
        default: top = count ? combine(instruction, below[--count], top) : NAN; break;
        }
    }
    return top;
}
