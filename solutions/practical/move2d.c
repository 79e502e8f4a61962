#include "practical.h"

Point2 move2d(Point2 from, Matrix r, double distance) {
    Vector step = mult_mat_vector(r, (Vector){2, {distance, 0}});
    return (Point2){from.x + step.at[0], from.y + step.at[1]};
}
