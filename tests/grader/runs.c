/* The program as a whole: its command line, its cache, faults, kills and other homes. */
#include "class.h"

#include <stdlib.h>

static void hand_in_two(void) {
    hand_in("a", "r2d", solution("r2d"));
    hand_in("b", "degree_to_rad", solution("degree_to_rad"));
}

static void copy_material(const char *folder) {
    assert_status(
        shell("mkdir -p '%s' && cd \"$ROOT\" && cp -R lab tests solutions grader \"$OLDPWD/%s\"",
              folder, folder),
        0);
}

Test(runs, tell_bad_usage_from_bad_input) {
    const struct {
        const char *arguments, *said;
        int status;
    } cases[] = {{"--help", "Usage: lsystems-grader grade", 0},
                 {"--version", "lsystems-grader " VERSION, 0},
                 {"", "Say what to do", 2},
                 {"grade x", "-o DIR", 2},
                 {"grade x -o y -j 0", "-j takes a number", 2},
                 {"grade x -o y --fast", "no option `--fast`", 2},
                 {"grade x -o", "`-o` needs a value", 2},
                 {"grade x -o y", "x: No such file", 1},
                 {"grade empty -o y", "holds no submission", 1},
                 {"grade empty -o empty", "which is the input", 1},
                 {"grade empty -o y --course nowhere.ini", "nowhere.ini: No such file", 1},
                 {"grade empty -o mine", "the grader did not write it", 1}};
    folder_make(scratch("empty"));
    write_text(scratch("mine/grades.csv"), "kept");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Outcome outcome = shell("lsystems-grader %s", cases[i].arguments);
        assert_status(outcome, cases[i].status);
        assert_contains(cases[i].status ? outcome.err : outcome.out, cases[i].said);
    }
    cr_assert_str_eq(read_text(scratch("mine/grades.csv")), "kept");
}

/* How many marks a run adds to those that are remembered. */
static long fresh_marks(const char *course) {
    long before = strtol(shell("ls cache/marks | wc -l").out, NULL, 10);
    grade(course, "class --material material");
    return strtol(shell("ls cache/marks | wc -l").out, NULL, 10) - before;
}

Test(runs, redo_only_what_has_changed) {
    hand_in_two();
    copy_material("material");
    cr_assert_eq(fresh_marks(SMALL_COURSE), 6,
                 "two students and the solutions, two exercises each");
    cr_assert_eq(fresh_marks(SMALL_COURSE "title: Other\n[points]\nr2d: 50\n"), 0);
    assert_total("a", 50);
    hand_in("b", "r2d", solution("r2d"));
    cr_assert_eq(fresh_marks(SMALL_COURSE), 2);
    assert_total("b", 8);
    assert_status(shell("echo 'Test(r2d, more) { r2d(0); }' >>material/tests/practical/r2d.c"), 0);
    cr_assert_eq(fresh_marks(SMALL_COURSE), 3);
    cr_assert_eq(number_in(result_of("a", "r2d"), "tests"), 4);
    cr_assert_eq(fresh_marks("seed: other\ngraded: degree_to_rad r2d\n"), 6);
    assert_status(shell("for mark in cache/marks/*; do echo '[1' >$mark; done"), 0);
    assert_contains(grade(SMALL_COURSE, "class --material material").out, "(0 unchanged)");
    assert_total("b", 8);

    assert_status(
        shell("echo 'Test(r2d, bad) { fail(\"No.\"); }' >>material/tests/practical/r2d.c"), 0);
    Outcome outcome = shell("%s class --material material", grader(SMALL_COURSE));
    assert_status(outcome, 1);
    assert_contains(outcome.err, "The solution of r2d does not pass here");
    assert_total("b", 8);
}

/* The nm here stands for a machine that fails now and then: it breaks on one student's code. */
Test(runs, report_a_fault_and_neither_give_nor_remember_a_zero) {
    hand_in_two();
    hand_in("a", "unlucky", "int unlucky_helper;\n");
    write_text(
        scratch("bin/nm"),
        "#!/bin/sh\n! /usr/bin/nm \"$@\" | grep -q unlucky_helper && exec /usr/bin/nm \"$@\"\n");
    Outcome outcome = shell("chmod +x bin/nm && PATH=\"$PWD/bin:$PATH\" %s class --sandbox none",
                            grader(SMALL_COURSE));
    assert_status(outcome, 1);
    assert_contains(outcome.err, "left 1 without a grade");
    assert_contains(read_text(scratch("results/grades.csv")),
                    "\na,a,,8,,,\"CHECK: Not graded, through a fault");
    assert_total("b", 3);
    assert_contains(grade(SMALL_COURSE, "class --sandbox none").out, "(1 unchanged)");
    assert_total("a", 5);
}

/* The sleeper's processes are found by the temporary folder in their command lines. */
Test(runs, leave_nothing_behind_when_killed_and_then_resume) {
    hand_in_two();
    grade(SMALL_COURSE, "class");
    const char *before = read_text(scratch("results/grades.csv"));
    hand_in("c", "r2d", keep(format("%s/* new */", solution("r2d"))));
    hand_in(
        "sleeper", "r2d",
        answer_with("Matrix r2d(double d) { creat(\"asleep\", 0644); fork(); for (;;) pause(); }"));
    Outcome outcome = shell(
        "export TMPDIR=$(mktemp -d); chmod 755 $TMPDIR; %s class -j 1 & "
        "for i in $(seq 1200); do ls $TMPDIR/*/*/asleep >/dev/null 2>&1 && break; sleep 0.1; done; "
        "alive() { grep -ls \"$TMPDIR/[l]systems\" /proc/[0-9]*/cmdline | grep .; }; alive "
        ">/dev/null && "
        "echo running; "
        "%s class 2>&1; kill -9 $!; "
        "for i in $(seq 600); do rmdir $TMPDIR 2>/dev/null && echo tidy && break; sleep 0.1; done; "
        "alive || echo gone",
        grader(SMALL_COURSE), grader(SMALL_COURSE));
    cr_assert_str_eq(
        outcome.out,
        "running\nCannot write the results in results: another run is using it\ntidy\ngone\n");
    cr_assert_str_eq(read_text(scratch("results/grades.csv")), before);
    assert_status(shell("rm -r class/sleeper"), 0);
    assert_contains(grade(SMALL_COURSE, "class").out, "Graded 3 of 3 (3 unchanged)");
}

Test(runs, find_the_material_beside_an_installed_program_and_ignore_its_lab) {
    hand_in_two();
    copy_material("pré fix/share/lsystems");
    Outcome outcome =
        shell("mkdir 'pré fix/bin' && cp \"$ROOT/build/bin/lsystems-grader\" 'pré fix/bin' && "
              "cp pré*/share/lsystems/solutions/practical/* pré*/share/lsystems/lab/practical && "
              "echo '#error' >'pré fix/share/lsystems/lab/practical/helper.c' && "
              "umask 077 && './pré fix/bin/'%s class",
              grader(SMALL_COURSE));
    assert_status(outcome, 0);
    assert_total("a", 5);
    assert_total("b", 3);
}

/* Gradescope needs a score at the top, or one in every test. */
static void assert_no_verdict(const char *name) {
    json_t *results = json_load_file(scratch("%s", name), 0, NULL),
           *tests = json_object_get(results, "tests");
    cr_assert_eq(json_array_size(tests), 2);
    cr_assert_null(json_object_get(results, "score"));
    for (size_t i = 0; i < 2; i++)
        cr_assert_eq(number_in(json_array_get(tests, i), "score"), 0);
    assert_contains(keep(json_dumps(json_array_get(tests, 0), 0)), "no verdict on your work");
    assert_contains(keep(json_dumps(json_array_get(tests, 1), 0)), "\"hidden\"");
    json_decref(results);
}

Test(runs, tell_gradescope_of_a_fault) {
    assert_refused(SMALL_COURSE, "nowhere --gradescope fault.json", "nowhere: No such file");
    assert_no_verdict("fault.json");
}

Test(runs, open_what_the_first_release_made) {
    assert_status(
        shell("R=\"$ROOT/tests/grader/released\" && unzip -q \"$R/results.zip\" && mkdir class && "
              "cp \"$R/submission.zip\" class/upmade_11_901_submission.zip && cp "
              "results/worksheet.csv sheet.csv"),
        0);
    const char *course = read_text("tests/grader/released/course.ini");
    assert_contains(grade(course, "class --worksheet sheet.csv").out, "No grade has changed");
    assert_total("11", 5);
    assert_unflagged("11");
    assert_delivery("11", "unchanged");

    assert_status(shell("rm -r results && unzip -q \"$ROOT/tests/grader/released/results.zip\""),
                  0);
    write_archive(
        "class/upmade_11_901_submission.zip", ".zip",
        (Entry[]){{"r2d.c", solution("r2d")}, {"degree_to_rad.c", solution("degree_to_rad")}, {0}});
    assert_contains(grade(course, "class --worksheet sheet.csv").out,
                    "(11): 5 → 8. degree_to_rad 0 → 3.");
    assert_contains(read_text(scratch("results/worksheet.csv")), "11,A,16.00");
}

Test(runs, grade_in_a_copy_of_the_gradescope_layout) {
    skip_without_sandbox();
    write_text(scratch("course.ini"), SMALL_COURSE);
    write_text(scratch("autograder/submission/r2d.c"), solution("r2d"));
    write_text(
        scratch("autograder/submission/degree_to_rad.c"),
        answer_with(
            "double degree_to_rad(double d) { return d >= 1 && d < 20 ? 0 : d * M_PI / 180; }"));
    assert_status(
        shell(
            "make -C \"$ROOT\" gradescope COURSE=\"$PWD/course.ini\" BUNDLE=\"$PWD/bundle.zip\" && "
            "unzip -q bundle.zip -d autograder/source && export AUTOGRADER=\"$PWD/autograder\" && "
            "sh -n autograder/source/setup.sh && { autograder/source/run_autograder; "
            "cp autograder/results/results.json unbuilt.json; } && "
            "autograder/source/setup.sh && autograder/source/run_autograder"),
        0);
    assert_no_verdict("unbuilt.json");
    json_t *results = json_load_file(scratch("autograder/results/results.json"), 0, NULL);
    json_t *tests = json_object_get(results, "tests");
    double hidden = number_in(json_array_get(tests, 2), "score");
    cr_assert_eq(number_in(json_array_get(tests, 0), "score"), 3);
    cr_assert_eq(number_in(json_array_get(tests, 1), "score"), 5);
    cr_assert_lt(hidden, 0);
    cr_assert_eq(number_in(results, "score"), 8 + hidden);
    assert_contains(keep(json_dumps(json_array_get(tests, 2), 0)),
                    "\"visibility\": \"after_published\"");
    json_decref(results);
}
