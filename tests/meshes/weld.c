#include "support/solid.h"

TestSuite(weld, .init = guard_begin, .fini = guard_end);

Test(weld, keeps_each_point_once) {
    Point3 points[] = {{0, 0, 0}, {1, 0, 0}, {1.005, 0, 0}, {0, 0, 0}, {1, 0.009, 0.009}};
    size_t index_of[5] = {0};
    Points unique = {0};
    calling("weld(%s, 5, 0.01, unique, index_of)", show_points(&(Points){points, 5, 5}).text);
    expect_bool(weld(points, 5, 0.01, &unique, index_of), true);
    suspect(unique.count == 2,
            "Too much is welded. Points that share a cell may be too far apart, so compare their "
            "distance with the tolerance, or its square with the tolerance's.");
    suspect(unique.count == 4, "Only equal points are welded. Rounding makes the turtle miss by a "
                               "hair: use the tolerance.");
    expect_text("index_of:", show_indices(&(Indices){index_of, 5, 5}).text, "0 1 1 0 2");
    expect_text("unique:", show_points(&unique).text, "(0, 0, 0) (1, 0, 0) (1, 0.009, 0.009)");
    free(unique.items);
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
    suspect(unique.count > pairs, "Too few cells are searched. Twins can lie on both sides of a "
                                  "cell's wall, or of its edge or corner.");
    expect_count("The number of points left:", unique.count, pairs);
    for (size_t i = 0; i < 2 * pairs; i++)
        expect_count("One of index_of:", index_of[i], i % pairs);
    free(unique.items);
    free(index_of);
    free(points);
}

Test(weld, looks_across_cell_walls) {
    expect_pairs_welded(5000, 0.0005);
}

Test(weld, takes_linear_time) {
    guard_allow_long_run();
    expect_pairs_welded(50000, 0);
}
