#include "trees.h"

bool jitter_word(const Word *word, const TurtleSettings *settings, double lengths, double degrees,
                 Random *random, Word *out) {
    long polygons = 0;
    bool pushed = true;
    for (size_t i = 0; pushed && i < word->count; i++) {
        Module module = word->modules[i];
        polygons += (module.symbol == '{') - (module.symbol == '}');
        bool draws = settings->draws[module.symbol];
        if (polygons > 0 || !(draws || strchr(TURNING_SYMBOLS, module.symbol))) {
            pushed = word_push_copy(out, word, i);
            continue;
        }
        double r = random_signed(random);
        double value = draws ? word_first_or(word, i, settings->step) * (1 + lengths * r)
                             : word_first_or(word, i, settings->angle[module.symbol]) + degrees * r;
        pushed = word_push(out, module.symbol, &value, 1, module.birth);
    }
    return pushed;
}

static void turn_leaf(Leaf *leaf, Point3 axis, double degrees) {
    leaf->heading = rotate_about(leaf->heading, axis, degrees);
    leaf->left = rotate_about(leaf->left, axis, degrees);
}

void jitter_leaves(Drawing *drawing, double degrees, Random *random) {
    for (size_t i = 0; i < drawing->leaf_count; i++) {
        Leaf *leaf = &drawing->leaves[i];
        turn_leaf(leaf, cross(leaf->heading, leaf->left), degrees * random_signed(random));
        turn_leaf(leaf, leaf->left, degrees * random_signed(random));
        turn_leaf(leaf, leaf->heading, degrees * random_signed(random));
    }
}
