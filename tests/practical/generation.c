#include "support/words.h"

TestSuite(generation, .init = guard_begin, .fini = guard_end);

static const Rules ALGAE = {{['A'] = "AB", ['B'] = "A"}};

static char *generate(const char *axiom, const Rules *rules, unsigned n) {
    calling("generation(%s, %s, %u)", show_word(axiom).text, show_rules(rules).text, n);
    return generation(axiom, rules, n);
}

Test(generation, derives_once) {
    expect_word(generate("A", &ALGAE, 1), "AB");
    expect_word(generate("BA", &ALGAE, 1), "AAB");
}

Test(generation, derives_each_word_from_the_last) {
    expect_word(generate("A", &ALGAE, 2), "ABA");
    expect_word(generate("A", &ALGAE, 3), "ABAAB");
    expect_word(generate("B", &ALGAE, 5), "ABAABABA");
    expect_word(generate("X", &(Rules){{['X'] = "F[+X][-X]FX", ['F'] = "FF"}}, 2),
                "FF[+F[+X][-X]FX][-F[+X][-X]FX]FFF[+X][-X]FX");
}

Test(generation, copies_the_axiom_for_zero) {
    expect_word(generate("AB", &ALGAE, 0), "AB");
    expect_word(generate("B", &ALGAE, 0), "B");
    expect_word(generate("", &ALGAE, 0), "");
}

Test(generation, copes_with_words_that_cycle_or_vanish) {
    expect_word(generate("AAB", &(Rules){{['A'] = "B", ['B'] = "A"}}, 301), "BBA");
    expect_word(generate("A", &(Rules){{['A'] = "BB", ['B'] = ""}}, 5), "");
}

Test(generation, reaches_a_million_symbols) {
    guard_allow_long_run();
    char *expected = repeated("F", 1 << 20);
    expect_word(generate("F", &(Rules){{['F'] = "FFFF"}}, 10), expected);
    free(expected);
}

Test(generation, returns_null_when_memory_runs_out) {
    expect_word(generate("F", &(Rules){{['F'] = "G"}}, 4), "G");
    guard_allow_long_run();
    char *axiom = repeated("F", 2000), *successor = repeated("F", 100000);
    calling("generation(2,000 Fs, {F -> 100,000 Fs}, 3), where malloc refuses more than 64 MB");
    expect_out_of_memory(generation(axiom, &(Rules){{['F'] = successor}}, 3));
    free(axiom);
    free(successor);
}
