#include "turtle_state.h"

#include "lab/practical/practical.h"
#include "lsystems/engine/turtles.h"
#include "lsystems/engine/words.h"

static bool add_text(Word *word, const char *symbols) {
    bool added = true;
    for (; added && *symbols; symbols++)
        added = word_push(word, (unsigned char)*symbols, NULL, 0, 0);
    return added;
}

/* One line goes ahead and one follows a left turn. A plain turtle does without brackets, which
 * may be just what the student has got wrong. The full turtle needs them, or its tropism would get
 * in the way, and gets a symbol of its own to draw with. */
static bool add_test_lines(Word *word, bool plain) {
    const double right_angle = 90;
    return plain ? add_text(word, "F+F")
                 : add_text(word, "[\x01][") && word_push(word, '+', &right_angle, 1, 0) &&
                       add_text(word, "\x01]");
}

static bool walk(const Plant *plant, const Word *word, Drawing *out, Problems *problems) {
    const System *system = plant->system;
    if (!is_plain(system)) {
        TurtleSettings settings = turtle_settings(system);
        settings.draws[1] = true;
        return walk_full(system, &settings, word, out, problems);
    }
    Text text = {0};
    for (size_t i = 0; i < word->count; i++)
        text_add_char(&text, (char)word->modules[i].symbol);
    bool walked = walk_plain(system, text_string(&text), out, problems);
    text_free(&text);
    return walked;
}

static Pose pose_from(const Segment *lines, double left_angle) {
    Point3 heading = normalised(minus(lines[0].to, lines[0].from)),
           turned = normalised(minus(lines[1].to, lines[1].from));
    Point3 left = minus(turned, times(dot(turned, heading), heading));
    left = norm(left) < 1e-6 ? any_perpendicular(heading)
                             : times(remainder(left_angle, 360) < 0 ? -1 : 1, normalised(left));
    return (Pose){lines[0].from, heading, left, cross(heading, left)};
}

/* The turtle after `done` symbols, and how many lines it has drawn by then. */
static bool find_pose(const Plant *plant, size_t done, Pose *pose, size_t *lines,
                      Problems *problems) {
    bool plain = is_plain(plant->system), built = true;
    Word word = {0};
    long polygons = 0, brackets = 0;
    for (size_t i = 0; built && i < done; i++) {
        unsigned char symbol = plant->word.modules[i].symbol;
        brackets += (symbol == '[') - (symbol == ']');
        polygons += (symbol == '{') - (symbol == '}');
        built = word_push_copy(&word, &plant->word, i);
    }
    for (; built && polygons > 0; polygons--)
        built = add_text(&word, "}");
    for (built = built && add_test_lines(&word, plain); built && brackets > 0; brackets--)
        built = add_text(&word, "]");

    Drawing drawing = {0};
    bool walked = built ? walk(plant, &word, &drawing, problems)
                        : report_status("", STATUS_NO_MEMORY, problems);
    bool probed = walked && drawing.segments && drawing.segment_count >= 2;
    *lines = probed ? drawing.segment_count - 2 : 0;
    *pose =
        probed ? pose_from(&drawing.segments[*lines], plain ? system_angle(plant->system, '+') : 90)
               : pose_at_rest();
    drawing_free(&drawing);
    word_free(&word);
    return walked;
}

bool turtle_state_after(const Plant *plant, size_t done, TurtleState *state, Problems *problems) {
    *state = (TurtleState){.done = done < plant->word.count ? done : plant->word.count};
    bool found = find_pose(plant, state->done, &state->turtle, &state->lines_drawn, problems);
    /* What is on the stack is the turtle as it was at each [ that is still open. */
    for (size_t i = state->done, closed = 0, lines; found && i-- > 0;) {
        unsigned char symbol = plant->word.modules[i].symbol;
        closed += symbol == ']';
        if (symbol == '[' && closed > 0)
            closed--;
        else if (symbol == '[' && state->depth++ < SHOWN_LEVELS)
            found = find_pose(plant, i, &state->saved[state->depth - 1], &lines, problems);
    }
    return found;
}

size_t step_of_line(const Plant *plant, size_t index) {
    for (size_t i = 0; i < plant->word.count; i++)
        if (plant->system->draws[plant->word.modules[i].symbol] && index-- == 0)
            return i + 1;
    return plant->word.count;
}
