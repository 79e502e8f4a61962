#include "mine.h"

Matrix r2d(double degrees) {
    return plane_rotation(2, 0, 1, degrees);
}
