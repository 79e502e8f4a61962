#include "practical.h"

Point3 move3d(Point3 from, Matrix r, double distance) {
    Point2 flat = move2d((Point2){from.x, from.y}, r, distance);
    return (Point3){flat.x, flat.y, from.z + distance * r.at[2][0]};
}
