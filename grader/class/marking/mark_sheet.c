#include "mark_sheet.h"

#include "fairness.h"
#include "grader/class/common/json.h"
#include "lsystems/support/memory.h"
#include "suspicion.h"

#include <stdlib.h>

static char *mark_path(const ClassTests *tests, const ExerciseTests *tested,
                       const DigestText *submission) {
    return format("%s/%.32s-%.32s.json", tests->marks, submission->hex, tested->key.hex);
}

static bool is_current(const ClassTests *tests, const char *key) {
    for (size_t i = 0; i < tests->assignment->catalog.count; i++)
        if (equal(tests->exercises[i].key.hex, key))
            return true;
    return false;
}

static bool recall(const ClassTests *tests, Mark *mark, const char *path) {
    json_t *json = json_load_file(path, 0, NULL);
    bool found = mark_from_json(mark, json);
    json_decref(json);
    for (size_t i = 0; i < mark->basis.count; i++)
        found &= is_current(tests, mark->basis.items[i]);
    if (!found)
        mark_free(mark);
    return found;
}

/* A mark that cannot be remembered is still right, so a failure to save it is no fault. */
static void mark_missing(ClassTests *tests, const Submission *submission, char *const *paths,
                         Memory memory, MarkSheet *sheet) {
    const Catalog *catalog = &tests->assignment->catalog;
    StudentBuild build;
    const Text *fault = &build.builder.fault;
    student_build_open(&build, tests, submission);
    List suspicions = {0};
    add_suspicions(&build, submission, &suspicions);
    for (size_t i = 0; i < catalog->count && !fault->length; i++) {
        if (!paths[i])
            continue;
        Mark *mark = &sheet->marks[i];
        mark_exercise(&build, &catalog->exercises[i], sheet->marks);
        list_add_all(&mark->concerns, &suspicions);
        if (!fault->length && (memory == REMEMBER_ALL || mark->state == STATE_PASSED))
            json_save(paths[i], mark_to_json(mark), JSON_COMPACT);
    }
    text_add(&sheet->fault, text_string(fault));
    list_free(&suspicions);
    student_build_close(&build);
}

MarkSheet mark_submission(ClassTests *tests, const Submission *submission, Memory memory) {
    size_t count = tests->assignment->catalog.count;
    MarkSheet sheet = {.marks = allocate(count, sizeof(Mark)), .count = count};
    DigestText digest = submission_digest(submission);
    char **missing = allocate(count, sizeof *missing);
    for (size_t i = 0; i < count; i++) {
        char *path =
            tests->exercises[i].program ? mark_path(tests, &tests->exercises[i], &digest) : NULL;
        if (path && !recall(tests, &sheet.marks[i], path)) {
            missing[i] = path;
            sheet.fresh++;
        } else {
            free(path);
        }
    }
    if (sheet.fresh)
        mark_missing(tests, submission, missing, memory, &sheet);
    for (size_t i = 0; i < count; i++)
        free(missing[i]);
    free(missing);
    return sheet;
}

void mark_sheet_free(MarkSheet *sheet) {
    for (size_t i = 0; i < sheet->count; i++)
        mark_free(&sheet->marks[i]);
    free(sheet->marks);
    text_free(&sheet->fault);
}
