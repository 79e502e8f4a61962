#include "practical.h"

Point2 move2d(Point2 from, Matrix r, double distance) {
    from.x += distance * r.at[0][0];
    from.y += distance * r.at[1][0];
    return from;
}
