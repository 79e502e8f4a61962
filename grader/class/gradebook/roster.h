/* The people of a class: for each, the worksheet's row, the upload that is graded and what the
 * instructor decided. The members of a group are several students with one upload. */
#ifndef GRADEBOOK_ROSTER_H
#define GRADEBOOK_ROSTER_H

#include "adjustments.h"
#include "grader/class/intake/upload.h"
#include "status.h"

#define NONE SIZE_MAX

typedef struct {
    char *id, *name;
    char *email, *group; /* "" if not known */
    char *folder_name;   /* safe, and unique in the class */
    size_t row;          /* in the worksheet, or NONE */
    size_t handed_in;    /* the student's or the group's upload in the download, or NONE */
    size_t upload;       /* the one to grade. NONE if there is nothing to say about the student */
    bool left_out;       /* of the files to upload, which are for other students only */
    RowStatus status;
    Remarks remarks;
    const Adjustment **adjustments; /* in the order of their file */
    size_t adjustment_count;
} Student;

typedef struct {
    Student *students;
    size_t count;
    bool hides_groups; /* it looks like Canvas's download of a group assignment */
} Roster;

/* Takes the strings. The result is valid until the next call. */
Student *roster_add(Roster *roster, char *id, char *name);
void roster_sort(Roster *roster);
void roster_free(Roster *roster);

/* Whether a person who writes `id` means this student: by the id, as the worksheet or grades.csv
 * spell it, by the e-mail address or by the group's name. */
bool student_is_called(const Student *student, const char *id);

/* A new string for a message on an `id` that is nobody's. */
char *roster_unknown_id(const Roster *roster, const char *id);

/* The last of a kind, or NULL. */
const Adjustment *student_adjustment(const Student *student, AdjustmentKind kind);

/* A new string: "Name (id, address)". */
char *student_label(const Student *student);

#endif
