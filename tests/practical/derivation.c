#include "support/words.h"

#include "tests/harness/sanitizer.h"

TestSuite(derivation, .init = guard_begin, .fini = guard_end);

/* Announces the call, makes it, and checks that the result can be read. */
static char *derive(const char *word, const Rules *rules) {
    calling("derivation(%s, %s)", show_word(word).text, show_rules(rules).text);
    char *actual = derivation(word, rules);
    expect_new_string(actual);
    return actual;
}

Test(derivation, replaces_a_symbol) {
    char *actual = derive("F", &(Rules){{['F'] = "FG"}});
    suspect(strcmp(actual, "F") == 0,
            "The rule is not applied. Look the symbol up in rules->successor, and copy all of it.");
    expect_word(actual, "FG");
    expect_word(derive("FFF", &(Rules){{['F'] = "G+"}}), "G+G+G+");
}

Test(derivation, keeps_a_symbol_with_no_rule) {
    char *actual = derive("F+F", &(Rules){{['F'] = "GG"}});
    suspect(strcmp(actual, "GGGG") == 0, "Symbols with no rule are dropped. When the successor is "
                                         "NULL, the symbol itself goes into the new word.");
    expect_word(actual, "GG+GG");
    expect_word(derive("[AB]", &(Rules){{0}}), "[AB]");
}

Test(derivation, rewrites_in_parallel) {
    static const char in_sequence[] =
        "Rewriting in sequence. One rule's output was rewritten by another rule. Go over the old "
        "word once, symbol by symbol, and never read from the new one.";
    char *actual = derive("AB", &(Rules){{['A'] = "B", ['B'] = "A"}});
    suspect(strcmp(actual, "AA") == 0 || strcmp(actual, "BB") == 0, in_sequence);
    expect_word(actual, "BA");
    expect_word(derive("F[+X][-X]FX", &(Rules){{['X'] = "F[+X][-X]FX", ['F'] = "FF"}}),
                "FF[+F[+X][-X]FX][-F[+X][-X]FX]FFF[+X][-X]FX");
}

Test(derivation, erases_and_copes_with_empty_words) {
    const Rules rules = {{['X'] = ""}};
    char *actual = derive("FXF", &rules);
    suspect(strcmp(actual, "FXF") == 0,
            "An empty successor is taken for no rule. NULL keeps the symbol, but \"\" erases it.");
    expect_word(actual, "FF");
    expect_word(derive("XX", &rules), "");
    expect_word(derive("", &rules), "");
}

Test(derivation, takes_any_byte_as_a_symbol) {
    expect_word(derive("+ 1%", &(Rules){{['+'] = "-", [' '] = "_", ['1'] = "%s"}}), "-_%s%");
    char *actual = derive("\xe9\xff", &(Rules){{[0xe9] = "e"}});
    suspect(strcmp(actual, "\xe9\xff") == 0, "Bytes above 127 are skipped. Index the rules with "
                                             "(unsigned char)symbol; the table has 256 entries.");
    expect_word(actual, "e\xff");
}

Test(derivation, has_no_limit_on_a_successor) {
    char *successor = repeated("F+", 1500), *expected = repeated("F+", 3000);
    expect_word(derive("AA", &(Rules){{['A'] = successor}}), expected);
    free(successor);
    free(expected);
}

Test(derivation, copes_with_a_million_symbols) {
    guard_allow_long_run();
    char *word = repeated("F+", 500000), *expected = repeated("FG+", 500000);
    expect_word(derive(word, &(Rules){{['F'] = "FG"}}), expected);
    free(word);
    free(expected);
}

Test(derivation, returns_null_when_memory_runs_out) {
    guard_allow_long_run();
    expect_word(derive("A", &(Rules){{['A'] = "B"}}), "B");
    if (!sanitizer_limits_allocations())
        return;
    char *word = repeated("F", 2000), *successor = repeated("G", 100000);
    calling("derivation(2,000 Fs, {F -> 100,000 Gs}), where malloc refuses more than 64 MB");
    expect_out_of_memory(derivation(word, &(Rules){{['F'] = successor}}));
    free(word);
    free(successor);
}
