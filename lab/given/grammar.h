/* The rules of a full L-system:  left < predecessor > right : condition -> successor : weight  */
#ifndef LAB_GRAMMAR_H
#define LAB_GRAMMAR_H

#include "expression.h"
#include "word.h"

enum {
    MAX_VARIABLES = 48, /* in one rule, the generation number included */
    MAX_RULES_OF_SYMBOL = 256,
    GENERATION_VARIABLE = 0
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
} Rule;

static inline bool rule_has_context(const Rule *rule) {
    return rule->left_count + rule->right_count > 0;
}

/* The rules for one symbol: first those with a context, then those without, each as written. */
typedef struct {
    Rule *rules;
    size_t count, capacity;
} RuleList;

/* Start with `Grammar grammar = {0};`. */
typedef struct {
    RuleList of[256];  /* by predecessor symbol */
    bool ignored[256]; /* context matching skips these symbols; never [ or ] */
    size_t count;
} Grammar;

/* The grammar takes the rule over. False: out of memory, or more than MAX_RULES_OF_SYMBOL. */
bool grammar_add(Grammar *grammar, Rule rule);

void rule_free(Rule *rule);
void grammar_free(Grammar *grammar);

#endif
