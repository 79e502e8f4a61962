#include "course.h"

#include "ini.h"
#include "lsystems/support/encoding.h"
#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const TestLimits DEFAULT_TEST_LIMITS = {.cpu_seconds = 2, .memory_megabytes = 768};

enum { LARGEST_FILE = 1 << 16, WHOLE = 100 * 100 /* 100% as Points */ };

static const char SETTINGS[] = "title, graded, seed, cpu_seconds, memory_megabytes, leak_penalty, "
                               "late_penalty, grace_minutes, late_word, draft_word";

static bool is_setting(const char *key) {
    List keys = {0};
    list_add_split(&keys, SETTINGS, ", ");
    bool known = list_has(&keys, key);
    list_free(&keys);
    return known;
}

/* Each function here that returns `char *` gives a new string that says what is wrong, or NULL. */

static char *unknown_name(const Catalog *catalog, const char *name) {
    char *nearest = catalog_suggest(catalog, name);
    char *wrong = nearest ? format("there is no set or exercise `%s`. Is it `%s`?", name, nearest)
                          : format("there is no set or exercise `%s`. See `make list`", name);
    free(nearest);
    return wrong;
}

/* Shares `total` among a set's exercises as their own points do, or equally if they have none. */
static void share_points(Catalog *catalog, const ExerciseSet *set, Points total) {
    Points declared = 0, members = 0, weight = 0, given = 0;
    for (size_t i = 0; i < catalog->count; i++) {
        declared += catalog->exercises[i].set == set ? catalog->exercises[i].points : 0;
        members += catalog->exercises[i].set == set;
    }
    for (size_t i = 0; members > 0 && i < catalog->count; i++) {
        Exercise *exercise = &catalog->exercises[i];
        if (exercise->set != set)
            continue;
        weight += declared ? exercise->points : 1;
        exercise->points = total * weight / (declared ? declared : members) - given;
        exercise->graded = exercise->points > 0;
        given += exercise->points;
    }
}

/* Sets are read in a first pass, so that an exercise's own line wins wherever it stands. */
static char *read_points(Catalog *catalog, const IniEntry *entry, bool sets) {
    const ExerciseSet *set = catalog_find_set(catalog, entry->key);
    const Exercise *found = set ? NULL : catalog_find(catalog, entry->key);
    Points points;
    if (!set && !found)
        return is_setting(entry->key) ? format("`%s` belongs above [points]", entry->key)
                                      : unknown_name(catalog, entry->key);
    if (!points_parse(entry->value, &points))
        return format("points are a number such as 5 or 7.5, not `%s`", entry->value);
    if (set && sets)
        share_points(catalog, set, points);
    if (found && !sets) {
        Exercise *exercise = &catalog->exercises[catalog_index(catalog, found)];
        exercise->points = points;
        exercise->graded = points > 0;
    }
    return NULL;
}

static char *grade_named(Catalog *catalog, const char *name) {
    const ExerciseSet *set = catalog_find_set(catalog, name);
    const Exercise *named = set ? NULL : catalog_find(catalog, name);
    if (!set && !named)
        return unknown_name(catalog, name);
    bool any = false;
    for (size_t i = 0; i < catalog->count; i++) {
        Exercise *exercise = &catalog->exercises[i];
        if ((exercise == named || exercise->set == set) && exercise->points > 0)
            any = exercise->graded = true;
    }
    return any ? NULL : format("`%s` has no points. Give it some under [points]", name);
}

static char *read_graded(Catalog *catalog, const char *value) {
    List names = {0};
    list_add_split(&names, value, " ,;\t");
    for (size_t i = 0; i < catalog->count; i++)
        catalog->exercises[i].graded = false;
    char *wrong = NULL;
    for (size_t i = 0; i < names.count && !wrong; i++)
        wrong = grade_named(catalog, names.items[i]);
    list_free(&names);
    return wrong;
}

static char *read_number(const IniEntry *entry, double least, double most, double *number) {
    char *end;
    *number = strtod(entry->value, &end);
    if (!*end && *number >= least && *number <= most)
        return NULL;
    *number = least;
    return format("%s is a number from %g to %g, not `%s`", entry->key, least, most, entry->value);
}

static bool parse_penalty(Penalty *penalty, const char *value) {
    char *number = copy_string(value);
    penalty->percent = ends_with(number, "%");
    if (penalty->percent)
        number[strlen(number) - 1] = '\0';
    bool valid = points_parse(trim(number), &penalty->amount) &&
                 (!penalty->percent || penalty->amount <= WHOLE);
    free(number);
    return valid;
}

static char *read_late_penalty(Penalty *penalty, const char *value) {
    char *amount = copy_string(value);
    for (char *letter = amount; *letter; letter++)
        *letter = (char)tolower((unsigned char)*letter);
    char *ending = ends_with(amount, "day") ? strstr(amount, "per ") : NULL;
    penalty->per_day = ending && equal(trim(ending + strlen("per")), "day");
    if (penalty->per_day)
        *ending = '\0';
    bool valid = parse_penalty(penalty, trim(amount));
    free(amount);
    return valid ? NULL
                 : format("a penalty is points, 7.5, or a share, 10%%, perhaps followed by `per "
                          "day`, not `%s`",
                          value);
}

static char *read_leak_penalty(Catalog *catalog, const char *value) {
    Penalty penalty = {0};
    if (!parse_penalty(&penalty, value) || (!penalty.percent && penalty.amount > 0))
        return format("leak_penalty is a share from 0 to 100%%, such as 25%%, not `%s`", value);
    catalog->leak_penalty = penalty.amount;
    return NULL;
}

static char *read_setting(Course *course, Catalog *catalog, const IniEntry *entry) {
    char **words = equal(entry->key, "title")        ? &course->title
                   : equal(entry->key, "seed")       ? &course->seed
                   : equal(entry->key, "late_word")  ? &course->late_word
                   : equal(entry->key, "draft_word") ? &course->draft_word
                                                     : NULL;
    if (words) {
        free(*words);
        *words = copy_string(entry->value);
        return NULL;
    }
    if (equal(entry->key, "late_penalty"))
        return read_late_penalty(&course->late_penalty, entry->value);
    if (equal(entry->key, "leak_penalty"))
        return read_leak_penalty(catalog, entry->value);
    if (equal(entry->key, "grace_minutes")) {
        double minutes;
        char *wrong = read_number(entry, 0, 100000, &minutes);
        course->grace_seconds = (long)(minutes * 60);
        return wrong;
    }
    if (equal(entry->key, "cpu_seconds"))
        return read_number(entry, 0.1, 600, &course->limits.cpu_seconds);
    if (equal(entry->key, "memory_megabytes")) {
        double megabytes;
        char *wrong = read_number(entry, 128, 65536, &megabytes);
        course->limits.memory_megabytes = (unsigned)megabytes;
        return wrong;
    }
    return is_setting(entry->key)
               ? NULL
               : format("there is no key `%s`. The keys are %s", entry->key, SETTINGS);
}

static char *find_repetition(const Ini *ini, const IniEntry *entry) {
    for (const IniEntry *earlier = ini->entries; earlier < entry; earlier++)
        if (earlier->key && equal(earlier->key, entry->key))
            return format("`%s` is already set on line %u", entry->key, earlier->line);
    return NULL;
}

typedef enum { PASS_SETTINGS, PASS_EXERCISE_POINTS, PASS_GRADED, PASS_COUNT } Pass;

static char *read_entry(Course *course, Catalog *catalog, const Ini *ini, const IniEntry *entry,
                        Pass pass) {
    if (!entry->key)
        return strcasecmp(entry->section, "points") == 0
                   ? NULL
                   : format("the only section is [points], not [%s]", entry->section);
    char *wrong = pass == PASS_SETTINGS ? find_repetition(ini, entry) : NULL;
    if (wrong)
        return wrong;
    if (*entry->section)
        return pass == PASS_GRADED ? NULL : read_points(catalog, entry, pass == PASS_SETTINGS);
    if (pass == PASS_GRADED && equal(entry->key, "graded"))
        return read_graded(catalog, entry->value);
    return pass == PASS_SETTINGS ? read_setting(course, catalog, entry) : NULL;
}

/* The length of a line without its remark. That starts at a # after a space, but not within a
 * value's quotes, nor before a digit as in "Lab #3". */
static size_t before_remark(const char *line, size_t length) {
    size_t at = strcspn(line, ":=#\r\n");
    at += at < length && line[at] != '#' ? 1 + strspn(line + at + 1, " \t") : 0;
    bool quoted = at < length && (line[at] == '"' || line[at] == '\'');
    const char *closing = quoted ? memchr(line + at + 1, line[at], length - at - 1) : NULL;
    for (at = closing ? (size_t)(closing - line) : at; at < length; at++)
        if (at > 0 && line[at] == '#' && isblank((unsigned char)line[at - 1]) &&
            !isdigit((unsigned char)line[at + 1]))
            return at;
    return length;
}

/* No value goes on over lines here, so an indented key is a key and not more of the last value. */
static char *without_indents_and_remarks(const char *contents) {
    Text flush = {0};
    while (*(contents += strspn(contents, " \t"))) {
        size_t length = strcspn(contents, "\r\n");
        text_add_bytes(&flush, contents, before_remark(contents, length));
        contents += length;
        if (*contents)
            text_add_char(&flush, *contents++);
    }
    return text_take(&flush);
}

static void remove_quotes(char *value) {
    size_t length = strlen(value);
    if (length < 2 || !strchr("\"'", value[0]) || value[length - 1] != value[0])
        return;
    memmove(value, value + 1, length - 2);
    value[length - 2] = '\0';
}

static bool grades_something(const Catalog *catalog, const char *name, Text *error) {
    for (size_t i = 0; i < catalog->count; i++)
        if (catalog->exercises[i].graded)
            return true;
    text_printf(error, "%s: nothing is graded. Name a set or exercises after `graded:`\n", name);
    return false;
}

bool course_parse(Course *course, Catalog *catalog, const char *name, const char *contents,
                  Text *error) {
    *course = (Course){copy_string("L-systems"), copy_string(""), copy_string(""), copy_string(""),
                       .limits = DEFAULT_TEST_LIMITS};
    char *flush = without_indents_and_remarks(contents);
    Ini ini;
    bool parsed = ini_parse(&ini, name, flush, error);
    for (size_t i = 0; i < ini.count; i++)
        remove_quotes(ini.entries[i].value);
    for (Pass pass = PASS_SETTINGS; pass < PASS_COUNT; pass++) {
        for (size_t i = 0; parsed && i < ini.count; i++) {
            char *wrong = read_entry(course, catalog, &ini, &ini.entries[i], pass);
            parsed = !wrong;
            if (wrong) {
                text_printf(error, "%s:%u: ", name, ini.entries[i].line);
                text_add_printable(error, wrong);
                text_add_char(error, '\n');
            }
            free(wrong);
        }
    }
    ini_free(&ini);
    free(flush);
    return parsed && grades_something(catalog, name, error);
}

bool course_read(Course *course, Catalog *catalog, const char *path, Text *error) {
    *course = (Course){0};
    Text bytes = {0}, contents = {0};
    bool read = false;
    if (path && !file_read(path, LARGEST_FILE, &bytes))
        text_printf(error, "%s: %s\n", path, strerror(errno));
    else if (!text_decode(text_string(&bytes), bytes.length, &contents))
        text_printf(error, "%s: this is not a text file\n", path);
    else
        read = course_parse(course, catalog, path ? path : "tests", text_string(&contents), error);
    text_free(&bytes);
    text_free(&contents);
    return read;
}

void course_free(Course *course) {
    free(course->title);
    free(course->seed);
    free(course->late_word);
    free(course->draft_word);
    *course = (Course){0};
}

unsigned course_days_late(const Course *course, long seconds) {
    long beyond = seconds - course->grace_seconds;
    return beyond > 0 ? (unsigned)((beyond + DAY_SECONDS - 1) / DAY_SECONDS) : 0;
}

Points course_late_penalty(const Course *course, Points earned, unsigned days) {
    Penalty penalty = course->late_penalty;
    Points amount = penalty.amount * (penalty.per_day ? (Points)days : days > 0);
    if (penalty.percent)
        return amount < WHOLE ? earned * amount / WHOLE : earned;
    return amount < earned ? amount : earned;
}
