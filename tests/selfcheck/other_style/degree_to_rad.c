#include "practical.h"

double degree_to_rad(double degrees) {
    return degrees / 45 * atan(1);
}
