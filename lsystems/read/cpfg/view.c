#include "view.h"

#include "lab/given/vector.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "model_files.h"
#include "preprocess.h"
#include "surface.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    System *system;
    ViewFacts *facts;
    Problems *problems;
    size_t tropisms;
    Point3 eye, target;
} ViewReader;

/* Reads up to `most` numbers with commas or spaces between them. Returns how many there are. */
static size_t read_numbers(const char *text, double *numbers, size_t most) {
    size_t count = 0;
    for (char *end; text && count < most; text = end + strspn(end, ", ")) {
        double number = strtod(text, &end);
        if (end == text || !(fabs(number) < 1e30))
            break;
        numbers[count++] = number;
    }
    return count;
}

static bool read_point(const char *text, Point3 *point) {
    double numbers[3] = {0};
    bool read = read_numbers(text, numbers, 3) == 3;
    *point = (Point3){numbers[0], numbers[1], numbers[2]};
    return read;
}

static const char *after_label(const char *text, const char *label) {
    const char *found = strstr(text, label);
    return found ? found + strlen(label) : NULL;
}

static void set_number(System *system, Key key, double number) {
    system->settings[key].given = true;
    system->settings[key].numbers[0] = number;
}

/* tropism = "T:" x y z ["E:" elasticity] ["S:" increment] ["A:" angle] ["I:" intensity] */
static bool read_tropism(ViewReader *reader, const char *value, bool is_torque) {
    Tropism tropism = {0};
    double angle = 0, intensity = 1;
    if (reader->tropisms == MAX_TROPISMS ||
        !read_point(after_label(value, "T:"), &tropism.direction))
        return false;
    read_numbers(after_label(value, "E:"), &tropism.elasticity, 1);
    read_numbers(after_label(value, "S:"), &tropism.increment, 1);
    read_numbers(after_label(value, "A:"), &angle, 1);
    read_numbers(after_label(value, "I:"), &intensity, 1);
    bool is_other = is_torque || angle != 0 || intensity != 1;
    tropism.direction = is_torque || angle != 0 ? (Point3){0} : normalised(tropism.direction);
    reader->facts->has_tropism = true;
    reader->facts->has_other_tropism |= is_other;
    reader->facts->is_elastic |= tropism.elasticity != 0;
    reader->system->extras.tropisms[++reader->tropisms] = tropism;
    return true;
}

/* surface = name file size */
static bool read_surface(ViewReader *reader, const char *value) {
    List words = {0};
    list_add_split(&words, value, " ");
    double size;
    bool read = words.count >= 3 && strlen(words.items[0]) == 1 && *words.items[0] > ' ' &&
                *words.items[0] <= '~' && read_numbers(words.items[2], &size, 1);
    if (read)
        surface_read(reader->system, (unsigned char)*words.items[0], words.items[1], size,
                     reader->problems);
    list_free(&words);
    return read;
}

static double *plain_number(System *system, const char *key) {
    CpfgExtras *extras = &system->extras;
    const struct {
        const char *key;
        double *number;
    } numbers[] = {{"angle increment", system->settings[KEY_ANGLE].numbers},
                   {"angle factor", system->settings[KEY_ANGLE].numbers},
                   {"initial line width", system->settings[KEY_WIDTH].numbers},
                   {"line width increment", &extras->width_increment},
                   {"initial color", &extras->colour},
                   {"color increment", &extras->colour_increment},
                   {"initial scale", &extras->scale},
                   {"scale multiplier", &extras->scale_factor},
                   {"initial elasticity", &extras->tropisms[0].elasticity},
                   {"elasticity increment", &extras->tropisms[0].increment}};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        if (equal(key, numbers[i].key))
            return numbers[i].number;
    return NULL;
}

/* False: the value is not as the key needs it. Most keys are about light and the screen, and are
 * passed over. */
static bool read_setting_line(ViewReader *reader, const char *key, const char *value) {
    CpfgExtras *extras = &reader->system->extras;
    double *number = plain_number(reader->system, key);
    if (number && !read_numbers(value, number, 1))
        return false;
    if (number && equal(key, "angle factor")) {
        *number = 360 / *number;
        return isfinite(*number);
    }
    if (equal(key, "initial line width") || equal(key, "line style"))
        extras->has_pixel_widths = strstr(value, "pixel") != NULL;
    if (equal(key, "interpretation past %"))
        extras->hides_cut = strstr(value, "off") != NULL;
    if (equal(key, "tropism") || equal(key, "torque"))
        return read_tropism(reader, value, equal(key, "torque"));
    Point3 *point = equal(key, "tropism direction")      ? &extras->tropisms[0].direction
                    : equal(key, "viewpoint")            ? &reader->eye
                    : equal(key, "view reference point") ? &reader->target
                                                         : NULL;
    return point ? read_point(value, point) : !equal(key, "surface") || read_surface(reader, value);
}

static bool read_lines(ViewReader *reader, const Source *view) {
    Problems inner = {0};
    CleanText text;
    bool read = preprocess(view, &text, &inner);
    for (char *line = text.text.bytes, *end; read && (end = strchr(line, '\n')); line = end + 1) {
        *end = '\0';
        char *colon = strchr(line, ':');
        if (!colon)
            continue;
        *colon = '\0';
        if (!read_setting_line(reader, trim(line), colon + 1))
            read = report_error(&inner, clean_offset(&text, line),
                                "cannot make out the value of `%.40s`", trim(line));
    }
    const Problem *error = first_error(&inner);
    if (error)
        report_error(reader->problems, NOWHERE, "%s:%u: %s", path_name(view->name),
                     source_line(view, error->offset), error->message);
    clean_free(&text);
    problems_free(&inner);
    return read;
}

static void aim_camera(System *system, Point3 towards_eye) {
    Setting *camera = &system->settings[KEY_CAMERA];
    double yaw = atan2(towards_eye.x, towards_eye.z) * 180 / M_PI,
           pitch = atan2(towards_eye.y, hypot(towards_eye.x, towards_eye.z)) * 180 / M_PI;
    *camera = (Setting){.given = true, .offset = NOWHERE, .numbers = {yaw, pitch}, .count = 2};
}

bool view_read(System *system, ViewFacts *facts, Problems *problems) {
    CpfgExtras *extras = &system->extras;
    ViewReader reader = {.system = system, .facts = facts, .problems = problems, .eye = {0, 0, 1}};
    *facts = (ViewFacts){0};
    set_number(system, KEY_ANGLE, 45);
    extras->has_pixel_widths = true;
    extras->colour = 128;
    extras->colour_increment = extras->scale = extras->scale_factor = 1;
    extras->tropisms[0].direction = (Point3){0, 1, 0};

    const char *own = path_name(system->source->name), *dot = strrchr(own, '.'), *reason;
    char *name = format("%.*s.v", (int)(dot ? (size_t)(dot - own) : strlen(own)), own);
    Source view;
    facts->is_found = model_file_load(system->source, name, &view, &reason);
    if (!facts->is_found) {
        source_free(&view);
        facts->is_found = model_file_load(system->source, "view.v", &view, &reason);
    }
    bool read = !facts->is_found || read_lines(&reader, &view);
    source_free(&view);
    free(name);

    extras->tropisms[0].direction = normalised(extras->tropisms[0].direction);
    if (!extras->has_pixel_widths)
        set_number(system, KEY_WIDTH_SCALE, 1);
    aim_camera(system, minus(reader.eye, reader.target));
    return read;
}
