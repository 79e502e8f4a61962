#include "frame.h"

const Point3 X = {1, 0, 0}, Y = {0, 1, 0}, Z = {0, 0, 1};
const Point3 MINUS_X = {-1, 0, 0}, MINUS_Y = {0, -1, 0}, MINUS_Z = {0, 0, -1};

Shown show_frame(Matrix frame) {
    if (frame.rows != 3 || frame.cols != 3)
        return show("a %zu x %zu Matrix", frame.rows, frame.cols);
    return show("H %s, L %s, U %s", show_rounded(frame_axis(frame, HEADING)).text,
                show_rounded(frame_axis(frame, LEFT)).text,
                show_rounded(frame_axis(frame, UP)).text);
}

void expect_frame(Matrix actual, Point3 heading, Point3 left, Point3 up) {
    Matrix expected = frame_of(heading, left, up);
    suspect(!near_matrix(actual, expected) && near_matrix(transposed(actual), expected),
            "Rows and columns are exchanged. H, L and U are the columns of a frame: see frame_of.");
    expect_text(NULL, show_frame(actual).text, show_frame(expected).text);
}

TurtleSettings test_settings(void) {
    TurtleSettings settings = {.start = frame_of(X, Y, Z),
                               .step = 1,
                               .width = 8,
                               .narrowing = 0.5,
                               .draws = {['F'] = true},
                               .is_leaf = {['L'] = true}};
    for (const char *symbol = TURNING_SYMBOLS; *symbol; symbol++)
        settings.angle[(unsigned char)*symbol] = 90;
    return settings;
}
