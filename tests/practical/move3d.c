#include "support/move.h"

TestSuite(move3d, .init = guard_begin, .fini = guard_end);

Test(move3d, steps_along_x_when_unturned) {
    const Matrix unturned = {3, 3, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    expect_move((Point3){0}, unturned, 2, (Point3){2, 0, 0});
    expect_move((Point3){1, 5, 7}, unturned, 2, (Point3){3, 5, 7});
    expect_move((Point3){-4, 2, 6}, unturned, 7, (Point3){3, 2, 6});
}

Test(move3d, steps_along_the_heading) {
    const Matrix heading_along_z = {3, 3, {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}};
    expect_move((Point3){0}, heading_along_z, 2, (Point3){0, 0, 2});
    expect_move((Point3){1, 5, 7}, heading_along_z, 2, (Point3){1, 5, 9});
}

Test(move3d, takes_any_orientation_and_distance) {
    const Matrix r = {3, 3, {{0.36, -0.8, 0.48}, {0.48, 0.6, 0.64}, {-0.8, 0, 0.6}}};
    expect_move((Point3){1, 2, 3}, r, 2.5, (Point3){1.9, 3.2, 1});
    expect_move((Point3){0.1, 0.2, 0.3}, r, -0.5, (Point3){-0.08, -0.04, 0.7});
}
