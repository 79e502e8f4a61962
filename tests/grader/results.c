/* What goes back to the platform, and what people read. */
#include "class.h"

#include <string.h>

static const char LATE_COURSE[] = "title: Lab <1>\n" SMALL_COURSE "late_penalty: 25%\n";

static const char *filled(const char *worksheet, const char *options) {
    return fill(LATE_COURSE, worksheet, options);
}

static void assert_misread(const char *worksheet, const char *cause) {
    write_text(scratch("sheet.csv"), worksheet);
    assert_refused(LATE_COURSE, "class --worksheet sheet.csv", cause);
}

Test(results, fill_in_a_moodle_worksheet) {
    hand_in_at_moodle("Made Up_11", true);
    hand_in_at_moodle("Made Up_12", false);
    hand_in_at_moodle("Not Listed_14", true);
    cr_assert_str_eq(
        filled(
            "\xef\xbb\xbfIdentifier,\"Full name\",Status,Grade,Maximum Grade,Feedback comments\r\n"
            "Participant 11,Made Up,Submitted for grading - 2 days late,,100.00,\"Mine, a<b "
            "\\\"\"kept\"\".\"\r\n"
            "Participant 12,Made Up,Submitted for grading,,20.00,\r\n"
            "Participant 13,No Upload,No submission,7.00,20.00,As it was\r\n",
            ""),
        "Identifier,Full name,Status,Grade,Maximum Grade,Feedback comments\n"
        "Participant 11,Made Up,Submitted for grading - 2 days late,75.00,100.00,\"<p>Mine, a&lt;b "
        "&#92;\"\"kept\"\".</p>"
        "<p>Automatic grade: 75 / 100. <br>Late: 25 points were taken off.</p>\"\n"
        "Participant 12,Made Up,Submitted for grading,12.50,20.00,\"<p>Automatic grade: 12.5 / 20. "
        "<br>"
        "degree_to_rad: 0 / 7.5, not started.</p>\"\n");
    assert_contains(read_text(scratch("results/reports/Made_Up_12.html")),
                    "<b>12.5</b> <span class=soft>/ 20</span>");
    const char *page = read_text(scratch("results/index.html"));
    assert_contains(page, "<li>No Upload (13)</li>");
    assert_contains(page, "<li>Not Listed (14)</li>");

    cr_assert_str_eq(filled("Un titre\nIdentifiant;Nom complet;Statut;Note;Note maximale\n"
                            "Participant12;Mad\xe9 Up;Remis - 1 jour en retard;;20,00\n",
                            ""),
                     "Identifiant;Nom complet;Statut;Note;Note maximale\n"
                     "Participant12;Madé Up;Remis - 1 jour en retard;9.38;\"20,00\"\n");
    cr_assert_str_eq(filled("ID,Bewertung,Bestwertung\nTeilnehmer/in11,,\"10,00\"\n",
                            "--column id=ID --column grade=Bewertung --column max=Bestwertung"),
                     "ID,Bewertung,Bestwertung\nTeilnehmer/in11,10.00,\"10,00\"\n");
    grade(LATE_COURSE, "class");
    cr_assert_not(file_exists(scratch("results/worksheet.csv")));
}

Test(results, give_a_group_its_grade_and_nobody_else) {
    hand_in_at_moodle("Ferns_2", true);
    cr_assert_str_eq(
        filled("Identifier,Full name,Group,Grade,Maximum grade\nParticipant 1,Made Up,Ferns,,8\n"
               "Participant 2,Not Real,Mosses,,8\nParticipant 3,Also Made,Ferns,,8\n",
               ""),
        "Identifier,Full name,Group,Grade,Maximum grade\nParticipant 1,Made Up,Ferns,8.00,8\n"
        "Participant 3,Also Made,Ferns,8.00,8\n");
}

Test(results, fill_in_a_canvas_gradebook) {
    write_archive("class", ".zip",
                  (Entry[]){{"upmade_LATE_11_901_r2d-1.c", solution("r2d")},
                            {"upmade_LATE_11_902_degree_to_rad.c", solution("degree_to_rad")},
                            {"realnot_12_903_r2d.c", solution("r2d")},
                            {0}});
    cr_assert_str_eq(
        filled("Student,ID,Section,Quiz (4),Lab <1> (5)\n    Points Possible,,,3.00,40.00\n"
               "\"Up, Made\",11,A,2,\n\"Real, Not\",12,A,,\n",
               ""),
        "Student,ID,Section,Quiz (4),Lab <1> (5)\n    Points Possible,,,3.00,40.00\n"
        "\"Up, Made\",11,A,2,30.00\n\"Real, Not\",12,A,,25.00\n");
    assert_contains(read_text(scratch("results/grades.csv")), "\n11,\"Up, Made\",6,8,3,5,");
    cr_assert_str_eq(filled("Student,ID,Section,Any (9)\nNot Real,12,A,\n", ""),
                     "Student,ID,Section,Any (9)\nNot Real,12,A,5.00\n");
    assert_contains(filled("Student,ID,Any (9)\n,,Manual Posting\nPunkte,,16\nNot Real,12,\n", ""),
                    "Not Real,12,10.00\n");
    cr_assert_str_eq(feedback_files(), "realnot_12_903_feedback.html\n");
}

Test(results, refuse_a_worksheet_that_could_be_misread) {
    hand_in_at_moodle("Made Up_11", true);
    assert_misread("ID,Bewertung\n", "--column id=HEADING");
    assert_misread("Student,ID,A (1),B (2)\n", "--column grade=HEADING");
    assert_misread("Identifier,Grade,Maximum grade\nParticipant 11,,Pass\n", "row 2 is `Pass`");
    assert_misread("Identifier,Grade,Maximum grade\nParticipant 11,\"", "never closed");
    cr_assert_not(file_exists(scratch("results")));
}

Test(results, keep_names_and_output_as_text) {
    const char *folder = "=1+1;@x <b>\033[2J 蕨_11_assignsubmission_file";
    hand_in(folder, "r2d",
            answer_with("Matrix r2d(double d) { puts(\"<script>\\xff\"); return (Matrix){0}; }"));
    write_text(scratch("sheet.csv"), "Identifier,Grade,Maximum grade\n");
    Outcome outcome = grade(LATE_COURSE, "class --worksheet sheet.csv");
    assert_contains(outcome.out, "<b>\\x1b[2J");
    const char *grades = read_text(scratch("results/grades.csv"));
    cr_assert(
        starts_with(
            grades,
            "id,name,total,max,degree_to_rad,r2d,notes\n11,\"'=1+1;'@x <b>\\x1b[2J 蕨\",0,8,0,0,"),
        "%s", grades);
    const char *pages = shell("cat results/index.html results/reports/*.html "
                              "results/reports/code/*; unzip -p results/feedback.zip")
                            .out;
    assert_contains(pages, "&lt;script&gt;\\xff");
    assert_contains(pages, "Lab &lt;1&gt;");
    assert_lacks(pages, "<script");
    assert_lacks(pages, "x <b>");
    assert_contains(read_text(scratch("results/results.json")), "\"format_version\": 1");
}

Test(results, show_what_the_code_drew_and_the_common_mistakes) {
    const char *wrong = answer_load("practical", "] restores only the position").source;
    hand_in("a", "axiom_to_line2d", wrong);
    hand_in("b", "axiom_to_line2d", wrong);
    hand_in("c", "axiom_to_line2d", solution("axiom_to_line2d"));
    grade("seed: test\ngraded: axiom_to_line2d\n", "class -j 1");
    const char *report = read_text(scratch("results/reports/a.html"));
    assert_contains(report, "Likely cause: ] restores only the position");
    assert_contains(report, "first wrong line");
    assert_contains(report, "<figure class=part><svg");
    assert_contains(read_text(scratch("results/reports/c.html")), "<figure class=good><svg");
    const char *page = read_text(scratch("results/index.html"));
    assert_contains(page,
                    "] restores only the position</span><span class=points><b>2</b> students");
    assert_contains(page, ">33%<");
}

Test(results, group_like_failures_and_lead_to_the_failing_line) {
    const char *crash = "#include \"practical.h\"\ndouble degree_to_rad(double d) {\n"
                        "    double *volatile nowhere = NULL;\n    return *nowhere * d;\n}\n";
    hand_in("Same Name_1_assignsubmission_file", "degree_to_rad", crash);
    hand_in("Same Name_2_assignsubmission_file", "degree_to_rad", keep(format("\n\n%s", crash)));
    hand_in("Other_3_assignsubmission_file", "degree_to_rad", "\nnot C\n");
    fill("seed: test\ngraded: degree_to_rad\n",
         "Identifier,Full name,Email address,Grade,Maximum grade\n"
         "Participant 1,Same_Name,one@example.invalid,,3\nParticipant "
         "2,Same_Name,two@example.invalid,,3\n",
         "");
    const char *page = read_text(scratch("results/index.html"));
    assert_contains(page, "<bdi>Same_Name</bdi></a><small>2 · two@example.invalid");
    assert_contains(page, "<b>2</b> students</span></h3><div class=names><a "
                          "href='reports/code/Same_Name_1.html#degree_to_rad'");
    assert_contains(page, "no other upload shares: 1");
    cr_assert_eq(number_in(result_of("2", "degree_to_rad"), "line"), 6);
    cr_assert_eq(number_in(result_of("3", "degree_to_rad"), "line"), 2);
    assert_contains(read_text(scratch("results/reports/code/Same_Name_1.html")),
                    "<span class=failing><a id='degree_to_rad'></a>    return *nowhere * d;");
}
