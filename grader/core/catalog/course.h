/* The course file: what is graded, for how many points and within which limits. `make test` and
 * class grading both follow it. docs/grading.md lists its keys. */
#ifndef CORE_COURSE_H
#define CORE_COURSE_H

#include "catalog.h"

typedef struct {
    double cpu_seconds; /* for one test */
    unsigned memory_megabytes;
    bool stops_early; /* at the first failing test, if the launcher can: there is then no score */
    const char *first_test; /* unless NULL, the launcher starts with this one, if it can */
} TestLimits;

extern const TestLimits DEFAULT_TEST_LIMITS;

#define COURSE_FILE "grader/course.ini"

enum { DAY_SECONDS = 24 * 60 * 60 };

typedef struct {
    Points amount;
    bool percent; /* the amount is a percentage of what was earned, not a number of points */
    bool per_day; /* it counts for each started day */
} Penalty;

typedef struct {
    char *title;
    char *seed;       /* "" if there is none */
    char *late_word;  /* marks late work in a Moodle worksheet; "" for the known languages */
    char *draft_word; /* likewise for work that was never submitted */
    TestLimits limits;
    Penalty late_penalty;
    long grace_seconds;
} Course;

/* Fills `course`, and sets the catalog's `leak_penalty` and its exercises' `graded` and `points`.
 * On failure adds "NAME:LINE: what is wrong" to `error`. Free `course` in both cases. */
bool course_parse(Course *course, Catalog *catalog, const char *name, const char *contents,
                  Text *error);

/* The same for a file in any usual encoding. A `path` of NULL gives the defaults. */
bool course_read(Course *course, Catalog *catalog, const char *path, Text *error);
void course_free(Course *course);

/* The started days that count for work that came so long after the deadline. 0 within the grace. */
unsigned course_days_late(const Course *course, long seconds);

/* What work that earned `earned` loses for those days. Never more than that. */
Points course_late_penalty(const Course *course, Points earned, unsigned days);

#endif
