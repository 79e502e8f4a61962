#include "models.h"

static Matrix aimed(Matrix frame, Point3 direction) {
    Point3 heading = frame_axis(frame, HEADING), axis = cross(heading, direction);
    double along = dot(heading, direction);
    if (norm(axis) < 1e-9)
        return along < 0 ? mult_mat(frame, r_u(180)) : frame;
    Point3 left =
        rotate_about(frame_axis(frame, LEFT), axis, atan2(norm(axis), along) * 180 / M_PI);
    return frame_of(direction, left, cross(direction, left));
}

static Point3 shifted(const Turtle *turtle, Point3 shift) {
    Point3 sideways = plus(times(-shift.x, frame_axis(turtle->frame, LEFT)),
                           times(shift.z, frame_axis(turtle->frame, UP)));
    return move3d(plus(turtle->position, sideways), turtle->frame, shift.y);
}

bool command_act(Walk *walk, Command command, Drawing *out) {
    Turtle *turtle = &walk->turtle;
    double scale = walk->scale, first = command_value(command, 0, 0),
           factor = command_value(command, 0, 1);
    double radius = scale * command_value(command, 1, 1),
           rise = scale * command_value(command, 2, 1);
    switch (command.kind) {
    case COMMAND_WIDTH: turtle->width = command.count ? first * scale : turtle->width; break;
    case COMMAND_NEXT_COLOUR:
        turtle->colour = colour_number(command_value(command, 0, turtle->colour + 1));
        break;
    case COMMAND_PREVIOUS_COLOUR:
        turtle->colour = colour_number(command_value(command, 0, turtle->colour - 1));
        break;
    case COMMAND_ORGAN: return drawing_add_organ(out, organ_at(walk, command));
    case COMMAND_SET_SCALE: walk->scale = factor; break;
    case COMMAND_MULTIPLY_SCALE: walk->scale *= factor; break;
    case COMMAND_DIVIDE_SCALE: walk->scale /= factor; break;
    case COMMAND_LEVEL: turtle->frame = level_frame(turtle->frame); break;
    case COMMAND_AIM:
        turtle->frame = aimed(turtle->frame, normalised(command_point(command)));
        break;
    case COMMAND_JUMP: turtle->position = command_point(command); break;
    case COMMAND_SHIFT:
        turtle->position = shifted(turtle, times(scale, command_point(command)));
        break;
    case COMMAND_DISC:
        *turtle = floret_on_disc(*turtle, first, radius, command_value(command, 2, GOLDEN_ANGLE));
        break;
    case COMMAND_CYLINDER:
        *turtle = floret_on_cylinder(*turtle, first, radius, rise,
                                     command_value(command, 3, GOLDEN_ANGLE));
        break;
    default: break;
    }
    return true;
}
