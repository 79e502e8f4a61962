#include "formats.h"

#include "grader/class/json.h"
#include "table.h"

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

static char *notes_cell(const Record *record) {
    List concerns = record_concerns(record), sentences = {0};
    for (size_t i = 0; i < concerns.count; i++)
        list_take(&sentences, format("CHECK: %s", concerns.items[i]));
    list_add_all(&sentences, &record->remarks.notes);
    char *joined = list_join(&sentences, " "), *cell = harmless_cell(joined);
    free(joined);
    list_free(&sentences);
    list_free(&concerns);
    return cell;
}

void grades_add_row(Text *out, const Record *record) {
    const Catalog *catalog = &record->assignment->catalog;
    bool graded = record->status == RECORD_GRADED;
    List row = {0};
    list_take(&row, harmless_cell(record->upload->owner.id));
    list_take(&row, harmless_cell(record->upload->owner.name));
    list_add(&row, graded ? points_text(record_total(record)).text : "");
    list_add(&row, points_text(assignment_maximum(record->assignment)).text);
    for (size_t i = 0; i < catalog->count; i++) {
        const Exercise *exercise = &catalog->exercises[i];
        if (exercise->graded)
            list_add(&row,
                     graded ? points_text(mark_points(record_mark(record, exercise), exercise)).text
                            : "");
    }
    list_take(&row, notes_cell(record));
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
                     json_from_list(notes->no_upload), "no_row", json_from_list(notes->no_row),
                     "ignored", json_from_list(notes->ignored));
}

static json_t *results_exercise(const Mark *mark, const Exercise *exercise) {
    return json_pack("{ss so sI sI sI so so}", "state", state_name(mark->state), "points",
                     json_from_points(mark_points(mark, exercise)), "tests",
                     (json_int_t)mark->test_count, "passed", (json_int_t)mark->passed,
                     "public_passed", (json_int_t)mark->public_passed, "on_solution_of",
                     json_from_list(&mark->stand_ins), "mistake",
                     json_from_text(text_string(&mark->mistake)));
}

json_t *results_student(const Record *record) {
    const Catalog *catalog = &record->assignment->catalog;
    const Owner *owner = &record->upload->owner;
    bool graded = record->status == RECORD_GRADED;
    json_t *exercises = json_object();
    for (size_t i = 0; graded && i < catalog->count; i++)
        if (catalog->exercises[i].graded)
            json_object_set_new(exercises, catalog->exercises[i].name,
                                results_exercise(&record->sheet.marks[i], &catalog->exercises[i]));
    List concerns = record_concerns(record);
    json_t *student = json_pack(
        "{so so so ss so sb so so so so}", "id", json_from_text(owner->id), "name",
        json_from_text(owner->name), "folder", json_from_text(record->upload->folder_name),
        "status", record_status_name(record->status), "total",
        graded ? json_from_points(record_total(record)) : json_null(), "late", owner->late,
        "penalty", json_from_points(graded ? record_penalty(record) : 0), "check",
        json_from_list(&concerns), "notes", json_from_list(&record->remarks.notes), "exercises",
        exercises);
    list_free(&concerns);
    return student;
}
