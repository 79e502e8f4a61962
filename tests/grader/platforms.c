/* Each platform's downloads. Those in classes/ were made by a Moodle server. */
#include "class.h"

#define QUICK_COURSE "seed: test\ngraded: degree_to_rad\n[points]\ndegree_to_rad: 100\n"

static const char *grade_download(const char *course, const char *name) {
    assert_status(shell("rm -rf results"), 0);
    const char *folder = project(keep(format("tests/grader/classes/%s", name)));
    grade(course, keep(format("'%s/download.zip' --worksheet '%s/worksheet.csv'", folder, folder)));
    return read_text(scratch("results/worksheet.csv"));
}

static void assert_graded_as(const char *id, const char *sources) {
    cr_assert_str_eq(json_string_value(json_object_get(student(id), "sources")), sources);
}

Test(platforms, moodle_holds_back_drafts_and_uploads_with_no_code) {
    const char *sheet = grade_download(QUICK_COURSE, "basic");
    assert_contains(sheet, "Participant 22,");
    assert_contains(feedback_files(), "_22_");
    assert_contains(remarks("27", "check"), "Held back: It is a draft");
    assert_contains(remarks("23", "check"), "Held back: No C code");
    const char *const left_out[] = {"27", "23", "24"};
    for (size_t i = 0; i < 3; i++) {
        assert_lacks(sheet, keep(format("Participant %s,", left_out[i])));
        assert_lacks(feedback_files(), left_out[i]);
    }
    assert_contains(read_text(scratch("results/adjust-template.csv")),
                    "\n27,,,,Dana Draft,draft@example.invalid,100,Held back");
}

Test(platforms, moodle_groups_go_by_name_and_lateness_by_row) {
    grade_download("late_penalty: 10%\n" QUICK_COURSE, "group-extension");
    assert_total("4", 100);
    assert_total("7", 90);
    assert_graded_as("3", "Team_B_2");
    assert_graded_as("1", "Adas_Ramp_D_ferns_3");
    assert_graded_as("10", "TP_2A_4");
    assert_delivery("2", "held");
    assert_contains(feedback_files(), "Anna Lee van Dyk_3_assignsubmission_file/feedback.html");
    assert_lacks(feedback_files(), "_2_");

    assert_lacks(grade_download(QUICK_COURSE, "blindgroup-collision"), "Participant 77");
    assert_graded_as("78", "Group_9_77");
    assert_lacks(feedback_files(), "_77_");
    grade(QUICK_COURSE, "\"$ROOT/tests/grader/classes/group-extension/download.zip\"");
    cr_assert_str_empty(feedback_files(), "a group's number would reach a participant");
}

Test(platforms, moodle_groups_with_one_mangled_name_wait_for_a_person) {
    hand_in_at_moodle("A B_7", true);
    hand_in_at_moodle("A B_8", false);
    const char *sheet =
        "Identifier,Group,Grade,Maximum grade\nParticipant 7,A_B,,8\nParticipant 8,A B,,8\n";
    assert_lacks(fill(SMALL_COURSE, sheet, ""), "Participant");
    write_text(scratch("mine.csv"), "id,what,value\nA_B,same_as,group-8\n");
    cr_assert_str_eq(fill(SMALL_COURSE, sheet, "--adjust mine.csv"),
                     "Identifier,Group,Grade,Maximum grade\nParticipant 7,A_B,5.00,8\n");
}

Test(platforms, moodle_lateness_counts_by_the_day_in_french) {
    assert_contains(grade_download("late_penalty: 10% per day\n" QUICK_COURSE, "late-fr"),
                    "Automatic grade: 16 / 20. <br>Late: 4 points were taken off for 2 days.");
    assert_total("14", 100);
    assert_total("15", 90);
    assert_total("16", 70);
    assert_total("12", 100);
    grade_download("late_penalty: 10% per day\ngrace_minutes: 1\n" QUICK_COURSE, "late-fr");
    assert_total("15", 100);

    hand_in_at_moodle("Made Up_11", true);
    const char *sheet =
        "Identifier,Status,Grade,Maximum grade\nParticipant 11,Palautettu - 2 päivää myöhässä,,8\n";
    assert_contains(fill(SMALL_COURSE, sheet, ""), ",8.00,");
    assert_refused(SMALL_COURSE "late_penalty: 1\n", "class --worksheet sheet.csv",
                   "after `late_word:`");
    assert_contains(fill(SMALL_COURSE "late_penalty: 1\nlate_word: Myöhässä\n", sheet, ""),
                    ",7.00,");
}

Test(platforms, moodle_keeps_what_a_teacher_did_after_the_first_release_graded) {
    const char *sheet = grade_download(QUICK_COURSE, "regrade2");
    assert_contains(sheet, "Participant 36,");
    assert_contains(sheet, "Participant 39,");
    assert_delivery("34", "kept");
    assert_delivery("37", "kept");
    assert_lacks(sheet, "TT");
    assert_lacks(feedback_files(), "_34_");
    sheet = grade_download(QUICK_COURSE, "regrade3");
    assert_lacks(sheet, "Participant 36,");
    assert_lacks(sheet, "Participant 35,");
    assert_contains(sheet, "<p>Copied work: zero. TT</p><p>Automatic grade: 100 / 100.</p>");
    assert_contains(remarks("34", "check"), "A person has commented");
}

Test(platforms, canvas_groups_and_unmeasured_lateness_are_settled_by_adjustments) {
    hand_in(".", "ferns_11_901_r2d-0b9d6c1e-52f3-4a7b-9c1d-001122334455", solution("r2d"));
    hand_in(".", "realnot_LATE_13_902_r2d", solution("r2d"));
    const char *course = SMALL_COURSE "late_penalty: 1 per day\n";
    const char *sheet = "LastName,FirstName,ID,Lab (5)\nUp,Made,11,\nMade,Also,12,\nReal,Not,13,\n";
    cr_assert_str_eq(fill(course, sheet, ""), "LastName,FirstName,ID,Lab (5)\nUp,Made,11,5.00\n");
    assert_contains(read_text(scratch("results/index.html")), "This looks like a group assignment");
    assert_contains(read_text(scratch("results/adjust-template.csv")), "\n12,,,,\"Made, Also\"");
    assert_contains(remarks("13", "check"), "does not say by how much");
    write_text(scratch("mine.csv"), "id,what,value\n12,same_as,11\n13,late,2\n");
    assert_contains(fill(course, sheet, "--adjust mine.csv"),
                    "Up,Made,11,5.00\nMade,Also,12,5.00\nReal,Not,13,3.00\n");
    cr_assert_str_eq(feedback_files(),
                     "realnot_13_902_feedback.html\nferns_11_901_feedback.html\n");
}

Test(platforms, blackboard_and_brightspace_give_a_row_for_each_last_attempt) {
    const char *r2d = solution("r2d"), *radians = solution("degree_to_rad");
    write_archive(
        "blackboard.zip", ".zip",
        (Entry[]){{"Lab_3_m_up_attempt_2031-10-05-12-30-11.txt", "Name: Made Up (m_up)\n"},
                  {"Lab_3_m_up_attempt_2031-10-05-12-30-11_r2d.c", r2d},
                  {"Lab_3_m_up_attempt_2031-09-30-23-00-00_degree_to_rad.c", radians},
                  {"Lab_3_nreal_attempt_2031-10-01-08-00-00_degree_to_rad.c", radians},
                  {0}});
    write_archive("brightspace.zip", ".zip",
                  (Entry[]){{"index.html", "<p>"},
                            {"11-99 - Made Up - Oct 10, 2031 100 PM/r2d.c", r2d},
                            {"11-99 - Made Up - Oct 9, 2031 1130 PM/degree_to_rad.c", radians},
                            {"12-99 - Not Real - 5 mai 2031 900/degree_to_rad.c", radians},
                            {"12-99 - Not Real - 6 juin 2031 900/degree_to_rad.c", radians},
                            {0}});
    assert_contains(grade(SMALL_COURSE, "blackboard.zip").out, "Graded 2 of 2");
    assert_contains(read_text(scratch("results/grades.csv")), "\nm_up,Made Up,5,");
    assert_total("nreal", 3);
    assert_status(shell("mkdir -p class/inner && unzip -q brightspace.zip -d class/inner"), 0);
    const char *const inputs[] = {"brightspace.zip", "class"};
    for (size_t i = 0; i < 2; i++) {
        assert_contains(grade(SMALL_COURSE, inputs[i]).out, "Graded 2 of 2");
        assert_total("11", 5);
        assert_contains(remarks("11", "notes"), "The last of 2 attempts");
        assert_delivery("12", "held");
    }
}

Test(platforms, a_class_is_never_taken_for_one_submission) {
    const char *const names[] = {"fern", "moss", "sprig"};
    for (size_t i = 0; i < 3; i++)
        hand_in(keep(format("%s/lab/practical", names[i])), "r2d", solution("r2d"));
    assert_status(
        shell("mkdir -p outer/deep && cp -R class outer/deep && zip -qr wrapped.zip outer && "
              "cd class && zip -qr ../flat.zip . && cp fern/lab/practical/r2d.c ."),
        0);
    const char *const inputs[] = {"flat.zip", "wrapped.zip", "outer", "class"};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        assert_contains(grade(SMALL_COURSE, inputs[i]).err, "layout: folder");
        assert_total("moss", 5);
    }
    write_archive("one.zip", ".zip",
                  (Entry[]){{"words/r2d.c", solution("r2d")},
                            {"old/r2d.c", solution("r2d")},
                            {"angles/degree_to_rad.c", solution("degree_to_rad")},
                            {0}});
    grade(SMALL_COURSE, "one.zip");
    assert_total("one", 8);
}
