/* System files of the first release draw what they drew then. Each NAME.lines in released/ is what
 * that release printed. */
#include "systems.h"

#include "lsystems/support/files.h"

Test(released, system_files_draw_the_same) {
    List files = folder_list("tests/lsystems/released", "");
    size_t tried = 0;
    for (size_t i = 0; i < files.count; i++) {
        const char *name = files.items[i];
        if (ends_with(name, ".lines"))
            continue;
        Outcome outcome = shell("lsystems lines \"$ROOT/tests/lsystems/released/%s\"", name);
        assert_status(outcome, 0);
        cr_expect_str_eq(outcome.out,
                         read_text(keep(format("tests/lsystems/released/%.*s.lines",
                                               (int)strcspn(name, "."), name))),
                         "%s draws otherwise", name);
        tried++;
    }
    cr_expect_geq(tried, 7);
    list_free(&files);
}
