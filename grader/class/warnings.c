#include "warnings.h"

#include <stdlib.h>

static bool has_unnamed_columns(const Worksheet *worksheet) {
    size_t named = 0;
    for (Column column = 0; column < COLUMN_COUNT; column++)
        named += worksheet_has(worksheet, column);
    return worksheet->named && named < worksheet->table.rows[worksheet->header].count;
}

static bool needs_status(const Student *student) {
    return student->upload != NONE && student->row != NONE && !student->left_out &&
           !student_adjustment(student, ADJUST_LATE) && !student_adjustment(student, ADJUST_TOTAL);
}

bool lateness_is_known(const Roster *roster, const Worksheet *worksheet, const Course *course,
                       Text *error) {
    if (!course->late_penalty.amount || worksheet->canvas)
        return true;
    if (!worksheet_has(worksheet, COLUMN_STATUS) && has_unnamed_columns(worksheet)) {
        text_add(error,
                 "There is a late penalty, but no column of the worksheet is known to be the "
                 "status. Name it with --column status=HEADING, or set late_penalty to 0.\n");
        return false;
    }
    for (const Student *student = roster->students; student < roster->students + roster->count;
         student++) {
        if (student->status.understood || !needs_status(student))
            continue;
        text_printf(
            error,
            "There is a late penalty, but the status of %s (%s) is not understood:\n  %.300s\n"
            "Nothing was graded. Do one of these:\n"
            "  - download the worksheet with Moodle set to English\n"
            "  - put the word that marks late work after `late_word:` in the course file\n"
            "  - give the row's days, or `no`, with `late` in the --adjust file\n"
            "  - set late_penalty to 0\n",
            student->name, student->id, worksheet_cell(worksheet, student->row, COLUMN_STATUS));
        return false;
    }
    return true;
}

static bool hides_drafts(const Roster *roster, const Worksheet *worksheet, const Course *course) {
    bool unknown = false;
    for (size_t i = 0; worksheet_has(worksheet, COLUMN_STATUS) && i < roster->count; i++)
        unknown |= roster->students[i].row != NONE && roster->students[i].upload != NONE &&
                   !roster->students[i].status.handed_in;
    return unknown && !*course->draft_word;
}

void warn_of_gradebook(List *warnings, const Roster *roster, const Worksheet *worksheet,
                       Layout layout, const Course *course) {
    if (course->late_penalty.amount && layout != LAYOUT_CANVAS &&
        (!worksheet || !worksheet_has(worksheet, COLUMN_STATUS)))
        remark(warnings, "No late penalty was applied but by --adjust: only Canvas's file names "
                         "and the status column of a Moodle --worksheet mark work as late.");
    if (roster->hides_groups)
        remark(warnings,
               "This looks like a group assignment. Canvas has a group's work under one member, so "
               "the others get no grade. To give it to them, put `same_as` and that member's id in "
               "their rows of the template, and run again with --adjust.");
    if (!worksheet && layout == LAYOUT_MOODLE)
        remark(warnings, "Without --worksheet, drafts and groups cannot be seen. If this is a "
                         "group assignment, feedback.zip would reach the wrong students.");
    if (!worksheet)
        return;
    if (hides_drafts(roster, worksheet, course))
        remark(warnings, "The language of the statuses is not known, so drafts are not held back. "
                         "Put the word that marks one after `draft_word:` in the course file.");
    if (!worksheet->canvas && !worksheet_has(worksheet, COLUMN_COMMENT) &&
        has_unnamed_columns(worksheet))
        remark(warnings, "No comments were written, and a later run knows its own grades by them. "
                         "Name their column with --column comment=HEADING.");
    if (worksheet->table.separator != ',')
        remark(warnings,
               "The worksheet is separated by %s, as yours was. Say so when you upload it.",
               worksheet->table.separator == ';' ? "semicolons" : "tabs");
}

void warn_of_encoding(List *warnings, const char *path) {
    remark(warnings,
           "%s is not UTF-8, and was read as Windows-1252. If its names or comments look wrong, "
           "save it as CSV UTF-8.",
           path);
}

void warn_of_tests(List *warnings, const ClassTests *tests) {
    const Course *course = &tests->assignment->course;
    const Catalog *catalog = &tests->assignment->catalog;
    if (tests->sandbox.containment == CONTAIN_NONE)
        remark(warnings, "Students' code ran with no sandbox.");
    if (!tests->builder.tools.sanitizers)
        remark(warnings, "The sanitizers do not run here, so overflows may cost no points.");
    if (!*course->seed || equal(course->seed, "change me"))
        remark(warnings, "The course file has no seed of its own, so anyone with this project can "
                         "work out the hidden tests' inputs.");
    List bare = {0};
    for (size_t i = 0; i < catalog->count; i++)
        if (catalog->exercises[i].graded && !tests->exercises[i].has_hidden)
            list_add(&bare, catalog->exercises[i].name);
    char *names = list_join(&bare, ", ");
    if (bare.count)
        remark(warnings,
               "There are no hidden tests, so an answer that only knows the public cases earns "
               "every point, for: %s.",
               names);
    free(names);
    list_free(&bare);
}
