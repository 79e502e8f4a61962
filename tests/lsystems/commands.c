/* The program as a user runs it. */
#include "systems.h"

#include "lsystems/cli/numbers.h"
#include "lsystems/read/bundle.h"

Test(commands, derive_prints_shortest_exact_numbers) {
    cr_expect_str_eq(shell("lsystems derive fern -n 2").out,
                     "FF[+F[+X][-X]FX][-F[+X][-X]FX]FFF[+X][-X]FX\n");
    cr_expect_str_eq(
        shell("echo 'axiom: F(3*3)F(3+1.2)A(0.1+0.2,-1e-7,1e20)' | lsystems derive -").out,
        "F(9)F(4.2)A(0.30000000000000004,-1e-07,1e+20)\n");
    cr_expect_str_eq(shell("lsystems derive fern -n 30 --from 536870910 --count 6").out,
                     "FF[+FF\n");
    cr_expect_str_eq(shell("lsystems derive fern -n 13 | wc -c").out, "9549552\n");
}

Test(commands, lines_has_eight_columns) {
    cr_expect_str_eq(shell("printf 'width: 2\\nangle: 30\\naxiom: F[-F]' | lsystems lines -").out,
                     "0 0 0 0 1 0 0 2\n0 1 0 0.5 1.866025404 0 1 2\n");
    cr_expect_str_eq(shell("printf 'axiom: F(1e-12)' | lsystems lines -").out,
                     "0 0 0 6.12323399574e-29 1e-12 0 0 1\n");
    char text[NUMBER_ROOM];
    write_rounded(text, -1e-12, 9);
    cr_expect_str_eq(text, "0");
    write_rounded(text, -0.05, 9);
    cr_expect_str_eq(text, "-0.05");
}

Test(commands, stats_of_any_generation) {
    cr_expect_str_eq(
        shell("lsystems stats abop-1.24e -n 15 --json").out,
        "{\"name\": \"Symmetric herb\", \"generations\": 15, \"symbols\": 86027903, \"lines\": "
        "28632278, \"leaves\": 0, \"max_depth\": 14, \"stack_depth\": 15}\n");
    assert_contains(shell("lsystems stats abop-2.8b").out, "symbols: 59044\nlines: 13121\n");
    assert_contains(shell("printf 'name: a\"b\\\\c\\033\\naxiom: F' | lsystems stats - --json").out,
                    "\"a\\\"b\\\\c\\u001b\"");
}

Test(commands, seeds_repeat) {
    const char *first = shell("lsystems derive stochastic --seed 5").out;
    cr_expect_str_eq(shell("lsystems --seed=5 derive stochastic").out, first);
    cr_expect_str_neq(shell("lsystems derive stochastic --seed 6").out, first);
}

Test(commands, exit_statuses) {
    const char *const usages[] = {"",
                                  "frobnicate",
                                  "lines",
                                  "lines fern -n",
                                  "lines fern -n -1",
                                  "lines fern --size 9x9",
                                  "lines a b",
                                  "export fern",
                                  "export fern -o x.jpg",
                                  "export fern -o x.png --size 0x5",
                                  "export fern -o x.png --camera 1",
                                  "stats fern --jsn"};
    for (size_t i = 0; i < sizeof usages / sizeof *usages; i++)
        assert_status(shell("lsystems %s", usages[i]), 2);
    assert_contains(shell("lsystems stast fern").err, "did you mean `stats`?");
    assert_status(shell("lsystems check missing.lsys"), 1);
    assert_status(shell("lsystems check ."), 1);
    assert_status(shell("lsystems --help && lsystems --version && lsystems list"), 0);
    Outcome view = shell("lsystems view fern");
    assert_status(view, 1);
    assert_contains(view.err, "no display");
    assert_contains(view.err, "export fern -o");
}

Test(commands, a_full_disk_and_a_closed_pipe) {
    Outcome full = shell("lsystems lines fern > /dev/full");
    assert_status(full, 1);
    assert_contains(full.err, "No space left");
    Outcome closed =
        shell("ulimit -t 5; trap '' PIPE; { lsystems lines fern -n 17; echo $? >&2; } | head -n 1");
    cr_expect_str_eq(closed.out, "0 0 0 0 1 0 0 1\n");
    cr_expect_str_eq(closed.err, "0\n");
}

Test(commands, every_example_is_clean) {
    List names = example_names();
    cr_assert_gt(names.count, 70);
    for (size_t i = 0; i < names.count; i++) {
        Outcome outcome = shell("lsystems check %s", names.items[i]);
        assert_contains(outcome.out, ": ok;");
        assert_contains(read_text("lsystems/examples/order.txt"), names.items[i]);
    }
    list_free(&names);
}

Test(commands, recordings_are_fresh) {
    List files = folder_list("lsystems/examples/expected", ".lines");
    cr_assert_gt(files.count, 5);
    for (size_t i = 0; i < files.count; i++) {
        const char *recording =
            read_text(keep(format("lsystems/examples/expected/%s", files.items[i])));
        *strrchr(files.items[i], '.') = '\0';
        cr_expect_str_eq(shell("lsystems lines %s -n %c", files.items[i], recording[11]).out,
                         strchr(recording, '\n') + 1, "run make recordings");
    }
    list_free(&files);
}
