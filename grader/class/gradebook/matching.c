#include "matching.h"

#include "grader/class/intake/names.h"
#include "likeness.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const Download *download;
    const Worksheet *worksheet;
    char **keys;    /* of the uploads' names */
    bool by_groups; /* the uploads are Moodle's groups', and their numbers are no participant's */
} Matching;

static bool has_key(const char *name, const char *key) {
    char *own = moodle_name_key(name);
    bool same = *own && equal(own, key);
    free(own);
    return same;
}

/* Some versions of Moodle name a group's upload "Group-Full Name" after one member, by that
 * member's number. */
static bool is_named_after(const Student *student, const Owner *owner, const char *key) {
    char *name = moodle_name_key(student->name);
    bool named = equal(student->id, owner->id) && *name && ends_with(key, name);
    free(name);
    return named;
}

static bool fits(const Matching *matching, const Student *student, const char *group,
                 size_t upload) {
    const Owner *owner = &matching->download->uploads[upload].owner;
    const char *key = matching->keys[upload];
    if (!matching->by_groups)
        return equal(student->id, owner->id);
    return (*group && equal(group, key)) || is_named_after(student, owner, key);
}

static void find_upload(const Matching *matching, Student *student) {
    char *group = moodle_name_key(student->group);
    size_t count = 0;
    for (size_t i = 0; i < matching->download->count; i++)
        if (fits(matching, student, group, i))
            student->handed_in = i, count++;
    free(group);
    if (count < 2)
        return;
    student->handed_in = NONE;
    remark(&student->remarks.holds, "%zu uploads fit this row. Say which is meant with `same_as`.",
           count);
}

/* With no column for names, only another row's having the upload's name speaks against the id. */
static bool has_other_name(const Matching *matching, const Student *student) {
    const Worksheet *worksheet = matching->worksheet;
    if (*student->name)
        return !may_be_one_person(matching->download->uploads[student->handed_in].owner.name,
                                  student->name);
    const char *key = matching->keys[student->handed_in];
    const List *own = &worksheet->table.rows[student->row];
    for (size_t column = 0; column < own->count; column++)
        if (has_key(own->items[column], key))
            return false;
    for (size_t row = 0; row < worksheet->table.count; row++)
        for (size_t column = 0; column < own->count; column++)
            if (has_key(row_cell(&worksheet->table.rows[row], column), key))
                return true;
    return false;
}

static void check_row(const Matching *matching, Student *student) {
    static const char *const unsubmitted[] = {
        [HANDED_IN_DRAFT] = "It is a draft that was never submitted.",
        [HANDED_IN_REOPENED] = "It was reopened, and not submitted again.",
        [HANDED_IN_NOTHING] =
            "The worksheet says that nothing was submitted. Is it older than the download?"};
    const Owner *owner = &matching->download->uploads[student->handed_in].owner;
    List *holds = &student->remarks.holds;
    if (unsubmitted[student->status.handed_in])
        remark(holds, "%s", unsubmitted[student->status.handed_in]);
    if (equal(owner->id, DEFAULT_GROUP))
        remark(holds, "The student is in no group, and all such students share one upload.");
    if (matching->download->layout == LAYOUT_MOODLE && !matching->by_groups &&
        has_other_name(matching, student))
        remark(holds,
               "The worksheet has another name for this id than the upload's, %s. For groups, it "
               "needs --column group=HEADING.",
               owner->name);
    student->status.lateness.late |= owner->late;
}

/* The worksheet's name is the real one, unless a code page has spoilt it. */
static void set_names(const Matching *matching, Student *student) {
    const Upload *own = student->handed_in == NONE || matching->by_groups
                            ? NULL
                            : &matching->download->uploads[student->handed_in];
    if (!*student->name ||
        (own && matching->download->layout == LAYOUT_MOODLE && strchr(student->name, '?'))) {
        free(student->name);
        student->name = copy_string(
            own ? own->owner.name : worksheet_cell(matching->worksheet, student->row, COLUMN_ID));
    }
    char *safe = safe_name(student->name);
    student->folder_name = own ? copy_string(own->folder_name) : format("%s_%s", safe, student->id);
    free(safe);
}

static void add_row(Roster *roster, const Matching *matching, size_t row, const Course *course) {
    const Worksheet *worksheet = matching->worksheet;
    char *id = worksheet_id(worksheet, row);
    if (!*id) {
        free(id);
        return;
    }
    Student *student = roster_add(roster, id, worksheet_name(worksheet, row));
    free(student->email);
    free(student->group);
    student->email = worksheet_email(worksheet, row);
    student->group = copy_string(worksheet_cell(worksheet, row, COLUMN_GROUP));
    student->row = row;
    if (worksheet_has(worksheet, COLUMN_STATUS))
        student->status = status_read(worksheet_cell(worksheet, row, COLUMN_STATUS), course);
    find_upload(matching, student);
    if (student->handed_in != NONE)
        check_row(matching, student);
    student->upload = student->handed_in;
    set_names(matching, student);
}

/* "Team_B" and "Team B" are one name in a download. */
static void check_group_names(Roster *roster) {
    Student *end = roster->students + roster->count;
    for (Student *student = roster->students; student < end; student++)
        for (const Student *other = roster->students; student->handed_in != NONE && other < end;
             other++)
            if (other->handed_in == student->handed_in && !equal(other->group, student->group))
                remark(&student->remarks.holds,
                       "The upload may be that of the group %s, which has the same name in the "
                       "download.",
                       other->group);
}

/* Canvas has a group's upload under one member's id, and nothing says who the others are. */
static void check_canvas_groups(Roster *roster, const Download *download) {
    size_t absent = 0;
    for (size_t i = 0; i < roster->count; i++)
        absent += roster->students[i].handed_in == NONE;
    for (Student *student = roster->students; absent && student < roster->students + roster->count;
         student++) {
        const char *name =
            student->handed_in == NONE ? NULL : download->uploads[student->handed_in].owner.name;
        if (name && !is_canvas_name_of(name, student->name)) {
            remark(&student->remarks.notes, "It was handed in as %s, which looks like a group.",
                   name);
            roster->hides_groups = true;
        }
    }
    roster->hides_groups |= absent > 0 && 2 * absent >= roster->count;
}

static void add_without_row(Roster *roster, const Matching *matching, size_t index) {
    for (size_t i = 0; i < roster->count; i++)
        if (roster->students[i].handed_in == index)
            return;
    const Upload *upload = &matching->download->uploads[index];
    bool numbered_group = matching->by_groups && !equal(upload->owner.id, DEFAULT_GROUP);
    Student *student =
        roster_add(roster, format("%s%s", numbered_group ? "group-" : "", upload->owner.id),
                   copy_string(upload->owner.name));
    student->folder_name = copy_string(upload->folder_name);
    student->handed_in = student->upload = index;
    student->status.lateness.late = upload->owner.late;
    if (matching->worksheet)
        remark(&student->remarks.holds, "The worksheet has no row for this upload alone.");
    else if (matching->by_groups)
        remark(&student->remarks.holds,
               "It is a group's, and only the --worksheet tells who its members are.");
}

static bool is_by_groups(const Download *download, const Worksheet *worksheet) {
    bool groups = false;
    for (size_t i = 0; i < download->count; i++)
        groups |= equal(download->uploads[i].owner.id, DEFAULT_GROUP);
    for (size_t i = worksheet ? worksheet->header + 1 : 0; worksheet && i < worksheet->table.count;
         i++)
        groups |= *worksheet_cell(worksheet, i, COLUMN_GROUP) != '\0';
    return groups && download->layout == LAYOUT_MOODLE;
}

Roster roster_match(const Download *download, const Worksheet *worksheet, const Course *course) {
    Roster roster = {0};
    Matching matching = {download, worksheet, allocate(download->count, sizeof(char *)),
                         is_by_groups(download, worksheet)};
    for (size_t i = 0; i < download->count; i++)
        matching.keys[i] = moodle_name_key(download->uploads[i].owner.name);
    for (size_t row = 0; worksheet && row < worksheet->table.count; row++)
        add_row(&roster, &matching, row, course);
    if (matching.by_groups)
        check_group_names(&roster);
    if (download->layout == LAYOUT_CANVAS)
        check_canvas_groups(&roster, download);
    for (size_t i = 0; i < download->count; i++) {
        add_without_row(&roster, &matching, i);
        free(matching.keys[i]);
    }
    free(matching.keys);
    roster_sort(&roster);
    return roster;
}
