#include "support/systems.h"

TestSuite(count_symbols, .init = guard_begin, .fini = guard_end);

typedef struct {
    uint64_t counts[256], length;
} Counted;

static Counted count(const Sample *sample, unsigned n, Status expected) {
    Counted counted;
    memset(&counted, UNSET_BYTE, sizeof counted);
    calling("count_symbols(\"%s\", %s, %u, counts, length)", sample->axiom, sample->text, n);
    Status status =
        count_symbols(sample->axiom, &sample->rules, n, counted.counts, &counted.length);
    expect_status(status, expected);
    if (status == STATUS_OK && expected == STATUS_OK)
        expect_count("counts['Z'], which held garbage before the call:", counted.counts['Z'], 0);
    return counted;
}

Test(count_symbols, counts_small_words) {
    Counted counted = count(&ALGAE, 0, STATUS_OK);
    expect_count("The length:", counted.length, 1);
    expect_count("counts['B']:", counted.counts['B'], 0);
    counted = count(&ALGAE, 4, STATUS_OK);
    expect_count("The length:", counted.length, 8);
    expect_count("counts['A']:", counted.counts['A'], 5);
    counted = count(&ERASING, 3, STATUS_OK);
    expect_count("The length:", counted.length, 7);
    expect_count("counts['e']:", counted.counts['e'], 2);
    const Sample edges = {"\x01\xff", "{\\xff -> \\xff\\x01}", {{[0xff] = "\xff\x01"}}};
    counted = count(&edges, 2, STATUS_OK);
    expect_count("The length:", counted.length, 4);
    expect_count("counts[1]:", counted.counts[1], 3);
    expect_count("counts[255]:", count(&edges, 0, STATUS_OK).counts[255], 1);
    expect_count("counts[0]:", count(&ALGAE, 2, STATUS_OK).counts[0], 0);
}

Test(count_symbols, counts_words_that_fit_in_no_memory) {
    expect_count("The length:", count(&PLANT, 15, STATUS_OK).length, 86027903);
    expect_count("counts['F']:", count(&PLANT, 15, STATUS_OK).counts['F'], 28632278);
    uint64_t length = count(&ALGAE, 91, STATUS_OK).length;
    expect_count("The length:", length, 12200160415121876738U);
}

Test(count_symbols, detects_overflow) {
    expect_count("The length:", count(&DOUBLING, 63, STATUS_OK).length, (uint64_t)1 << 63);
    count(&DOUBLING, 64, STATUS_OVERFLOW);
    count(&ALGAE, 92, STATUS_OVERFLOW); /* each count fits, but not their sum */
    count(&DOUBLING, 500, STATUS_OVERFLOW);
    /* 1 + 2 + 4 + ... + 2^63 is the very largest number that fits. */
    const Sample brim = {"A", "{A -> AFF, F -> FF}", {{['A'] = "AFF", ['F'] = "FF"}}};
    expect_count("The length:", count(&brim, 63, STATUS_OK).length, UINT64_MAX);
}
