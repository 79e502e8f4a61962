#include "template.h"

#include "grader/class/gradebook/table.h"

#include <stdlib.h>

/* With the byte-order mark, a spreadsheet reads the names as UTF-8. */
void template_start(Text *out) {
    text_add(out, "\xef\xbb\xbfid,what,value,comment,name,email,total,why\n");
}

void template_add_student(Text *out, const Student *student, const char *total, const char *why) {
    const char *cells[] = {student->id, "", "", "", student->name, student->email, total, why};
    List row = {0};
    for (size_t i = 0; i < sizeof cells / sizeof *cells; i++)
        list_take(&row, harmless_cell(cells[i]));
    row_write(out, &row, ',');
    list_free(&row);
}

void template_add_grade(Text *out, const Grade *grade) {
    List checks = grade_checks(grade);
    char *why = list_join(&checks, " ");
    if (checks.count)
        template_add_student(out, grade->student,
                             grade->has_total ? points_text(grade->total).text : "", why);
    free(why);
    list_free(&checks);
}
