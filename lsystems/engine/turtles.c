#include "turtles.h"

#include "failures.h"
#include "lab/meshes/meshes.h"
#include "lab/models/models.h"
#include "lsystems/read/limits.h"

bool has_bare_turtle(const System *system) {
    static const Key extras[] = {KEY_REVOLVE,     KEY_JITTER_LENGTH, KEY_JITTER_ANGLE, KEY_LEAF,
                                 KEY_WIDTH_SCALE, KEY_FOREST,        KEY_COLOURS};
    bool bare = !system->fractint && !system->extended_turtle && !system->interpretation.count &&
                !system_uses_any(system, "!'{}") &&
                system_number(system, KEY_SUSCEPTIBILITY) == 0 &&
                system_choice(system, KEY_TURTLE) == TURTLE_FREE &&
                system_choice(system, KEY_THICKNESS) == THICKNESS_TURTLE &&
                (system->draws['$'] || !system->uses['$']);
    for (size_t i = 0; i < sizeof extras / sizeof *extras; i++)
        bare &= !system_has(system, extras[i]);
    return bare;
}

bool is_plain(const System *system) {
    bool plain = system->simple && has_bare_turtle(system) && !system_uses_any(system, "f/\\|") &&
                 system->settings[KEY_HEADING].count == 1 && !system_has(system, KEY_EULER);
    for (size_t symbol = 0; symbol < 256; symbol++)
        plain &= !system->uses[symbol] || system->draws[symbol] == (symbol == 'F' || symbol == 'G');
    return plain;
}

static Point3 vector_of(const System *system, Key key) {
    const double *numbers = system->settings[key].numbers;
    return (Point3){numbers[0], numbers[1], numbers[2]};
}

TurtleSettings turtle_settings(const System *system) {
    Point3 euler = vector_of(system, KEY_EULER), heading = vector_of(system, KEY_HEADING);
    bool bends = system_number(system, KEY_SUSCEPTIBILITY) != 0 &&
                 system_choice(system, KEY_TURTLE) == TURTLE_FREE;
    TurtleSettings settings = system_vocabulary(system);
    settings.start = system_has(system, KEY_EULER) ? frame_from_euler(euler.x, euler.y, euler.z)
                     : system->settings[KEY_HEADING].count > 1 ? frame_from_direction(heading)
                                                               : r_u(heading.x);
    settings.step = system_number(system, KEY_STEP);
    settings.width = system_number(system, KEY_WIDTH);
    settings.narrowing = system_number(system, KEY_NARROWING);
    settings.tropism = bends ? vector_of(system, KEY_TROPISM) : (Point3){0};
    settings.susceptibility = system_number(system, KEY_SUSCEPTIBILITY);
    for (const char *symbol = TURNING_SYMBOLS; *symbol; symbol++)
        settings.angle[(unsigned char)*symbol] = system_angle(system, *symbol);
    return settings;
}

static bool check_status(const System *system, const char *function, Status status, bool full,
                         Problems *problems) {
    if (status != STATUS_OK && full)
        return report_error(
            problems, system->settings[KEY_ITERATIONS].offset,
            "the drawing passes the limit of %s lines, leaves, organs or corners in "
            "memory; try fewer generations",
            count_text(MAX_SEGMENTS).text);
    return status == STATUS_OK || report_status(function, status, problems);
}

/* W8 knows no depths, so they are read off the word. */
static bool walk_flat(const System *system, const char *word, Drawing *out, Problems *problems) {
    LSystem2d flat = {system->axiom_text,
                      system->rules,
                      system_angle(system, '+'),
                      system_angle(system, '-'),
                      system_number(system, KEY_HEADING),
                      system_number(system, KEY_STEP)};
    Lines2d lines = {.limit = MAX_SEGMENTS};
    Status status = axiom_to_line2d(word, (Point2){0, 0}, &flat, &lines);
    int depth = 0;
    for (size_t i = 0; status == STATUS_OK && i < lines.count; i++) {
        for (; *word && *word != 'F' && *word != 'G'; word++)
            depth += (*word == '[') - (*word == ']');
        word += *word != '\0';
        Line2d line = lines.items[i];
        if (!drawing_add_segment(out, (Segment){{line.from.x, line.from.y, 0},
                                                {line.to.x, line.to.y, 0},
                                                system_number(system, KEY_WIDTH),
                                                NONE,
                                                .depth = depth}))
            status = STATUS_NO_MEMORY;
    }
    bool full = lines.count >= MAX_SEGMENTS;
    lines2d_free(&lines);
    return check_status(system, "axiom_to_line2d", status, full, problems);
}

bool walk_plain(const System *system, const char *word, Drawing *out, Problems *problems) {
    bool random = system_has(system, KEY_RANDOMNESS);
    if (!random && !system_uses_any(system, "&^<>"))
        return walk_flat(system, word, out, problems);
    LSystem3d space = {system->axiom_text,
                       system->rules,
                       system_angle(system, '+'),
                       system_angle(system, '-'),
                       system_angle(system, '&'),
                       system_angle(system, '^'),
                       system_angle(system, '>'),
                       system_angle(system, '<'),
                       system_number(system, KEY_HEADING),
                       system_number(system, KEY_STEP)};
    Lines3d lines = {.limit = MAX_SEGMENTS};
    Status status =
        random ? axiom_to_line3d_rand(word, (Point3){0}, &space,
                                      system_number(system, KEY_RANDOMNESS), system->seed, &lines)
               : axiom_to_line3d(word, (Point3){0}, &space, &lines);
    for (size_t i = 0; status == STATUS_OK && i < lines.count; i++) {
        Line3d line = lines.items[i];
        if (!drawing_add_segment(out,
                                 (Segment){line.from, line.to, system_number(system, KEY_WIDTH),
                                           NONE, .depth = line.depth}))
            status = STATUS_NO_MEMORY;
    }
    bool full = lines.count >= MAX_SEGMENTS;
    lines3d_free(&lines);
    return check_status(system, random ? "axiom_to_line3d_rand" : "axiom_to_line3d", status, full,
                        problems);
}

bool walk_full(const System *system, const TurtleSettings *settings, const Word *word, Drawing *out,
               Problems *problems) {
    bool lattice = system_choice(system, KEY_TURTLE) == TURTLE_LATTICE;
    out->limit = MAX_SEGMENTS;
    Status status = (lattice                   ? lattice_walk
                     : system->extended_turtle ? model_walk
                                               : turtle_walk)(word, settings, out);
    bool full = out->segment_count >= MAX_SEGMENTS || out->leaf_count >= MAX_SEGMENTS ||
                out->organ_count >= MAX_SEGMENTS ||
                out->corners.count + out->pending.count >= MAX_SEGMENTS;
    return check_status(system,
                        lattice                   ? "lattice_walk"
                        : system->extended_turtle ? "model_walk"
                                                  : "turtle_walk",
                        status, full, problems);
}
