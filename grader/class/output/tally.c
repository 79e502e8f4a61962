#include "tally.h"

#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

Tally tally_start(const Catalog *catalog) {
    return (Tally){.exercises = allocate(catalog->count, sizeof(ExerciseTally))};
}

static void count_mistake(Tally *tally, const Exercise *exercise, const char *name) {
    for (size_t i = 0; i < tally->mistake_count; i++) {
        if (tally->mistakes[i].exercise == exercise && equal(tally->mistakes[i].name, name)) {
            tally->mistakes[i].count++;
            return;
        }
    }
    tally->mistakes = make_room(tally->mistakes, tally->mistake_count, sizeof(MistakeTally));
    tally->mistakes[tally->mistake_count++] = (MistakeTally){exercise, copy_string(name), 1};
}

void tally_add(Tally *tally, const Record *record) {
    List concerns = record_concerns(record);
    tally->uploads++;
    tally->flagged += concerns.count > 0;
    tally->faults += record->status == RECORD_FAULT;
    list_free(&concerns);
    if (record->status != RECORD_GRADED)
        return;
    tally->remembered += record->sheet.fresh == 0;
    tally->totals = make_room(tally->totals, tally->graded, sizeof(Points));
    tally->totals[tally->graded++] = record_total(record);
    const Catalog *catalog = &record->assignment->catalog;
    for (size_t i = 0; i < catalog->count; i++) {
        const Exercise *exercise = &catalog->exercises[i];
        const Mark *mark = record_mark(record, exercise);
        tally->exercises[i].passed += mark->state == STATE_PASSED;
        tally->exercises[i].not_started += mark->state == STATE_NOT_STARTED;
        tally->exercises[i].points += mark_points(mark, exercise);
        if (exercise->graded && mark->mistake.length)
            count_mistake(tally, exercise, mark->mistake.bytes);
    }
}

static int compare_totals(const void *first, const void *second) {
    Points a = *(const Points *)first, b = *(const Points *)second;
    return (a > b) - (a < b);
}

static int compare_mistakes(const void *first, const void *second) {
    const MistakeTally *a = first, *b = second;
    if (a->count != b->count)
        return a->count > b->count ? -1 : 1;
    return a->exercise != b->exercise ? (a->exercise < b->exercise ? -1 : 1)
                                      : strcmp(a->name, b->name);
}

void tally_finish(Tally *tally) {
    if (tally->graded)
        qsort(tally->totals, tally->graded, sizeof(Points), compare_totals);
    if (tally->mistake_count)
        qsort(tally->mistakes, tally->mistake_count, sizeof(MistakeTally), compare_mistakes);
}

Points tally_mean(const Tally *tally) {
    Points sum = 0, count = (Points)tally->graded;
    for (size_t i = 0; i < tally->graded; i++)
        sum += tally->totals[i];
    return count ? (sum + count / 2) / count : 0;
}

Points tally_median(const Tally *tally) {
    size_t count = tally->graded;
    return count ? (tally->totals[(count - 1) / 2] + tally->totals[count / 2] + 1) / 2 : 0;
}

void tally_free(Tally *tally) {
    for (size_t i = 0; i < tally->mistake_count; i++)
        free(tally->mistakes[i].name);
    free(tally->mistakes);
    free(tally->totals);
    free(tally->exercises);
}
