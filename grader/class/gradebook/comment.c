#include "comment.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char OPENING[] = "Automatic grade: ", CAUSE[] = "Likely cause: ";

/* Each take_ function moves `*at` past what it names and returns true, or else leaves it. */

static bool take(const char **at, const char *text) {
    bool there = starts_with(*at, text);
    *at += there ? strlen(text) : 0;
    return there;
}

static bool take_through(const char **at, const char *ending) {
    const char *found = strstr(*at, ending);
    *at = found ? found + strlen(ending) : *at;
    return found != NULL;
}

/* White space, or a tag that we write. */
static bool take_gap(const char **at) {
    static const char *const gaps[] = {" ",   "\n",   "\r",   "\t",    "\xc2\xa0",
                                       "<p>", "</p>", "<br>", "<br />"};
    for (size_t i = 0; i < sizeof gaps / sizeof *gaps; i++)
        if (take(at, gaps[i]))
            return true;
    return false;
}

static const char *past_gaps(const char *at) {
    while (take_gap(&at))
        continue;
    return at;
}

static bool take_points(const char **at, Points *points) {
    size_t length = strspn(*at, "0123456789");
    if ((*at)[length] == '.' && isdigit((unsigned char)(*at)[length + 1]))
        length += 1 + strspn(*at + length + 1, "0123456789");
    char *number = copy_bytes(*at, length);
    bool taken = points_parse(number, points);
    *at += taken ? length : 0;
    free(number);
    return taken;
}

/* The rest return where their sentence ends, or NULL if `at` does not start one. */

/* POINTS " / " MAXIMUM */
static const char *past_share(const char *at, Points *points, Points *maximum) {
    return take_points(&at, points) && take(&at, " / ") && take_points(&at, maximum) ? at : NULL;
}

/* NAME ": " share ", " STATE "." */
static const char *past_exercise(const char *at, Points *lost) {
    Points points, maximum;
    at += strspn(at, "abcdefghijklmnopqrstuvwxyz0123456789_");
    if (!take(&at, ": ") || !(at = past_share(at, &points, &maximum)) || !take(&at, ", "))
        return NULL;
    for (State state = STATE_PASSED; state <= STATE_FAULT; state++) {
        if (take(&at, state_name(state)) && take(&at, ".")) {
            *lost += maximum - points;
            return at;
        }
    }
    return NULL;
}

/* "Likely cause: " NAME ".", where the name may hold a dot as in "practical.h" */
static const char *past_cause(const char *at) {
    if (!take(&at, CAUSE))
        return NULL;
    while (take_through(&at, "."))
        if (!(islower((unsigned char)*at) || isdigit((unsigned char)*at)) ||
            past_exercise(at, &(Points){0}))
            return at;
    return NULL;
}

/* "Late: " POINTS " points were taken off" [" for " NUMBER " day" ["s"]] "." */
static const char *past_lateness(const char *at, Points *lost) {
    Points penalty;
    if (!take(&at, LATE_STEP) || !take_points(&at, &penalty) ||
        !take(&at, " points were taken off"))
        return NULL;
    if (take(&at, " for ") && take_points(&at, &(Points){0}) && take(&at, " day"))
        take(&at, "s");
    if (!take(&at, "."))
        return NULL;
    *lost += penalty;
    return at;
}

/* What the sentences so far add up to. */
typedef struct {
    Points base, lost, added;
} Sum;

/* "Adjusted by the instructor (" WHAT ")" and then "." or ": “" COMMENT "”" */
static const char *past_adjustment(const char *at, Sum *sum) {
    if (!take(&at, ADJUSTED_STEP))
        return NULL;
    Points points, sign = take(&at, "+") ? 1 : take(&at, "-") ? -1 : 0;
    if (sign && take_points(&at, &points))
        sum->added += sign * points;
    else if (take(&at, TOTAL_SET) && take_points(&at, &points))
        *sum = (Sum){.base = points};
    bool whole =
        take_through(&at, ")") && (take(&at, ".") || (take(&at, ": “") && take_through(&at, "”")));
    return whole ? at : NULL;
}

/* Reads our sentences after the first. Returns where they end. */
static const char *read_details(Comment *comment, const char *end) {
    Sum sum = {.base = comment->maximum};
    Points rounding = 1;
    for (;; rounding += 2) {
        const char *at = past_gaps(end), *next = past_adjustment(at, &sum);
        comment->adjusted |= starts_with(at, ADJUSTED_STEP);
        if (!next && !(next = past_exercise(at, &sum.lost)) && !(next = past_cause(at)) &&
            !(next = past_lateness(at, &sum.lost)))
            break;
        end = next;
    }
    Points total = sum.base - sum.lost + sum.added;
    total = total < 0 ? 0 : total > comment->maximum ? comment->maximum : total;
    comment->edited = rounding > 1 && labs(total - comment->points) > rounding;
    return end;
}

/* "Automatic grade: " share "." */
static const char *past_opening(const char *at, Comment *comment) {
    at = past_share(at + strlen(OPENING), &comment->points, &comment->maximum);
    return at && comment->maximum > 0 && take(&at, ".") ? at : NULL;
}

Comment comment_parse(const char *cell) {
    Comment comment = {0};
    const char *start = cell, *end = NULL;
    while ((start = strstr(start, OPENING)) && !(end = past_opening(start, &comment)))
        start++;
    if (start)
        end = read_details(&comment, end);
    else
        start = end = cell + strlen(cell);
    comment.ours = copy_bytes(start, (size_t)(end - start));
    comment.before = copy_bytes(cell, (size_t)(start - cell));
    if (*comment.ours && ends_with(comment.before, "<p>"))
        comment.before[strlen(comment.before) - strlen("<p>")] = '\0';
    take(&end, "</p>");
    comment.after = copy_string(end);
    return comment;
}

void comment_free(Comment *comment) {
    free(comment->before);
    free(comment->ours);
    free(comment->after);
}

bool comment_is_personal(const Comment *comment) {
    return *past_gaps(comment->before) || *past_gaps(comment->after);
}

/* The length of "&amp;" or "&#39;", or 0. */
static size_t entity_length(const char *at) {
    size_t length = *at == '&' ? 1 + strspn(at + 1, "#0123456789abcdefghijklmnopqrstuvwxyz") : 0;
    return length > 1 && at[length] == ';' ? length + 1 : 0;
}

/* Moodle's reader of CSV would take a backslash for an escape. */
static void add_html(Text *out, const char *html) {
    for (; *html; html++) {
        if (*html == '\\')
            text_add(out, "&#92;");
        else
            text_add_char(out, *html);
    }
}

/* It is plain text if it came from Moodle, but may be HTML that was never uploaded. */
static void add_personal(Text *out, const char *text) {
    char *copy = copy_string(text);
    const char *words = trim(copy);
    if (strstr(words, "</") || strstr(words, "<br")) {
        text_add(out, words);
    } else if (*past_gaps(words)) {
        text_add(out, "<p>");
        for (const char *at = words; *at; at++)
            text_add(out, *at == '<'                         ? "&lt;"
                          : *at == '\n'                      ? " <br>"
                          : *at == '&' && !entity_length(at) ? "&amp;"
                                                             : (char[]){*at, '\0'});
        text_add(out, "</p>");
    }
    free(copy);
}

/* The space before each <br> is all that parts two lines in the plain text. */
static void add_exercise(Text *out, const Grade *grade, const Exercise *exercise) {
    const Mark *mark = record_mark(grade->record, exercise);
    Points points = grade_points(grade, exercise);
    if (points == exercise->points)
        return;
    text_printf(out, " <br>%s: %s / %s, %s.", exercise->name,
                points_text(grade_scaled(grade, points)).text,
                points_text(grade_scaled(grade, exercise->points)).text, state_name(mark->state));
    if (mark->mistake.length) {
        text_printf(out, " %s", CAUSE);
        text_add_markup(out, mark->mistake.bytes);
        text_add_char(out, '.');
    }
}

char *comment_write(const Grade *grade, const Comment *old) {
    const Catalog *catalog = &grade->assignment->catalog;
    Text html = {0}, safe = {0};
    add_personal(&html, old->before);
    text_printf(&html, "<p>%s%s / %s.", OPENING,
                points_text(grade_scaled(grade, grade->total)).text,
                points_text(grade->scale).text);
    List steps = grade_steps(grade, grade->scale);
    for (size_t i = 0; i < steps.count; i++) {
        text_add(&html, " <br>");
        text_add_markup(&html, steps.items[i]);
    }
    list_free(&steps);
    bool explains = grade->tested && !student_adjustment(grade->student, ADJUST_TOTAL);
    for (size_t i = 0; explains && i < catalog->count; i++)
        if (catalog->exercises[i].graded)
            add_exercise(&html, grade, &catalog->exercises[i]);
    text_add(&html, "</p>");
    add_personal(&html, old->after);
    add_html(&safe, html.bytes);
    text_free(&html);
    return text_take(&safe);
}

/* Moves to the next letter or digit that a reader would see. */
static const char *next_letter(const char *at) {
    while (*(at = past_gaps(at)) && !isalnum((unsigned char)*at))
        at += entity_length(at) ? entity_length(at) : 1;
    return at;
}

bool comments_agree(const char *first, const char *second) {
    while (*(first = next_letter(first)) == *(second = next_letter(second)) && *first)
        first++, second++;
    return *first == *second;
}
