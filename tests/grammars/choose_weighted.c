#include "lab/grammars/grammars.h"
#include "tests/harness/check.h"

TestSuite(choose_weighted, .init = guard_begin, .fini = guard_end);

/* Index i is right for a drawn number from edges[i] up to edges[i + 1]. */
static void expect_choices(Vector weights, const double *edges) {
    for (uint64_t seed = 0; seed < 200; seed++) {
        Random random = {seed}, twin = {seed};
        double drawn = random_unit(&twin);
        size_t expected = 0;
        while (drawn >= edges[expected + 1])
            expected++;
        calling("choose_weighted(%s, %zu, random), where random_unit gives %.3f",
                show_vector(weights).text, weights.size, drawn);
        Vector guarded = weights; /* what lies beyond the weights must not count */
        for (size_t i = weights.size; i < MAX_DIM; i++)
            guarded.at[i] = 99;
        size_t actual = choose_weighted(guarded.at, weights.size, &random);
        expect_count(NULL, actual, expected);
        if (random.state != twin.state)
            mismatch("How often random_unit is called:",
                     "once, so that a seed gives everyone the same plant",
                     random.state == seed ? "never" : "more often");
    }
}

Test(choose_weighted, follows_probabilities) {
    expect_choices((Vector){2, {0.25, 0.75}}, (double[]){0, 0.25, 1});
    expect_choices((Vector){1, {1}}, (double[]){0, 1});
}

Test(choose_weighted, takes_weights_as_relative) {
    expect_choices((Vector){3, {2, 1, 5}}, (double[]){0, 0.25, 0.375, 1});
    expect_choices((Vector){2, {0.01, 0.03}}, (double[]){0, 0.25, 1});
}

Test(choose_weighted, never_picks_what_has_no_weight) {
    expect_choices((Vector){4, {0, 1, -3, 1}}, (double[]){0, 0, 0.5, 0.5, 1});
    Random random = {1};
    calling("choose_weighted([0, -1], 2, random)");
    expect_count(NULL, choose_weighted((double[]){0, -1}, 2, &random), 2);
    expect_count("random.state, since nothing is to be drawn:", random.state, 1);
    expect_choices((Vector){4, {-3, 2, 1, 1}}, (double[]){0, 0, 0.5, 0.75, 1});
    expect_choices((Vector){3, {1, 1, 0}}, (double[]){0, 0.5, 1, 1});
}
