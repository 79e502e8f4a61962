#include "history.h"

#include "grader/class/common/json.h"
#include "lsystems/support/memory.h"
#include "table.h"

#include <math.h>
#include <stdlib.h>

enum { HISTORY_FORMAT = 1 };

static json_t *load(const char *folder, const char *name) {
    char *path = format("%s/%s", folder, name);
    json_t *json = json_load_file(path, 0, NULL);
    free(path);
    return json;
}

static Points points_in(const json_t *entry, const char *key) {
    return lround(100 * json_number_value(json_object_get(entry, key)));
}

static const char *text_in(const json_t *entry, const char *key) {
    const char *text = json_string_value(json_object_get(entry, key));
    return text ? text : "";
}

static bool has_total(const json_t *entry) {
    return json_is_number(json_object_get(entry, "total"));
}

/* An entry here has the keys that a student has there, and `max`. */
static json_t *from_results(const char *folder) {
    json_t *results = load(folder, "results.json"), *students = json_object();
    json_t *list = json_object_get(results, "students");
    for (size_t i = 0; i < json_array_size(list); i++) {
        json_t *entry = json_array_get(list, i);
        json_object_set(entry, "max", json_object_get(results, "max"));
        json_object_set(students, text_in(entry, "id"), entry);
    }
    json_decref(results);
    return students;
}

History history_load(const char *results_folder) {
    json_t *saved = load(results_folder, "history.json"),
           *students = json_object_get(saved, "students");
    students = json_is_object(students) ? json_incref(students) : from_results(results_folder);
    json_decref(saved);
    return (History){students, json_object_size(students) == 0};
}

bool history_save(const History *history, const char *folder) {
    char *path = format("%s/history.json", folder);
    bool saved = json_save(
        path, json_pack("{si sO}", "format_version", HISTORY_FORMAT, "students", history->students),
        JSON_COMPACT | JSON_REAL_PRECISION(12));
    free(path);
    return saved;
}

void history_free(History *history) {
    json_decref(history->students);
}

static json_t *entry_of(const History *history, const Student *student) {
    json_t *id = json_from_text(student->id);
    json_t *entry = json_object_get(history->students, json_string_value(id));
    json_decref(id);
    return entry;
}

static json_t *sent_grade(Points points, bool adjusted) {
    return json_pack("{so sb}", "grade", json_from_points(points), "adjusted", adjusted);
}

/* A new array, oldest first. Version 1.0 did not say what it sent, but sent every total. */
static json_t *sent_grades(const json_t *entry, const Grade *grade) {
    json_t *sent = json_object_get(entry, "sent");
    Points full = points_in(entry, "max");
    if (json_is_array(sent))
        return json_copy(sent);
    sent = json_array();
    if (has_total(entry) && full > 0 && !json_object_get(entry, "delivery"))
        json_array_append_new(
            sent, sent_grade((points_in(entry, "total") * grade->scale + full / 2) / full, false));
    return sent;
}

/* The index of the last that is `points`, or NONE. */
static size_t find_sent(const json_t *sent, Points points) {
    for (size_t i = json_array_size(sent); i-- > 0;)
        if (points_in(json_array_get(sent, i), "grade") == points)
            return i;
    return NONE;
}

bool history_has_sent(const History *history, const Grade *grade, Points points, bool *adjusted) {
    json_t *sent = sent_grades(entry_of(history, grade->student), grade);
    size_t index = find_sent(sent, points);
    *adjusted = json_is_true(json_object_get(json_array_get(sent, index), "adjusted"));
    json_decref(sent);
    return index != NONE;
}

bool history_is_overruled(const History *history, const Grade *grade) {
    const json_t *entry = entry_of(history, grade->student);
    return json_is_true(json_object_get(entry, "total_set")) &&
           points_in(entry, "total") == grade->total &&
           (!equal(text_in(entry, "in_gradebook"), grade->in_gradebook) ||
            equal(text_in(entry, "delivery"), delivery_name(DELIVERY_KEPT)));
}

/* Once the gradebook shows one of our grades, those before it can only come back by hand. */
static json_t *still_ours(const json_t *old, const Grade *grade) {
    json_t *sent = sent_grades(old, grade);
    Points shown, points = grade_scaled(grade, grade->total);
    size_t index = cell_points(grade->in_gradebook, &shown) ? find_sent(sent, shown) : NONE;
    for (; index != NONE && index > 0; index--)
        json_array_remove(sent, 0);
    if (grade->delivery == DELIVERY_SENT && grade->student->row != NONE)
        json_array_append_new(sent, sent_grade(points, grade->student->adjustment_count > 0));
    return sent;
}

static json_t *make_entry(const json_t *old, const Grade *grade) {
    const Catalog *catalog = &grade->assignment->catalog;
    json_t *exercises = json_object();
    for (size_t i = 0; grade->tested && i < catalog->count; i++)
        if (catalog->exercises[i].graded)
            json_object_set_new(
                exercises, catalog->exercises[i].name,
                json_pack("{so}", "points",
                          json_from_points(grade_points(grade, &catalog->exercises[i]))));
    List steps = grade_steps(grade, assignment_maximum(grade->assignment));
    json_t *adjustments = json_from_list(&steps);
    if (grade->penalty)
        json_array_remove(adjustments, 0);
    list_free(&steps);
    return json_pack("{so so so so sb ss ss so so so so sb}", "name",
                     json_from_text(grade->student->name), "total",
                     grade->has_total ? json_from_points(grade->total) : json_null(), "max",
                     json_from_points(assignment_maximum(grade->assignment)), "penalty",
                     json_from_points(grade->penalty), "late", grade->late, "files",
                     grade->record->files.hex, "delivery", delivery_name(grade->delivery),
                     "in_gradebook", json_from_text(grade->in_gradebook), "exercises", exercises,
                     "adjusted", adjustments, "sent", still_ours(old, grade), "total_set",
                     student_adjustment(grade->student, ADJUST_TOTAL) != NULL);
}

/* Adds the sentences that `entry` has and `other` lacks, each after `label`. */
static void compare_adjustments(const json_t *entry, const json_t *other, const char *label,
                                List *reasons) {
    List own = list_from_json(json_object_get(entry, "adjusted")),
         others = list_from_json(json_object_get(other, "adjusted"));
    for (size_t i = 0; i < own.count; i++)
        if (!list_has(&others, own.items[i]))
            list_take(reasons, format("%s%s", label, own.items[i]));
    list_free(&own);
    list_free(&others);
}

static void compare_exercises(const json_t *old, const json_t *now, const Catalog *catalog,
                              List *reasons) {
    List changes = {0};
    for (size_t i = 0; i < catalog->count; i++) {
        const char *name = catalog->exercises[i].name;
        Points before =
            points_in(json_object_get(json_object_get(old, "exercises"), name), "points");
        Points after =
            points_in(json_object_get(json_object_get(now, "exercises"), name), "points");
        if (before != after)
            list_take(&changes, format("%s %s → %s", name, points_text(before).text,
                                       points_text(after).text));
    }
    char *joined = list_join(&changes, ", ");
    bool known = *text_in(old, "files");
    if (known && !equal(text_in(old, "files"), text_in(now, "files")))
        list_take(reasons, format("The files changed%s%s.", *joined ? ": " : "", joined));
    else if (*joined && known && !reasons->count)
        list_take(reasons, format("The same files, but other tests or points: %s.", joined));
    else if (*joined)
        list_take(reasons, format("%s.", joined));
    free(joined);
    list_free(&changes);
}

static bool is_held(const json_t *entry) {
    return equal(text_in(entry, "delivery"), delivery_name(DELIVERY_HELD));
}

static PointsText total_text(const json_t *entry) {
    return has_total(entry) ? points_text(points_in(entry, "total")) : (PointsText){"no grade"};
}

static char *describe_change(const json_t *old, const json_t *now, const Catalog *catalog) {
    if (!old || json_object_get(old, "missing"))
        return format("%s. New since the last run.", total_text(now).text);
    bool same = equal(total_text(old).text, total_text(now).text);
    if (same && (is_held(old) == is_held(now) || !json_object_get(old, "delivery")))
        return NULL;
    List reasons = {0};
    compare_adjustments(now, old, "", &reasons);
    compare_adjustments(old, now, "No longer: ", &reasons);
    compare_exercises(old, now, catalog, &reasons);
    if (points_in(old, "penalty") != points_in(now, "penalty"))
        list_take(&reasons,
                  format("Late penalty %s → %s.", points_text(points_in(old, "penalty")).text,
                         points_text(points_in(now, "penalty")).text));
    if (is_held(old) != is_held(now))
        list_add(&reasons, is_held(now) ? "It is held back now." : "It is no longer held back.");
    char *why = list_join(&reasons, " ");
    char *change = format("%s%s%s. %s", same ? "" : total_text(old).text, same ? "" : " → ",
                          total_text(now).text, why);
    free(why);
    list_free(&reasons);
    return change;
}

void history_add(History *history, Grade *grade) {
    const json_t *old = entry_of(history, grade->student);
    json_t *now = make_entry(old, grade), *id = json_from_text(grade->student->id);
    if (!history->is_first)
        grade->change = describe_change(old, now, &grade->assignment->catalog);
    json_object_set_new(history->students, json_string_value(id), now);
    json_decref(id);
}

void history_find_missing(History *history, const Roster *roster, List *changes) {
    json_t *missing = json_copy(history->students), *entry;
    for (size_t i = 0; i < roster->count; i++) {
        json_t *id = json_from_text(roster->students[i].id);
        if (roster->students[i].upload != NONE)
            json_object_del(missing, json_string_value(id));
        json_decref(id);
    }
    const char *id;
    json_object_foreach(missing, id, entry) {
        if (!json_object_get(entry, "missing"))
            list_take(changes, format("%s (%s): had %s, and is not in this download.",
                                      text_in(entry, "name"), id, total_text(entry).text));
        json_object_set_new(entry, "missing", json_true());
    }
    json_decref(missing);
}
