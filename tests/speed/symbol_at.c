#include "support/systems.h"

TestSuite(symbol_at, .init = guard_begin, .fini = guard_end);

static const Lengths *measured(const Sample *sample, unsigned n) {
    static Lengths levels[101];
    memset(levels, UNSET_BYTE, sizeof levels);
    calling("measure_levels(%s, %u, levels)", sample->text, n);
    measure_levels(&sample->rules, n, levels);
    return levels;
}

static void expect_stretch(const Sample *sample, unsigned n, uint64_t from, const char *expected,
                           bool ends) {
    const Lengths *levels = measured(sample, n);
    for (size_t i = 0; i < strlen(expected) + ends; i++) {
        calling("symbol_at(\"%s\", %s, %u, levels, %llu)", sample->axiom, sample->text, n,
                (unsigned long long)from + i);
        char actual = symbol_at(sample->axiom, &sample->rules, n, levels, from + i);
        expect_text(NULL, show_word((char[]){actual, '\0'}).text,
                    show_word((char[]){expected[i], '\0'}).text);
    }
}

Test(symbol_at, measures_each_level) {
    const Lengths *levels = measured(&ALGAE, 4);
    expect_count("levels[0].of['A']:", levels[0].of['A'], 1);
    expect_count("levels[4].of['A']:", levels[4].of['A'], 8);
    expect_count("levels[4].of['+']:", levels[4].of['+'], 1);
    expect_count("levels[1].of['B']:", measured(&ERASING, 2)[1].of['B'], 0);
    levels = measured(&DOUBLING, 100);
    expect_count("levels[100].of['F']:", levels[100].of['F'], UINT64_MAX);
    expect_count("levels[64].of['F']:", measured(&DOUBLING, 64)[64].of['F'], UINT64_MAX);
    levels = measured(&ALGAE, 1);
    expect_count("levels[1].of[1]:", levels[1].of[1], 1);
    expect_count("levels[1].of[255]:", levels[1].of[255], 1);
}

Test(symbol_at, spells_small_words) {
    expect_stretch(&ALGAE, 0, 0, "A", true);
    expect_stretch(&ALGAE, 4, 0, "ABAABABA", true);
    expect_stretch(&ERASING, 3, 0,
                   "eeB\xe9"
                   "AB+",
                   true);
}

Test(symbol_at, reaches_far_into_huge_words) {
    expect_stretch(&PLANT, 40, ((uint64_t)1 << 39) - 2, "FF[+FF", false);
    expect_stretch(&PLANT, 15, 86027903 - 5, "-X]FX", true);
    expect_stretch(&ALGAE, 100, 0, "ABAAB", false);
}
