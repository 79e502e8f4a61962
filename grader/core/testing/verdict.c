#include "verdict.h"

#include "lsystems/support/machine.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

DigestText token_make(void) {
    char noise[32] = "";
    FILE *source = fopen("/dev/urandom", "rb");
    size_t got = source ? fread(noise, 1, sizeof noise, source) : 0;
    if (source)
        fclose(source);
    double now = seconds_now();
    Digest digest = digest_start();
    digest_add(&digest, noise, got);
    digest_add(&digest, (const char *)&now, sizeof now);
    DigestText token = digest_finish(digest);
    token.hex[TOKEN_LENGTH] = '\0';
    return token;
}

static bool defines_any(const Unit *unit, const List *functions) {
    for (size_t i = 0; i < functions->count; i++)
        if (list_has(&unit->defined, functions->items[i]))
            return true;
    return false;
}

/* Those of the exercise's file, and of the helper files that it calls. */
static void rank_warnings(Verdict *verdict, const Work *work, const Unit *unit) {
    warnings_rank(&verdict->warning, unit, &work->sources);
    for (size_t i = work->given_count; i < work->count; i++)
        if (!work->files[i].exercise && defines_any(&work->units[i], &unit->undefined))
            warnings_rank(&verdict->warning, &work->units[i], &work->sources);
}

bool verdict_start(Verdict *verdict, const Exercise *exercise, const Work *work) {
    *verdict = (Verdict){.exercise = exercise, .state = STATE_NOT_STARTED};
    size_t index = work_file_of(work, exercise);
    if (index == SIZE_MAX)
        return false;
    const WorkFile *file = &work->files[index];
    const Unit *unit = &work->units[index];
    if (file->problem.length) {
        verdict->state = STATE_DOES_NOT_COMPILE;
        text_add(&verdict->message, file->problem.bytes);
        return false;
    }
    rank_warnings(verdict, work, unit);
    text_add(&verdict->remarks, text_string(&file->remarks));
    if (defines_any(unit, &exercise->functions))
        return true;
    if (unit->defined.count)
        verdict->state = STATE_DOES_NOT_COMPILE;
    char *others = list_join(&unit->defined, "`, `");
    work_restore_names(others);
    text_printf(&verdict->message, "%s does not define `%s`.\n", unit->source,
                exercise->functions.items[0]);
    if (*others)
        text_printf(&verdict->message, "It defines `%s`.\n", others);
    text_printf(&verdict->message, "Name it exactly as %s.h does, and without `static`.\n",
                exercise->set->name);
    free(others);
    return false;
}

void verdict_add(Verdict *verdict, TestResult test) {
    verdict->tests = make_room(verdict->tests, verdict->test_count, sizeof test);
    verdict->tests[verdict->test_count++] = test;
    verdict->passed_count += test.state == STATE_PASSED;
}

static Stroke *copy_strokes(const char *bytes, uint32_t count) {
    Stroke *strokes = allocate(count, sizeof *strokes);
    memcpy(strokes, bytes, count * sizeof *strokes);
    return strokes;
}

/* Reads the report at `bytes`. Returns its length with its picture, or 0 if it is cut short. */
static size_t read_report(Verdict *verdict, const char *bytes, size_t available,
                          size_t *announced) {
    Report report;
    memcpy(&report, bytes, sizeof report);
    PictureSize size = report.notes.picture;
    size_t length =
        sizeof report + ((size_t)size.expected_count + size.actual_count) * sizeof(Stroke);
    if (length > available)
        return 0;
    TestResult result = test_result_read(&report);
    bytes += sizeof report;
    result.picture =
        (Picture){size, copy_strokes(bytes, size.expected_count),
                  copy_strokes(bytes + size.expected_count * sizeof(Stroke), size.actual_count)};
    verdict_add(verdict, result);
    *announced = report.test_count;
    return length;
}

/* The exercise's own suite comes first, and within a suite the order of the file. */
static int compare_tests(const void *first, const void *second) {
    const TestResult *a = first, *b = second;
    size_t a_length = strlen(a->suite), b_length = strlen(b->suite);
    if (a_length != b_length)
        return a_length < b_length ? -1 : 1;
    return a->line != b->line ? (a->line < b->line ? -1 : 1) : strcmp(a->name, b->name);
}

const TestResult *verdict_first_failure(const Verdict *verdict) {
    const TestResult *leak = NULL;
    for (size_t i = 0; i < verdict->test_count; i++) {
        const TestResult *test = &verdict->tests[i];
        if (test->leaked_only)
            leak = leak ? leak : test;
        else if (test->state != STATE_PASSED)
            return test;
    }
    return leak;
}

static TestResult *first_failure_of(Verdict *verdict) {
    const TestResult *failure = verdict_first_failure(verdict);
    return failure ? &verdict->tests[failure - verdict->tests] : NULL;
}

void verdict_locate(Verdict *verdict, const Work *work, Builder *builder, const char *library) {
    TestResult *failure = first_failure_of(verdict);
    if (failure)
        test_locate(failure, work, builder, library);
}

Behaviour *verdict_behaviours(const Verdict *verdict, size_t *count) {
    Behaviour *failures = allocate(verdict->test_count, sizeof *failures);
    *count = 0;
    for (size_t i = 0; i < verdict->test_count; i++) {
        const TestResult *test = &verdict->tests[i];
        if (test->state != STATE_PASSED && !test->leaked_only &&
            !equal(test->suite, HIDDEN_SUITE) && !equal(test->suite, GALLERY_SUITE))
            failures[(*count)++] = (Behaviour){test->name, test->behaviour, test->wrong_calls};
    }
    return failures;
}

/* After a serious warning only what was observed is said: other code that behaves like a known
 * mistake is then the likelier cause. */
static void name_cause(Verdict *verdict, const Catalog *catalog) {
    TestResult *failure = first_failure_of(verdict);
    if (!failure || !failure->wrong_calls)
        return;
    size_t count;
    unsigned evidence;
    Behaviour *failures = verdict_behaviours(verdict, &count);
    const Cause *cause =
        causes_match(&catalog->causes, verdict->exercise->name, failures, count, &evidence);
    free(failures);
    const char *predicted = cause ? cause->words : failure->suspected;
    if (verdict->warning.rank == RANK_SERIOUS)
        predicted = NULL;
    free(failure->mistake);
    failure->mistake = copy_string(predicted           ? predicted
                                   : failure->observed ? failure->observed
                                                       : "");
    failure->evidence = !predicted ? 0 : cause ? evidence : failure->wrong_calls;
}

void verdict_conclude(Verdict *verdict, const Catalog *catalog) {
    if (verdict->test_count > 1)
        qsort(verdict->tests, verdict->test_count, sizeof *verdict->tests, compare_tests);
    verdict->waiting_for = NULL;
    verdict->leak_penalty = catalog->leak_penalty;
    for (size_t i = 0; i < verdict->test_count; i++) {
        TestResult *test = &verdict->tests[i];
        const Exercise *owner = catalog_owner(catalog, test->unwritten);
        if (test->state == STATE_NOT_STARTED && owner && owner != verdict->exercise)
            test->state = STATE_WAITING;
        if (test->state == STATE_FAULT) {
            verdict->state = STATE_FAULT;
            text_add(&verdict->message, test->detail);
            return;
        }
    }
    name_cause(verdict, catalog);
    const TestResult *failure = verdict_first_failure(verdict);
    verdict->state = failure ? failure->state : STATE_PASSED;
    if (failure && failure->state == STATE_WAITING)
        verdict->waiting_for = catalog_owner(catalog, failure->unwritten);
    if (verdict->state == STATE_NOT_STARTED && verdict->passed_count > 0)
        verdict->state = STATE_FAILED;
}

void verdict_read(Verdict *verdict, const Work *work, const Command *run, const char *token) {
    const Text *output = &run->output;
    size_t announced = 0;
    for (size_t at = 0; at + sizeof(Report) <= output->length;) {
        size_t length =
            memcmp(output->bytes + at, token, TOKEN_LENGTH) == 0
                ? read_report(verdict, output->bytes + at, output->length - at, &announced)
                : 0;
        at += length ? length : 1;
    }
    if (verdict->test_count == 0 || verdict->test_count != announced) {
        verdict->state = STATE_FAULT;
        if (strstr(text_string(&run->errors), "inheritable arena"))
            text_add(&verdict->message, "Criterion needs shared memory. Is /dev/shm there, "
                                        "writable and not full?\n");
        if (output->length == 0)
            text_printf(
                &verdict->message,
                "The test program cannot start on this machine. `make doctor` looks for the "
                "cause.\n%.600s",
                text_string(&run->errors));
        else
            text_printf(&verdict->message,
                        "The test program %s after reporting on %zu tests.\n%.1500s",
                        run->timed_out ? "had to be stopped" : "ended", verdict->test_count,
                        text_string(&run->errors));
        return;
    }
    verdict_conclude(verdict, work->catalog);
}

Points points_earned(const Exercise *exercise, size_t right, size_t test_count,
                     Points leak_percent) {
    const Points whole = 10000;
    if (test_count == 0)
        return 0;
    return exercise->points * (Points)right * (whole - leak_percent) / whole / (Points)test_count;
}

size_t verdict_leak_count(const Verdict *verdict) {
    size_t leaks = 0;
    for (size_t i = 0; i < verdict->test_count; i++)
        leaks += verdict->tests[i].leaked_only;
    return leaks;
}

Points verdict_points(const Verdict *verdict) {
    size_t leaks = verdict_leak_count(verdict);
    if (verdict->state == STATE_FAULT)
        return 0;
    return points_earned(verdict->exercise, verdict->passed_count + leaks, verdict->test_count,
                         leaks ? verdict->leak_penalty : 0);
}

void verdict_free(Verdict *verdict) {
    for (size_t i = 0; i < verdict->test_count; i++)
        test_result_free(&verdict->tests[i]);
    free(verdict->tests);
    text_free(&verdict->message);
    text_free(&verdict->warning.words);
    text_free(&verdict->remarks);
    *verdict = (Verdict){0};
}
