#include "systems.h"

static const char *entry(const char *statements) {
    return lines_of(keep(format("Test {\n%s\n}\n", statements)));
}

Test(fractint, stepped_heading) {
    cr_expect_str_eq(entry("Angle 4\nAxiom F+fG-F"),
                     "0 0 0>1 0 0 w1;1 0 0>1 1 0 w1;1 2 0>2 2 0 w1;");
    cr_expect_str_eq(entry("angle=4.9 ; that is 4\naxiom=g\nAXIOM !+f"), "0 0 0>0 -1 0 w1;");
    cr_expect_str_eq(entry("Angle 3\nAxiom !|f"), "0 0 0>-0.5 -0.866 0 w1;");
}

Test(fractint, the_free_heading_is_independent) {
    cr_expect_str_eq(entry("Angle 4\nAxiom \\90dfm+/180d![\\90]d"),
                     "0 0 0>0 1 0 w1;0 1 0>1 1 0 w1;1 2 0>1 1 0 w1;1 1 0>1 0 0 w1;");
}

Test(fractint, numbers_belong_to_their_commands) {
    cr_expect_str_eq(entry("Angle 4\nAxiom [@iq4f][@QI4f]@2f\n4=fff\nq=f\n@=f"),
                     "0 0 0>0.5 0 0 w1;0 0 0>0.5 0 0 w1;0 0 0>2 0 0 w1;");
    const Segment *lines =
        scene_of("T {\nAngle 4\nAxiom fc3[<2f]>1f\n}", GROW_LINES)->plant.drawing.segments;
    cr_expect(lines[0].colour == 15 && lines[1].colour == 5 && lines[2].colour == 2);
}

Test(fractint, rules_are_joined_and_may_erase) {
    cr_expect_str_eq(word_of("T { Angle 4\nAxiom xy\nx=a\nX=B\ny=\n}"), "ab");
}

Test(fractint, one_bad_entry_does_not_spoil_the_rest) {
    write_text(
        scratch("a.l"),
        "loose words\ncomment {\n x {\n}\n{\nAxiom f\n}\nBad {\n Angle 4\n Axiom f\n oops=f\n}\n"
        "Unclosed {\r\n Angle 4\r\n Axiom ff\r\nGood-1 { ; by nobody\n Angle 4\n Axiom f\n "
        "f=ff\n}\n\x1a");
    cr_expect_str_eq(shell("lsystems list a.l").out, "Bad\nUnclosed\nGood-1\n");
    assert_contains(shell("lsystems stats a.l --entry good-1 -n 2").out, "lines: 4\n");
    assert_contains(shell("lsystems stats - --entry unclosed < a.l").out, "lines: 2\n");
    Outcome check = shell("lsystems check a.l");
    assert_status(check, 1);
    assert_contains(check.err, "a.l:11:2: expected `Angle n`");
    assert_contains(check.out, "8 lines");
    assert_contains(shell("lsystems lines a.l --entry God-1").err, "did you mean `Good-1`?");
}
