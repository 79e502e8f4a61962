#include "class_page.h"

#include "page.h"

#include <stdlib.h>

enum { BINS = 10, MOST_MISTAKES = 11, CHART_HEIGHT = 130 };

static void add_person(Text *row, const Record *record) {
    const Owner *owner = &record->upload->owner;
    page_add(row,
             "<tr><td><a href='reports/$.html'><bdi>$</bdi></a> <span class=soft>$</span></td><td "
             "class=right><b>$</b></td>",
             record->upload->folder_name, owner->name,
             equal(owner->id, owner->name) ? "" : owner->id,
             record->status == RECORD_GRADED ? points_text(record_total(record)).text : "none");
}

void class_rows_add(ClassRows *rows, const Record *record) {
    List concerns = record_concerns(record);
    if (concerns.count) {
        add_person(&rows->flagged, record);
        text_add(&rows->flagged, "<td>");
        page_list(&rows->flagged, "", &concerns);
        text_add(&rows->flagged, "</td></tr>\n");
    }
    list_free(&concerns);

    add_person(&rows->everyone, record);
    const Catalog *catalog = &record->assignment->catalog;
    for (size_t i = 0; i < catalog->count; i++) {
        const Exercise *exercise = &catalog->exercises[i];
        const Mark *mark = record_mark(record, exercise);
        if (exercise->graded && record->status == RECORD_GRADED)
            page_add(&rows->everyone, "<td class='right $' title='$'>$</td>", mark_style(mark),
                     state_name(mark->state),
                     mark->state == STATE_NOT_STARTED
                         ? "–"
                         : points_text(mark_points(mark, exercise)).text);
        else if (exercise->graded)
            text_add(&rows->everyone, "<td></td>");
    }
    page_add(&rows->everyone, "<td class='right part'>$</td></tr>\n",
             record->upload->owner.late ? "late" : "");
}

void class_rows_free(ClassRows *rows) {
    text_free(&rows->flagged);
    text_free(&rows->everyone);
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
                tally->graded, tally->uploads, points_text(tally_median(tally)).text,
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
    for (size_t i = 0; tally->graded && i < catalog->count; i++) {
        const Exercise *exercise = &catalog->exercises[i];
        const ExerciseTally *counts = &tally->exercises[i];
        if (!exercise->graded)
            continue;
        text_add(page, "<tr><td>");
        page_exercise(page, exercise);
        text_add(page, "</td><td class=wide>");
        page_bar(page, (double)counts->passed, (double)tally->graded);
        text_printf(page,
                    "</td><td class=right>%.0f%%</td><td class='right soft extra'>%zu</td>"
                    "<td class=right>%.1f <span class=soft>/ %s</span></td></tr>\n",
                    100 * (double)counts->passed / (double)tally->graded, counts->not_started,
                    (double)counts->points / 100 / (double)tally->graded,
                    points_text(exercise->points).text);
    }
    text_add(page, "</table></div>\n");
}

static void add_mistakes(Text *page, const Tally *tally) {
    if (!tally->mistake_count)
        return;
    text_add(page,
             "<h2>The most common mistakes</h2><div class=card><table><tr><th>Likely cause</th>"
             "<th>Exercise</th><th class=right>Students</th></tr>\n");
    for (size_t i = 0; i < tally->mistake_count && i < MOST_MISTAKES; i++) {
        page_add(page, "<tr><td>$</td><td>", tally->mistakes[i].name);
        page_exercise(page, tally->mistakes[i].exercise);
        text_printf(page, "</td><td class=right>%zu</td></tr>\n", tally->mistakes[i].count);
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

void class_page(Text *page, const Assignment *assignment, const Tally *tally, const ClassRows *rows,
                const ClassNotes *notes) {
    page_begin(page, assignment->course.title, "The class",
               "Each name leads to that student's report.");
    text_add(page, "</header>\n");
    page_list(page, "card concerns", &notes->warnings);
    add_tiles(page, tally, assignment_maximum(assignment));
    if (rows->flagged.length)
        text_printf(page,
                    "<h2>Rows that need a person</h2><div class=card><table "
                    "class=people><tr><th>Student</th>"
                    "<th class=right>Total</th><th>Why</th></tr>\n%s</table></div>\n",
                    rows->flagged.bytes);
    add_people(page, "Students with no upload", notes->no_upload);
    add_people(page, "Uploads with no row in the worksheet", notes->no_row);
    add_people(page, "Files that are nobody's upload", notes->ignored);
    add_distribution(page, tally, assignment_maximum(assignment));
    add_pass_rates(page, &assignment->catalog, tally);
    add_mistakes(page, tally);
    add_everyone(page, &assignment->catalog, rows);
    page_end(page);
}
