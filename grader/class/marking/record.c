#include "record.h"

#include "grader/class/common/json.h"
#include "grader/class/intake/reading.h"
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
    remark(&record->remarks.holds,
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

static bool lost_points(const Record *record) {
    const Catalog *catalog = &record->assignment->catalog;
    for (const Exercise *exercise = catalog->exercises;
         exercise < catalog->exercises + catalog->count; exercise++)
        if (exercise->graded && record_points(record, exercise) < exercise->points)
            return true;
    return false;
}

/* A doubt about which files are the answers is a doubt about the grade, unless that is full. */
static void add_grading_remarks(Record *record, const Submission *submission) {
    for (size_t i = 0; i < record->assignment->catalog.count; i++)
        note_stand_in(record, &record->assignment->catalog.exercises[i]);
    if (!lost_points(record))
        return;
    remark_all(&record->remarks.holds, &record->remarks.concerns);
    list_free(&record->remarks.concerns);
    if (submission->edited.count)
        remark(&record->remarks.concerns,
               "Points may have been lost because the code relies on its changes in %s.",
               submission->edited.items[0]);
}

Record record_make(ClassTests *tests, const Upload *upload, const char *sources) {
    Submission submission = read_within_limits(upload, tests->assignment);
    Record record = {tests->assignment, upload, RECORD_REFUSED, submission.remarks,
                     .files = submission_digest(&submission)};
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
                     json_pack("[iIsoooo]", (int)record->status, (json_int_t)record->sheet.fresh,
                               record->files.hex, json_from_list(&record->remarks.holds),
                               json_from_list(&record->remarks.notes),
                               json_from_list(&record->remarks.concerns), marks),
                     JSON_COMPACT);
}

Record record_load(const Assignment *assignment, const Upload *upload, const char *path) {
    size_t count = assignment->catalog.count;
    Record record = {assignment, upload,
                     .sheet = {.marks = allocate(count, sizeof(Mark)), .count = count}};
    json_t *json = json_load_file(path, 0, NULL), *holds, *notes, *concerns, *marks;
    int status;
    const char *files;
    json_int_t fresh;
    bool read = json && json_unpack(json, "[iIsoooo]", &status, &fresh, &files, &holds, &notes,
                                    &concerns, &marks) == 0;
    if (read) {
        record.status = (RecordStatus)status;
        record.sheet.fresh = (size_t)fresh;
        record.remarks =
            (Remarks){list_from_json(notes), list_from_json(concerns), list_from_json(holds)};
        snprintf(record.files.hex, sizeof record.files.hex, "%s", files);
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

Points record_points(const Record *record, const Exercise *exercise) {
    return mark_points(record_mark(record, exercise), exercise, &record->assignment->catalog);
}
