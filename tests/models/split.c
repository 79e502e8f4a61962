#include "support/cases.h"

TestSuite(split, .init = guard_begin, .fini = guard_end);

static void expect_sizes(double total, Share a, Share b, Share c, Point3 expected) {
    Share *shares = watched_copy((Share[]){a, b, c}, 3 * sizeof *shares);
    double *sizes = watched_copy((double[]){-7, -7, -7}, 3 * sizeof *sizes);
    calling("split_sizes(%g, {%s%g | %s%g | %s%g}, 3, sizes)\nA ~ marks a part that stretches.",
            total, a.stretches ? "~" : "", a.size, b.stretches ? "~" : "", b.size,
            c.stretches ? "~" : "", c.size);
    split_sizes(total, shares, 3, sizes);
    Point3 actual = {sizes[0], sizes[1], sizes[2]};
    free(shares);
    free(sizes);
    expect_point("sizes:", actual, expected);
}

Test(split, shares_out_what_is_left) {
    expect_sizes(10, (Share){2, false}, (Share){1, true}, (Share){3, true}, (Point3){2, 2, 6});
    expect_sizes(10, (Share){2, false}, (Share){1, false}, (Share){3, false}, (Point3){2, 1, 3});
    expect_sizes(3, (Share){2, false}, (Share){1, true}, (Share){4, false}, (Point3){1, 0, 2});
    expect_sizes(10, (Share){-2, false}, (Share){-1, true}, (Share){0.25, true},
                 (Point3){0, 0, 10});
    expect_sizes(10, (Share){2, false}, (Share){0, true}, (Share){0, true}, (Point3){2, 0, 0});
    expect_sizes(0, (Share){0, false}, (Share){1, true}, (Share){0, false}, (Point3){0, 0, 0});
}

Test(split, counts_the_repeats_that_fit_best) {
    const double cases[][3] = {{12, 3, 4}, {10, 3, 3}, {11, 3, 4}, {1, 3, 1}, {0, 3, 1}};
    for (size_t i = 0; i < 5; i++) {
        calling("split_count(%g, %g)", cases[i][0], cases[i][1]);
        expect_number(split_count(cases[i][0], cases[i][1]), cases[i][2]);
    }
}

static const Word *split_box(const char *successor, size_t limit, Status expected) {
    Word *out = modules("");
    out->limit = limit;
    calling("produce_split(A(n) < B(w,h,d) -> %s, bindings, 3, out)\nwith n = 1, w = 4, h = 6 and "
            "d = 10",
            successor);
    expect_status(produce_split(first_rule(show("A(n) < B(w,h,d) -> %s", successor).text),
                                &(Bindings){{0, 1, 4, 6, 10}}, 3, out),
                  expected);
    return out;
}

Test(split, cuts_a_box_along_each_axis) {
    expect_modules_as(split_box("split y {2: G | ~1: U}", 0, STATUS_OK),
                      "[@m(0,0,0)G(4,2,10)][@m(0,2,0)U(4,4,10)]");
    expect_modules_as(split_box("split x {n: G | 0: N | ~1: U}", 0, STATUS_OK),
                      "[@m(-1.5,0,0)G(1,6,10)][@m(0.5,0,0)U(3,6,10)]");
    expect_modules_as(split_box("split z {0.5: G}", 0, STATUS_OK),
                      "[@3@@3m(0,0,-4.75)@3G(4,6,0.5)@3]@3");
}

Test(split, repeats_a_part) {
    expect_modules_as(split_box("repeat y {1.9: T}", 0, STATUS_OK),
                      "[@m(0,0,0)T(4,2,10)][@m(0,2,0)T(4,2,10)][@m(0,4,0)T(4,2,10)]");
    Word *thin = modules("");
    calling("produce_split(B(w,h,d) -> repeat y {0.25: T}, bindings, 3, out)\nwith w = 4, h = 0.5 "
            "and d = 10");
    expect_status(produce_split(first_rule("B(w,h,d) -> repeat y {0.25: T}"),
                                &(Bindings){{0, 4, 0.5, 10}}, 3, thin),
                  STATUS_OK);
    expect_modules_as(thin, "[@m(0,0,0)T(4,0.25,10)][@m(0,0.25,0)T(4,0.25,10)]");
    expect_count("The number of modules:", split_box("repeat z {0.1: T}", 0, STATUS_OK)->count,
                 500);
}

Test(split, reports_trouble) {
    split_box("split x {1: A | 1/0: B}", 0, STATUS_NOT_FINITE);
    split_box("repeat x {0: A}", 0, STATUS_NOT_FINITE);
    for (size_t limit = 5; limit < 10; limit++)
        split_box("repeat x {2: A}", limit, STATUS_NO_MEMORY);
}
