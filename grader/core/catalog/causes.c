#include "causes.h"

#include "ini.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

enum { ENOUGH_IF_COMPLETE = 2, ENOUGH_IF_PARTIAL = 3 };

bool causes_read(Causes *causes, const char *path, Text *error) {
    Ini ini = {0};
    bool read = !file_exists(path) || ini_read(&ini, path, error);
    for (size_t i = 0; read && i < ini.count; i++) {
        const IniEntry *entry = &ini.entries[i];
        if (entry->key && equal(entry->key, "cause")) {
            causes->items = make_room(causes->items, causes->count, sizeof(Cause));
            causes->items[causes->count++] =
                (Cause){copy_string(entry->section), copy_string(entry->value), {0}};
        } else if (entry->key && equal(entry->key, "predicts") && causes->count) {
            list_add_split(&causes->items[causes->count - 1].predictions, entry->value, " ");
        }
    }
    ini_free(&ini);
    return read;
}

void causes_free(Causes *causes) {
    for (size_t i = 0; i < causes->count; i++) {
        free(causes->items[i].exercise);
        free(causes->items[i].words);
        list_free(&causes->items[i].predictions);
    }
    free(causes->items);
    *causes = (Causes){0};
}

char *behaviour_text(Behaviour behaviour) {
    return format("%s=%08x", behaviour.test,
                  behaviour.wrong_calls ? (unsigned)(behaviour.hash >> 32) : 0);
}

static bool is_prediction_for(const char *prediction, const char *test) {
    return starts_with(prediction, test) && prediction[strlen(test)] == '=';
}

/* The number of wrong calls that the cause predicts, or 0 if it does not qualify. */
static unsigned evidence_for(const Cause *cause, const Behaviour *failures, size_t count) {
    unsigned evidence = 0;
    size_t also_failed = 0, predicted = 0;
    for (size_t i = 0; i < count; i++) {
        char *text = behaviour_text(failures[i]);
        bool same = list_has(&cause->predictions, text);
        free(text);
        if (i == 0 && !(same && failures[i].wrong_calls))
            return 0;
        evidence += same ? failures[i].wrong_calls : 0;
        predicted += same;
        for (size_t k = 0; k < cause->predictions.count; k++)
            also_failed += is_prediction_for(cause->predictions.items[k], failures[i].test);
    }
    unsigned enough = predicted == count ? ENOUGH_IF_COMPLETE : ENOUGH_IF_PARTIAL;
    return also_failed == cause->predictions.count && evidence >= enough ? evidence : 0;
}

const Cause *causes_match(const Causes *causes, const char *exercise, const Behaviour *failures,
                          size_t count, unsigned *evidence) {
    const Cause *best = NULL;
    bool tied = false;
    *evidence = 0;
    for (size_t i = 0; i < causes->count; i++) {
        const Cause *cause = &causes->items[i];
        unsigned own = equal(cause->exercise, exercise) ? evidence_for(cause, failures, count) : 0;
        if (own > *evidence) {
            best = cause;
            *evidence = own;
            tied = false;
        } else if (best && own == *evidence) {
            tied |= !equal(best->words, cause->words);
        }
    }
    return tied ? NULL : best;
}
