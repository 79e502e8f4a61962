/* The make targets and flags of the first release, commit 869b2b2. What it stored is tried in
 * tests/grader/runs.c and tests/lsystems/released.c. */
#include "project.h"

Test(released, every_make_target_is_still_there) {
    copy_project("p");
    /* A dry run would still start the makes within recipes, so they are replaced. */
    const char *dry_run = "cd p && make -n MAKE=true";
    assert_status(shell("%s setup", dry_run), 0);
    assert_status(shell("%s all help list test test-w1 hint-w1 debug-w1 watch watch-w1 view submit "
                        "solution-w1 reset-w1 compile_commands.json clean check check-grader "
                        "validate-gltf bench fuzz fuzz-system lint demo demo-grader bench-grader "
                        "gradescope recordings install uninstall dist gallery kit",
                        dry_run),
                  0);
    assert_status(shell("%s no-such-target", dry_run), 2);
}

Test(released, every_command_and_flag_of_lsystems_works) {
    write_text(scratch("two.l"), "A {\nAngle 4\nAxiom F\n}\nB {\nAngle 4\nAxiom FF\n}\n");
    cr_assert_str_eq(shell("lsystems derive fern -n 1 --seed 3 --from 1 --count 4").out, "[+X]\n");
    cr_assert_str_eq(shell("lsystems lines two.l --entry B -n 0 | awk '{ print NF }'").out,
                     "8\n8\n");
    assert_contains(shell("lsystems stats fern -n 1 --json | tr -d ' '").out, "\"lines\":2");
    assert_status(shell("set -e; lsystems list; lsystems list two.l; lsystems check fern; lsystems "
                        "--help; lsystems --version; for kind in png svg obj glb dxf; do lsystems "
                        "export bush3d -n 2 -o a.$kind; test -s a.$kind; done; lsystems export "
                        "bush3d -n 2 -o b.png --style solid --size 64x48 --camera 10,20,1,0,0 "
                        "--background none"),
                  0);
}

Test(released, every_flag_and_column_of_the_grader_works) {
    write_text(scratch("class/Made-up Fern_7_assignsubmission_file/degree_to_rad.c"),
               read_text("solutions/practical/degree_to_rad.c"));
    write_text(scratch("sheet.csv"), "Wer,Punkte,Von\nTeilnehmer 7,,6\n");
    write_text(scratch("course.ini"), "graded: degree_to_rad\n");
    assert_status(
        shell("lsystems-grader grade class --output results --worksheet sheet.csv --column "
              "id=Wer --column grade=Punkte --column max=Von --course course.ini --jobs 2 "
              "--layout moodle --sandbox none --material \"$ROOT\" --cache cache"),
        0);
    assert_contains(read_text(scratch("results/grades.csv")),
                    "id,name,total,max,degree_to_rad,notes\n7,Made-up Fern,3,3,3,");
    assert_contains(read_text(scratch("results/worksheet.csv")), "Teilnehmer 7,6.00,6");
}
