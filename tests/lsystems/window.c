/* The real window, under a display of its own, driven by xdotool. Its title says what it shows. */
#include "systems.h"

#include "student_viewer.h"

static const char PRELUDE[] =
    ". \"$ROOT/tests/support/display.sh\"; start_display display\n"
    "trap 'kill $viewer $server 2>/dev/null' EXIT\n"
    "give_up() { echo \"never: $1\"; title; cat viewer.log display.log; exit 1; }\n"
    "until_true() { for i in $(seq 600); do eval \"$1\" && return; sleep 0.05; done; give_up "
    "\"$1\"; }\n"
    "title() { xdotool search --name ' - lsystems$' getwindowname 2>/dev/null; }\n"
    "shows() { until_true \"title | grep -qF -- '$1'\"; }\n"
    "start() { \"$@\" >viewer.log 2>&1 & viewer=$!; shows lsystems; xdotool mousemove 800 400; }\n";

static void drive(const char *script) {
    assert_status(shell("%s%s", PRELUDE, script), 0);
}

/* A display that starts afresh between two clients puts the pointer back in the middle. */
Test(window, the_display_outlasts_its_clients) {
    drive("xdotool mousemove 12 34; xdotool getmouselocation | grep '^x:12 y:34 '\n");
}

Test(window, type_break_mend_save_and_quit) {
    write_text(scratch("a.lsys"), "iterations: 2\nangle: 30\naxiom: F\n");
    drive("start lsystems view a.lsys; shows 'a.lsys - 1 lines'\n"
          "xdotool key p; until_true '[ -f a-1.png ]'\n"
          "xdotool key e ctrl+End; xdotool type 'F -> F[+F]F'; shows 'a.lsys * - 9 lines'\n"
          "xdotool key Escape p; until_true '[ -f a-2.png ]'; cmp -s a-1.png a-2.png && exit 1\n"
          "xdotool key e; xdotool type '[-F'; shows 'never closed'\n"
          "xdotool type ']'; shows '* - 16 lines'\n"
          "xdotool key ctrl+Home End shift+Left ctrl+x; xdotool type 500; shows 'too long'\n"
          "xdotool key BackSpace BackSpace BackSpace ctrl+v; shows '* - 16 lines'\n"
          "xdotool key ctrl+s; shows 'a.lsys - 16 lines'\n"
          "xdotool key ctrl+q; wait $viewer\n");
    cr_assert_str_eq(read_text(scratch("a.lsys")),
                     "iterations: 2\nangle: 30\naxiom: F\nF -> F[+F]F[-F]");
}

Test(window, lives_through_whatever_a_students_code_does) {
    lay_out_student_viewer();
    write_text(scratch("crash.c"), "#include \"practical.h\"\nMatrix r2d(double d) { return "
                                   "*(volatile Matrix *)(size_t)(d * 0); }\n");
    write_text(
        scratch("loop.c"),
        "#include \"practical.h\"\nMatrix r2d(double d) { for (volatile double x = d;; x++); }\n");
    write_text(scratch("exit.c"),
               "#include \"practical.h\"\nMatrix r2d(double d) { exit(d < 0); }\n");
    drive("export LSYSTEMS_REBUILD=\"$ROOT/build/tools/lab\"; start build/lab/lsystems view\n"
          "shows 'W1 derivation is not written yet'\n"
          "cp \"$ROOT\"/solutions/practical/*.c lab/practical/; shows 'fern - 4,118 lines'\n"
          "xdotool key s; shows 'is not written yet'; xdotool key s; shows 'fern - 4,118 lines'\n"
          "cp crash.c lab/practical/r2d.c; shows 'W6 r2d crashed'\n"
          "cp exit.c lab/practical/r2d.c; shows 'W6 r2d called exit()'\n"
          "echo oops > lab/practical/r2d.c; shows 'W6 r2d does not compile'\n"
          "cp loop.c lab/practical/r2d.c; shows 'W6 r2d does not finish'\n"
          "xdotool key Right ctrl+f; xdotool type hilbert3d; xdotool key Return; shows 'hilbert3d "
          "- 511 lines'\n"
          "xdotool key q; wait $viewer\n");
}

Test(window, plain_examples_need_only_the_practical) {
    lay_out_student_viewer();
    assert_status(shell("cp \"$ROOT\"/solutions/practical/*.c lab/practical/ && lab library "
                        "build/lab/libwork.so"),
                  0);
    Outcome outcome =
        shell("for e in $(sed '/# G1/,$d; /^#/d' lsystems/examples/order.txt); do "
              "[ \"$(build/lab/lsystems stats $e)\" = \"$(lsystems stats $e)\" ] && "
              "build/lab/lsystems export $e -o p.png --size 50x50 && echo $e || exit 1; done");
    assert_status(outcome, 0);
    assert_contains(outcome.out, "spruce3d");
    assert_contains(shell("build/lab/lsystems stats parametric").err, "not written yet: produce");
    assert_contains(shell("build/lab/lsystems stats fern -n 30").err,
                    "that fits is 14. The exercises of the set `speed` go further");
}

Test(window, names_a_function_that_fails_while_the_system_is_read) {
    lay_out_student_viewer();
    write_text(scratch("a.lsys"), "angle: 360 / 5\naxiom: F+F\n");
    const char *picture = "build/lab/lsystems view a.lsys -o a.png";
    assert_contains(shell("%s", picture).out, "G2 evaluate is not written yet");
    assert_contains(shell("sed -i 's/not_started(__func__)/__builtin_trap()/; /not_started.h/d' "
                          "lab/grammars/evaluate.c && lab library build/lab/libwork.so && %s",
                          picture)
                        .out,
                    "G2 evaluate crashed");
}

Test(window, a_solid_is_shown_as_lines_until_its_set_is_begun) {
    lay_out_student_viewer();
    write_text(scratch("a.lsys"), "style: solid\naxiom: F+F\n");
    Outcome outcome = shell("cp \"$ROOT\"/solutions/practical/*.c lab/practical/ && lab library "
                            "build/lab/libwork.so && build/lab/lsystems view a.lsys -o a.png");
    assert_contains(outcome.out, "this is drawn as lines");
    assert_contains(shell("LSYSTEMS_EXERCISE=skin build/lab/lsystems view a.lsys -o a.png").out,
                    "is not written yet");
}
