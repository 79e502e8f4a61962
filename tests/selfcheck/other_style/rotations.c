#include "mine.h"

Matrix r_u(double degrees) {
    return plane_rotation(3, 0, 1, degrees);
}

Matrix r_l(double degrees) {
    return plane_rotation(3, 2, 0, degrees);
}

Matrix r_h(double degrees) {
    return plane_rotation(3, 1, 2, degrees);
}
