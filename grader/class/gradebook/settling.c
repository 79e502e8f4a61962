#include "settling.h"

#include "grader/class/intake/download.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>

static const Student *find_by_id(const Roster *roster, const char *id) {
    for (size_t i = 0; i < roster->count; i++)
        if (equal(roster->students[i].id, id))
            return &roster->students[i];
    return NULL;
}

/* An id goes before a group that happens to be called "7". */
static bool is_meant(const Roster *roster, const Student *student, const char *id) {
    return student_is_called(student, id) && (equal(student->id, id) || !find_by_id(roster, id));
}

static const Student *find_meant(const Roster *roster, const char *id) {
    for (size_t i = 0; i < roster->count; i++)
        if (is_meant(roster, &roster->students[i], id))
            return &roster->students[i];
    return NULL;
}

/* `place` starts the message. */
static void check_id(const Roster *roster, const char *id, const char *place, Text *error) {
    if (find_meant(roster, id))
        return;
    char *wrong = roster_unknown_id(roster, id);
    text_printf(error, "%s: %s\n", place, wrong);
    free(wrong);
}

static void hand_out(Roster *roster, const Adjustment *adjustment, const char *path, Text *error) {
    char *place = format("%s:%zu", path, adjustment->row);
    check_id(roster, adjustment->id, place, error);
    if (adjustment->kind == ADJUST_SAME_AS)
        check_id(roster, adjustment->value, place, error);
    free(place);
    for (Student *student = roster->students; student < roster->students + roster->count;
         student++) {
        if (!is_meant(roster, student, adjustment->id))
            continue;
        student->adjustments = make_room(student->adjustments, student->adjustment_count,
                                         sizeof *student->adjustments);
        student->adjustments[student->adjustment_count++] = adjustment;
    }
}

static void share_upload(Roster *roster, Student *student, const Adjustment *same_as,
                         const char *path, Text *error) {
    const Student *giver = find_meant(roster, same_as->value);
    if (giver == student)
        return;
    if (giver->upload == NONE ||
        (giver->handed_in == NONE && student_adjustment(giver, ADJUST_SAME_AS))) {
        text_printf(error, "%s:%zu: %s handed nothing in\n", path, same_as->row, same_as->value);
        return;
    }
    student->upload = giver->upload;
    list_free(&student->remarks.holds);
    if (giver->row != NONE)
        remark_all(&student->remarks.holds, &giver->remarks.holds);
    if (student->handed_in == NONE && !student->status.handed_in)
        student->status.lateness = giver->status.lateness;
}

/* An upload with no row needs none once it has been given to somebody. */
static bool was_given_away(const Roster *roster, const Student *giver) {
    for (size_t i = 0; giver->row == NONE && !giver->adjustment_count && i < roster->count; i++)
        if (roster->students[i].row != NONE && roster->students[i].upload == giver->upload)
            return true;
    return false;
}

bool roster_adjust(Roster *roster, const Adjustments *adjustments, Download *download,
                   Text *error) {
    size_t before = error->length;
    for (size_t i = 0; i < adjustments->count; i++)
        hand_out(roster, &adjustments->items[i], adjustments->path, error);
    if (error->length > before)
        return false;
    Student *end = roster->students + roster->count;
    for (Student *student = roster->students; student < end; student++) {
        const Adjustment *files = student_adjustment(student, ADJUST_FILES);
        if (files)
            student->upload = download_add(download, student->folder_name, files->value);
        if (files && student->row != NONE)
            list_free(&student->remarks.holds);
    }
    for (Student *student = roster->students; student < end; student++)
        if (student_adjustment(student, ADJUST_SAME_AS))
            share_upload(roster, student, student_adjustment(student, ADJUST_SAME_AS),
                         adjustments->path, error);
    for (Student *student = roster->students; student < end; student++) {
        if (student->upload == NONE && student->adjustment_count + student->remarks.holds.count)
            student->upload = download_add(download, student->folder_name, NULL);
        else if (was_given_away(roster, student))
            student->upload = NONE;
    }
    return error->length == before;
}

bool roster_narrow(Roster *roster, const List *ids, bool grade_others, Text *error) {
    size_t before = error->length;
    for (size_t i = 0; i < ids->count; i++) {
        const Student *student = find_meant(roster, ids->items[i]);
        check_id(roster, ids->items[i], "--student", error);
        if (student && student->upload == NONE)
            text_printf(error,
                        "--student: the download has nothing of %s. Download it again, or name the "
                        "files with --adjust.\n",
                        student->name);
    }
    for (Student *student = roster->students; student < roster->students + roster->count;
         student++) {
        bool chosen = false;
        for (size_t i = 0; i < ids->count; i++)
            chosen |= is_meant(roster, student, ids->items[i]);
        student->left_out = !chosen;
        student->upload = chosen || grade_others ? student->upload : NONE;
    }
    return error->length == before;
}
