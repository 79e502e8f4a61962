/* The other make targets, in a copy of the project. */
#include "project.h"
#include "tests/support/machine.h"

#include "lsystems/support/memory.h"

#include <string.h>

Test(making, an_exercise_is_added_as_the_docs_say) {
    copy_project("p");
    const char *page = read_text("docs/adding-an-exercise.md"), *commands = NULL;
    for (const char *step = page; (step = strstr(step + 1, "\n**"));) {
        const char *name = strchr(step, '`') + 1, *start = strchr(strstr(step, "```"), '\n') + 1;
        const char *block = keep(copy_bytes(start, (size_t)(strstr(start, "```") - start)));
        const char *path = scratch("p/%.*s", (int)strcspn(name, "`"), name), *old = read_text(path);
        if (*name == '`')
            commands = block;
        else
            write_text(path, ends_with(path, ".h")
                                 ? replace_code(old, "#endif", keep(format("%s#endif", block)))
                                 : keep(format("%s%s", old, block)));
    }
    cr_assert_not_null(commands);
    Outcome added = shell("cd p && set -e\n%s", commands);
    assert_status(added, 0);
    assert_contains(added.out, "W13 count_lines: passed");
    assert_contains(shell("cd p && make test | tr -s ' '").out,
                    "W13 count_lines not started - 0 / 4\n\nScore: 0 / 104");

    write_text(
        scratch("upload/count_lines.c"),
        replace_code(read_text(scratch("p/solutions/practical/count_lines.c")), "'G'", "'g'"));
    assert_status(shell("p/build/bin/lsystems-grader grade upload -o results %s", sandbox_option()),
                  0);
    assert_contains(read_text(scratch("results/grades.csv")), "axiom_to_line3d,count_lines,notes");
    assert_contains(read_text(scratch("results/grades.csv")), ",2,104,");

    Outcome clash = shell("cd p && echo '[weld]' >>tests/grammars/exercises.ini && make list");
    assert_contains(clash.err, "`weld`: this name is taken");
    assert_contains(clash.err, "The other is in tests/grammars/exercises.ini");
}

Test(making, installed_programs_need_no_checkout) {
    copy_project("p");
    /* The objects are lent to the unpacked tarball, which saves building them a second time. */
    assert_status(
        shell("cd p && make dist && tar -xzf build/lsystems-*.tar.gz -C .. && cd ../lsystems-* && "
              "cp -R ../p/build . && find build -type f -exec touch {} + && "
              "make -j2 install PREFIX='/opt/l s' DESTDIR=\"$OLDPWD/../stage\" && cd .. && mkdir "
              "upload && cp p/solutions/practical/*.c upload && rm -rf lsystems-*"),
        0);
    Outcome used = shell("mv p away && PATH=\"$PWD/stage/opt/l s/bin:/usr/bin:/bin\" && lsystems "
                         "--version && lsystems-grader --version && "
                         "lsystems export oak -n 3 -o oak.glb && lsystems-grader grade upload -o "
                         "results %s && cat results/grades.csv",
                         sandbox_option());
    assert_status(used, 0);
    assert_contains(used.out, "lsystems " VERSION "\nlsystems-grader " VERSION "\n");
    assert_contains(used.out, ",100,100,");
    cr_assert(file_exists(scratch("stage/opt/l s/share/man/man1/lsystems-grader.1")));
    cr_assert_str_empty(shell("make -s -C away uninstall PREFIX='/opt/l s' DESTDIR=\"$PWD/stage\" "
                              "&& find stage -type f")
                            .out);
}

Test(making, a_solution_is_shown_beside_the_answer) {
    copy_project("p");
    assert_contains(shell("cd p && make solution-w3 | tr -s ' '").out,
                    " * Hints: make hint-degree_to_rad */ | return degrees");
}

Test(making, reset_keeps_every_version) {
    copy_project("p");
    assert_status(shell("cd p && for text in one two; do echo $text > lab/practical/r2d.c && make "
                        "reset-r2d; done && make reset-r2d"),
                  0);
    cr_assert_str_eq(shell("cat p/.backups/*").out, "one\ntwo\n");
    assert_contains(shell("cd p && make test-r2d").out, "not started");
    assert_contains(shell("cd p && make reset-r2dd").err, "Did you mean `r2d`?");
}

Test(making, only_the_viewer_names_sdl) {
    cr_assert_str_eq(
        shell("cd \"$ROOT\" && grep -rl '<SDL' lab solutions grader lsystems | sort").out,
        "lsystems/view/paint/fonts.c\nlsystems/view/window/screen.c\n");
}
