#include "failure_groups.h"

#include "code_page.h"
#include "lsystems/support/memory.h"
#include "page.h"

#include <stdlib.h>
#include <string.h>

static FailureGroup *group_of(FailureGroups *groups, const Grade *grade, const Exercise *exercise) {
    const Mark *mark = record_mark(grade->record, exercise);
    for (FailureGroup *group = groups->groups; group < groups->groups + groups->count; group++)
        if (group->exercise == exercise && equal(group->symptom, mark->symptom.bytes))
            return group;
    groups->groups = make_room(groups->groups, groups->count, sizeof(FailureGroup));
    groups->groups[groups->count] = (FailureGroup){
        exercise, copy_string(mark->symptom.bytes),
        format("%s%s", text_string(&mark->explanation), text_string(&mark->hidden_failure)),
        .first_upload = grade->record->upload};
    return &groups->groups[groups->count++];
}

void failure_groups_add(FailureGroups *groups, const Grade *grade) {
    const Catalog *catalog = &grade->assignment->catalog;
    const Student *student = grade->student;
    for (size_t i = 0; grade->tested && i < catalog->count; i++) {
        const Exercise *exercise = &catalog->exercises[i];
        if (!exercise->graded || !record_mark(grade->record, exercise)->symptom.length)
            continue;
        FailureGroup *group = group_of(groups, grade, exercise);
        char *link = code_page_link(grade, exercise);
        page_add(&group->links, "<a href='$' title='$'><bdi>$</bdi> <span class=soft>$</span></a>",
                 link, student->email, student->name,
                 equal(student->id, student->name) ? "" : student->id);
        free(link);
        group->students++;
        group->shared |= group->first_upload != grade->record->upload;
    }
}

static int compare_groups(const void *first, const void *second) {
    const FailureGroup *a = first, *b = second;
    if (a->students != b->students)
        return a->students > b->students ? -1 : 1;
    return a->exercise != b->exercise ? (a->exercise < b->exercise ? -1 : 1)
                                      : strcmp(a->symptom, b->symptom);
}

static void add_group(Text *page, const FailureGroup *group) {
    char *title = copy_bytes(group->symptom, strcspn(group->symptom, "\n"));
    text_add(page, "<section class=card><h3>");
    page_exercise(page, group->exercise);
    page_add(page, "<span class=bad>$</span>", title);
    text_printf(page,
                "<span class=points><b>%zu</b> student%s</span></h3><div class=names>%s</div>",
                group->students, group->students == 1 ? "" : "s", group->links.bytes);
    page_add(page,
             "<details><summary>What the first of them is "
             "told</summary><pre>$</pre></details></section>\n",
             group->example);
    free(title);
}

void failure_groups_show(Text *page, FailureGroups *groups) {
    if (!groups->count)
        return;
    qsort(groups->groups, groups->count, sizeof(FailureGroup), compare_groups);
    text_add(page, "<h2>What to teach again</h2><p class=soft>Answers that fail in the same way. "
                   "Each name leads to the code.</p>\n");
    Text alone = {0};
    size_t count = 0;
    for (const FailureGroup *group = groups->groups; group < groups->groups + groups->count;
         group++) {
        add_group(group->shared ? page : &alone, group);
        count += !group->shared;
    }
    if (count)
        text_printf(
            page,
            "<details><summary>Failures that no other upload shares: %zu</summary>%s</details>\n",
            count, alone.bytes);
    text_free(&alone);
}

void failure_groups_free(FailureGroups *groups) {
    for (size_t i = 0; i < groups->count; i++) {
        free(groups->groups[i].symptom);
        free(groups->groups[i].example);
        text_free(&groups->groups[i].links);
    }
    free(groups->groups);
}
