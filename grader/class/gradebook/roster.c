#include "roster.h"

#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

Student *roster_add(Roster *roster, char *id, char *name) {
    roster->students = make_room(roster->students, roster->count, sizeof(Student));
    Student *student = &roster->students[roster->count++];
    *student = (Student){.email = copy_string(""),
                         .group = copy_string(""),
                         .row = NONE,
                         .handed_in = NONE,
                         .upload = NONE,
                         .status.understood = true};
    student->id = id;
    student->name = name;
    return student;
}

static int compare_students(const void *first, const void *second) {
    const Student *a = first, *b = second;
    int order = strcasecmp(a->name, b->name);
    return order ? order : strcmp(a->folder_name, b->folder_name);
}

void roster_sort(Roster *roster) {
    if (roster->count)
        qsort(roster->students, roster->count, sizeof(Student), compare_students);
}

void roster_free(Roster *roster) {
    for (Student *student = roster->students; student < roster->students + roster->count;
         student++) {
        free(student->id);
        free(student->name);
        free(student->email);
        free(student->group);
        free(student->folder_name);
        remarks_free(&student->remarks);
        free(student->adjustments);
    }
    free(roster->students);
}

bool student_is_called(const Student *student, const char *id) {
    static const char word[] = "Participant";
    const char *number = starts_with(id, word) ? id + strlen(word) : id;
    return *id && (equal(student->id, id) || equal(student->id, number + strspn(number, " ")) ||
                   strcasecmp(student->email, id) == 0 || equal(student->group, id));
}

char *roster_unknown_id(const Roster *roster, const char *id) {
    for (size_t i = 0; i < roster->count; i++)
        if (strcasecmp(roster->students[i].name, id) == 0)
            return format("nobody has the id `%s`. The id of that name is %s", id,
                          roster->students[i].id);
    return format("nobody has the id `%s`. The ids are those of grades.csv and of the --worksheet",
                  id);
}

const Adjustment *student_adjustment(const Student *student, AdjustmentKind kind) {
    for (size_t i = student->adjustment_count; i-- > 0;)
        if (student->adjustments[i]->kind == kind)
            return student->adjustments[i];
    return NULL;
}

char *student_label(const Student *student) {
    if (equal(student->id, student->name))
        return copy_string(student->name);
    return format("%s (%s%s%s)", student->name, student->id, *student->email ? ", " : "",
                  student->email);
}
