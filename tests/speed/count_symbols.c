#include "support/tuned.h"

TestSuite(count_symbols, .init = guard_begin, .fini = guard_end);

typedef struct {
    uint64_t counts[256], length;
} Counted;

static Counted count(const Sample *sample, unsigned n, Status expected) {
    Counted counted;
    memset(&counted, 1, sizeof counted);
    calling("count_symbols(\"%s\", %s, %u, counts, length)", sample->axiom, sample->text, n);
    Status status =
        count_symbols(sample->axiom, &sample->rules, n, counted.counts, &counted.length);
    suspect(status == STATUS_OK && expected != STATUS_OK,
            "The sum wraps round. Test b > UINT64_MAX - a before you add.");
    expect_status(status, expected);
    suspect(counted.counts['Z'] != 0,
            "The counts are not cleared. The caller's array may hold anything.");
    return counted;
}

Test(count_symbols, counts_small_words) {
    Counted counted = count(&ALGAE, 0, STATUS_OK);
    expect_count("The length:", counted.length, 1);
    expect_count("counts['B']:", counted.counts['B'], 0);
    counted = count(&ALGAE, 4, STATUS_OK);
    suspect(counted.length > 8, "Counting in place. Each generation's counts come from the old "
                                "ones alone: use a second array.");
    expect_count("The length:", counted.length, 8);
    expect_count("counts['A']:", counted.counts['A'], 5);
    counted = count(&ERASING, 3, STATUS_OK);
    suspect(counted.counts['+'] == 0, "Symbols with no rule vanish. They keep their count.");
    expect_count("The length:", counted.length, 7);
    expect_count("counts['e']:", counted.counts['e'], 2);
}

Test(count_symbols, counts_words_that_fit_in_no_memory) {
    expect_count("The length:", count(&PLANT, 15, STATUS_OK).length, 86027903);
    expect_count("counts['F']:", count(&PLANT, 15, STATUS_OK).counts['F'], 28632278);
    uint64_t length = count(&ALGAE, 91, STATUS_OK).length;
    suspect(true, "Digits are lost. A double has only 53 bits: count in uint64_t.");
    expect_count("The length:", length, 12200160415121876738U);
}

Test(count_symbols, detects_overflow) {
    expect_count("The length:", count(&DOUBLING, 63, STATUS_OK).length, (uint64_t)1 << 63);
    count(&DOUBLING, 64, STATUS_OVERFLOW);
    count(&ALGAE, 92, STATUS_OVERFLOW); /* each count fits, but not their sum */
    count(&DOUBLING, 500, STATUS_OVERFLOW);
}
