#include "rotation.h"

void suspect_rotation(Matrix actual, Matrix expected, double degrees) {
    if (actual.rows != expected.rows || actual.cols != expected.cols)
        return;
    bool radians = false, signs_only = true;
    for (size_t row = 0; row < expected.rows; row++) {
        radians |= degrees != 0 && near(actual.at[row][row], cos(degrees));
        for (size_t col = 0; col < expected.cols; col++)
            signs_only &= near(fabs(actual.at[row][col]), fabs(expected.at[row][col]));
    }
    suspect(radians,
            "Degrees passed to cos. cos and sin take radians: convert with degree_to_rad.");
    suspect(near_matrix(actual, transposed(expected)),
            "A transposed matrix. It turns the other way. The first index is the row; check where "
            "the minus sign stands in practical.h. (The Algorithmic Beauty of Plants prints R_U "
            "and R_L transposed.)");
    suspect(signs_only, "A wrong sign. Exactly one of the two sines has a minus sign.");
}
