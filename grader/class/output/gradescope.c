/* Students see this at once and may hand in again, so what the hidden tests find is a separate
 * entry, which stays out of sight until grades are published. */
#include "formats.h"

#include "grader/class/json.h"

#include <stdlib.h>

static void add_test(json_t *tests, const char *name, Points score, Points maximum, bool passed,
                     const char *output, const char *visibility) {
    json_array_append_new(
        tests, json_pack("{so so so ss so ss ss}", "name", json_from_text(name), "score",
                         json_from_points(score), "max_score", json_from_points(maximum), "status",
                         passed ? "passed" : "failed", "output", json_from_text(output),
                         "output_format", "text", "visibility", visibility));
}

static Points add_public(json_t *tests, const Mark *mark, const Exercise *exercise) {
    Mark visible = *mark;
    visible.passed = mark->public_passed;
    Points points = mark_points(&visible, exercise);
    char *name = format("%s%s%s", exercise->number, *exercise->number ? " " : "", exercise->name);
    add_test(tests, name, points, exercise->points, points == exercise->points,
             text_string(&mark->explanation), "visible");
    free(name);
    return points;
}

static json_t *tests_of(const Record *record) {
    const Catalog *catalog = &record->assignment->catalog;
    json_t *tests = json_array();
    Points visible = 0;
    Text hidden = {0};
    for (size_t i = 0; i < catalog->count; i++) {
        const Exercise *exercise = &catalog->exercises[i];
        const Mark *mark = record_mark(record, exercise);
        if (exercise->graded)
            visible += add_public(tests, mark, exercise);
        if (exercise->graded && mark->hidden_failure.length)
            text_printf(&hidden, "%s:\n%s\n", exercise->name, mark->hidden_failure.bytes);
    }
    add_test(tests, "The same tests on generated inputs", record_earned(record) - visible, 0,
             !hidden.length, text_string(&hidden), "after_published");
    text_free(&hidden);
    List concerns = record_concerns(record);
    char *reasons = list_join(&concerns, "\n");
    if (concerns.count)
        add_test(tests, "Needs a person", 0, 0, false, reasons, "hidden");
    free(reasons);
    list_free(&concerns);
    return tests;
}

/* With no grade there is no "score", so that none is recorded as a zero. */
json_t *gradescope_results(const Record *record) {
    List sentences = {0};
    list_add_all(&sentences, &record->remarks.concerns);
    list_add_all(&sentences, &record->remarks.notes);
    char *output = list_join(&sentences, "\n");
    json_t *results =
        json_pack("{so ss}", "output", json_from_text(output), "output_format", "text");
    if (record->status == RECORD_GRADED) {
        json_object_set_new(results, "score", json_from_points(record_total(record)));
        json_object_set_new(results, "tests", tests_of(record));
    }
    free(output);
    list_free(&sentences);
    return results;
}
