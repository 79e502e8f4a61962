/* `scores` prints what each answer of the self-check earns, for `make check-platforms` to compare.
 */
#include "variants.h"

#include "tests/support/answers.h"

#include <stdlib.h>

static void print_scores(Variants *variants, const char *set) {
    List titles = answer_titles(set, NULL);
    for (size_t i = 0; i < titles.count; i++) {
        Answer answer = answer_load(set, titles.items[i]);
        if (answer.helper)
            continue; /* a variant is one file */
        const Exercise *exercise = catalog_find(&variants->catalog, answer.exercise);
        Verdict verdict = variant_test(variants, exercise, answer.source);
        printf("%s [%s]: %zu of %zu tests, %s points\n", answer.exercise, titles.items[i],
               verdict.passed_count, verdict.test_count,
               points_text(verdict_points(&verdict)).text);
        verdict_free(&verdict);
    }
    list_free(&titles);
}

int main(void) {
    Variants variants;
    variants_open(&variants, "scores");
    for (size_t i = 0; i < variants.catalog.set_count; i++)
        print_scores(&variants, variants.catalog.sets[i].name);
    variants_close(&variants);
    return EXIT_SUCCESS;
}
