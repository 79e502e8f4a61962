#include "support/solid.h"

#include "tests/harness/check_limits.h"

TestSuite(weld, .init = guard_begin, .fini = guard_end);

static void expect_welded(Point3 *points, size_t count, double tolerance, const char *indices,
                          const char *left) {
    size_t index_of[8] = {0};
    Points unique = {0};
    calling("weld(%s, %zu, %g, unique, index_of)",
            show_points(&(Points){points, count, count}).text, count, tolerance);
    expect_bool(weld(points, count, tolerance, &unique, index_of), true);
    expect_text("index_of:", show_indices(&(Indices){index_of, count, count}).text, indices);
    expect_text("unique:", show_points(&unique).text, left);
    free(unique.items);
}

Test(weld, keeps_each_point_once) {
    expect_welded((Point3[]){{0, 0, 0}, {1, 0, 0}, {1.005, 0, 0}, {0, 0, 0}, {1, 0.009, 0.009}}, 5,
                  0.01, "0 1 1 0 2", "(0, 0, 0) (1, 0, 0) (1, 0.009, 0.009)");
    /* New points come after a repeated one, and are then repeated themselves. */
    expect_welded((Point3[]){{0, 0, 0}, {0, 0, 0}, {5, 0, 0}, {0, 7, 0}, {5, 0.1, 0}, {0, 7, 0}}, 6,
                  0.25, "0 0 1 2 1 2", "(0, 0, 0) (5, 0, 0) (0, 7, 0)");
    expect_welded((Point3[]){{0, 0, 0}, {0, 0, 0.2}, {0, 0, 0.3}, {0, 0, 0.35}}, 4, 0.25, "0 0 1 1",
                  "(0, 0, 0) (0, 0, 0.3)");
}

/* Pairs of twins, far from other pairs, at all sorts of places within a cell. */
static void expect_pairs_welded(size_t pairs, double apart) {
    Point3 *points = calloc(2 * pairs, sizeof *points);
    size_t *index_of = calloc(2 * pairs, sizeof *index_of);
    if (!points || !index_of)
        abort();
    Random random = {1};
    for (size_t i = 0; i < pairs; i++) {
        size_t row = i / 300;
        points[i] = (Point3){(double)(i % 300) + random_unit(&random) / 2,
                             (double)row + random_unit(&random) / 2, random_signed(&random)};
        points[pairs + i] =
            plus(points[i], times(apart, (Point3){random_signed(&random), random_signed(&random),
                                                  random_signed(&random)}));
    }
    Points unique = {0};
    calling("weld(%zu points and a twin of each, %zu, 0.001, unique, index_of)", pairs, 2 * pairs);
    expect_bool(weld(points, 2 * pairs, 0.001, &unique, index_of), true);
    expect_count("The number of points left:", unique.count, pairs);
    for (size_t i = 0; i < 2 * pairs; i++)
        expect_count("One of index_of:", index_of[i], i % pairs);
    free(unique.items);
    free(index_of);
    free(points);
}

Test(weld, looks_across_cell_walls) {
    expect_pairs_welded(5000, 0.0005);
    expect_pairs_welded(1000, 0.00057);
}

Test(weld, takes_linear_time) {
    guard_allow_long_run();
    expect_pairs_welded(50000, 0);
}

static size_t attempt(void) {
    Point3 points[10];
    size_t index_of[10];
    Points unique = {0};
    for (size_t i = 0; i < 10; i++)
        points[i] = (Point3){(double)i, 0, 0};
    refuse_memory_soon();
    bool had_memory = weld(points, 10, 0.1, &unique, index_of);
    allow_memory();
    size_t made = had_memory ? unique.count : OUT_OF_MEMORY;
    free(unique.items);
    return made;
}

Test(weld, copes_when_memory_runs_out) {
    expect_coping_without_memory("weld(10 points apart, 10, 0.1, unique, index_of)", attempt, 10);
}
