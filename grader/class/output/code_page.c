#include "code_page.h"

#include "lsystems/support/encoding.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "page.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_LINES = 5000 };

char *code_page_path(const Grade *grade) {
    return format("reports/code/%s.html", grade->student->folder_name);
}

char *code_page_link(const Grade *grade, const Exercise *exercise) {
    char *path = code_page_path(grade), *link = format("%s#%s", path, exercise->name);
    free(path);
    return link;
}

typedef struct {
    const Grade *grade;
    const char *folder;
    bool *anchored; /* for each exercise: its name is an id on the page already */
} Listing;

static bool fails_at(const Grade *grade, const Exercise *exercise, const char *file,
                     unsigned line) {
    const Mark *mark = record_mark(grade->record, exercise);
    return grade->tested && exercise->graded && mark->line == line &&
           equal(text_string(&mark->file), file);
}

static void add_line(Text *page, Listing *listing, const char *file, unsigned number,
                     const char *line) {
    const Catalog *catalog = &listing->grade->assignment->catalog;
    Text anchors = {0};
    for (size_t i = 0; i < catalog->count; i++) {
        if (fails_at(listing->grade, &catalog->exercises[i], file, number)) {
            page_add(&anchors, "<a id='$'></a>", catalog->exercises[i].name);
            listing->anchored[i] = true;
        }
    }
    text_printf(page, "<span%s>%s", anchors.length ? " class=failing" : "", text_string(&anchors));
    page_add(page, "$\n</span>", line);
    text_free(&anchors);
}

static void add_lines(Text *page, Listing *listing, const char *file) {
    char *path = format("%s/%s", listing->folder, file);
    Text bytes = {0}, text = {0};
    file_read(path, SIZE_MAX, &bytes);
    const char *at =
        text_decode(text_string(&bytes), bytes.length, &text) ? text_string(&text) : "";
    text_add(page, "<pre class=code>");
    for (unsigned number = 1; *at && number <= MOST_LINES; number++) {
        size_t length = strcspn(at, "\n");
        char *line = copy_bytes(at, length);
        add_line(page, listing, file, number, line);
        free(line);
        at += length + (at[length] == '\n');
    }
    text_add(page, *at ? "</pre><p class=soft>The rest is in sources/.</p>" : "</pre>");
    text_free(&bytes);
    text_free(&text);
    free(path);
}

/* `exercise` is NULL for a helper file. */
static void add_file(Text *page, Listing *listing, const char *file, const Exercise *exercise) {
    const Grade *grade = listing->grade;
    const Mark *mark = exercise && grade->tested ? record_mark(grade->record, exercise) : NULL;
    Text lines = {0};
    add_lines(&lines, listing, file);
    if (exercise && !listing->anchored[catalog_index(&grade->assignment->catalog, exercise)])
        page_add(page, "<a id='$'></a>", exercise->name);
    page_add(page, "<section class=card><h3>$", file);
    if (mark)
        page_add(page, "<span class='state $'>$</span>", mark_style(mark), state_name(mark->state));
    text_printf(page, "</h3>%s", lines.bytes);
    if (mark && mark->state != STATE_PASSED)
        page_add(page, "<pre>$$</pre>", text_string(&mark->explanation),
                 text_string(&mark->hidden_failure));
    text_add(page, "</section>\n");
    text_free(&lines);
}

static void find_files(List *files, const char *top, const char *inner) {
    char *folder = format("%s/%s", top, inner);
    List names = folder_list(folder, "");
    for (size_t i = 0; i < names.count; i++) {
        char *path = format("%s%s", folder, names.items[i]),
             *deeper = format("%s%s/", inner, names.items[i]);
        if (is_folder(path))
            find_files(files, top, deeper);
        else
            list_take(files, format("%s%s", inner, names.items[i]));
        free(deeper);
        free(path);
    }
    list_free(&names);
    free(folder);
}

/* The helpers are shown last but listed first, so that a failure in one has its anchor there. */
static void add_files(Text *page, Listing *listing, const List *files) {
    const Catalog *catalog = &listing->grade->assignment->catalog;
    List answers = {0};
    for (size_t i = 0; i < catalog->count; i++)
        list_take(&answers,
                  format("%s/%s.c", catalog->exercises[i].set->name, catalog->exercises[i].name));
    Text helpers = {0};
    for (size_t i = 0; i < files->count; i++)
        if (!list_has(&answers, files->items[i]))
            add_file(&helpers, listing, files->items[i], NULL);
    for (size_t i = 0; i < catalog->count; i++)
        if (list_has(files, answers.items[i]))
            add_file(page, listing, answers.items[i],
                     catalog->exercises[i].graded ? &catalog->exercises[i] : NULL);
    text_add(page, text_string(&helpers));
    text_free(&helpers);
    list_free(&answers);
}

void code_page(Text *page, const Grade *grade, const char *sources) {
    char *details = student_details(grade->student);
    page_begin(page, grade->assignment->course.title, grade->student->name, details);
    page_add(page,
             "<p><a href='../$.html'>Report</a> · <a href='../../index.html'>The "
             "class</a></p></header>\n<h2>The code that was graded</h2>",
             grade->student->folder_name);
    List files = {0};
    find_files(&files, sources, "");
    Listing listing = {grade, sources, allocate(grade->assignment->catalog.count, sizeof(bool))};
    add_files(page, &listing, &files);
    if (!files.count)
        text_add(page, "<p class='card soft'>There was none.</p>");
    page_end(page);
    free(listing.anchored);
    list_free(&files);
    free(details);
}
