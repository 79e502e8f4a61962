/* cpfg's turtle rolls the other way, steps its width and colour by increments, and bends by rules
 * of its own. None of that needs a second turtle: follow those along the word, and write out what
 * they come to. */
#include "cpfg_turtle.h"

#include "lab/given/array.h"
#include "lab/models/models.h"
#include "lsystems/read/limits.h"
#include "turtles.h"

/* What a bracket saves. */
typedef struct {
    Matrix frame;
    double width, colour, scale, elasticity[1 + MAX_TROPISMS];
} State;

typedef struct {
    const CpfgExtras *extras;
    const System *system;
    TurtleSettings settings;
    State now, *saved;
    size_t depth, capacity, polygons;
    bool lacks_corner; /* the polygon that was opened last */
    unsigned birth;
    Word out;
    bool failed;
} Translator;

/* The parameters go to the last letter. */
static void emit(Translator *translator, const char *spelling, const double *parameters,
                 size_t count) {
    for (; *spelling; spelling++)
        translator->failed |= !word_push(&translator->out, (unsigned char)*spelling, parameters,
                                         spelling[1] ? 0 : count, translator->birth);
}

/* Emits a command that changes the frame, and has the exercises work out how. */
static void emit_turn(Translator *translator, const char *spelling, const double *parameters,
                      size_t count) {
    size_t start = translator->out.count;
    emit(translator, spelling, parameters, count);
    Walk walk = {.turtle = {.frame = translator->now.frame}, .scale = 1};
    if (!translator->failed)
        model_step(&walk, &translator->out, start, &translator->settings, &(Drawing){0});
    translator->now.frame = walk.turtle.frame;
}

static void turn(Translator *translator, char symbol, double degrees) {
    if (degrees != 0)
        emit_turn(translator, (char[]){symbol, '\0'}, &degrees, 1);
}

static void aim(Translator *translator, Point3 heading) {
    emit_turn(translator, "@R", (double[]){heading.x, heading.y, heading.z}, 3);
}

static Point3 axis(const Translator *translator, Axis which) {
    return frame_axis(translator->now.frame, which);
}

/* Before a move, H turns towards the sum of the numbered tropisms by at most a radian. */
static void bend_before(Translator *translator) {
    Point3 pull = {0}, heading = axis(translator, HEADING);
    for (size_t i = 1; i <= MAX_TROPISMS; i++)
        pull = plus(
            pull, times(translator->now.elasticity[i], translator->extras->tropisms[i].direction));
    Point3 about = cross(heading, pull);
    if (norm(about) > 1e-9)
        aim(translator, rotate_about(heading, about, fmin(norm(about), 1) * 180 / M_PI));
}

static double degrees_of_sine(double sine) {
    return asin(fmax(-1, fmin(1, sine))) * 180 / M_PI;
}

/* After a move, the old kind of tropism pitches and then turns. */
static void bend_after(Translator *translator) {
    Point3 pull = times(translator->now.elasticity[0], translator->extras->tropisms[0].direction);
    turn(translator, '^', degrees_of_sine(dot(pull, axis(translator, UP))));
    turn(translator, '+', degrees_of_sine(dot(pull, axis(translator, LEFT))));
}

static void mark_corner(Translator *translator) {
    if (translator->polygons)
        emit(translator, ".", NULL, 0);
    translator->lacks_corner = false;
}

static void move(Translator *translator, unsigned char symbol, double length) {
    bend_before(translator);
    length *= translator->now.scale;
    if (symbol == 'g')
        emit(translator, "@m", (double[]){0, length}, 2);
    else
        emit(translator, (char[]){(char)symbol, '\0'}, &length, 1);
    if (symbol == 'F' || symbol == 'f')
        mark_corner(translator);
    bend_after(translator);
}

/* Our polygons take their corners from dots only if they have one. */
static void close_polygon(Translator *translator) {
    if (translator->lacks_corner)
        mark_corner(translator);
    if (translator->polygons) {
        emit(translator, "}", NULL, 0);
        translator->polygons--;
    }
}

static void push(Translator *translator) {
    State *larger = array_reserve(translator->saved, &translator->capacity, translator->depth + 1,
                                  sizeof *larger);
    translator->failed |= !larger;
    if (larger)
        (translator->saved = larger)[translator->depth++] = translator->now;
    emit(translator, "[", NULL, 0);
}

static void set_width(Translator *translator, Command command, double sense) {
    State *now = &translator->now;
    now->width =
        fmax(1e-7, command.count ? command.parameters[0] * now->scale
                                 : now->width + sense * translator->extras->width_increment);
    emit(translator, "!", &now->width, 1);
}

/* We have not its colour map, so colours count from the one that it starts with. */
static void set_colour(Translator *translator, Command command, double sense) {
    State *now = &translator->now;
    now->colour =
        command_value(command, 0, now->colour + sense * translator->extras->colour_increment);
    emit(translator, "'",
         &(double){fmod(fabs(trunc(now->colour) - translator->extras->colour), 256)}, 1);
}

static void translate_module(Translator *translator, Command module) {
    double angle = command_value(module, 0, system_number(translator->system, KEY_ANGLE));
    double *elasticity = translator->now.elasticity;
    switch (module.name) {
    case 'F':
    case 'G':
    case 'f':
    case 'g': move(translator, module.name, command_value(module, 0, 1)); break;
    case '+':
    case '-':
    case '&':
    case '^': turn(translator, (char)module.name, angle); break;
    case '/': turn(translator, '\\', angle); break;
    case '\\': turn(translator, '/', angle); break;
    case '|': turn(translator, '+', 180); break;
    case '!': set_width(translator, module, -1); break;
    case '_':
        *elasticity =
            command_value(module, 0, *elasticity + translator->extras->tropisms[0].increment);
        break;
    case '[': push(translator); break;
    case ']':
        translator->now =
            translator->depth ? translator->saved[--translator->depth] : translator->now;
        emit(translator, "]", NULL, 0);
        break;
    case '{':
        emit(translator, "{", NULL, 0);
        translator->polygons++;
        translator->lacks_corner = true;
        break;
    case '}': close_polygon(translator); break;
    default: break;
    }
}

/* Three more numbers give cpfg's up, which is the opposite of ours. */
static void set_heading(Translator *translator, Command command) {
    aim(translator, command_point(command));
    Point3 up = {-command_value(command, 3, 0), -command_value(command, 4, 0),
                 -command_value(command, 5, 0)};
    if (norm(up) > 0 && dot(up, command_point(command)) == 0)
        turn(translator, '/',
             atan2(-dot(up, axis(translator, LEFT)), dot(up, axis(translator, UP))) * 180 / M_PI);
}

static void place_organ(Translator *translator, Command command) {
    double scale = translator->now.scale, all = scale * command_value(command, 0, 1);
    if (command.name == ORGAN_SPHERE || command.name == ORGAN_DISC) {
        emit(translator, command.name == ORGAN_DISC ? "@c" : "@O", &all, command.count > 0);
    } else if (translator->system->organs[command.name].kind == SHAPE_PATCH) {
        Point3 size = command.count >= 3 ? times(scale, command_point(command))
                                         : (Point3){all, all, all},
               end = translator->extras->surface_ends[command.name];
        emit(translator, (char[]){'~', (char)command.name, '\0'},
             (double[]){size.x, size.y, size.z}, 3);
        emit(translator, "@m", (double[]){size.x * end.x, size.y * end.y, size.z * end.z}, 3);
    }
}

/* @Ts sets, @Ti raises and @Td lowers the elasticity of the tropism whose number comes first. */
static void set_elasticity(Translator *translator, Command command) {
    double number = command_value(command, 0, 0);
    if (!(number >= 1 && number <= MAX_TROPISMS) || !strchr("sid", command.name))
        return;
    double *elasticity = &translator->now.elasticity[(size_t)number],
           step = command_value(command, 1, translator->extras->tropisms[(size_t)number].increment);
    *elasticity = command.name == 's' ? step : *elasticity + (command.name == 'i' ? step : -step);
}

static void translate_command(Translator *translator, Command command,
                              unsigned char second_letter) {
    double *scale = &translator->now.scale,
           factor = command_value(command, 0, translator->extras->scale_factor);
    switch (command.kind) {
    case COMMAND_NONE: translate_module(translator, command); break;
    case COMMAND_CORNER: mark_corner(translator); break;
    case COMMAND_WIDTH: set_width(translator, command, 1); break;
    case COMMAND_NEXT_COLOUR: set_colour(translator, command, 1); break;
    case COMMAND_PREVIOUS_COLOUR: set_colour(translator, command, -1); break;
    case COMMAND_ORGAN: place_organ(translator, command); break;
    case COMMAND_SET_SCALE: *scale = factor; break;
    case COMMAND_MULTIPLY_SCALE: *scale *= factor; break;
    case COMMAND_DIVIDE_SCALE: *scale /= factor; break;
    case COMMAND_LEVEL: emit_turn(translator, "@v", NULL, 0); break;
    case COMMAND_AIM: set_heading(translator, command); break;
    case COMMAND_JUMP: emit(translator, "@M", command.parameters, command.count); break;
    case COMMAND_QUERY:
        emit(translator, (char[]){'?', (char)command.name, '\0'}, command.parameters,
             command.count);
        break;
    default:
        if (second_letter == 'T')
            set_elasticity(translator, command);
        break;
    }
}

bool translate_cpfg(const System *system, Word *word) {
    const CpfgExtras *extras = &system->extras;
    Translator translator = {.extras = extras,
                             .system = system,
                             .settings = turtle_settings(system),
                             .out = {.limit = MAX_MODULES}};
    translator.now = (State){.frame = translator.settings.start,
                             .width = translator.settings.width,
                             .colour = extras->colour,
                             .scale = extras->scale};
    for (size_t i = 0; i <= MAX_TROPISMS; i++)
        translator.now.elasticity[i] = extras->tropisms[i].elasticity;
    for (size_t i = 0; i < word->count && !translator.failed;) {
        Command command = command_at(word, i, &translator.settings);
        translator.birth = word->modules[i].birth;
        translate_command(&translator, command,
                          command.length > 1 ? word->modules[i + 1].symbol : 0);
        i += command.length;
    }
    while (translator.polygons)
        close_polygon(&translator);
    free(translator.saved);
    word_free(word);
    *word = translator.out;
    return !translator.failed;
}
