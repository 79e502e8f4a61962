#include "class.h"

#include "grader/class/intake/names.h"
#include "grader/class/intake/owner.h"

#include <stdlib.h>

static const char *owner_of(Layout layout, const char *path) {
    Owner owner;
    if (!owner_parse(&owner, layout, path))
        return "nobody";
    const char *shown =
        keep(format("%s|%s|%s%s", owner.id, owner.name, owner.file, owner.late ? "|late" : ""));
    owner_free(&owner);
    return shown;
}

Test(names, tell_whose_a_file_is) {
    const struct {
        Layout layout;
        const char *path, *owner;
    } cases[] = {
        {LAYOUT_MOODLE, "Made Up_12_assignsubmission_file/a/b.c", "12|Made Up|a/b.c"},
        {LAYOUT_MOODLE, "Made Up_12_assignsubmission_file_/b.c", "12|Made Up|b.c"},
        {LAYOUT_MOODLE, "Made Up_12_assignsubmission_file_mult_mat.c", "12|Made Up|mult_mat.c"},
        {LAYOUT_MOODLE, "all/x_7_Up_12_assignsubmission_onlinetext/t.html", "12|x_7_Up|t.html"},
        {LAYOUT_MOODLE, "A_1_assignsubmission_file/B_2_assignsubmission_file/r.c",
         "1|A|B_2_assignsubmission_file/r.c"},
        {LAYOUT_MOODLE, "Default group_assignsubmission_file/b.c",
         "default-group|Default group|b.c"},
        {LAYOUT_BLACKBOARD, "Lab_3_mup_attempt_2031-10-05-12-30-11_r2d.c",
         "Lab_3_mup|Lab_3_mup|r2d.c"},
        {LAYOUT_BLACKBOARD, "first_attempt_r2d.c", "nobody"},
        {LAYOUT_BRIGHTSPACE, "12-34 - Made - Up - Oct 5, 2031 900 AM/a/r2d.c",
         "12|Made - Up|a/r2d.c"},
        {LAYOUT_BRIGHTSPACE, "12-34 - Made Up - Oct 5, 2031 900 AM - r2d.c", "12|Made Up|r2d.c"},
        {LAYOUT_CANVAS, "upmade_12_345_r2d-1.c", "12|upmade|r2d-1.c"},
        {LAYOUT_CANVAS, "up_made_LATE_12_345_6_7_lab.zip", "12|up_made|6_7_lab.zip|late"},
        {LAYOUT_CANVAS, "LATE_anon_aB3xZ_345_lab.zip", "aB3xZ|anon|lab.zip|late"},
        {LAYOUT_CANVAS, "upmade_12_text.html", "12|upmade|text.html"},
        {LAYOUT_CANVAS, "mult_mat.c", "nobody"},
        {LAYOUT_FOLDER, "fern.tar.GZ", "fern|fern|fern.tar.GZ"},
        {LAYOUT_FOLDER, "a.fern/lab/r2d.c", "a.fern|a.fern|lab/r2d.c"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        cr_expect_str_eq(owner_of(cases[i].layout, cases[i].path), cases[i].owner);
}

Test(names, see_through_copies_and_endings) {
    const char *const cases[][2] = {{"a/r2d.c", "r2d c 0"},
                                    {"Derivation.C", "Derivation c 0"},
                                    {"r2d (12).c", "r2d c 12"},
                                    {"r2d(1).c.txt", "r2d c 1"},
                                    {"r2d.c (2).txt", "r2d c 2"},
                                    {"move2d-3.c", "move2d c 3"},
                                    {"r2d - Copy (2).c", "r2d c 3"},
                                    {"r2d copy.c.c", "r2d c 1"},
                                    {"mine.h", "mine h 0"},
                                    {"r2d-0b9d6c1e-52f3-4a7b-9c1d-001122334455.c", "r2d c 1000"},
                                    {"w11.c", "w11 c 0"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        SourceName name;
        cr_assert(source_name_parse(&name, cases[i][0]));
        cr_expect_str_eq(keep(format("%s %c %u", keep(name.stem), name.kind, name.copy)),
                         cases[i][1]);
    }
    cr_assert_not(source_name_parse(&(SourceName){0}, "notes.txt"));
}

Test(names, become_safe_for_files) {
    cr_assert_str_eq(keep(safe_name("../-rf \n*")), "rf_");
    cr_assert_str_eq(keep(safe_name("Färn O'Made-Up 蕨")), "Färn_O_Made-Up_蕨");
    cr_assert_str_eq(keep(safe_name("..")), "_");
}

Test(names, put_attempts_in_order) {
    const char *const dates[] = {"Dec 31, 2030 1159 PM", "Feb 9, 2031 1205 AM",
                                 "Feb 9, 2031 900 AM",   "9 February 2031 12_30 PM",
                                 "Feb 9, 2031 100 PM",   "2031-02-09 2300",
                                 "Feb 10, 2031 100 AM"};
    int64_t last = 0;
    for (size_t i = 0; i < sizeof dates / sizeof *dates; i++) {
        Owner owner;
        cr_assert(
            owner_parse(&owner, LAYOUT_BRIGHTSPACE, keep(format("1-2 - A - %s/x", dates[i]))));
        cr_expect_gt(owner.order, last, "%s", dates[i]);
        last = owner.order;
        owner_free(&owner);
    }
}
