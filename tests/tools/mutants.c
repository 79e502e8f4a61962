/* `mutants [NAME...]` makes small changes to the solutions of those sets or exercises, or of all,
 * and lists the ones that the public tests let pass. tests/tools/survivors.ini explains them. */
#include "mutate.h"
#include "variants.h"

#include "grader/core/catalog/ini.h"
#include "lsystems/support/files.h"

#include <stdlib.h>
#include <unistd.h>

static const char SURVIVORS[] = "tests/tools/survivors.ini";
enum { LEAST_PERCENT = 95 };

typedef struct {
    size_t caught, explained, unexplained;
} Tally;

static const char *reason_for(const Ini *survivors, const Exercise *exercise,
                              const Mutant *mutant) {
    for (size_t i = 0; i < survivors->count; i++) {
        const IniEntry *entry = &survivors->entries[i];
        if (entry->key && equal(entry->key, exercise->name) && equal(entry->value, mutant->change))
            return entry->section;
    }
    return NULL;
}

/* A mutant that does not compile tries no test, so it does not count. */
static void try_mutants(Variants *variants, const Exercise *exercise, const Ini *survivors,
                        Tally *tally) {
    char *path = format("solutions/%s/%s.c", exercise->set->name, exercise->name);
    Text source = {0};
    file_read(path, SIZE_MAX, &source);
    Verdict control = variant_test(variants, exercise, text_string(&source));
    if (control.state != STATE_PASSED) {
        fprintf(stderr, "%s itself does not pass.\n", path);
        exit(EXIT_FAILURE);
    }
    Mutants mutants = mutants_of(text_string(&source));
    Tally before = *tally;
    for (size_t i = 0; i < mutants.count; i++) {
        const Mutant *mutant = &mutants.items[i];
        Verdict verdict = variant_test(variants, exercise, mutant->source);
        const char *reason = reason_for(survivors, exercise, mutant);
        if (verdict.state == STATE_PASSED)
            printf("  line %u, %s\n    %s: %s\n", mutant->line, reason ? reason : "NOT EXPLAINED",
                   exercise->name, mutant->change);
        if (verdict.state != STATE_DOES_NOT_COMPILE)
            ++*(verdict.state != STATE_PASSED ? &tally->caught
                : reason                      ? &tally->explained
                                              : &tally->unexplained);
        verdict_free(&verdict);
    }
    printf("%s: %zu caught, %zu survive\n", path, tally->caught - before.caught,
           tally->explained + tally->unexplained - before.explained - before.unexplained);
    fflush(stdout);
    mutants_free(&mutants);
    verdict_free(&control);
    text_free(&source);
    free(path);
}

static bool is_wanted(const Catalog *catalog, const Exercise *exercise, int count, char **names) {
    bool wanted = count == 0;
    for (int i = 0; i < count; i++)
        wanted |= catalog_find(catalog, names[i]) == exercise ||
                  catalog_find_set(catalog, names[i]) == exercise->set;
    return wanted;
}

int main(int argc, char **argv) {
    Ini survivors;
    Text error = {0};
    if (!ini_read(&survivors, SURVIVORS, &error)) {
        fputs(error.bytes, stderr);
        return EXIT_FAILURE;
    }
    Variants variants;
    char *name = format("mutants-%ld", (long)getpid());
    variants_open(&variants, name);
    variants.limits.cpu_seconds = 0.25; /* many mutants loop for ever */
    variants.limits.stops_early = true;
    Tally tally = {0};
    for (size_t i = 0; i < variants.catalog.count; i++)
        if (is_wanted(&variants.catalog, &variants.catalog.exercises[i], argc - 1, argv + 1))
            try_mutants(&variants, &variants.catalog.exercises[i], &survivors, &tally);
    size_t all = tally.caught + tally.explained + tally.unexplained;
    printf(
        "\n%zu of %zu mutants are caught (%.1f%%). %zu survivors are explained in %s, and %zu are "
        "not.\n",
        tally.caught, all, all ? 100.0 * (double)tally.caught / (double)all : 0, tally.explained,
        SURVIVORS, tally.unexplained);
    variants_close(&variants);
    ini_free(&survivors);
    free(name);
    return all && 100 * tally.caught >= LEAST_PERCENT * all && !tally.unexplained ? EXIT_SUCCESS
                                                                                  : EXIT_FAILURE;
}
