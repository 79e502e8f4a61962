#include "tally.h"

#include "lsystems/support/memory.h"

#include <stdlib.h>

Tally tally_start(const Catalog *catalog) {
    return (Tally){.exercises = allocate(catalog->count, sizeof(ExerciseTally))};
}

void tally_add(Tally *tally, const Grade *grade) {
    const Record *record = grade->record;
    tally->students++;
    tally->flagged += grade->remarks.holds.count + grade->remarks.concerns.count > 0;
    tally->faults += record->status == RECORD_FAULT && !grade->has_total;
    tally->sent += grade->delivery == DELIVERY_SENT;
    tally->held += grade->delivery == DELIVERY_HELD;
    tally->kept += grade->delivery == DELIVERY_KEPT;
    if (!grade->has_total)
        return;
    tally->remembered += record->sheet.fresh == 0;
    tally->totals = make_room(tally->totals, tally->graded, sizeof(Points));
    tally->totals[tally->graded++] = grade->total;
    tally->tested += grade->tested;
    const Catalog *catalog = &grade->assignment->catalog;
    for (size_t i = 0; grade->tested && i < catalog->count; i++) {
        const Mark *mark = record_mark(record, &catalog->exercises[i]);
        tally->exercises[i].passed += mark->state == STATE_PASSED;
        tally->exercises[i].not_started += mark->state == STATE_NOT_STARTED;
        tally->exercises[i].points += grade_points(grade, &catalog->exercises[i]);
    }
}

static int compare_totals(const void *first, const void *second) {
    Points a = *(const Points *)first, b = *(const Points *)second;
    return (a > b) - (a < b);
}

void tally_finish(Tally *tally) {
    if (tally->graded)
        qsort(tally->totals, tally->graded, sizeof(Points), compare_totals);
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
    free(tally->totals);
    free(tally->exercises);
}
