/* One answer of many. It lets W11 draw the exact plant, then rebuilds it line by line, each a
 * little longer or shorter and a little off course. A branch follows the line that it grows on. */
#include "practical.h"

/* How the rebuilt plant differs from the exact one at the end of a line. */
typedef struct {
    Point3 position;
    Matrix drift;
} Wobble;

static Wobble follow(Wobble wobble, Line3d exact, double randomness, Random *random) {
    const double most_degrees = 30 * randomness;
    wobble.drift = mult_mat(wobble.drift, r_u(most_degrees * random_signed(random)));
    wobble.drift = mult_mat(wobble.drift, r_l(most_degrees * random_signed(random)));
    wobble.drift = mult_mat(wobble.drift, r_h(most_degrees * random_signed(random)));
    double stretch = 1 + randomness * random_signed(random);
    Vector step = {
        3, {exact.to.x - exact.from.x, exact.to.y - exact.from.y, exact.to.z - exact.from.z}};
    step = mult_mat_vector(wobble.drift, step);
    wobble.position.x += stretch * step.at[0];
    wobble.position.y += stretch * step.at[1];
    wobble.position.z += stretch * step.at[2];
    return wobble;
}

Status axiom_to_line3d_rand(const char *word, Point3 start, const LSystem3d *system,
                            double randomness, uint64_t seed, Lines3d *out) {
    size_t next = out->count;
    Status status = axiom_to_line3d(word, start, system, out);
    if (status != STATUS_OK)
        return status;

    size_t brackets = 0;
    for (const char *symbol = word; *symbol; symbol++)
        brackets += *symbol == '[';
    Wobble *stack = calloc(brackets + 1, sizeof *stack);
    if (!stack)
        return STATUS_NO_MEMORY;

    Random random = {seed};
    Wobble wobble = {start, r_u(0)};
    for (size_t depth = 0; *word; word++) {
        if (*word == '[') {
            stack[depth++] = wobble;
        } else if (*word == ']') {
            wobble = stack[--depth];
        } else if (*word == 'F' || *word == 'G') {
            Line3d *line = &out->items[next++];
            Point3 from = wobble.position;
            wobble = follow(wobble, *line, randomness, &random);
            *line = (Line3d){from, wobble.position, line->depth};
        }
    }
    free(stack);
    return STATUS_OK;
}
