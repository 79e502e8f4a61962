#include "speed.h"

/* Whether the ball lies wholly beyond a side of the view, which is the plane x = slope · depth. */
static bool is_beyond(double x, double depth, double slope, double radius, bool flat) {
    double beyond = x - slope * depth;
    return beyond > 0 && beyond * beyond > radius * radius * (flat ? 1 : 1 + slope * slope);
}

double apparent_radius(const Lens *lens, Ball ball) {
    Point3 d = minus(ball.centre, lens->eye);
    double x = dot(d, lens->right), y = dot(d, lens->up), r = ball.radius;
    double depth = lens->flat ? 1 : dot(d, lens->forward), per_pixel = 1 / lens->zoom;
    if (r < 0 || depth + r < 0 || is_beyond(x, depth, lens->x_max * per_pixel, r, lens->flat) ||
        is_beyond(-x, depth, -lens->x_min * per_pixel, r, lens->flat) ||
        is_beyond(y, depth, lens->y_max * per_pixel, r, lens->flat) ||
        is_beyond(-y, depth, -lens->y_min * per_pixel, r, lens->flat))
        return -1;
    double nearest = lens->flat ? 1 : depth - r;
    return nearest > 0 ? lens->zoom * r / nearest : INFINITY;
}

static bool holds(Ball ball, Point3 point) {
    Point3 d = minus(point, ball.centre);
    return dot(d, d) <= 1.001 * 1.001 * ball.radius * ball.radius;
}

/* Makes the expansion's motion in one go, and perhaps draws the line that stands for it. */
static Status pass_over(const Summary *summary, Ball bounds, bool seen, Walker *walker) {
    Point3 from = walker->pose.position;
    walker->pose = pose_then(&walker->pose, &summary->motion);
    Line3d line = {from, walker->pose.position, (int)walker->stack.count};
    if (seen && !(holds(bounds, line.from) && holds(bounds, line.to)))
        line.from = line.to = bounds.centre;
    return !seen || walker->sink->take(walker->sink, &line) ? STATUS_OK : STATUS_NO_MEMORY;
}

Status visible_lines(const char *word, const Rules *rules, unsigned n, const Summaries *levels,
                     Sight *sight, Walker *walker) {
    Status status = STATUS_OK;
    for (; *word && status == STATUS_OK; word++) {
        unsigned char symbol = (unsigned char)*word;
        if (n == 0 || !rules->successor[symbol]) {
            status = walker_act(walker, symbol);
            continue;
        }
        const Summary *summary = &levels[n].of[symbol];
        Ball bounds = {pose_point(&walker->pose, summary->bounds.centre), summary->bounds.radius};
        double size = summary->known ? apparent_radius(&sight->lens, bounds) : INFINITY;
        if (size <= sight->detail) {
            status = pass_over(summary, bounds, size >= 0, walker);
        } else if (sight->budget == 0) {
            status = STATUS_OVERFLOW;
        } else {
            sight->budget--;
            status = visible_lines(rules->successor[symbol], rules, n - 1, levels, sight, walker);
        }
    }
    return status;
}
