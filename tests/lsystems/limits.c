/* Each stated limit, just below and just above. The large ones run in the real program, under a cap
 * on memory and time. */
#include "systems.h"

#include "lsystems/read/limits.h"

static void expect_edge(const char *fits, const char *too_much, const char *message) {
    cr_expect_null(strstr(complaints(fits), message), "%.300s", complaints(fits));
    system_of(fits);
    assert_contains(complaints(too_much), message);
}

static const char *nested(size_t depth) {
    return keep(format("axiom: F(%s1%s)", times_over("(", depth), times_over(")", depth)));
}

static const char *numbered(const char *start, const char *pattern_start, const char *pattern_end,
                            size_t count) {
    Text text = {0};
    text_add(&text, start);
    for (size_t i = 0; i < count; i++)
        text_printf(&text, "%s%zu%s", pattern_start, i, pattern_end);
    return keep(text_take(&text));
}

Test(limits, of_the_notation) {
    expect_edge(nested(MAX_EXPRESSION_DEPTH), nested(MAX_EXPRESSION_DEPTH + 1),
                "nested too deeply");
    assert_contains(complaints(nested(200000)), "nested too deeply");
    expect_edge(keep(format("axiom: F(1%s)", times_over(",1", MAX_PARAMETERS - 1))),
                keep(format("axiom: F(1%s)", times_over(",1", MAX_PARAMETERS))),
                "at most 12 parameters");
    expect_edge(numbered("axiom: F\n", "define: a", " = 1\n", MAX_DEFINES),
                numbered("axiom: F\n", "define: a", " = 1\n", MAX_DEFINES + 1),
                "at most 1000 names");
    expect_edge(numbered("axiom: F\n", "F -> F : 1", "\n", MAX_RULES_OF_SYMBOL),
                numbered("axiom: F\n", "F -> F : 1", "\n", MAX_RULES_OF_SYMBOL + 1),
                "at most 256 rules");
    expect_edge(keep(format("%s < F -> F", numbered("axiom: F\n", "A(x", ")", MAX_NAMED))),
                keep(format("%s < F -> F", numbered("axiom: F\n", "A(x", ")", MAX_NAMED + 1))),
                "at most 47 parameters");
    expect_edge("axiom: F\nF -> F\niterations: 10000", "axiom: F\niterations: 10001",
                "from 0 to 10000");
    expect_edge("forest: fern\ntrees: 2000\nradius: 1", "forest: fern\ntrees: 2001",
                "from 1 to 2000");
}

static Outcome capped(const char *text, const char *command) {
    write_text(scratch("t.lsys"), text);
    return shell("ulimit -v 3000000; ulimit -t 40; lsystems %s", command);
}

static void expect_refusal(Outcome outcome, const char *message) {
    assert_status(outcome, 1);
    assert_contains(outcome.err, message);
}

Test(limits, file_size) {
    const char *fits = keep(format("axiom: F\n#%s", times_over(" ", MAX_FILE_BYTES - 10)));
    assert_status(capped(fits, "check t.lsys"), 0);
    expect_refusal(capped(keep(format("%s ", fits)), "check t.lsys"), "larger than 4 MB");
    expect_refusal(capped("", "check /dev/zero"), "larger than 4 MB");
}

#define TENFOLD "F -> FFFFFFFFFF\n"

Test(limits, words_are_refused_at_once_with_the_generation_that_fits) {
    expect_refusal(capped("axiom: F\niterations: 200\nF -> FF", "lines t.lsys"),
                   "t.lsys:2:13: generation 200 is too long");
    expect_refusal(capped("axiom: F\nF -> FF", "derive t.lsys -n 30"),
                   "The highest generation that fits is 29");
    cr_expect_str_eq(capped("axiom: F\n" TENFOLD, "derive t.lsys -n 9 | head -c 3").out, "FFF");
    expect_refusal(capped("axiom: FX\n" TENFOLD, "derive t.lsys -n 9"), "has 1,000,000,001");
    assert_contains(capped("axiom: F\nF -> FF", "stats t.lsys -n 62").out,
                    "symbols: 4611686018427387904\n");
    expect_refusal(capped("axiom: F\nF -> FF", "stats t.lsys -n 63"),
                   "The highest generation that fits is 62");
    expect_refusal(capped("", "stats abop-2.8b -n 500"), "The highest generation that fits is 13");
    expect_refusal(capped("", "stats fern -n 99999999999"), "from 0 to 10000");
}

Test(limits, modules_whose_growth_cannot_be_predicted) {
    assert_contains(capped("axiom: XX\nX : generation > 0 -> XXXXXXXXXX", "stats t.lsys -n 7").out,
                    "symbols: 20000000\n");
    expect_refusal(capped("axiom: XXY\nX : generation > 0 -> XXXXXXXXXX", "stats t.lsys -n 500"),
                   "limit of 20,000,000 modules. The highest generation that fits is 6");
    expect_refusal(capped("axiom: X\nX : generation < 7 -> XXXXXXXXXX", "stats t.lsys -n 10000"),
                   "modules read in all");
    expect_refusal(capped("ignore: X\naxiom: X\nA < X -> X\nX -> XX", "stats t.lsys -n 22"),
                   "modules read in all");
}

Test(limits, files_full_of_nonsense_are_refused_soon) {
    expect_refusal(
        capped(keep(format("axiom: F\nF -> %s", times_over("F,", 1000000))), "check t.lsys"),
        "cannot be a symbol");
    expect_refusal(capped(times_over("hello: 1\n", 400000), "check t.lsys"), "there is no key");
}

Test(limits, a_curve_that_fills_space_is_drawn_coarser) {
    assert_status(capped("", "export hilbert3d -n 15 -o t.png --size 300x300"), 0);
}

Test(limits, nesting) {
    assert_contains(
        capped("axiom: AFB\nA -> AAAAAAAAAA\nB -> BBBBBBBBBB\ninterpretation:\nA -> [\nB -> ]",
               "stats t.lsys -n 6")
            .out,
        "max_depth: 1000000\n");
    expect_refusal(
        capped("axiom: [AFB]\nA -> AAAAAAAAAA\nB -> BBBBBBBBBB\ninterpretation:\nA -> [\nB -> ]",
               "stats t.lsys -n 6"),
        "nest 1,000,001 deep");
}

Test(limits, lines_in_memory) {
    assert_contains(capped("axiom: F!\n" TENFOLD, "check t.lsys -n 7").out, "10,000,000 lines");
    expect_refusal(capped("axiom: FG!\n" TENFOLD, "check t.lsys -n 7"), "is 10,000,000 lines");
    expect_refusal(capped("axiom: FG\n" TENFOLD "interpretation:\nG -> G", "check t.lsys -n 7"),
                   "limit of 10,000,000 lines");
    expect_refusal(capped("", "export fern -n 30 -o t.obj"),
                   "The highest generation that fits is 12");
    expect_refusal(capped("axiom: FFFF\n" TENFOLD, "export t.lsys -n 6 -o t.obj"),
                   "the limit for a solid is 1,500,000 lines");
}

Test(limits, lines_that_all_coincide_end_in_a_message) {
    expect_refusal(capped("axiom: F\nF -> [F][F][F]", "export t.lsys -n 30 -o t.png"),
                   "The highest generation that fits");
}
