#include "variants.h"

#include "grader/core/library/work.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

static void stop_on(const Text *fault) {
    if (fault->length) {
        fprintf(stderr, "%s\n", fault->bytes);
        exit(EXIT_FAILURE);
    }
}

void variants_open(Variants *variants, const char *name) {
    Text error = {0};
    *variants =
        (Variants){.folder = format("build/variants/%s", name), .limits = DEFAULT_TEST_LIMITS};
    char *cache = format("%s-cache", variants->folder);
    catalog_load(&variants->catalog, ".", &error);
    stop_on(&error);
    builder_open(&variants->builder, ".", cache, 1);
    stop_on(&variants->builder.fault);
    free(cache);
}

void variants_close(Variants *variants) {
    remove_tree(variants->folder);
    remove_tree(variants->builder.cache);
    builder_close(&variants->builder);
    catalog_free(&variants->catalog);
    free(variants->folder);
}

/* With no source, the solution. */
static void lay_out(Variants *variants, const Exercise *exercise, const char *source) {
    char *folder = format("%s/%s", variants->folder, exercise->set->name);
    char *from = format("solutions/%s/%s.c", exercise->set->name, exercise->name);
    char *to = format("%s/%s.c", folder, exercise->name);
    Text text = {0};
    if (source)
        text_add(&text, source);
    if (!(source || file_read(from, SIZE_MAX, &text)) || !folder_make(folder) ||
        !file_write(to, text.bytes, text.length))
        builder_fault(&variants->builder, "Cannot write %s", to);
    text_free(&text);
    free(folder);
    free(from);
    free(to);
}

Verdict variant_test(Variants *variants, const Exercise *exercise, const char *source) {
    const Catalog *catalog = &variants->catalog;
    size_t index = catalog_index(catalog, exercise);
    remove_tree(variants->folder);
    for (size_t i = 0; i <= index; i++)
        if (i == index || catalog_needs(catalog, exercise, &catalog->exercises[i]))
            lay_out(variants, &catalog->exercises[i], i == index ? source : NULL);
    bool *wanted = allocate(catalog->count, sizeof *wanted);
    Verdict *verdicts = allocate(catalog->count, sizeof *verdicts);
    wanted[index] = true;
    Work work;
    if (work_build(&work, &variants->builder, catalog, variants->folder, FOR_TESTS))
        test_exercises(&variants->builder, &work, variants->limits, wanted, verdicts);
    stop_on(&variants->builder.fault);
    Verdict verdict = verdicts[index];
    if (verdict.state == STATE_FAULT)
        stop_on(&verdict.message);
    work_free(&work);
    free(verdicts);
    free(wanted);
    return verdict;
}
