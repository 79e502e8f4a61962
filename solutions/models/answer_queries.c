#include "models.h"

static Point3 answer(const Turtle *turtle, unsigned char name) {
    if (name == 'P')
        return turtle->position;
    return frame_axis(turtle->frame, name == 'H' ? HEADING : name == 'L' ? LEFT : UP);
}

Status answer_queries(Word *word, const TurtleSettings *settings) {
    Walk walk = walk_start(settings);
    Drawing unseen = {0};
    Status status = STATUS_OK;
    for (size_t i = 0; i < word->count && status == STATUS_OK;) {
        Command command = command_at(word, i, settings);
        status = model_step(&walk, word, i, settings, &unseen);
        unseen.segment_count = 0; /* nobody looks at them, so they need not pile up */
        i += command.length;
        if (command.kind != COMMAND_QUERY)
            continue;
        Point3 point = answer(&walk.turtle, command.name);
        const double values[] = {point.x, point.y, point.z};
        for (size_t k = 0; k < command.count && k < 3; k++)
            word->numbers[word->modules[i - 1].first + k] = values[k];
    }
    drawing_free(&unseen);
    walk_free(&walk);
    return status;
}
