#include "context.h"

Bindings expect_context(bool left, const char *word, const char *head, const char *ignored,
                        bool fits) {
    const Grammar *grammar = grammar_from(show("%s -> X", head).text, ignored);
    Word *modules = word_from(word);
    size_t index = 0;
    while (modules->modules[index].symbol != 'S')
        index++;
    Bindings bindings = {{0}};
    calling("%s_context(%s, %zu, %s -> ..., ignoring \"%s\", bindings)", left ? "left" : "right",
            word, index, head, ignored);
    bool actual = (left ? left_context : right_context)(modules, index, grammar->of['S'].rules,
                                                        grammar->ignored, &bindings);
    expect_bool(actual, fits);
    return bindings;
}
