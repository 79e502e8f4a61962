/* `mutants [NAME...]` makes small changes to the solutions of those sets or exercises, or of all,
 * and lists the ones that the public tests let pass. tests/tools/survivors.ini explains them. */
#include "variants.h"

#include "grader/core/catalog/ini.h"
#include "grader/core/source/edits.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char SURVIVORS[] = "tests/tools/survivors.ini";
enum { LEAST_PERCENT = 95, CONTEXT = 24 };

typedef struct {
    size_t caught, explained, unexplained;
} Tally;

/* A new string: the code about the edit, with «old→new». */
static char *describe(const char *source, const Edit *edit) {
    size_t from = edit->start, after = strcspn(source + edit->end, "\n");
    while (from > 0 && edit->start - from < CONTEXT && source[from - 1] != '\n')
        from--;
    size_t length = edit->end - edit->start, first_line = strcspn(source + edit->start, "\n");
    char *change = format("%.*s«%.*s→%s»%.*s", (int)(edit->start - from), source + from,
                          (int)(length < first_line ? length : first_line), source + edit->start,
                          edit->text, (int)(after < CONTEXT ? after : CONTEXT), source + edit->end);
    char *trimmed = copy_string(trim(change));
    free(change);
    return trimmed;
}

/* Operators, bounds, indices, coordinates and dropped statements. Edits of other kinds are so often
 * the same program, as with the arguments of fmax, that they say little about the tests. */
static bool is_mutation(const char *source, const Edit *edit) {
    return edit->kind >= EDIT_OPERATOR ||
           (edit->kind == EDIT_NAME && source[edit->start - 1] == '.' &&
            equal(edit->text, source[edit->start] == 'x' ? "y" : "x"));
}

static const char *reason_for(const Ini *survivors, const Exercise *exercise, const char *change) {
    for (size_t i = 0; i < survivors->count; i++) {
        const IniEntry *entry = &survivors->entries[i];
        if (entry->key && equal(entry->key, exercise->name) && equal(entry->value, change))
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
    Edits edits = edits_of(text_string(&source));
    Tally before = *tally;
    for (const Edit *edit = edits.items; edit < edits.items + edits.count; edit++) {
        if (!is_mutation(source.bytes, edit))
            continue;
        char *mutant = edit_apply(source.bytes, edit), *change = describe(source.bytes, edit);
        Verdict verdict = variant_test(variants, exercise, mutant);
        const char *reason = reason_for(survivors, exercise, change);
        if (verdict.state == STATE_PASSED)
            printf("  line %u, %s\n    %s: %s\n", source_line_at(source.bytes, edit->start),
                   reason ? reason : "NOT EXPLAINED", exercise->name, change);
        if (verdict.state != STATE_DOES_NOT_COMPILE)
            ++*(verdict.state != STATE_PASSED ? &tally->caught
                : reason                      ? &tally->explained
                                              : &tally->unexplained);
        verdict_free(&verdict);
        free(change);
        free(mutant);
    }
    printf("%s: %zu caught, %zu survive\n", path, tally->caught - before.caught,
           tally->explained + tally->unexplained - before.explained - before.unexplained);
    fflush(stdout);
    edits_free(&edits);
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
