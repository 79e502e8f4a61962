#include "grade.h"

#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

const char *delivery_name(Delivery delivery) {
    static const char *const names[] = {"sent", "unchanged", "kept", "held", "left out"};
    return names[delivery];
}

static Points rescale(const Grade *grade, Points points, Points scale) {
    Points full = assignment_maximum(grade->assignment);
    return (points * scale + full / 2) / full;
}

Points grade_scaled(const Grade *grade, Points points) {
    return rescale(grade, points, grade->scale);
}

Points grade_points(const Grade *grade, const Exercise *exercise) {
    const Student *student = grade->student;
    for (size_t i = student->adjustment_count; i-- > 0;)
        if (student->adjustments[i]->exercise == exercise)
            return student->adjustments[i]->points;
    return record_points(grade->record, exercise);
}

static void count_lateness(Grade *grade) {
    const Course *course = &grade->assignment->course;
    const Adjustment *decided = student_adjustment(grade->student, ADJUST_LATE);
    Lateness lateness = grade->student->status.lateness;
    bool unmeasured = !decided && lateness.late && !lateness.seconds;
    grade->days_late = decided ? decided->days : course_days_late(course, lateness.seconds);
    grade->late = unmeasured || grade->days_late > 0;
    grade->penalty = course_late_penalty(course, grade->earned, unmeasured ? 1 : grade->days_late);
    if (unmeasured && grade->penalty && (course->late_penalty.per_day || course->grace_seconds))
        remark(&grade->remarks.holds, "It is late, but the platform does not say by how much. Give "
                                      "the days, or `no`, with `late`.");
}

static void add_up(Grade *grade) {
    Points most = assignment_maximum(grade->assignment), sum = grade->earned - grade->penalty;
    for (size_t i = 0; i < grade->student->adjustment_count; i++) {
        const Adjustment *adjustment = grade->student->adjustments[i];
        if (adjustment->kind == ADJUST_TOTAL)
            sum = adjustment->points;
        else if (adjustment->kind == ADJUST_ADD)
            sum += adjustment->points;
    }
    grade->total = sum < 0 ? 0 : sum > most ? most : sum;
    if (grade->total != sum)
        remark(&grade->remarks.notes, "A total cannot be %s.",
               sum < 0 ? "below 0" : "above the maximum");
}

/* 18 may well have been meant of the gradebook's 20, and not of the course's 100. */
static void check_scale(Grade *grade, const Adjustment *total) {
    Points most = assignment_maximum(grade->assignment);
    if (total->points > 0 && total->points <= grade->scale && 2 * grade->scale <= most &&
        !strpbrk(total->value, "/%"))
        remark(&grade->remarks.concerns,
               "Its total of %s is out of %s, which makes %s of %s in the gradebook. Write %s/%s "
               "if you meant that.",
               total->value, points_text(most).text,
               points_text(grade_scaled(grade, total->points)).text, points_text(grade->scale).text,
               total->value, points_text(grade->scale).text);
}

/* A person has looked, so what there was to look at is only a note now. */
static void settle(Grade *grade) {
    remark_all(&grade->remarks.notes, &grade->remarks.holds);
    list_free(&grade->remarks.holds);
    list_free(&grade->remarks.concerns);
}

Grade grade_make(const Student *student, const Record *record, Points scale) {
    const Adjustment *total = student_adjustment(student, ADJUST_TOTAL);
    const Catalog *catalog = &record->assignment->catalog;
    Grade grade = {student,
                   record,
                   record->assignment,
                   .tested = record->status == RECORD_GRADED,
                   .scale = scale,
                   .in_gradebook = copy_string("")};
    grade.has_total = grade.tested || total;
    remarks_add_all(&grade.remarks, &student->remarks);
    remarks_add_all(&grade.remarks, &record->remarks);
    for (size_t i = 0; grade.tested && i < catalog->count; i++) {
        const Exercise *exercise = &catalog->exercises[i];
        remark_all(&grade.remarks.concerns, &record_mark(record, exercise)->concerns);
        grade.earned += exercise->graded ? grade_points(&grade, exercise) : 0;
    }
    count_lateness(&grade);
    grade.penalty = total ? 0 : grade.penalty;
    add_up(&grade);
    if (total || (grade.tested && student_adjustment(student, ADJUST_ACCEPT)))
        settle(&grade);
    if (total)
        check_scale(&grade, total);
    grade.delivery = grade.remarks.holds.count || !grade.has_total ? DELIVERY_HELD
                     : student->left_out                           ? DELIVERY_LEFT_OUT
                                                                   : DELIVERY_SENT;
    return grade;
}

void grade_free(Grade *grade) {
    remarks_free(&grade->remarks);
    free(grade->in_gradebook);
    free(grade->change);
}

static char *what_was_done(const Grade *grade, const Adjustment *adjustment, Points scale) {
    PointsText points = points_text(rescale(grade, labs(adjustment->points), scale));
    switch (adjustment->kind) {
    case ADJUST_TOTAL: return format(TOTAL_SET "%s", points.text);
    case ADJUST_ADD: return format("%c%s", adjustment->points < 0 ? '-' : '+', points.text);
    case ADJUST_EXERCISE: return format("%s set to %s", adjustment->exercise->name, points.text);
    case ADJUST_LATE:
        return adjustment->days ? format("days late set to %u", adjustment->days)
                                : copy_string("not late");
    case ADJUST_ACCEPT: return copy_string("accepted as graded");
    case ADJUST_FILES: return copy_string("other files were graded");
    case ADJUST_SAME_AS: return copy_string("a shared upload was graded");
    default: return copy_string("a note");
    }
}

/* The closing quote is how the end of the comment is found again, so it has none inside. */
static void add_adjustment(List *steps, char *done, const char *comment) {
    Text inner = {0};
    text_add(&inner, comment);
    for (const char *quote; (quote = strstr(text_string(&inner), "”"));)
        text_splice(&inner, (size_t)(quote - inner.bytes), strlen("”"), "\"", 1);
    char *quoted = text_take(&inner);
    char *sentence = *quoted ? format(ADJUSTED_STEP "%s): “%s”", done, quoted)
                             : format(ADJUSTED_STEP "%s).", done);
    for (char *end = sentence; (end = strpbrk(end, "\r\n\t"));)
        *end = ' ';
    list_take(steps, sentence);
    free(quoted);
    free(done);
}

List grade_steps(const Grade *grade, Points scale) {
    List steps = {0};
    PointsText penalty = points_text(rescale(grade, grade->penalty, scale));
    if (grade->penalty && grade->days_late && grade->assignment->course.late_penalty.per_day)
        list_take(&steps, format(LATE_STEP "%s points were taken off for %u day%s.", penalty.text,
                                 grade->days_late, grade->days_late == 1 ? "" : "s"));
    else if (grade->penalty)
        list_take(&steps, format(LATE_STEP "%s points were taken off.", penalty.text));
    for (size_t i = 0; i < grade->student->adjustment_count; i++) {
        const Adjustment *adjustment = grade->student->adjustments[i];
        add_adjustment(&steps, what_was_done(grade, adjustment, scale), adjustment->comment);
    }
    return steps;
}

List grade_checks(const Grade *grade) {
    List checks = {0};
    for (size_t i = 0; i < grade->remarks.holds.count; i++)
        list_take(&checks, format("%s%s", i || !grade->tested ? "" : "Held back: ",
                                  grade->remarks.holds.items[i]));
    list_add_all(&checks, &grade->remarks.concerns);
    return checks;
}
