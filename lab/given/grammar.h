/* The rules of a full L-system:  left < predecessor > right : condition -> successor : weight  */
#ifndef LAB_GRAMMAR_H
#define LAB_GRAMMAR_H

#include "expression.h"
#include "word.h"

enum {
    MAX_NAMED = 47, /* variables that one rule names; they have the numbers from 1 on */
    MAX_VARIABLES = 128,
    MAX_RULES_OF_SYMBOL = 256,
    GENERATION_VARIABLE = 0,
    CHANCE_VARIABLE = MAX_VARIABLES - 1 /* what the random functions make their numbers from */
};

/* The values of a rule's variables. value[GENERATION_VARIABLE] is the generation number. */
typedef struct {
    double value[MAX_VARIABLES];
} Bindings;

/* A module on the left of the arrow, such as A(x,y). Its `count` names are the variables from
 * `first_variable` on. */
typedef struct {
    unsigned char symbol;
    size_t count, first_variable;
} Pattern;

/* A module on the right of the arrow, such as F(x*2). */
typedef struct {
    unsigned char symbol;
    size_t count;
    Expression *parameters;
} Template;

/* variable = value */
typedef struct {
    size_t variable;
    Expression value;
} Assignment;

typedef struct {
    Assignment *items;
    size_t count, capacity;
} Assignments;

typedef enum { SPLIT_NONE, SPLIT_SIZES, SPLIT_REPEAT } SplitKind;

/* One part of a split: `2:` is a size, and `~2:` a weight for sharing out what the others leave. */
typedef struct {
    Expression size;
    bool stretches;
} SplitPart;

enum { MAX_SPLIT_PARTS = 32 };

/* split y {4: G | ~1: U}  or  repeat x {3: T}.  parts[i] belongs to the rule's successor[i]. */
typedef struct {
    SplitKind kind;
    size_t axis; /* 0, 1 or 2 for x, y or z */
    SplitPart *parts;
} Split;

typedef struct {
    Pattern *left; /* as written, so the last is the predecessor's neighbour; has no brackets */
    size_t left_count;
    Pattern predecessor;
    Pattern *right; /* may hold balanced brackets */
    size_t right_count;
    Expression condition;
    Template *successor;
    size_t successor_count;
    Expression weight;
    unsigned line; /* in its file */
    size_t offset; /* the same place, in bytes */

    /* Only the set `models` meets rules that have any of these. */
    Pattern *more; /* the modules of the predecessor after its first */
    size_t more_count;
    Assignments before, after; /* on either side of the condition */
    Split split;
    bool is_random; /* it calls a random function */
} Rule;

static inline bool rule_has_context(const Rule *rule) {
    return rule->left_count + rule->right_count > 0;
}

/* Whether it asks for more than one module. */
static inline bool rule_is_specific(const Rule *rule) {
    return rule_has_context(rule) || rule->more_count > 0;
}

/* The rules for one symbol: first the specific ones, such as those with a context, then the others,
 * each as written. */
typedef struct {
    Rule *rules;
    size_t count, capacity;
} RuleList;

/* Start with `Grammar grammar = {0};`. */
typedef struct {
    RuleList of[256];  /* by predecessor symbol */
    bool ignored[256]; /* context matching skips these symbols; never [ or ] */
    size_t count;
    bool as_written; /* specific rules are not put first; only for `models` */
    bool is_random;  /* one of its rules is */
} Grammar;

/* The grammar takes the rule over. False: out of memory, or more than MAX_RULES_OF_SYMBOL. */
bool grammar_add(Grammar *grammar, Rule rule);

/* The list takes the value over. False: out of memory. */
bool assignments_add(Assignments *list, size_t variable, Expression value);
void assignments_free(Assignments *list);

void rule_free(Rule *rule);
void grammar_free(Grammar *grammar);

#endif
