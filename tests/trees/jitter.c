#include "support/frame.h"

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
    suspect(out->count && near(word_first_or(out, 0, 0), 2.383310808),
            "Lengths vary by an amount. They vary by a share of themselves; angles by an amount.");
    expect_modules(out, "F(2.7666216)+(88.63056)F(0.52643377)");
}

Test(jitter, leaves_the_rest_alone) {
    const Word *out = jittered("A(1,2)[f{F{}+F}F(2)]", 0.5, 10);
    suspect(true, "Too much is changed, or drawn for. Take a random number only for a module that "
                  "varies, and none within { and }, which may nest.");
    expect_modules(out, "A(1,2)[f{F{}+F}F(2.7666216)]");
}

Test(jitter, turns_leaves) {
    Drawing *drawing = drawing_of(NULL, 0);
    drawing_add_leaf(drawing, (Leaf){Z, X, Y, 1, 0});
    calling("jitter_leaves(a leaf with heading (1, 0, 0) and left (0, 1, 0), 30, random)\nwith r = "
            "0.76662162, -0.13694401, -0.94713246");
    jitter_leaves(drawing, 30, &(Random){0});
    Leaf leaf = drawing->leaves[0];
    suspect(fabs(dot(leaf.heading, leaf.left)) > 1e-6,
            "The leaf is sheared. Turn heading and left about one and the same axis.");
    expect_point("Its position:", leaf.position, Z);
    expect_text("Its heading:", show_rounded(leaf.heading).text, "(0.918149, 0.389705, 0.071642)");
    expect_text("Its left:", show_rounded(leaf.left).text, "(-0.312261, 0.822941, -0.474616)");
}
