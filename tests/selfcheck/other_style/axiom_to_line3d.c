#include "practical.h"

Status walk(const char **next, Point3 at, Matrix frame, int depth, const LSystem3d *system,
            Lines3d *out) {
    static const char turns[] = "+-&^><";
    Matrix (*const rotations[])(double) = {r_u, r_l, r_h};
    const double angles[] = {system->left_angle,       -system->right_angle,
                             system->down_angle,       -system->up_angle,
                             system->roll_right_angle, -system->roll_left_angle};
    for (char symbol; (symbol = *(*next)++);) {
        const char *turn = strchr(turns, symbol);
        if (turn)
            frame = mult_mat(frame, rotations[(turn - turns) / 2](angles[turn - turns]));
        Status status = symbol == '[' ? walk(next, at, frame, depth + 1, system, out) : STATUS_OK;
        if (status != STATUS_OK)
            return status;
        if (symbol == ']')
            return depth ? STATUS_OK : STATUS_UNBALANCED;
        if (strchr("FG", symbol)) {
            Line3d line = {at, move3d(at, frame, system->distance), depth};
            if (!lines3d_push(out, line))
                return STATUS_NO_MEMORY;
            at = line.to;
        }
    }
    return depth ? STATUS_UNBALANCED : STATUS_OK;
}

Status axiom_to_line3d(const char *word, Point3 start, const LSystem3d *system, Lines3d *out) {
    return walk(&word, start, r_u(system->init_angle), 0, system, out);
}
