#include "move.h"

static Shown show_flat(Point3 point) {
    return show("(%s, %s)", show_number(point.x).text, show_number(point.y).text);
}

void expect_move(Point3 from, Matrix r, double distance, Point3 expected) {
    if (r.rows == 3) {
        calling("move3d(%s, %s, %g)", show_point(from).text, show_matrix(r).text, distance);
        expect_point(NULL, move3d(from, r, distance), expected);
        return;
    }
    calling("move2d(%s, %s, %g)", show_flat(from).text, show_matrix(r).text, distance);
    Point2 flat = move2d((Point2){from.x, from.y}, r, distance);
    Point3 actual = {flat.x, flat.y, 0};
    suspect_rounding(error_of_point(actual, expected));
    if (!near_point(actual, expected))
        mismatch(NULL, show_flat(expected).text, show_flat(actual).text);
}
