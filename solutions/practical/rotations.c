#include "practical.h"

Matrix r_u(double degrees) {
    double c = cos(degree_to_rad(degrees)), s = sin(degree_to_rad(degrees));
    return (Matrix){3, 3, {{c, -s, 0}, {s, c, 0}, {0, 0, 1}}};
}

Matrix r_l(double degrees) {
    double c = cos(degree_to_rad(degrees)), s = sin(degree_to_rad(degrees));
    return (Matrix){3, 3, {{c, 0, s}, {0, 1, 0}, {-s, 0, c}}};
}

Matrix r_h(double degrees) {
    double c = cos(degree_to_rad(degrees)), s = sin(degree_to_rad(degrees));
    return (Matrix){3, 3, {{1, 0, 0}, {0, c, -s}, {0, s, c}}};
}
