#include "session.h"

#include "grader/core/catalog/stub.h"
#include "grader/core/library/resolve.h"
#include "grader/core/library/work.h"
#include "grader/core/testing/testing.h"
#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"
#include "lsystems/support/machine.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

bool session_report_fault(Session *session) {
    if (!session->builder.fault.length)
        return false;
    Text printable = {0};
    text_add_printable(&printable, text_string(&session->builder.fault));
    fprintf(stderr, "%s\nNothing was tested. This is no verdict on your answers.\n",
            text_string(&printable));
    text_free(&printable);
    text_clear(&session->builder.fault);
    return true;
}

bool session_open_builder(Session *session) {
    if (session->builder.root)
        return session->builder.cache != NULL;
    char *cache = format("%s/cache", session->build);
    bool opened = builder_open(&session->builder, ".", cache, core_count());
    free(cache);
    session_report_fault(session);
    return opened;
}

void session_close(Session *session) {
    work_free(&session->work);
    builder_close(&session->builder);
    catalog_free(&session->catalog);
}

const Exercise *session_find(const Session *session, const char *name) {
    const Exercise *exercise = name ? catalog_find(&session->catalog, name) : NULL;
    if (exercise)
        return exercise;
    char *suggestion = name ? catalog_suggest(&session->catalog, name) : NULL;
    Text typed = {0};
    text_add_printable(&typed, name ? name : "");
    if (name && catalog_find_set(&session->catalog, name))
        fprintf(stderr, "`%s` is a whole set. Name one of its exercises.\n", text_string(&typed));
    else if (suggestion)
        fprintf(stderr, "There is no exercise `%s`. Did you mean `%s`?\n", text_string(&typed),
                suggestion);
    else
        fprintf(stderr, "There is no exercise `%s`. `make list` shows them all.\n",
                text_string(&typed));
    text_free(&typed);
    free(suggestion);
    return NULL;
}

static bool may_be_inherited(const Verdict *verdict) {
    return verdict->exercise && verdict->test_count > 0 && verdict->state != STATE_PASSED &&
           verdict->state != STATE_NOT_STARTED && verdict->state != STATE_FAULT;
}

static void inherit(Verdict *caller, const Verdict *callee) {
    if (callee->state == STATE_FAULT) {
        caller->state = STATE_FAULT;
        text_add(&caller->message, text_string(&callee->message));
    } else {
        caller->state = STATE_WAITING;
        caller->waiting_for = callee->exercise;
    }
}

/* A failure in code that calls a failing exercise says little, so the student is sent there first.
 */
static void look_at_callees(Session *session, const Work *work, Verdict *verdicts) {
    const Catalog *catalog = &session->catalog;
    bool *called = allocate(catalog->count, sizeof *called);
    for (size_t i = 0; i < catalog->count; i++)
        for (size_t k = 0; k < i && may_be_inherited(&verdicts[i]); k++)
            called[k] |= work_calls(work, &catalog->exercises[i], &catalog->exercises[k]);
    test_exercises(&session->builder, work, session->limits, called, verdicts);
    for (size_t i = 0; i < catalog->count; i++) {
        for (size_t k = 0; k < i && may_be_inherited(&verdicts[i]); k++) {
            if (called[k] && verdicts[k].state != STATE_PASSED &&
                work_calls(work, &catalog->exercises[i], &catalog->exercises[k])) {
                inherit(&verdicts[i], &verdicts[k]);
                break;
            }
        }
    }
    free(called);
}

bool session_build(Session *session) {
    work_free(&session->work);
    return work_build(&session->work, &session->builder, &session->catalog, session->folder,
                      FOR_TESTS);
}

bool session_is_untouched(const Session *session, const Exercise *exercise) {
    char *path = format("%s/%s/%s.c", session->folder, exercise->set->name, exercise->name);
    bool untouched = stub_file_is_untouched(".", exercise, path);
    free(path);
    return untouched;
}

static bool are_untouched(const Session *session, const bool *wanted) {
    for (size_t i = 0; i < session->catalog.count; i++)
        if (wanted[i] && !session_is_untouched(session, &session->catalog.exercises[i]))
            return false;
    return true;
}

Verdict *session_test(Session *session, const bool *wanted) {
    if (!session_open_builder(session))
        return NULL;
    Verdict *verdicts = allocate(session->catalog.count, sizeof *verdicts);
    Work *work = &session->work;
    if (are_untouched(session, wanted)) {
        for (size_t i = 0; i < session->catalog.count; i++)
            if (wanted[i])
                verdicts[i] = (Verdict){&session->catalog.exercises[i], .state = STATE_NOT_STARTED};
    } else if (session_build(session)) {
        test_exercises(&session->builder, work, session->limits, wanted, verdicts);
        look_at_callees(session, work, verdicts);
    }
    if (!session_report_fault(session))
        return verdicts;
    verdicts_free(session, verdicts);
    return NULL;
}

void verdicts_free(const Session *session, Verdict *verdicts) {
    for (size_t i = 0; verdicts && i < session->catalog.count; i++)
        verdict_free(&verdicts[i]);
    free(verdicts);
}
