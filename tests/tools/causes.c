/* `causes [SET]` records what each known mistake does in the tests: see
 * grader/core/catalog/causes.h. */
#include "variants.h"

#include "tests/support/answers.h"

#include <stdlib.h>
#include <string.h>

static void add_wrapped(Text *out, const char *key, const char *value) {
    Text lines = {0};
    text_add_wrapped(&lines, keep(format("%s: %s\n", key, value)), 2, 100);
    text_add(out, lines.bytes + 2);
    text_free(&lines);
}

/* Returns whether the tests give enough evidence for the mistake ever to be named. */
static bool record(Variants *variants, const Answer *answer, Text *out) {
    Verdict verdict =
        variant_test(variants, catalog_find(&variants->catalog, answer->exercise), answer->source);
    size_t count;
    Behaviour *failures = verdict_behaviours(&verdict, &count);
    Cause cause = {(char *)answer->exercise, (char *)answer->cause, {0}};
    for (size_t i = 0; i < count; i++)
        list_take(&cause.predictions, behaviour_text(failures[i]));
    text_printf(out, "\n[%s]\n", answer->exercise);
    add_wrapped(out, "cause", answer->cause);
    add_wrapped(out, "predicts", keep(list_join(&cause.predictions, " ")));
    unsigned evidence;
    bool enough = causes_match(&(Causes){&cause, 1}, answer->exercise, failures, count, &evidence);
    fputs(text_string(&verdict.message), stderr);
    list_free(&cause.predictions);
    free(failures);
    verdict_free(&verdict);
    return enough;
}

static bool record_set(Variants *variants, const char *set) {
    Text out = {0};
    text_printf(&out, "# Written by `make causes`, from tests/selfcheck/%s.ini.\n", set);
    List titles = answer_titles(set, NULL);
    bool good = true;
    for (size_t i = 0; i < titles.count; i++) {
        Answer answer = answer_load(set, titles.items[i]);
        if (answer.cause && !record(variants, &answer, &out)) {
            fprintf(stderr, "[%s] shows on fewer than two calls. Give the tests of %s another.\n",
                    titles.items[i], answer.exercise);
            good = false;
        }
    }
    if (!strchr(out.bytes, '[')) /* the set has no known mistakes */
        text_clear(&out);
    const char *path = keep(format("tests/%s/causes.ini", set));
    if (!out.length)
        remove(path);
    else if (file_write(path, out.bytes, out.length))
        printf("Wrote %s\n", path);
    else
        good = false;
    list_free(&titles);
    text_free(&out);
    return good;
}

int main(int argc, char **argv) {
    Variants variants;
    variants_open(&variants, "causes");
    bool good = true;
    for (size_t i = 0; i < variants.catalog.set_count; i++)
        if (argc < 2 || equal(argv[1], variants.catalog.sets[i].name))
            good &= record_set(&variants, variants.catalog.sets[i].name);
    variants_close(&variants);
    return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
