/* What follows the first upload: grades set by hand, adjustments, appeals and regrades. */
#include "class.h"

#include <string.h>

#define HEADINGS "Identifier,Status,Grade,Maximum grade,Feedback comments\n"

static const char COURSE[] = SMALL_COURSE "late_penalty: 25%\n";

/* The worksheet that Moodle would hand out after that upload: its comments are plain text. */
static const char *as_exported(const char *uploaded) {
    write_text(scratch("uploaded.csv"), uploaded);
    return shell("sed 's|</p>|   |g; s|<[^>]*>||g' uploaded.csv").out;
}

static const char *adjusted(const char *adjustments, const char *sheet) {
    write_text(scratch("mine.csv"), keep(format("id,what,value,comment\n%s\n", adjustments)));
    return fill(COURSE, sheet, "--adjust mine.csv");
}

static const char *row(const char *grade, const char *comment) {
    return keep(format(HEADINGS "Participant 11,Submitted,%s,16,\"%s\"\n", grade, comment));
}

Test(term, only_our_own_grade_is_updated_from_the_worksheet_alone) {
    const char *const cases[][3] = {
        {"10.00", "Automatic grade: 10 / 16. degree_to_rad: 0 / 6, not started.   ", "sent"},
        {"10,00", "Automatic grade: 5 / 8.degree_to_rad: 0 / 3, failed. Likely cause: Uses m.at.",
         "sent"},
        {"", "Automatic grade: 0 / 16.", "sent"},
        {"16.00", "Automatic grade: 16 / 16.   ", "unchanged"},
        {"16", "Set by hand, and the same", "unchanged"},
        {"11.00", "Automatic grade: 10 / 16. degree_to_rad: 0 / 6, not started.", "kept"},
        {"12.00", "Automatic grade: 12 / 16. degree_to_rad: 0 / 6, not started.", "kept"},
        {"", "Automatic grade: 10 / 16.", "kept"},
        {"0.00", "", "kept"},
        {"9.00", "Automatic grade: 9 / 16. Adjusted by the instructor (total set to 9).", "kept"}};
    enum { COUNT = sizeof cases / sizeof *cases };
    Text sheet = {0};
    text_add(&sheet, HEADINGS);
    for (size_t i = 0; i < COUNT; i++) {
        hand_in_at_moodle(keep(format("Participant_%zu", i)), true);
        text_printf(&sheet, "Participant %zu,Submitted,\"%s\",16,\"%s\"\n", i, cases[i][0],
                    cases[i][1]);
    }
    const char *sent = fill(COURSE, keep(text_take(&sheet)), "");
    for (size_t i = 0; i < COUNT; i++) {
        const char *id = keep(format("%zu", i));
        bool kept = equal(cases[i][2], "kept");
        assert_delivery(id, cases[i][2]);
        cr_expect_eq(!equal(remarks(id, "check"), "[]"), kept, "%s", remarks(id, "check"));
        cr_expect_eq(!strstr(feedback_files(), keep(format("_%zu_", i))), kept);
        cr_expect_eq(strstr(sent, keep(format("Participant %zu,", i))) != NULL,
                     equal(cases[i][2], "sent"));
    }
    const char *appealed =
        row("10.00", "Automatic grade: 5 / 8.degree_to_rad: 0 / 3, not started.See me. TT");
    hand_in_at_moodle("Participant_11", true);
    assert_contains(fill(COURSE, appealed, ""),
                    "16.00,16,<p>Automatic grade: 16 / 16.</p><p>See me. TT</p>");
    assert_lacks(
        fill(COURSE, "Identifier,Grade,Maximum grade,Grade can be changed\nParticipant 11,,16,No\n",
             ""),
        "11");
}

Test(term, an_appeal_is_sent_once_and_gives_way_to_a_later_decision) {
    hand_in_at_moodle("Made Up_11", false);
    const char *exported = as_exported(fill(COURSE, row("", ""), ""));
    cr_assert_str_eq(fill(COURSE, exported, ""), HEADINGS);
    const char *appeal = "11,total,14/16,\"Upheld: r2d: 1 / 2, “fine”.\"";
    const char *sent = adjusted(appeal, exported);
    assert_contains(sent, "14.00,16,\"<p>Automatic grade: 14 / 16. <br>Adjusted by the instructor "
                          "(total set to 14): “Upheld");
    assert_contains(remarks("11", "adjustments"), "14/16");
    assert_contains(read_text(scratch("results/reports/Made_Up_11.html")),
                    "(total set to 14): “Upheld");
    assert_contains(read_text(scratch("results/grades.csv")), "(total set to 7)");
    exported = as_exported(sent);
    cr_assert_str_eq(adjusted(appeal, exported), HEADINGS);
    cr_assert_str_eq(
        adjusted(appeal,
                 row("15.00",
                     "Automatic grade: 15 / 16. Adjusted by the instructor (total set to 14).")),
        HEADINGS);
    assert_contains(adjusted("11,add,2", as_exported(adjusted("11,add,-1,Style", row("", "")))),
                    "14.00,16,");
    adjusted(appeal, exported);
    for (int again = 0; again < 2; again++)
        cr_assert_str_eq(adjusted(appeal, row("0.00", "Copied")), HEADINGS);
    cr_assert_str_eq(fill(COURSE, exported, ""), HEADINGS);
    assert_contains(remarks("11", "check"), "an adjustment that this run was not given");

    cr_assert_str_eq(adjusted("11,add,1\n11,accept,3", row("0.00", "Copied")), HEADINGS);
    assert_contains(adjusted("11,accept,0", row("0.00", "Copied")), "10.00,16,");
    assert_contains(adjusted("11,total,6", row("0.00", "")), "12.00,16,");
    assert_contains(remarks("11", "check"), "replaces the grade 0.00");
}

Test(term, canvas_updates_only_what_these_results_sent) {
    hand_in(".", "upmade_11_901_r2d", solution("r2d"));
    hand_in(".", "realnot_12_902_r2d", solution("r2d"));
    const char *headings = "Student,ID,Lab (5)\n", *pattern = "%sMade Up,11,%s\nNot Real,12,EX\n";
    assert_lacks(fill(COURSE, keep(format(pattern, headings, "")), ""), "Not Real");
    assert_contains(remarks("12", "check"), "excused");
    hand_in(".", "upmade_11_903_degree_to_rad", solution("degree_to_rad"));
    assert_contains(fill(COURSE, keep(format(pattern, headings, "5")), ""), "11,8.00");
    assert_contains(remarks("11", "check"), "[]");
    cr_assert_str_eq(fill(COURSE, keep(format(pattern, headings, "8")), ""), headings);
    cr_assert_str_eq(fill(COURSE, keep(format(pattern, headings, "5")), ""), headings);
    assert_delivery("11", "kept");
}

Test(term, each_kind_of_adjustment_counts) {
    const char *const rows[][2] = {{"Submitted", "add,-0.5"},
                                   {"Submitted", "Degree_To_Rad,50%"},
                                   {"Submitted - 1 day late", "late,no"},
                                   {"Submitted", "late,3"},
                                   {"Draft", "accept,"},
                                   {"No submission", "files,mailed"},
                                   {"No submission", "total,2"},
                                   {"Submitted", "add,8"},
                                   {"Draft", "add,1"}};
    const double totals[] = {4.5, 6.5, 5, 3.75, 5, 3, 2, 8, 6};
    enum { COUNT = sizeof rows / sizeof *rows };
    Text sheet = {0}, file = {0};
    text_add(&sheet, HEADINGS);
    for (size_t i = 0; i < COUNT; i++) {
        if (rows[i][0][0] != 'N')
            hand_in_at_moodle(keep(format("Participant_%zu", i)), false);
        text_printf(&sheet, "Participant %zu,%s,,8,\n", i, rows[i][0]);
        text_printf(&file, "%zu,%s\n", i, rows[i][1]);
    }
    write_text(scratch("mailed/degree_to_rad.c"), solution("degree_to_rad"));
    adjusted(keep(text_take(&file)), keep(text_take(&sheet)));
    for (size_t i = 0; i < COUNT; i++) {
        assert_total(keep(format("%zu", i)), totals[i]);
        assert_delivery(keep(format("%zu", i)), i < COUNT - 1 ? "sent" : "held");
    }
    assert_contains(feedback_files(), "_5_assignsubmission_file/");
}

Test(term, adjustments_come_from_any_spreadsheet_and_slips_are_errors) {
    hand_in("fern", "r2d", solution("r2d"));
    write_text(scratch("plain.csv"),
               "sep=;\r\nComment;ID ;What;Value\r\n;;;\r\nTrès bien; fern;Add;+1,5\r\n");
    const char *const conversions[] = {"iconv -f UTF-8 -t WINDOWS-1252",
                                       "tr ';' '\\t' | iconv -f UTF-8 -t UTF-16"};
    for (size_t i = 0; i < 2; i++) {
        assert_status(shell("cat plain.csv | %s >mine.csv", conversions[i]), 0);
        Outcome outcome = grade(COURSE, "class --adjust mine.csv");
        cr_assert_eq(strstr(outcome.err, "read as Windows-1252") != NULL, i == 0);
        assert_total("fern", 6.5);
        assert_contains(remarks("fern", "notes"), "Très bien");
    }
    const char *const slips[][2] = {{"moss,add,1", "mine.csv:2: nobody has the id `moss`"},
                                    {"fern,style,1", "`style` is not total"},
                                    {"fern,total,9", "from 0 to 8"},
                                    {"fern,add,1,5", "with a dot"},
                                    {"fern,,1", "`what` is empty"},
                                    {"fern,late,soon", "`no` or a number"},
                                    {"fern,files,gone", "no folder or archive `gone`"},
                                    {"fern,files,results/sources/fern", "would replace"}};
    for (size_t i = 0; i < sizeof slips / sizeof *slips; i++) {
        write_text(scratch("mine.csv"), keep(format("id,what,value,comment\n%s\n", slips[i][0])));
        assert_refused(COURSE, "class --adjust mine.csv", slips[i][1]);
    }
    assert_total("fern", 6.5);
}

Test(term, a_template_that_was_filled_in_is_never_overwritten) {
    write_text(scratch("class/fern/essay.pdf"), "%PDF");
    grade(COURSE, "class");
    assert_status(shell("sed -i 's/^fern,,,/fern,total,4,/' results/adjust-template.csv"), 0);
    const char *mine = read_text(scratch("results/adjust-template.csv"));
    assert_contains(grade(COURSE, "class").out, "results/adjust-template-2.csv");
    assert_contains(
        grade(COURSE, "class --adjust results/adjust-template.csv").out,
        "0 → 4. Adjusted by the instructor (total set to 4). It is no longer held back.");
    cr_assert_str_eq(read_text(scratch("results/adjust-template.csv")), mine);
    assert_lacks(read_text(scratch("results/adjust-template-2.csv")), "fern");
}

Test(term, one_student_is_regraded_alone_and_changes_are_told) {
    hand_in_at_moodle("Made Up_11", false);
    hand_in_at_moodle("Not Real_12", false);
    const char *sheet = HEADINGS "Participant 11,Submitted,,8,\nParticipant 12,Submitted,,8,\n";
    fill(COURSE, sheet, "");
    hand_in_at_moodle("Not Real_12", true);
    Outcome outcome = grade(COURSE, "class --worksheet sheet.csv --student 12");
    assert_contains(
        outcome.out,
        "last run:\n  Not Real (12): 5 → 8. The files changed: degree_to_rad 0 → 3.\nClass");
    assert_lacks(read_text(scratch("results/worksheet.csv")), "Participant 11");
    assert_contains(read_text(scratch("results/worksheet.csv")), "Participant 12");
    cr_assert_str_eq(feedback_files(), "Not Real_12_assignsubmission_file/feedback.html\n");
    assert_total("11", 5);
    assert_refused(COURSE, "class --student 13", "nobody has the id `13`");

    assert_status(shell("rm -r class/Not*"), 0);
    outcome = grade(SMALL_COURSE "[points]\nr2d: 6\n", "class");
    assert_contains(outcome.out,
                    "(11): 5 → 6. The same files, but other tests or points: r2d 5 → 6.");
    assert_contains(outcome.out, "(12): had 8, and is not in this download.");
}
