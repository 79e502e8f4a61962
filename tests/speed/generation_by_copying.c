#include "support/systems.h"

#include "tests/harness/check_limits.h"

TestSuite(generation_by_copying, .init = guard_begin, .fini = guard_end);

static char *generate(const Sample *sample, unsigned n) {
    calling("generation_by_copying(\"%s\", %s, %u)", sample->axiom, sample->text, n);
    return generation_by_copying(sample->axiom, &sample->rules, n);
}

Test(generation_by_copying, gives_the_word_of_w2) {
    expect_word(generate(&ALGAE, 0), "A");
    expect_word(generate(&ALGAE, 5), "ABAABABAABAAB");
    expect_word(generate(&PLANT, 2), "FF[+F[+X][-X]FX][-F[+X][-X]FX]FFF[+X][-X]FX");
    expect_word(generate(&ERASING, 3), "eeB\xe9"
                                       "AB+");
    expect_word(generate(&ALGAE, 3), "ABAAB");
}

/* 3 million symbols that each hang on a chain of 1,000 levels: only copying gets through that. */
Test(generation_by_copying, works_out_each_expansion_once) {
    guard_allow_long_run();
    Sample chains = {"a", "{a -> bbbbbbbbbbbb, b -> cc..., ..., f -> gg..., g -> g}", {{0}}};
    static char successors[6][13];
    for (int i = 0; i < 6; i++)
        chains.rules.successor['a' + i] = memset(successors[i], 'b' + i, 12);
    chains.rules.successor['g'] = "g";
    calling("generation_by_copying(\"a\", %s, 1000)\nThis is quick only if each expansion is "
            "worked out once and then copied.",
            chains.text);
    char *actual = generation_by_copying("a", &chains.rules, 1000);
    expect_new_string(actual);
    expect_count("The number of gs:", strspn(actual, "g"), 2985984);
    free(actual);
}

Test(generation_by_copying, refuses_what_cannot_fit) {
    expect_word(generate(&DOUBLING, 2), "FFFF");
    for (unsigned n = 60; n <= 70; n += 10)
        if (generate(&DOUBLING, n))
            fail("Expected: NULL\nActual:   a string");
}

static size_t attempt(void) {
    refuse_memory_soon();
    char *word = generation_by_copying(ALGAE.axiom, &ALGAE.rules, 4);
    allow_memory();
    size_t made = word ? strlen(word) : OUT_OF_MEMORY;
    free(word);
    return made;
}

Test(generation_by_copying, copes_when_memory_runs_out) {
    expect_coping_without_memory("generation_by_copying(\"A\", {A -> AB, B -> A}, 4)", attempt, 8);
}
