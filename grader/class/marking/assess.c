#include "assess.h"

#include "grader/class/json.h"
#include "lsystems/support/memory.h"
#include "workshop.h"

#include <stdlib.h>

static char *mark_path(const Rig *rig, const Station *station, const DigestText *submission) {
    return format("%s/%.32s-%.32s.json", rig->marks, submission->hex, station->key.hex);
}

static bool is_current(const Rig *rig, const char *key) {
    for (size_t i = 0; i < rig->material->catalog.count; i++)
        if (equal(rig->stations[i].key.hex, key))
            return true;
    return false;
}

static bool recall(const Rig *rig, Mark *mark, const char *path) {
    json_t *json = json_load_file(path, 0, NULL);
    bool found = mark_from_json(mark, json);
    json_decref(json);
    for (size_t i = 0; i < mark->basis.count; i++)
        found &= is_current(rig, mark->basis.items[i]);
    if (!found)
        mark_free(mark);
    return found;
}

/* A mark that cannot be remembered is still right, so a failure to save it is no fault. */
static void mark_missing(Rig *rig, const Submission *submission, char *const *paths, Memory memory,
                         Assessment *assessment) {
    const Catalog *catalog = &rig->material->catalog;
    Workshop workshop;
    const Text *fault = &workshop.builder.fault;
    workshop_open(&workshop, rig, submission);
    List suspicions = {0};
    add_suspicions(&workshop, submission, &suspicions);
    for (size_t i = 0; i < catalog->count && !fault->length; i++) {
        if (!paths[i])
            continue;
        Mark *mark = &assessment->marks[i];
        mark_exercise(&workshop, &catalog->exercises[i], assessment->marks);
        list_add_all(&mark->concerns, &suspicions);
        if (!fault->length && (memory == REMEMBER_ALL || mark->state == STATE_PASSED))
            json_save(paths[i], mark_to_json(mark), JSON_COMPACT);
    }
    text_add(&assessment->fault, text_string(fault));
    list_free(&suspicions);
    workshop_close(&workshop);
}

Assessment assess(Rig *rig, const Submission *submission, Memory memory) {
    size_t count = rig->material->catalog.count;
    Assessment assessment = {.marks = allocate(count, sizeof(Mark)), .count = count};
    DigestText digest = submission_digest(submission);
    char **missing = allocate(count, sizeof *missing);
    for (size_t i = 0; i < count; i++) {
        char *path = rig->stations[i].program ? mark_path(rig, &rig->stations[i], &digest) : NULL;
        if (path && !recall(rig, &assessment.marks[i], path)) {
            missing[i] = path;
            assessment.fresh++;
        } else {
            free(path);
        }
    }
    if (assessment.fresh)
        mark_missing(rig, submission, missing, memory, &assessment);
    for (size_t i = 0; i < count; i++)
        free(missing[i]);
    free(missing);
    return assessment;
}

void assessment_free(Assessment *assessment) {
    for (size_t i = 0; i < assessment->count; i++)
        mark_free(&assessment->marks[i]);
    free(assessment->marks);
    text_free(&assessment->fault);
}
