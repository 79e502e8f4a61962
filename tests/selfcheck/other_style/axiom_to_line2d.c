#include "practical.h"

Status walk(const char **next, Point2 at, double angle, bool nested, const LSystem2d *system,
            Lines2d *out) {
    for (char symbol; (symbol = *(*next)++);) {
        angle += symbol == '+' ? system->left_angle : symbol == '-' ? -system->right_angle : 0;
        Status status = symbol == '[' ? walk(next, at, angle, true, system, out) : STATUS_OK;
        if (status != STATUS_OK)
            return status;
        if (symbol == ']')
            return nested ? STATUS_OK : STATUS_UNBALANCED;
        if (strchr("FG", symbol)) {
            Line2d line = {at, move2d(at, r2d(angle), system->distance)};
            if (!lines2d_push(out, line))
                return STATUS_NO_MEMORY;
            at = line.to;
        }
    }
    return nested ? STATUS_UNBALANCED : STATUS_OK;
}

Status axiom_to_line2d(const char *word, Point2 start, const LSystem2d *system, Lines2d *out) {
    return walk(&word, start, system->init_angle, false, system, out);
}
