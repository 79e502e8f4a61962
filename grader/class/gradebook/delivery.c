#include "delivery.h"

#include "comment.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* What a row holds before the run. */
typedef struct {
    const char *cell;
    bool is_empty, is_number;
    Points points;
    Comment comment;
    bool is_ours;  /* no person has set or removed the grade */
    bool adjusted; /* it is ours, and came from an adjustment */
} Row;

/* An earlier comment may be on another scale than the row's. */
static Points points_in_comment(const Comment *comment, Points scale) {
    return (comment->points * scale + comment->maximum / 2) / comment->maximum;
}

/* Without comments, only the results folder can know what we sent. */
static Row read_row(const Grade *grade, const Worksheet *worksheet, const History *history) {
    size_t index = grade->student->row;
    Row row = {.cell = worksheet_cell(worksheet, index, COLUMN_GRADE),
               .comment = comment_parse(worksheet_cell(worksheet, index, COLUMN_COMMENT))};
    row.is_empty = !row.cell[strspn(row.cell, " -")];
    row.is_number = cell_points(row.cell, &row.points);
    if (*row.comment.ours) {
        Points said = points_in_comment(&row.comment, grade->scale);
        row.is_ours =
            row.is_empty ? said == 0 : row.is_number && row.points == said && !row.comment.edited;
        row.adjusted = row.comment.adjusted;
    } else {
        row.is_ours = row.is_empty || (row.is_number && !worksheet_has(worksheet, COLUMN_COMMENT) &&
                                       history_has_sent(history, grade, row.points, &row.adjusted));
    }
    return row;
}

/* `accept` names the grade that it replaces, so that it never replaces a later one. */
static bool is_named_by_accept(const Grade *grade, const Row *row) {
    const Adjustment *accept = student_adjustment(grade->student, ADJUST_ACCEPT);
    Points points;
    return accept &&
           (row->is_number ? cell_points(accept->value, &points) && points == row->points
                           : strcasecmp(accept->value, row->is_empty ? "none" : row->cell) == 0);
}

/* `total` is a person's decision too. It gives way to one that is known to be later. */
static bool is_overridden(const Grade *grade, const Row *row, const History *history) {
    bool was_sent = row->comment.adjusted &&
                    (row->comment.edited || points_in_comment(&row->comment, grade->scale) ==
                                                grade_scaled(grade, grade->total));
    return student_adjustment(grade->student, ADJUST_TOTAL) && row->is_number && !was_sent &&
           !history_is_overruled(history, grade);
}

static void keep(Grade *grade, const Row *row, const char *why) {
    const char *cell = row->is_empty ? "none" : row->cell;
    grade->delivery = DELIVERY_KEPT;
    remark(&grade->remarks.concerns,
           "The gradebook's grade, %s, is kept: %s. Ours is %s. To replace it, `accept` with the "
           "value %s.",
           cell, why,
           grade->has_total ? points_text(grade_scaled(grade, grade->total)).text : "none", cell);
    remark_all(&grade->remarks.concerns, &grade->remarks.holds);
    list_free(&grade->remarks.holds);
}

static bool is_locked(const Worksheet *worksheet, size_t row) {
    const char *changeable = worksheet_cell(worksheet, row, COLUMN_CHANGEABLE);
    return is_heading(changeable, "no") || is_heading(changeable, "non") ||
           is_heading(changeable, "nein");
}

/* Why the row's grade, which is not the new one, must stay. NULL if it need not. */
static const char *reason_to_keep(const Grade *grade, const Row *row, const Worksheet *worksheet,
                                  const History *history) {
    if (is_named_by_accept(grade, row))
        return NULL;
    if (row->is_ours)
        return row->adjusted && !grade->student->adjustment_count
                   ? "it came from an adjustment that this run was not given"
                   : NULL;
    if (is_overridden(grade, row, history))
        return NULL;
    if (is_heading(row->cell, "EX"))
        return "the student is excused";
    if (row->is_empty)
        return "a person removed the one that we sent";
    return worksheet_has(worksheet, COLUMN_COMMENT)
               ? "a person set it"
               : "a person may have set it, as no run with these results sent it";
}

/* A row that goes back loses the links and layout of its comment, so only a new grade is worth
 * that. */
static void send_if_changed(Grade *grade, const Row *row, Worksheet *worksheet, bool same) {
    size_t index = grade->student->row;
    char *comment = comment_write(grade, &row->comment);
    bool personal = comment_is_personal(&row->comment);
    bool only_ours = *row->comment.ours && row->is_ours && !personal &&
                     (!row->adjusted || grade->student->adjustment_count);
    if (same && (!only_ours || comments_agree(comment, row->comment.ours))) {
        grade->delivery = DELIVERY_UNCHANGED;
    } else {
        if (!row->is_ours && !is_named_by_accept(grade, row))
            remark(&grade->remarks.concerns,
                   "Its `total` replaces the grade %s, which a person may have set.", row->cell);
        if (personal)
            remark(&grade->remarks.concerns,
                   "A person has commented on this row. The words are kept beside the new grade, "
                   "but Moodle's export has dropped any links and layout.");
        worksheet_set(worksheet, index, grade_scaled(grade, grade->total), comment);
    }
    free(comment);
}

void deliver(Grade *grade, Worksheet *worksheet, const History *history) {
    size_t index = grade->student->row;
    free(grade->in_gradebook);
    grade->in_gradebook = copy_string(worksheet_cell(worksheet, index, COLUMN_GRADE));
    Row row = read_row(grade, worksheet, history);
    bool same =
        grade->has_total && row.is_number && row.points == grade_scaled(grade, grade->total);
    const char *why = same ? NULL : reason_to_keep(grade, &row, worksheet, history);
    if (!same && is_locked(worksheet, index)) {
        grade->delivery = DELIVERY_KEPT;
        remark(&grade->remarks.concerns,
               "Its grade is locked or overridden in the gradebook, and is kept.");
    } else if (why) {
        keep(grade, &row, why);
    } else if (grade->delivery == DELIVERY_SENT) {
        send_if_changed(grade, &row, worksheet, same);
    }
    comment_free(&row.comment);
}
