/* A given file that was changed, and make from the wrong folder. */
#include "project.h"

static void damage_and_restore(void) {
    assert_status(
        shell("cd p && echo '// mine' >> lab/practical/practical.h && rm lab/given/random.c && "
              "echo 'int mine;' > lab/given/mine.c && sed -i 's/$/\\r/' lab/given/lines.h && echo "
              "answer > lab/practical/r2d.c"),
        0);
    Outcome restored = shell("cd p && make restore");
    assert_status(restored, 0);
    assert_contains(
        restored.out,
        "lab/practical/practical.h is as it was given. Yours is kept in .backups/practical-1.h");
    assert_contains(restored.out,
                    "lab/given/mine.c is removed. Yours is kept in .backups/mine-1.c");
    assert_lacks(restored.out, "lines.h");
    assert_contains(read_text(scratch("p/.backups/practical-1.h")), "// mine");
    cr_assert_str_eq(read_text(scratch("p/lab/practical/practical.h")),
                     read_text("lab/practical/practical.h"));
    cr_assert_str_eq(read_text(scratch("p/lab/given/random.c")), read_text("lab/given/random.c"));
    cr_assert_str_eq(read_text(scratch("p/lab/practical/r2d.c")), "answer\n");
    assert_contains(shell("cd p && make restore").out, "all as they were");
}

Test(accidents, a_checkout_restores_from_its_last_commit) {
    if (shell("git --version").status != 0)
        cr_skip_test("git is not installed");
    copy_project("p");
    assert_status(shell("cd p && git init -q && git add lab && git -c user.name=sample -c "
                        "user.email=sample@example.org commit -qm sample"),
                  0);
    damage_and_restore();
}

Test(accidents, another_copy_restores_what_it_first_saw) {
    copy_project("p");
    assert_contains(shell("cd p && make restore").out, "all as they were");
    damage_and_restore();
}

Test(accidents, make_works_from_the_folder_of_each_set) {
    copy_project("p");
    assert_status(shell("cd p && for set in $(ls solutions); do (cd lab/$set && make -j2 hint-w3 "
                        "list | grep -q W12) || exit 1; done"),
                  0);
    assert_contains(shell("cd p/lab/speed && make").out, "count_symbols");
    assert_status(shell("cd p/lab/practical && make test-w3"), 2);
}
