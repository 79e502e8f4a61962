#include "gradescope.h"

#include "grader/class/common/json.h"

#include <stdlib.h>

static void add_test(json_t *tests, const char *name, Points score, Points maximum, bool passed,
                     const char *output, const char *visibility) {
    json_array_append_new(
        tests, json_pack("{so so so ss so ss ss}", "name", json_from_text(name), "score",
                         json_from_points(score), "max_score", json_from_points(maximum), "status",
                         passed ? "passed" : "failed", "output", json_from_text(output),
                         "output_format", "text", "visibility", visibility));
}

static Points add_public(json_t *tests, const Grade *grade, const Exercise *exercise) {
    const Mark *mark = record_mark(grade->record, exercise);
    Points points = mark_public_points(mark, exercise, &grade->assignment->catalog);
    char *name = format("%s%s%s", exercise->number, *exercise->number ? " " : "", exercise->name);
    add_test(tests, name, points, exercise->points,
             points == exercise->points && !mark->public_leaked, text_string(&mark->explanation),
             "visible");
    free(name);
    return points;
}

static json_t *tests_of(const Grade *grade) {
    const Catalog *catalog = &grade->assignment->catalog;
    json_t *tests = json_array();
    Points visible = 0, tested = 0;
    Text hidden = {0};
    for (size_t i = 0; i < catalog->count; i++) {
        const Exercise *exercise = &catalog->exercises[i];
        const Mark *mark = record_mark(grade->record, exercise);
        if (!exercise->graded)
            continue;
        visible += add_public(tests, grade, exercise);
        tested += record_points(grade->record, exercise);
        if (mark->hidden_failure.length)
            text_printf(&hidden, "%s:\n%s\n", exercise->name, mark->hidden_failure.bytes);
    }
    add_test(tests, "The same tests on generated inputs", tested - visible, 0, !hidden.length,
             text_string(&hidden), "after_published");
    text_free(&hidden);
    return tests;
}

/* Gradescope wants a score at the top or in every test. The hidden entry hides the total of 0. */
json_t *gradescope_fault(const char *cause) {
    json_t *tests = json_array();
    add_test(tests, "Not graded", 0, 0, false,
             "The autograder could not grade this. That is no verdict on your work: tell your "
             "instructor.",
             "visible");
    add_test(tests, "Needs a person", 0, 0, false, cause, "hidden");
    return json_pack("{so}", "tests", tests);
}

static json_t *results_of(const Grade *grade, const char *reasons) {
    List sentences = grade_steps(grade, grade->scale);
    list_add_all(&sentences, &grade->remarks.holds);
    list_add_all(&sentences, &grade->record->remarks.concerns);
    list_add_all(&sentences, &grade->remarks.notes);
    char *output = list_join(&sentences, "\n");
    json_t *tests = grade->tested ? tests_of(grade) : json_array();
    if (*reasons)
        add_test(tests, "Needs a person", 0, 0, false, reasons, "hidden");
    json_t *results = json_pack("{so ss so so}", "output", json_from_text(output), "output_format",
                                "text", "score", json_from_points(grade->total), "tests", tests);
    free(output);
    list_free(&sentences);
    return results;
}

json_t *gradescope_results(const Grade *grade) {
    List checks = grade_checks(grade);
    char *reasons = list_join(&checks, "\n");
    json_t *results = grade->has_total ? results_of(grade, reasons) : gradescope_fault(reasons);
    free(reasons);
    list_free(&checks);
    return results;
}
