#include "context_work.h"

#include <math.h>

static bool has_context(const RuleList *list) {
    for (size_t i = 0; i < list->count; i++)
        if (rule_has_context(&list->rules[i]))
            return true;
    return false;
}

/* How many modules the search for contexts can pass, at most: each crosses the run of ignored
 * symbols that it stands in, and each branch is crossed by its neighbours on either side. */
double context_work(const Grammar *grammar, const Word *word) {
    enum { PASSES_PER_READ = 8 };
    bool has_contexts[256], any = false;
    for (size_t symbol = 0; symbol < 256; symbol++)
        any |= has_contexts[symbol] = has_context(&grammar->of[symbol]);
    double work = 0, searchers = 0, run = 0, depth = 0;
    for (size_t i = 0; any && i < word->count; i++) {
        unsigned char symbol = word->modules[i].symbol;
        bool searches = has_contexts[symbol];
        bool passed = grammar->ignored[symbol] || symbol == '[' || symbol == ']';
        depth += (symbol == '[') - (symbol == ']');
        work += searchers + (searches ? run : 0);
        searchers = (passed ? searchers : 0) + searches;
        run = passed ? run + 1 : 0;
    }
    return (work + fabs(depth)) / PASSES_PER_READ;
}
