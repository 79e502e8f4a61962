#include "support/words.h"

#include "tests/harness/sanitizer.h"

TestSuite(generation, .init = guard_begin, .fini = guard_end);

static const char TOO_MANY[] = "One generation too many. n = 1 is a single derivation, and n = 0 "
                               "is none. Check where your loop starts and ends.";
static const char TOO_FEW[] = "One generation too few. n = 1 is a single derivation, and n = 2 is "
                              "two. Check where your loop starts and ends.";

static const Rules ALGAE = {{['A'] = "AB", ['B'] = "A"}};

static char *generate(const char *axiom, const Rules *rules, unsigned n) {
    calling("generation(%s, %s, %u)", show_word(axiom).text, show_rules(rules).text, n);
    char *actual = generation(axiom, rules, n);
    expect_new_string(actual);
    return actual;
}

Test(generation, derives_once) {
    char *actual = generate("A", &ALGAE, 1);
    suspect(strcmp(actual, "ABA") == 0, TOO_MANY);
    suspect(strcmp(actual, "A") == 0, TOO_FEW);
    expect_word(actual, "AB");
}

Test(generation, derives_each_word_from_the_last) {
    char *actual = generate("A", &ALGAE, 3);
    suspect(strcmp(actual, "ABAABABA") == 0, TOO_MANY);
    suspect(strcmp(actual, "ABA") == 0, TOO_FEW);
    suspect(strcmp(actual, "AB") == 0, "Always deriving the axiom. Each step must start from the "
                                       "word that the step before it made.");
    expect_word(actual, "ABAAB");
    expect_word(generate("X", &(Rules){{['X'] = "F[+X][-X]FX", ['F'] = "FF"}}, 2),
                "FF[+F[+X][-X]FX][-F[+X][-X]FX]FFF[+X][-X]FX");
}

Test(generation, copies_the_axiom_for_zero) {
    char *actual = generate("AB", &ALGAE, 0);
    suspect(strcmp(actual, "ABA") == 0, TOO_MANY);
    expect_word(actual, "AB");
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
    guard_allow_long_run();
    expect_word(generate("F", &(Rules){{['F'] = "G"}}, 4), "G");
    if (!sanitizer_limits_allocations())
        return;
    char *axiom = repeated("F", 2000), *successor = repeated("F", 100000);
    calling("generation(2,000 Fs, {F -> 100,000 Fs}, 3), where malloc refuses more than 64 MB");
    expect_out_of_memory(generation(axiom, &(Rules){{['F'] = successor}}, 3));
    free(axiom);
    free(successor);
}
