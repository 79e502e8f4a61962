#include "practical.h"

Point3 move3d(Point3 from, Matrix r, double distance) {
    Vector step = mult_mat_vector(r, (Vector){3, {distance, 0, 0}});
    return (Point3){from.x + step.at[0], from.y + step.at[1], from.z + step.at[2]};
}
