#include "formats.h"

#include "grader/class/common/json.h"
#include "grader/class/gradebook/table.h"

#include <stdlib.h>

void grades_add_headings(Text *out, const Catalog *catalog) {
    List row = {0};
    list_add_split(&row, "id name total max", " ");
    for (size_t i = 0; i < catalog->count; i++)
        if (catalog->exercises[i].graded)
            list_add(&row, catalog->exercises[i].name);
    list_add(&row, "notes");
    row_write(out, &row, ',');
    list_free(&row);
}

static List all_notes(const Grade *grade) {
    List notes = grade_steps(grade, assignment_maximum(grade->assignment));
    if (grade->late && !grade->penalty)
        list_add(&notes, "Late.");
    list_add_all(&notes, &grade->remarks.notes);
    return notes;
}

static char *notes_cell(const Grade *grade) {
    List checks = grade_checks(grade), notes = all_notes(grade), sentences = {0};
    for (size_t i = 0; i < checks.count; i++)
        list_take(&sentences, format("CHECK: %s", checks.items[i]));
    list_add_all(&sentences, &notes);
    char *joined = list_join(&sentences, " "), *cell = harmless_cell(joined);
    free(joined);
    list_free(&sentences);
    list_free(&notes);
    list_free(&checks);
    return cell;
}

void grades_add_row(Text *out, const Grade *grade) {
    const Catalog *catalog = &grade->assignment->catalog;
    List row = {0};
    list_take(&row, harmless_cell(grade->student->id));
    list_take(&row, harmless_cell(grade->student->name));
    list_add(&row, grade->has_total ? points_text(grade->total).text : "");
    list_add(&row, points_text(assignment_maximum(grade->assignment)).text);
    for (size_t i = 0; i < catalog->count; i++)
        if (catalog->exercises[i].graded)
            list_add(&row, grade->tested
                               ? points_text(grade_points(grade, &catalog->exercises[i])).text
                               : "");
    list_take(&row, notes_cell(grade));
    row_write(out, &row, ',');
    list_free(&row);
}

json_t *results_head(const Assignment *assignment, const ClassNotes *notes) {
    json_t *exercises = json_object();
    for (size_t i = 0; i < assignment->catalog.count; i++) {
        const Exercise *exercise = &assignment->catalog.exercises[i];
        if (exercise->graded)
            json_object_set_new(exercises, exercise->name, json_from_points(exercise->points));
    }
    return json_pack("{si so so so so so so so}", "format_version", RESULTS_FORMAT, "title",
                     json_from_text(assignment->course.title), "max",
                     json_from_points(assignment_maximum(assignment)), "exercises", exercises,
                     "warnings", json_from_list(&notes->warnings), "no_upload",
                     json_from_list(&notes->no_upload), "no_row", json_from_list(&notes->no_row),
                     "ignored", json_from_list(&notes->ignored));
}

static json_t *results_exercise(const Grade *grade, const Exercise *exercise) {
    const Mark *mark = record_mark(grade->record, exercise);
    return json_pack("{ss so sI sI sI sb so so so si}", "state", state_name(mark->state), "points",
                     json_from_points(grade_points(grade, exercise)), "tests",
                     (json_int_t)mark->test_count, "passed", (json_int_t)mark->passed,
                     "public_passed", (json_int_t)mark->public_passed, "leaked", mark->leaked,
                     "on_solution_of", json_from_list(&mark->stand_ins), "mistake",
                     json_from_text(text_string(&mark->mistake)), "file",
                     json_from_text(text_string(&mark->file)), "line", (int)mark->line);
}

static json_t *results_exercises(const Grade *grade) {
    const Catalog *catalog = &grade->assignment->catalog;
    json_t *exercises = json_object();
    for (size_t i = 0; grade->tested && i < catalog->count; i++)
        if (catalog->exercises[i].graded)
            json_object_set_new(exercises, catalog->exercises[i].name,
                                results_exercise(grade, &catalog->exercises[i]));
    return exercises;
}

static json_t *results_adjustments(const Student *student) {
    json_t *adjustments = json_array();
    for (size_t i = 0; i < student->adjustment_count; i++) {
        const Adjustment *adjustment = student->adjustments[i];
        json_array_append_new(adjustments,
                              json_pack("{ss so so}", "what", adjustment_what(adjustment), "value",
                                        json_from_text(adjustment->value), "comment",
                                        json_from_text(adjustment->comment)));
    }
    return adjustments;
}

json_t *results_student(const Grade *grade) {
    const Student *student = grade->student;
    List checks = grade_checks(grade), notes = all_notes(grade);
    json_t *json = json_pack(
        "{so so so so so so ss ss so sb si so so so so so so}", "id", json_from_text(student->id),
        "name", json_from_text(student->name), "email", json_from_text(student->email), "group",
        json_from_text(student->group), "folder", json_from_text(student->folder_name), "sources",
        json_from_text(grade->record->upload->folder_name), "status",
        record_status_name(grade->has_total ? RECORD_GRADED : grade->record->status), "delivery",
        delivery_name(grade->delivery), "total",
        grade->has_total ? json_from_points(grade->total) : json_null(), "late", grade->late,
        "days_late", (int)grade->days_late, "penalty", json_from_points(grade->penalty),
        "adjustments", results_adjustments(student), "change",
        grade->change ? json_from_text(grade->change) : json_null(), "check",
        json_from_list(&checks), "notes", json_from_list(&notes), "exercises",
        results_exercises(grade));
    list_free(&checks);
    list_free(&notes);
    return json;
}
