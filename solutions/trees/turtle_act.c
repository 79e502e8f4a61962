#include "trees.h"

static bool advance(Turtle *turtle, double length, Drawing *out) {
    turtle->position = move3d(turtle->position, turtle->frame, length);
    return drawing_add_corner(out, turtle->position);
}

bool turtle_act(Turtle *turtle, const Word *word, size_t index, const TurtleSettings *settings,
                Drawing *out) {
    Module module = word->modules[index];
    double length = word_first_or(word, index, settings->step);
    if (settings->draws[module.symbol]) {
        Point3 from = turtle->position;
        if (!advance(turtle, length, out))
            return false;
        Segment segment = {.from = from,
                           .to = turtle->position,
                           .width = turtle->width,
                           .parent = turtle->segment,
                           .depth = turtle->depth,
                           .colour = turtle->colour,
                           .birth = module.birth};
        turtle->segment = out->segment_count;
        turtle->frame = bend(turtle->frame, settings->tropism, settings->susceptibility);
        return drawing_add_segment(out, segment);
    }
    if (settings->is_leaf[module.symbol])
        return drawing_add_leaf(out, (Leaf){turtle->position, frame_axis(turtle->frame, HEADING),
                                            frame_axis(turtle->frame, LEFT),
                                            word_first_or(word, index, 1), turtle->colour});
    if (module.symbol == 'f')
        return advance(turtle, length, out);

    if (module.symbol == '!')
        turtle->width = word_first_or(word, index, turtle->width * settings->narrowing);
    else if (module.symbol == '\'')
        turtle->colour = colour_number(word_first_or(word, index, turtle->colour + 1));
    else
        turtle->frame = turtle_turn(turtle->frame, word, index, settings);
    return true;
}
