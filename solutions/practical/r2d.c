#include "practical.h"

Matrix r2d(double degrees) {
    double c = cos(degree_to_rad(degrees));
    double s = sin(degree_to_rad(degrees));
    return (Matrix){2, 2, {{c, -s}, {s, c}}};
}
