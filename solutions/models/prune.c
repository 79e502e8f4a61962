#include "models.h"

bool region_contains(Region region, Point3 point) {
    /* Scaled like this, every region fills the cube from -1 to 1. */
    Point3 away = times(2, minus(point, region.centre));
    double x = away.x / region.size.x, y = away.y / region.size.y, z = away.z / region.size.z;
    switch (region.kind) {
    case REGION_BALL: return x * x + y * y + z * z <= 1;
    case REGION_CYLINDER: return fabs(y) <= 1 && hypot(x, z) <= 1;
    case REGION_CONE: return y >= -1 && hypot(x, z) <= (1 - y) / 2;
    default: return fabs(x) <= 1 && fabs(y) <= 1 && fabs(z) <= 1;
    }
}

static bool is_outside(const Region *regions, size_t count, Point3 point) {
    for (size_t i = 0; i < count; i++)
        if (region_contains(regions[i], point))
            return false;
    return true;
}

bool prune_word(const Word *word, const TurtleSettings *settings, const Region *regions,
                size_t count, unsigned char stump, Word *out) {
    bool pushed = true;
    for (size_t i = 0; pushed && i < word->count;) {
        Command command = command_at(word, i, settings);
        if (command.kind == COMMAND_QUERY && command.name == 'P' &&
            is_outside(regions, count, command_point(command))) {
            pushed = !stump || word_push(out, stump, NULL, 0, word->modules[i].birth);
            i = end_of_cut(word, i);
        } else {
            pushed = word_push_copy(out, word, i++);
        }
    }
    return pushed;
}
