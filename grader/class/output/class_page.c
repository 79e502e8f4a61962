#include "class_page.h"

#include "code_page.h"
#include "page.h"

#include <stdlib.h>

enum { BINS = 10, CHART_HEIGHT = 130 };

static void add_person(Text *row, const Grade *grade) {
    const Student *student = grade->student;
    char *details = student_details(student), *code = code_page_path(grade);
    page_add(row,
             "<tr><td><a href='reports/$.html'><bdi>$</bdi></a><small>$$<a "
             "href='$'>code</a></small></td>",
             student->folder_name, student->name, details, *details ? " · " : "", code);
    free(details);
    free(code);
}

static void add_total(Text *row, const Grade *grade) {
    page_add(row, "<td class=right><b>$</b>",
             grade->has_total ? points_text(grade->total).text : "none");
    if (grade->has_total && grade->scale != assignment_maximum(grade->assignment))
        page_add(row, "<small>$ / $</small>", points_text(grade_scaled(grade, grade->total)).text,
                 points_text(grade->scale).text);
    text_add(row, "</td>");
}

static void add_flagged(Text *rows, const Grade *grade) {
    List reasons = {0};
    list_add_all(&reasons, &grade->remarks.holds);
    list_add_all(&reasons, &grade->remarks.concerns);
    if (reasons.count) {
        add_person(rows, grade);
        add_total(rows, grade);
        page_add(rows, "<td><span class='state $'>$</span></td><td>",
                 grade->delivery == DELIVERY_HELD   ? "bad"
                 : grade->delivery == DELIVERY_KEPT ? "part"
                                                    : "idle",
                 grade->delivery == DELIVERY_SENT ? "to upload" : delivery_name(grade->delivery));
        page_list(rows, "", &reasons);
        text_add(rows, "</td></tr>\n");
    }
    list_free(&reasons);
}

static void add_cell(Text *row, const Grade *grade, const Exercise *exercise) {
    const Mark *mark = record_mark(grade->record, exercise);
    PointsText points = points_text(grade_points(grade, exercise));
    char *link = code_page_link(grade, exercise);
    page_add(row, "<td class='right $' title='$'>", mark_style(mark), state_name(mark->state));
    if (mark->state == STATE_PASSED || mark->state == STATE_NOT_STARTED)
        text_add(row, mark->state == STATE_NOT_STARTED && !grade_points(grade, exercise)
                          ? "–"
                          : points.text);
    else
        page_add(row, "<a href='$'>$</a>", link, points.text);
    text_add(row, "</td>");
    free(link);
}

static void add_to_everyone(Text *rows, const Grade *grade) {
    const Catalog *catalog = &grade->assignment->catalog;
    add_person(rows, grade);
    add_total(rows, grade);
    for (size_t i = 0; i < catalog->count; i++) {
        if (catalog->exercises[i].graded && grade->tested)
            add_cell(rows, grade, &catalog->exercises[i]);
        else if (catalog->exercises[i].graded)
            text_add(rows, "<td></td>");
    }
    bool withheld = grade->delivery == DELIVERY_HELD || grade->delivery == DELIVERY_KEPT;
    page_add(rows, "<td class='right part'>$ $ $</td></tr>\n", grade->late ? "late" : "",
             grade->student->adjustment_count ? "adjusted" : "",
             withheld ? delivery_name(grade->delivery) : "");
}

void class_rows_add(ClassRows *rows, const Grade *grade) {
    add_flagged(&rows->flagged, grade);
    if (grade->change) {
        add_person(&rows->changed, grade);
        page_add(&rows->changed, "<td>$</td></tr>\n", grade->change);
    }
    add_to_everyone(&rows->everyone, grade);
    failure_groups_add(&rows->failures, grade);
}

void class_rows_free(ClassRows *rows) {
    text_free(&rows->flagged);
    text_free(&rows->changed);
    text_free(&rows->everyone);
    failure_groups_free(&rows->failures);
}

static void add_tiles(Text *page, const Tally *tally, Points maximum) {
    size_t full = 0;
    for (size_t i = 0; i < tally->graded; i++)
        full += tally->totals[i] == maximum;
    text_printf(page,
                "<div class=tiles><div class=card><b>%zu</b>graded, of %zu</div>"
                "<div class=card><b>%s</b>median, of %s</div><div class=card><b>%s</b>mean</div>"
                "<div class=card><b>%zu</b>with every point</div>"
                "<div class=card><b class=%s>%zu</b>to look at</div></div>\n",
                tally->graded, tally->students, points_text(tally_median(tally)).text,
                points_text(maximum).text, points_text(tally_mean(tally)).text, full,
                tally->flagged ? "part" : "good", tally->flagged);
}

static void add_distribution(Text *page, const Tally *tally, Points maximum) {
    size_t counts[BINS] = {0}, most = 1;
    for (size_t i = 0; i < tally->graded; i++) {
        Points bin = tally->totals[i] * BINS / maximum;
        size_t count = ++counts[bin < BINS ? bin : BINS - 1];
        most = count > most ? count : most;
    }
    text_add(page, "<h2>Scores</h2><div class=card><div class=chart>");
    for (int i = 0; i < BINS; i++)
        text_printf(
            page,
            "<div><b>%.0zu</b><i style='height:%zupx'></i><span class=soft>%d–%d%%</span></div>",
            counts[i], counts[i] * CHART_HEIGHT / most, 100 / BINS * i,
            100 / BINS * (i + 1) - (i < BINS - 1));
    text_add(page, "</div></div>\n");
}

static void add_pass_rates(Text *page, const Catalog *catalog, const Tally *tally) {
    text_add(
        page,
        "<h2>Exercises</h2><div class=card><table><tr><th>Exercise</th><th colspan=2>Passed</th>"
        "<th class='right extra'>Not started</th><th class=right>Mean points</th></tr>\n");
    for (size_t i = 0; tally->tested && i < catalog->count; i++) {
        const Exercise *exercise = &catalog->exercises[i];
        const ExerciseTally *counts = &tally->exercises[i];
        if (!exercise->graded)
            continue;
        text_add(page, "<tr><td>");
        page_exercise(page, exercise);
        text_add(page, "</td><td class=wide>");
        page_bar(page, (double)counts->passed, (double)tally->tested);
        text_printf(page,
                    "</td><td class=right>%.0f%%</td><td class='right soft extra'>%zu</td>"
                    "<td class=right>%.1f <span class=soft>/ %s</span></td></tr>\n",
                    100 * (double)counts->passed / (double)tally->tested, counts->not_started,
                    (double)counts->points / 100 / (double)tally->tested,
                    points_text(exercise->points).text);
    }
    text_add(page, "</table></div>\n");
}

static void add_everyone(Text *page, const Catalog *catalog, const ClassRows *rows) {
    text_add(page, "<h2>Everyone</h2><div class=card><table class=cells><tr><th>Student</th><th "
                   "class=right>Total</th>");
    for (size_t i = 0; i < catalog->count; i++) {
        const Exercise *exercise = &catalog->exercises[i];
        if (exercise->graded)
            page_add(page, "<th class=right title='$'>$</th>", exercise->name,
                     *exercise->number ? exercise->number : exercise->name);
    }
    text_printf(page, "<th></th></tr>\n%s</table></div>\n", text_string(&rows->everyone));
}

static void add_people(Text *page, const char *heading, const List *people) {
    if (people->count)
        page_add(page, "<h2>$</h2>", heading);
    page_list(page, "card", people);
}

void class_page(Text *page, const Assignment *assignment, const Tally *tally, ClassRows *rows,
                const ClassNotes *notes) {
    page_begin(page, assignment->course.title, "The class",
               "Each name leads to that student's report.");
    text_add(page, "</header>\n");
    page_list(page, "card concerns", &notes->warnings);
    add_tiles(page, tally, assignment_maximum(assignment));
    if (rows->flagged.length)
        text_printf(page,
                    "<h2>Rows that need a person</h2><p class=soft>A row that is held or kept is "
                    "not in the files to upload. Copy the template beside this page, fill in your "
                    "decisions, and run again with <code>--adjust</code>.</p><div "
                    "class=card><table class=people><tr><th>Student</th>"
                    "<th class=right>Total</th><th>Row</th><th>Why</th></tr>\n%s</table></div>\n",
                    rows->flagged.bytes);
    if (rows->changed.length)
        text_printf(
            page,
            "<h2>Changed since the last run</h2><div class=card><table "
            "class=people><tr><th>Student</th><th>Total, and why</th></tr>\n%s</table></div>\n",
            rows->changed.bytes);
    add_people(page, "Gone since the last run", &notes->missing);
    add_people(page, "Students with no upload", &notes->no_upload);
    add_people(page, "Uploads with no row in the worksheet", &notes->no_row);
    add_people(page, "Files that are nobody's upload", &notes->ignored);
    add_distribution(page, tally, assignment_maximum(assignment));
    add_pass_rates(page, &assignment->catalog, tally);
    failure_groups_show(page, &rows->failures);
    add_everyone(page, &assignment->catalog, rows);
    page_end(page);
}
