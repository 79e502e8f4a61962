/* The contracts of the set `grammars`, G1 to G9. handout.md explains each with an example.
 * Leave this file as it is. Pointer arguments are never NULL. Words have balanced brackets, unless
 * a contract says what happens otherwise; even then, never read outside a word. */
#ifndef LAB_GRAMMARS_H
#define LAB_GRAMMARS_H

#include "../given/grammar.h"
#include "../practical/practical.h"

/* G1. Applies the one rule `symbol` -> `successor` at one place: the occurrence of `symbol` in
 * `word` that has `occurrence` others before it. With no such place, the word stays the same.
 * Returns a new string that the caller frees, or NULL when memory runs out. */
char *rewrite_once(const char *word, char symbol, const char *successor, size_t occurrence);

/* G2. The value of an expression that is not empty (see given/expression.h).
 * Comparisons and logic give 1 or 0, and any value but 0 is true. Dividing by 0 is no error here:
 * it gives an infinity or a NaN, as in C. */
double evaluate(Expression expression, const double *variables);

/* G3. Whether module `index` has the pattern's symbol and its number of parameters. If so, those
 * become the values of the pattern's variables. If not, `bindings` is left alone. */
bool bind_module(const Word *word, size_t index, Pattern pattern, Bindings *bindings);

/* Whether the rule has no condition, or one whose value is not 0. */
bool condition_holds(const Rule *rule, const Bindings *bindings);

/* Appends the rule's successor to `out`, with every parameter evaluated. A module with the
 * predecessor's symbol is that same part, grown: it is born at `old_birth`. Others are born at
 * `new_birth`. Returns STATUS_OK, STATUS_NO_MEMORY, or STATUS_NOT_FINITE if a value is not finite.
 */
Status produce(const Rule *rule, const Bindings *bindings, unsigned old_birth, unsigned new_birth,
               Word *out);

/* G4. An index below `count`, each with a chance in proportion to its weight. A weight that is not
 * above 0 counts as 0. If all do, it returns `count` and draws nothing. Otherwise it draws
 * u = random_unit(random) exactly once, and returns the first index at which the running sum of
 * the weights is greater than u times their total. */
size_t choose_weighted(const double *weights, size_t count, Random *random);

/* G5. Whether the modules on the way from module `index` to the root fit rule->left, whose last
 * pattern is the nearest. It binds their parameters. The way steps over ignored symbols and whole
 * branches, and out through [. An empty context always fits. */
bool left_context(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                  Bindings *bindings);

/* G6. Whether the modules after module `index` fit rule->right. It binds their parameters.
 * Ignored symbols are stepped over. So are whole branches, unless the pattern asks for a [, which
 * must then be the next thing in the word. A ] in the pattern skips the rest of that branch. A ]
 * in the word where the pattern wants a module, or the end of the word, means no. */
bool right_context(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                   Bindings *bindings);

/* G7. The rule that rewrites module `index`, with its variables in `bindings`, or NULL if none.
 * A rule fits if its predecessor, both contexts and its condition do. The first that fits in
 * grammar->of[symbol] wins, unless it has a weight. Then choose_weighted picks among all the rules
 * with a weight that fit and that, like it, have a context or have none; NULL if all weigh 0.
 * bindings->value[GENERATION_VARIABLE] is the caller's and stays. */
const Rule *choose_rule(const Grammar *grammar, const Word *word, size_t index, Random *random,
                        Bindings *bindings);

/* G8. Appends to `out` the word that follows `word`, as generation number `generation`.
 * Each module, from left to right, is replaced by its rule's successor, or copied if it has no
 * rule. A % is dropped, along with the rest of its branch, up to but not including the ] that ends
 * it (on the trunk: to the end of the word). Contexts look at `word`, where nothing is cut yet.
 * Returns as produce does. With STATUS_NOT_FINITE, `*culprit` is the rule at fault. */
Status derive_step(const Word *word, const Grammar *grammar, unsigned generation, Random *random,
                   Word *out, const Rule **culprit);

/* G9. Appends to `out` the word to draw: `word` after one parallel step of the interpretation
 * rules. Unlike in G8, % is a module like any other, and all that a rule produces has the birth of
 * the module that it replaces. `generation` is the value of the generation variable. */
Status interpret(const Word *word, const Grammar *interpretation, unsigned generation,
                 Random *random, Word *out, const Rule **culprit);

/* For the compiler's warnings. */
MUST_USE_RESULT_OF(rewrite_once);
MUST_USE_RESULT_OF(evaluate);
MUST_USE_RESULT_OF(condition_holds);

#endif
