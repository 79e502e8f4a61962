#include "support/frame.h"

#include "tests/harness/check_limits.h"

TestSuite(jitter, .init = guard_begin, .fini = guard_end);

static const Word *jittered(const char *text, double lengths, double degrees) {
    TurtleSettings settings = test_settings();
    Word *out = word_from("");
    calling("jitter_word(%s, settings, %g, %g, random, out)\nwith step 1, angles of 90, and r = "
            "0.76662162, -0.13694401, -0.94713246",
            text, lengths, degrees);
    expect_bool(jitter_word(word_from(text), &settings, lengths, degrees, &(Random){0}, out), true);
    return out;
}

Test(jitter, spells_out_lengths_and_angles) {
    expect_modules(jittered("F@2+@0F(3,9)@1/(20)@0", 0, 0), "F(1)@2+(90)@0F(3)@1/(20)@0");
}

Test(jitter, varies_them) {
    const Word *out = jittered("F(2)+F", 0.5, 10);
    expect_modules(out, "F(2.7666216)+(88.63056)F(0.52643377)");
    expect_modules(jittered("-(30)F(4)", 0.25, 1), "-(30.766622)F(3.863056)");
}

Test(jitter, leaves_the_rest_alone) {
    const Word *out = jittered("A(1,2)[f{F{}+F}F(2)]", 0.5, 10);
    expect_modules(out, "A(1,2)[f{F{}+F}F(2.7666216)]");
    expect_modules(jittered("{F}+", 0.5, 10), "{F}+(97.666216)");
    Word *full = word_from("");
    full->limit = 1;
    TurtleSettings settings = test_settings();
    const char *const words[] = {"FFA", "FAF"};
    for (size_t i = 0; i < 2; i++, full->count = 0) {
        calling("jitter_word(%s, ...), when memory runs out at the second module", words[i]);
        expect_bool(jitter_word(word_from(words[i]), &settings, 0, 0, &(Random){0}, full), false);
    }
}

Test(jitter, turns_leaves) {
    Drawing *drawing = drawing_of(NULL, 0);
    drawing_add_leaf(drawing, (Leaf){Z, X, Y, 1, 0});
    drawing_add_leaf(drawing, (Leaf){Z, X, Y, 1, 0});
    drawing->leaves = without_spare_room(drawing->leaves, 2, &drawing->leaf_capacity, sizeof(Leaf));
    calling(
        "jitter_leaves(2 leaves with heading (1, 0, 0) and left (0, 1, 0), 30, random)\nwith r = "
        "0.76662162, -0.13694401, -0.94713246");
    jitter_leaves(drawing, 30, &(Random){0});
    Leaf leaf = drawing->leaves[0];
    expect_point("Its position:", leaf.position, Z);
    expect_text("Its heading:", show_rounded(leaf.heading).text, "(0.918149, 0.389705, 0.071642)");
    expect_text("Its left:", show_rounded(leaf.left).text, "(-0.312261, 0.822941, -0.474616)");
    if (near_point(drawing->leaves[1].heading, X) ||
        near_point(drawing->leaves[1].heading, leaf.heading))
        fail("The second leaf must turn too, by random numbers of its own.");
}

static size_t attempt(void) {
    TurtleSettings settings = test_settings();
    Word word = {0}, out = {0};
    word_parse(&word, "FAF(1)A(2)");
    refuse_memory_soon();
    bool had_memory = jitter_word(&word, &settings, 0, 0, &(Random){0}, &out);
    allow_memory();
    size_t made = had_memory ? out.count : OUT_OF_MEMORY;
    word_free(&word);
    word_free(&out);
    return made;
}

Test(jitter, copes_when_memory_runs_out) {
    expect_coping_without_memory("jitter_word(FAF(1)A(2), ...)", attempt, 4);
}
