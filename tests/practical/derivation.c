#include "support/words.h"

TestSuite(derivation, .init = guard_begin, .fini = guard_end);

static char *derive(const char *word, const Rules *rules) {
    calling("derivation(%s, %s)", show_word(word).text, show_rules(rules).text);
    return derivation(word, rules);
}

Test(derivation, replaces_a_symbol) {
    expect_word(derive("F", &(Rules){{['F'] = "FG"}}), "FG");
    expect_word(derive("FFF", &(Rules){{['F'] = "G+"}}), "G+G+G+");
    expect_word(derive("AA", &(Rules){{['A'] = "xyz"}}), "xyzxyz");
}

Test(derivation, keeps_a_symbol_with_no_rule) {
    expect_word(derive("F+F", &(Rules){{['F'] = "GG"}}), "GG+GG");
    expect_word(derive("[AB]", &(Rules){{0}}), "[AB]");
    expect_word(derive("-A+", &(Rules){{['A'] = "xyz"}}), "-xyz+");
}

Test(derivation, rewrites_in_parallel) {
    expect_word(derive("AB", &(Rules){{['A'] = "B", ['B'] = "A"}}), "BA");
    expect_word(derive("ABC", &(Rules){{['A'] = "B", ['B'] = "C", ['C'] = "A"}}), "BCA");
    expect_word(derive("BA", &(Rules){{['A'] = "AB", ['B'] = "A"}}), "AAB");
    expect_word(derive("F[+X][-X]FX", &(Rules){{['X'] = "F[+X][-X]FX", ['F'] = "FF"}}),
                "FF[+F[+X][-X]FX][-F[+X][-X]FX]FFF[+X][-X]FX");
}

Test(derivation, erases_and_copes_with_empty_words) {
    const Rules rules = {{['X'] = ""}};
    expect_word(derive("FXF", &rules), "FF");
    expect_word(derive("XF", &rules), "F");
    expect_word(derive("XX", &rules), "");
    expect_word(derive("", &rules), "");
}

Test(derivation, takes_any_byte_as_a_symbol) {
    expect_word(derive("+ 1%", &(Rules){{['+'] = "-", [' '] = "_", ['1'] = "%s"}}), "-_%s%");
    expect_word(derive("a-", &(Rules){{['a'] = "b", ['-'] = "+"}}), "b+");
    expect_word(derive("\xe9\xff", &(Rules){{[0xe9] = "e"}}), "e\xff");
    expect_word(derive("\x80\xff", &(Rules){{[0x80] = "x", [0xff] = "y"}}), "xy");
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
    expect_word(derive("A", &(Rules){{['A'] = "B"}}), "B");
    guard_allow_long_run();
    char *word = repeated("F", 2000), *successor = repeated("G", 100000);
    calling("derivation(2,000 Fs, {F -> 100,000 Gs}), where malloc refuses more than 64 MB");
    expect_out_of_memory(derivation(word, &(Rules){{['F'] = successor}}));
    free(word);
    free(successor);
}
