/* From the instructor's `make kit` to the student's `make submit`, and on to the gradebook. */
#include "project.h"
#include "tests/support/machine.h"

#include <string.h>

/* The instructor has left answers in lab/, and has a seed. */
static void make_kit(const char *options) {
    copy_project("teacher");
    write_text(scratch("teacher/mine.ini"),
               "title: Ours\n# my seed was hush-1\nSEED = hush-2\n[points]\nderivation: 24\n");
    assert_status(
        shell(
            "cd teacher && cp -R solutions/* lab/ && cp solutions/practical/r2d.c "
            "lab/practical/r2d_old.c && make kit COURSE=mine.ini %s && "
            "mkdir '../my lab é' && cd '../my lab é' && unzip -q ../teacher/build/lsystems-kit.zip",
            options),
        0);
}

Test(kit, holds_no_secret) {
    make_kit("");
    const char *names = shell("cd my*/lsystems-kit && find . -type f").out;
    const char *const forbidden[] = {"solutions", "hidden", "selfcheck", "grader/class",
                                     "_old",      ".mk",    "./build",   "solved"};
    for (size_t i = 0; i < sizeof forbidden / sizeof *forbidden; i++)
        assert_lacks(names, forbidden[i]);
    assert_contains(names, "lab/speed/handout.html");
    assert_status(shell("grep -r hush my*"), 1);
    assert_contains(read_text(scratch("my lab é/lsystems-kit/handout.html")),
                    "href=\"docs/viewer.html\"");

    /* No three lines in a row from any solution or from the answer in another style, nor a
     * function's first two. The instructor's own lab/ shows that this search can find them. */
    write_text(
        scratch("runs.awk"),
        "FNR == 1 { run = last = before = \"\" }\n"
        "{ opens = /^[A-Za-z].*[)] [{]$/; gsub(/[ \\t]/, \"\") }\n"
        "length($0) < 12 || /^([#\\/*]|typedef)/ { next }\n"
        "{ run = (opened ? \"\" : before) last $0; before = last; last = $0; opened = opens }\n"
        "FILENAME ~ /^teacher.(solutions|tests)/ { if (run ~ /[;{].*;$/) secret[run]; next }\n"
        "run in secret { print FILENAME \": \" run }\n");
    const char *search =
        "awk -f runs.awk teacher/solutions/*/*.c teacher/tests/selfcheck/other_style/*.c";
    assert_contains(shell("%s teacher/lab/*/*.c", search).out,
                    "teacher/lab/practical/derivation.c");
    cr_assert_str_empty(
        shell(
            "ln -s my*/lsystems-kit kit && %s $(find kit/ -type f ! -name '*.png' ! -name '*.jpg')",
            search)
            .out);
}

Test(kit, mentions_only_what_it_has_and_adds_chosen_solutions) {
    make_kit("SETS=practical SOLUTIONS=trees");
    assert_status(shell("ln -s my*/lsystems-kit kit"), 0);
    cr_assert_str_eq(shell("ls kit/solutions").out, "trees\n");
    cr_assert_str_empty(shell("grep -rE '(grammars|meshes|speed)/handout|\\[(Grammars|meshes)\\]' "
                              "kit/ --include='*.md' --include='*.html'")
                            .out);
    assert_contains(read_text(scratch("kit/handout.md")), "- [Trees](lab/trees/handout.md)");
    assert_contains(read_text(scratch("kit/lab/trees/handout.md")), "make solution-NAME");
    assert_contains(read_text(scratch("kit/grader/course.ini")), "leak_penalty: 25%");

    assert_contains(shell("cd teacher && make kit SETS='practical trees' SOLUTIONS=practical").err,
                    "students get its solutions");
    const char *handout = read_text(scratch("teacher/build/kit/lsystems-kit/lab/trees/handout.md"));
    assert_contains(handout, "make reset-NAME");
    assert_lacks(handout, "solution");
}

Test(kit, refuses_sets_that_do_not_stand_alone) {
    copy_project("teacher");
    assert_contains(shell("cd teacher && make kit SETS='practical meshes'").err,
                    "must include every one that they need");
    assert_contains(shell("cd teacher && make kit SETS=tree").err, "there is no set `tree`");
    cr_assert_not(file_exists(scratch("teacher/build/lsystems-kit.zip")));
}

/* In a path with a space and an accent, under make -j, and with a decimal comma where there is one.
 */
PRINTF_LIKE(1, 2) static Outcome student(const char *pattern, ...) {
    Text line = {0};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&line, pattern, arguments);
    va_end(arguments);
    return shell("cd my*/lsystems-kit && export CFLAGS=-O0 LC_ALL=$(locale -a | grep -m 1 -E "
                 "'^(fr|de)_' || echo C) && %s",
                 keep(text_take(&line)));
}

Test(kit, takes_a_student_from_stubs_to_a_grade) {
    make_kit("SETS=practical");
    Outcome fresh = student("make -j4 test-derivation");
    assert_status(fresh, 2);
    assert_contains(fresh.out, "W1 derivation: not started");
    assert_lacks(fresh.err, "warning");
    assert_lacks(student("make list").out, "grammars");
    assert_contains(student("make solution-w1").err, "no solutions");
    assert_contains(student("make help").out, "make hint-NAME");

    write_text(scratch("my lab é/lsystems-kit/lab/practical/derivation.c"),
               answer_load("practical", "rewrites in sequence").source);
    assert_contains(student("make test-W1").out, "Rewriting in sequence");
    assert_status(student("cp \"$ROOT\"/solutions/practical/*.c lab/practical/ && make -j4 "
                          "test-degreetorad test-R_U"),
                  0);
    assert_contains(student("make reset-move3d").out, ".backups/move3d-1.c");
    cr_assert_str_eq(student("cat .backups/move3d-1.c").out,
                     read_text("solutions/practical/move3d.c"));

    Outcome view = student("make -j4 view SYSTEM=dragon");
    assert_contains(view.err, "no display");
    assert_contains(view.err, "make picture SYSTEM=dragon");
    write_text(scratch("my lab é/lsystems-kit/lab/practical/it's mine.lsys"), "axiom: F[\n");
    assert_contains(student("cd lab/practical && make picture SYSTEM=\"it's mine.lsys\"").err,
                    "mine.lsys:1:");
    assert_contains(student("cd lab/practical && make picture-w10").out,
                    "W10 move3d is not written yet");
    cr_assert(file_exists(scratch("my lab é/lsystems-kit/build/picture.png")));
    assert_contains(student("build/lab/lsystems lines lopsided -n 1").out,
                    "0 15 0 -7.5 27.990381057 0 1 1\n");
    assert_contains(student("build/lab/lsystems lines parametric").err, "not written yet: produce");
    assert_status(student("make compile_commands.json && /usr/bin/python3 -m json.tool "
                          "compile_commands.json | grep lab/practical/r2d.c"),
                  0);

    Outcome submitted = student("echo // >> lab/given/lines.h && make submit");
    assert_status(submitted, 0);
    assert_contains(submitted.out, "lab/given/lines.h is a given file, and has been changed");
    assert_contains(student("make test-w3").out, "lab/given/lines.h is a given file");
    assert_contains(student("make restore").out, "lab/given/lines.h is as it was given");
    assert_contains(submitted.out, "Score: 89 / 110");
    assert_contains(submitted.out, "Unfinished: move3d, axiom_to_line3d.");
    assert_contains(student("unzip -Z1 submission.zip").out, "lab/practical/derivation.c\n");
    assert_status(shell("lsystems-grader grade my*/lsystems-kit/submission.zip -o results --course "
                        "teacher/mine.ini %s",
                        sandbox_option()),
                  0);
    assert_contains(read_text(scratch("results/grades.csv")), ",106,110,24,");
}
