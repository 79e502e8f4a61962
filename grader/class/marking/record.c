#include "record.h"

#include "grader/class/intake/reading.h"
#include "grader/class/json.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

enum { MOST_READING_MEGABYTES = 3072, MOST_READING_SECONDS = 300 };

const char *record_status_name(RecordStatus status) {
    static const char *const names[] = {"graded", "refused", "fault"};
    return names[status];
}

/* An archive can ask its decoder for any amount of memory and time, whatever sizes it declares. */
static Submission read_within_limits(const Upload *upload, const Assignment *assignment) {
    struct rlimit usual, tight;
    getrlimit(RLIMIT_AS, &usual);
    tight = usual;
#ifndef __SANITIZE_ADDRESS__
    if (tight.rlim_cur > (rlim_t)MOST_READING_MEGABYTES << 20)
        tight.rlim_cur = (rlim_t)MOST_READING_MEGABYTES << 20;
#endif
    setrlimit(RLIMIT_AS, &tight);
    alarm(MOST_READING_SECONDS);
    Submission submission = submission_read(upload, assignment);
    alarm(0);
    setrlimit(RLIMIT_AS, &usual);
    return submission;
}

static void add_fault(Record *record, const char *fault) {
    record->status = RECORD_FAULT;
    remark(&record->remarks.concerns,
           "Not graded, through a fault of the grader or the machine. Run it again. (%.400s)",
           fault);
}

static void note_stand_in(Record *record, const Exercise *failing) {
    const Catalog *catalog = &record->assignment->catalog;
    List helped = {0};
    for (size_t i = 0; i < catalog->count; i++)
        if (list_has(&record->sheet.marks[i].stand_ins, failing->name))
            list_add(&helped, catalog->exercises[i].name);
    char *names = list_join(&helped, ", ");
    if (helped.count)
        remark(&record->remarks.notes, "Graded on the solution of %s: %s.", failing->name, names);
    free(names);
    list_free(&helped);
}

static void add_grading_remarks(Record *record, const Submission *submission) {
    for (size_t i = 0; i < record->assignment->catalog.count; i++)
        note_stand_in(record, &record->assignment->catalog.exercises[i]);
    if (record->upload->owner.late && record_penalty(record))
        remark(&record->remarks.notes, "Late: %s points were taken off.",
               points_text(record_penalty(record)).text);
    else if (record->upload->owner.late)
        remark(&record->remarks.notes, "Late.");
    if (submission->edited.count && record_earned(record) < assignment_maximum(record->assignment))
        remark(&record->remarks.concerns,
               "Points may have been lost because the code relies on its changes in %s.",
               submission->edited.items[0]);
}

Record record_make(ClassTests *tests, const Upload *upload, const char *sources) {
    Submission submission = read_within_limits(upload, tests->assignment);
    Record record = {tests->assignment, upload, RECORD_REFUSED, submission.remarks, {0}};
    submission.remarks = (Remarks){0};
    if (!submission.found.refused) {
        record.status = RECORD_GRADED;
        record.sheet = mark_submission(tests, &submission, REMEMBER_ALL);
        if (record.sheet.fault.length)
            add_fault(&record, record.sheet.fault.bytes);
        else
            add_grading_remarks(&record, &submission);
        if (!submission_write(&submission, sources))
            remark(&record.remarks.concerns, "Its sources could not be saved: %s.",
                   strerror(errno));
    }
    submission_free(&submission);
    return record;
}

bool record_save(const Record *record, const char *path) {
    json_t *marks = json_array();
    for (size_t i = 0; i < record->sheet.count; i++)
        json_array_append_new(marks, mark_to_json(&record->sheet.marks[i]));
    return json_save(path,
                     json_pack("[iIooo]", (int)record->status, (json_int_t)record->sheet.fresh,
                               json_from_list(&record->remarks.notes),
                               json_from_list(&record->remarks.concerns), marks),
                     JSON_COMPACT);
}

Record record_load(const Assignment *assignment, const Upload *upload, const char *path) {
    size_t count = assignment->catalog.count;
    Record record = {assignment, upload,
                     .sheet = {.marks = allocate(count, sizeof(Mark)), .count = count}};
    json_t *json = json_load_file(path, 0, NULL), *notes, *concerns, *marks;
    int status;
    json_int_t fresh;
    bool read =
        json && json_unpack(json, "[iIooo]", &status, &fresh, &notes, &concerns, &marks) == 0;
    if (read) {
        record.status = (RecordStatus)status;
        record.sheet.fresh = (size_t)fresh;
        record.remarks = (Remarks){list_from_json(notes), list_from_json(concerns)};
    }
    for (size_t i = 0; read && record.status == RECORD_GRADED && i < count; i++)
        read = mark_from_json(&record.sheet.marks[i], json_array_get(marks, i));
    if (!read)
        add_fault(&record, "The process that graded it ended without a result.");
    json_decref(json);
    return record;
}

void record_free(Record *record) {
    remarks_free(&record->remarks);
    mark_sheet_free(&record->sheet);
}

const Mark *record_mark(const Record *record, const Exercise *exercise) {
    return &record->sheet.marks[catalog_index(&record->assignment->catalog, exercise)];
}

Points record_earned(const Record *record) {
    const Catalog *catalog = &record->assignment->catalog;
    Points earned = 0;
    for (size_t i = 0; i < catalog->count; i++)
        if (catalog->exercises[i].graded)
            earned += mark_points(&record->sheet.marks[i], &catalog->exercises[i]);
    return earned;
}

Points record_penalty(const Record *record) {
    return record->upload->owner.late
               ? course_late_penalty(&record->assignment->course, record_earned(record), 1)
               : 0;
}

Points record_total(const Record *record) {
    return record_earned(record) - record_penalty(record);
}

List record_concerns(const Record *record) {
    List concerns = {0};
    list_add_all(&concerns, &record->remarks.concerns);
    for (size_t i = 0; record->status == RECORD_GRADED && i < record->sheet.count; i++) {
        const List *more = &record->sheet.marks[i].concerns;
        for (size_t k = 0; k < more->count; k++)
            remark(&concerns, "%s", more->items[k]);
    }
    return concerns;
}
