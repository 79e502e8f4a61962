/* The student's commands, as a student meets them. */
#include "tests/support/answers.h"

#include "grader/core/compiler/digest.h"

#include <criterion/criterion.h>

TestSuite(student, .init = lay_out_solved_lab);

static void use_answer(const char *title) {
    Answer answer = answer_load("practical", title);
    write_text(scratch("lab/practical/%s.c", answer.exercise), answer.source);
}

Test(student, a_right_answer_in_another_style_gets_full_marks) {
    assert_status(shell("cp \"$ROOT\"/tests/selfcheck/other_style/* lab/practical/"), 0);
    Outcome outcome = lab("test");
    assert_status(outcome, 0);
    assert_contains(outcome.out, "Score: 100 / 100");
}

Test(student, the_next_step_leads_to_what_is_unwritten) {
    assert_status(shell("lab stub choose_rule > lab/grammars/choose_rule.c"), 0);
    Outcome outcome = lab("test");
    assert_contains(outcome.out, "Next: the set grammars. Its rules");
    assert_contains(outcome.out, "start with lab/grammars/choose_rule.c");
    assert_contains(lab("test w11").out, "Next: make test,");
    assert_status(shell("lab stub w1 > lab/practical/derivation.c"), 0);
    assert_contains(lab("test w3").out, "Next: W1,");
}

Test(student, a_file_that_does_not_compile_affects_only_its_callers) {
    write_text(scratch("lab/practical/mult_mat_vector.c"), "this is not C\n");
    Outcome outcome = lab("test | tr -s ' '");
    assert_contains(outcome.out, "W4 mult_mat_vector does not compile");
    assert_contains(outcome.out, "W5 mult_mat passed");
    assert_contains(outcome.out, "W7 move2d waiting for W4");
    assert_contains(outcome.out, "W8 axiom_to_line2d waiting for W4");
    assert_contains(outcome.out, "W9 rotations passed");
    assert_contains(outcome.out, "Next: work on lab/practical/mult_mat_vector.c");
}

Test(student, a_caller_waits_for_a_wrong_or_unwritten_function) {
    use_answer("drops symbols with no rule");
    assert_status(shell("lab stub w3 > lab/practical/degree_to_rad.c"), 0);
    assert_contains(lab("test generation").out, "waiting for W1");
    assert_contains(lab("test r2d").out, "waiting for W3");
}

Test(student, credit_is_partial) {
    use_answer("r_l transposed");
    assert_contains(lab("test w9").out, "(2 of 3 tests pass, 6 of 9 points)");
}

Test(student, names_are_loose_and_unknown_ones_get_a_suggestion) {
    assert_contains(lab("test DegreeToRad").out, "W3 degree_to_rad: passed");
    assert_contains(lab("test R_U").out, "W9 rotations: passed");
    assert_contains(lab("test mult-mat").out, "W5 mult_mat: passed");
    Outcome unknown = lab("test derivaton");
    assert_status(unknown, 2);
    assert_contains(unknown.err, "Did you mean `derivation`?");
}

Test(student, hints_come_one_at_a_time) {
    assert_lacks(lab("hint w1").out, "Hint 2");
    Outcome second = lab("hint w1");
    assert_contains(second.out, "Hint 2 of 3");
    assert_lacks(second.out, "Hint 3");
    assert_contains(lab("hint w1").out, "no more hints");
    assert_contains(lab("hint w1").out, "Hint 3 of 3");
}

Test(student, a_wrong_turtle_leaves_a_picture_until_it_is_mended) {
    use_answer("] restores only the position");
    assert_contains(lab("test w8").out, "build/feedback/axiom_to_line2d.svg");
    assert_status(shell("rsvg-convert build/feedback/axiom_to_line2d.svg -o picture.png"), 0);
    assert_status(
        shell("cp \"$ROOT/solutions/practical/axiom_to_line2d.c\" lab/practical/ && lab test w8"),
        0);
    cr_assert_not(file_exists(scratch("build/feedback/axiom_to_line2d.svg")));
}

Test(student, the_environment_cannot_turn_a_failure_into_a_pass) {
    use_answer("leaks the words in between");
    Outcome outcome = shell("CRITERION_ALWAYS_SUCCEED=1 CRITERION_TEST_PATTERN=none "
                            "ASAN_OPTIONS=detect_leaks=0 lab test w2");
    assert_status(outcome, 1);
    assert_contains(outcome.out, "A memory leak");
    assert_lacks(outcome.out, "\033");
}

Test(student, a_changed_helper_header_is_noticed) {
    write_text(scratch("lab/practical/degree_to_rad.c"),
               "#include \"mine.h\"\ndouble degree_to_rad(double d) { return d * PI / 180; }\n");
    write_text(scratch("lab/practical/mine.h"), "#define PI 3.141592653589793\n");
    assert_status(lab("test w3"), 0);
    write_text(scratch("lab/practical/mine.h"), "#define PI 3.141502653589793\n");
    assert_status(lab("test w3"), 1);
}

Test(student, a_header_that_a_macro_names_is_noticed_too) {
    write_text(scratch("lab/practical/degree_to_rad.c"),
               "#define MINE \"my pi.h\"\n#include MINE\n"
               "double degree_to_rad(double d) { return d * PI / 180; }\n");
    write_text(scratch("lab/practical/my pi.h"), "#define PI 3.141592653589793\n");
    assert_status(lab("test w3"), 0);
    write_text(scratch("lab/practical/my pi.h"), "#define PI 3.141502653589793\n");
    assert_status(lab("test w3"), 1);
}

Test(student, a_broken_given_file_is_no_verdict) {
    write_text(scratch("lab/given/lines.c"), "oops\n");
    Outcome outcome = lab("test w3");
    assert_status(outcome, 1);
    assert_contains(outcome.err, "lab/given/lines.c does not compile");
    assert_contains(outcome.err, "no verdict");
}

Test(student, tests_that_cannot_run_give_no_score) {
    write_text(scratch("lab/practical/early.c"),
               "#include <unistd.h>\n"
               "__attribute__((constructor)) static void leave(void) { _exit(0); }\n");
    Outcome outcome = lab("test");
    assert_status(outcome, 1);
    assert_contains(outcome.out, "There is no score");
    assert_lacks(outcome.out, "Score:");
}

Test(student, without_sanitizers_leaks_and_crashes_are_still_found) {
    Outcome outcome = shell("SANITIZE=no lab test w1");
    assert_status(outcome, 0);
    assert_contains(outcome.out, "the sanitizers do not run here");
    use_answer("leaks the words in between");
    assert_contains(shell("SANITIZE=no lab test w2").out, "7.5 of 10 points");
    use_answer("does not check malloc");
    outcome = shell("SANITIZE=no lab test w1");
    assert_contains(outcome.out, "crashed (7 of 8");
    assert_contains(outcome.out, "lab/practical/derivation.c:");
}

Test(student, a_leak_costs_the_share_that_the_course_sets) {
    write_text(
        scratch("lab/practical/axiom_to_line2d.c"),
        replace_code(read_text("solutions/practical/axiom_to_line2d.c"), "free(stack);", ""));
    Outcome outcome = lab("test w8");
    assert_status(outcome, 1);
    assert_contains(outcome.out, "13.5 of 18 points");
    write_text(scratch("grader/course.ini"), "leak_penalty: 50%\n");
    assert_contains(lab("test | tr -s ' '").out, "W8 axiom_to_line2d leaks memory 0/10 9 / 18");
}

Test(student, a_crash_is_no_time_out_however_short_the_limit) {
    write_text(scratch("grader/course.ini"), "cpu_seconds: 0.1\n");
    use_answer("no room for the terminator");
    assert_contains(lab("test w1").out, "derivation: crashed");
}

Test(student, both_launchers_give_the_same_verdicts) {
    const char *const titles[] = {"drops symbols with no rule",
                                  "exits at once with success",
                                  "b times a",
                                  "signed index",
                                  "leaks the stack on an error",
                                  "r_l transposed"};
    assert_contains(shell("LAUNCHER=criterion lab test").out, "Score: 100 / 100");
    for (size_t i = 0; i < sizeof titles / sizeof *titles; i++) {
        const char *exercise = answer_load("practical", titles[i]).exercise;
        use_answer(titles[i]);
        Outcome direct = shell("DEBUGGER=none lab test %s", exercise);
        Outcome runner = shell("DEBUGGER=none LAUNCHER=criterion lab test %s", exercise);
        assert_status(direct, 1);
        cr_assert_str_eq(direct.out, runner.out, "%s\n%s", direct.out, runner.out);
        assert_status(shell("cp \"$ROOT/solutions/practical/%s.c\" lab/practical/", exercise), 0);
    }
}

/* Containers allow a billion open files, and the limit on the call stack differs by system. */
Test(student, the_machines_limits_change_no_verdict) {
    assert_status(shell("ulimit -n \"$(ulimit -Hn)\"; ulimit -Ss 512; lab test w8 && "
                        "LAUNCHER=criterion lab test w3"),
                  0);
}

Test(student, the_tests_need_no_shared_memory) {
    const char *without = "bwrap --dev-bind / / --tmpfs /dev/shm --remount-ro /dev/shm";
    if (shell("%s true", without).status != 0)
        cr_skip_test("bubblewrap cannot hide /dev/shm here");
    assert_status(shell("%s lab test w3", without), 0);
    assert_contains(shell("LAUNCHER=criterion %s lab test w3", without).out, "Is /dev/shm there");
}

Test(student, a_file_in_utf16_is_named_as_such) {
    assert_status(
        shell("iconv -t UTF-16 \"$ROOT/solutions/practical/r2d.c\" > lab/practical/r2d.c"), 0);
    assert_contains(lab("test r2d").out, "is saved as UTF-16");
}

Test(student, a_name_in_two_files_keeps_its_name_in_feedback) {
    write_text(scratch("lab/practical/mine.c"), "int calls;\n");
    write_text(scratch("lab/practical/degree_to_rad.c"),
               "#include \"practical.h\"\nint calls;\n"
               "double degree_to_rad(double d) { return d * M_PI / 180 + calls++; }\n");
    assert_contains(lab("test w3").out, "a value in `calls`");
}

Test(student, watch_tests_the_file_that_was_saved) {
    Outcome outcome =
        shell("lab watch w3 > log & "
              "await() { for i in $(seq 600); do grep -q \"$1\" log && return; sleep 0.1; done; }; "
              "await Watching; echo oops >> lab/practical/degree_to_rad.c; await compile; kill $!; "
              "cat log");
    assert_contains(outcome.out, "degree_to_rad: passed");
    assert_contains(outcome.out, "degree_to_rad: does not compile");
}

Test(student, the_debugger_stops_in_the_failing_test) {
    use_answer("drops symbols with no rule");
    Outcome outcome = shell("echo 'print word' | lab debug w1");
    assert_contains(outcome.out, "keeps_a_symbol_with_no_rule");
    assert_contains(outcome.out, "\"F+F\"");
}

Test(digest, matches_the_standard) {
    Digest digest = digest_start();
    digest_add(&digest, "abc", 3);
    cr_assert_str_eq(digest_finish(digest).hex,
                     "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    digest = digest_start();
    digest_add(&digest, "abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq", 56);
    cr_assert_str_eq(digest_finish(digest).hex,
                     "248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1");
}
