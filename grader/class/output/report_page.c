#include "report_page.h"

#include "page.h"
#include <stdlib.h>

static PointsText shown(const Grade *grade, Points points) {
    return points_text(grade_scaled(grade, points));
}

static void add_score(Text *page, const Grade *grade) {
    if (!grade->has_total) {
        text_add(page, "<div class=score><span class='state idle'>no grade yet</span></div>");
        return;
    }
    page_add(page, "<div class=score><b>$</b> <span class=soft>/ $</span>",
             shown(grade, grade->total).text, points_text(grade->scale).text);
    page_bar(page, (double)grade_scaled(grade, grade->total), (double)grade->scale);
    if (grade->tested && grade->total != grade->earned)
        page_add(page, "<p class=soft>$ for the exercises</p>", shown(grade, grade->earned).text);
    if (grade->delivery == DELIVERY_HELD || grade->delivery == DELIVERY_KEPT)
        page_add(page, "<p class=part>$</p>",
                 grade->delivery == DELIVERY_HELD ? "Held back: not a grade yet"
                                                  : "The gradebook keeps another grade");
    text_add(page, "</div>");
}

static void add_state(Text *page, const Mark *mark) {
    page_add(page, "<span class='state $'>$</span>", mark_style(mark), state_name(mark->state));
}

static void add_points(Text *page, const Grade *grade, const Exercise *exercise) {
    page_add(page, "<span class=points><b>$</b> <span class=soft>/ $</span></span>",
             shown(grade, grade_points(grade, exercise)).text, shown(grade, exercise->points).text);
}

static bool has_feedback(const Mark *mark) {
    return mark->state != STATE_NOT_STARTED &&
           mark->explanation.length + mark->hidden_failure.length;
}

static void add_row(Text *page, const Grade *grade, const Exercise *exercise) {
    const Mark *mark = record_mark(grade->record, exercise);
    page_add(page, has_feedback(mark) ? "<tr><td><a href='#$'>" : "<tr><td>", exercise->name);
    page_exercise(page, exercise);
    page_add(page, has_feedback(mark) ? "</a></td>" : "</td>");
    page_add(page, "<td class='soft extra'>$</td><td>", exercise->title);
    add_state(page, mark);
    text_add(page, "</td><td class='right soft extra'>");
    if (mark->test_count)
        text_printf(page, "%zu of %zu", mark->passed, mark->test_count);
    text_add(page, "</td><td class=right>");
    add_points(page, grade, exercise);
    text_add(page, "</td></tr>\n");
}

static void add_stand_ins(Text *page, const Mark *mark) {
    char *names = list_join(&mark->stand_ins, ", ");
    if (*names)
        page_add(page,
                 "<p class=soft>This ran on the solution of $, so that a mistake there costs "
                 "points only once.</p>",
                 names);
    free(names);
}

static void add_feedback(Text *page, const Grade *grade, const Exercise *exercise) {
    const Mark *mark = record_mark(grade->record, exercise);
    if (!has_feedback(mark))
        return;
    page_add(page, "<section class=card id='$'><h3>", exercise->name);
    page_exercise(page, exercise);
    add_state(page, mark);
    add_points(page, grade, exercise);
    text_add(page, "</h3>");
    add_stand_ins(page, mark);
    if (mark->leaked && grade->assignment->catalog.leak_penalty)
        page_add(page, "<p class=soft>A leak costs $% of this exercise, once.</p>",
                 points_text(grade->assignment->catalog.leak_penalty).text);
    text_add(page, "<div class=failure><div>");
    if (mark->explanation.length)
        page_add(page, "<pre>$</pre>", mark->explanation.bytes);
    if (mark->hidden_failure.length)
        page_add(page,
                 "<p>Grading repeats each test on other inputs. This one passes in <code>make "
                 "test</code>, but not on those. The smallest input found:</p><pre>$</pre>",
                 mark->hidden_failure.bytes);
    text_add(page, "</div>");
    if (mark->overlay.length)
        text_printf(page, "<figure class=overlay>%s</figure>", mark->overlay.bytes);
    text_add(page, "</div></section>\n");
}

static void add_pictures(Text *page, const Grade *grade, const Exercise *exercise) {
    const Mark *mark = record_mark(grade->record, exercise);
    for (size_t i = 0; i < mark->titles.count; i++) {
        const char *drawn = mark->drawn.items[i], *expected = mark->expected.items[i];
        bool same = equal(drawn, expected);
        text_add(page, "<section class=card><h3>");
        page_exercise(page, exercise);
        page_add(page, "<span class='points soft'>$</span></h3>", mark->titles.items[i]);
        text_printf(
            page,
            "<div class=pair><figure class=%s>%s<figcaption>yours%s</figcaption></figure>"
            "<figure class=idle>%s<figcaption>expected</figcaption></figure></div></section>\n",
            same || mark->state == STATE_PASSED ? "good" : "part", drawn,
            mark->stand_ins.count ? ", on the solutions that it needs" : "", expected);
    }
}

/* Adds what `add` says about each graded exercise, between `before` and `after` if it says
 * anything. */
static void add_section(Text *page, const Grade *grade, const char *before, const char *after,
                        void (*add)(Text *, const Grade *, const Exercise *)) {
    const Catalog *catalog = &grade->assignment->catalog;
    Text body = {0};
    for (size_t i = 0; grade->tested && i < catalog->count; i++)
        if (catalog->exercises[i].graded)
            add(&body, grade, &catalog->exercises[i]);
    if (body.length)
        text_printf(page, "%s\n%s%s\n", before, body.bytes, after);
    text_free(&body);
}

void report_page(Text *page, const Grade *grade) {
    char *details = student_details(grade->student);
    page_begin(page, grade->assignment->course.title, grade->student->name, details);
    free(details);
    add_score(page, grade);
    text_add(page, "</header>\n");
    List first = grade_steps(grade, grade->scale);
    list_add_all(&first, &grade->remarks.holds);
    list_add_all(&first, &grade->record->remarks.concerns);
    page_list(page, "card concerns", &first);
    list_free(&first);
    add_section(
        page, grade,
        "<h2>Exercises</h2><div class=card><table><tr><th>Exercise</th><th class=extra></th>"
        "<th>Result</th><th class='right extra'>Tests</th><th class=right>Points</th></tr>",
        "</table></div>", add_row);
    add_section(page, grade, "<h2>What to look at</h2>", "", add_feedback);
    add_section(page, grade, "<h2>What your code drew</h2><div class=grid>", "</div>",
                add_pictures);
    if (grade->remarks.notes.count)
        text_add(page, "<h2>How it was graded</h2>");
    page_list(page, "card soft", &grade->remarks.notes);
    page_end(page);
}
