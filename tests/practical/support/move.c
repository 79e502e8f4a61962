#include "move.h"

const char *const FROM_IGNORED =
    "`from` is left out. Add the rotated step to every coordinate of it.";
const char *const ROW_FOR_COLUMN =
    "A transposed matrix. The heading is r's first column, not its first row.";
const char *const POSITION_ROTATED =
    "The position is rotated. Rotate only the step, and then add it to `from`.";

void expect_move(Point3 from, Matrix r, double distance, Point3 expected, WrongPoint wrong) {
    Point3 actual;
    if (r.rows == 3) {
        calling("move3d(%s, %s, %g)", show_point(from).text, show_matrix(r).text, distance);
        actual = move3d(from, r, distance);
    } else {
        calling("move2d((%g, %g), %s, %g)", from.x, from.y, show_matrix(r).text, distance);
        Point2 flat = move2d((Point2){from.x, from.y}, r, distance);
        actual = (Point3){flat.x, flat.y, 0};
    }
    suspect(near_point(actual, wrong.point), wrong.mistake);
    suspect(near_point(actual, from),
            "The point does not move. If you use mult_mat_vector, check "
            "the size of your Vector: shapes that do not fit give nothing.");
    if (r.rows == 2 && !near_point(actual, expected)) {
        suspect_number(actual.x, expected.x);
        suspect_number(actual.y, expected.y);
        fail_comparison(
            NULL, show("(%s, %s)", show_number(expected.x).text, show_number(expected.y).text).text,
            show("(%s, %s)", show_number(actual.x).text, show_number(actual.y).text).text);
    }
    expect_point(NULL, actual, expected);
}
