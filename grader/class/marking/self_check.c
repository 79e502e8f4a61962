#include "self_check.h"

#include "grader/class/intake/reading.h"
#include "mark_sheet.h"

bool solutions_pass(ClassTests *tests, Text *error) {
    const Catalog *catalog = &tests->assignment->catalog;
    Upload upload = {0};
    list_add(&upload.names, "");
    list_take(&upload.paths, format("%s/solutions", tests->assignment->root));
    Submission solutions = submission_read(&upload, tests->assignment);
    MarkSheet sheet = mark_submission(tests, &solutions, REMEMBER_PASSES);
    size_t before = error->length;
    if (sheet.fault.length)
        text_printf(error, "The solutions cannot be tested here, so nobody was graded.\n%s\n",
                    sheet.fault.bytes);
    for (size_t i = 0; i < catalog->count && error->length == before; i++) {
        const Mark *mark = &sheet.marks[i];
        if (tests->exercises[i].program && mark->state != STATE_PASSED)
            text_printf(error,
                        "The solution of %s does not pass here (%s), so nobody was graded.\n%s%s",
                        catalog->exercises[i].name, state_name(mark->state),
                        text_string(&mark->explanation), text_string(&mark->hidden_failure));
    }
    mark_sheet_free(&sheet);
    submission_free(&solutions);
    list_free(&upload.names);
    list_free(&upload.paths);
    return error->length == before;
}
