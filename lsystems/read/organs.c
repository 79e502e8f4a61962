#include "organs.h"

#include "limits.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The words of one value, as they are taken. */
typedef struct {
    Reading *reading;
    size_t offset;
    List words;
    size_t next;
} Words;

/* Spaces and = part the words, a comma after one means nothing, and quotes keep one together. */
static Words words_of(Reading *reading, const Statement *statement) {
    Words words = {.reading = reading,
                   .offset = script_offset(reading->script, statement->right.at)};
    Setting *setting = &reading->system->settings[statement->key];
    setting->offset = setting->given ? setting->offset : words.offset;
    setting->given = true;
    char *value = typed_value(reading, statement);
    for (char *hard; (hard = strstr(value, "\u00a0"));)
        hard[0] = hard[1] = ' ';
    for (const char *at = value; *(at += strspn(at, " \t=,;"));) {
        bool quoted = *at == '"';
        at += quoted;
        size_t length = strcspn(at, quoted ? "\"" : " \t=;");
        list_take(&words.words, copy_bytes(at, length - (length && at[length - 1] == ',')));
        at += length + (quoted && at[length]);
    }
    free(value);
    return words;
}

/* "" at the end. */
static const char *peek(const Words *words) {
    return words->next < words->words.count ? words->words.items[words->next] : "";
}

static const char *take(Words *words) {
    const char *word = peek(words);
    words->next++;
    return word;
}

static bool has_more(const Words *words) {
    return words->next < words->words.count;
}

static bool take_number(Words *words, const char *name, double least, double most, double *number) {
    Problems *problems = words->reading->problems;
    if (!has_more(words))
        return report_error(problems, words->offset, "a number is missing for `%s`", name);
    return read_typed_number(words->reading, take(words), words->offset, number) &&
           ((*number >= least && *number <= most) ||
            report_error(problems, words->offset, "`%s` must be from %g to %g", name, least, most));
}

static bool take_point(Words *words, const char *name, double least, Point3 *point) {
    return take_number(words, name, least, 1e9, &point->x) &&
           take_number(words, name, least, 1e9, &point->y) &&
           take_number(words, name, least, 1e9, &point->z);
}

static bool take_colour(Words *words, const char *name, Rgb *colour, bool *given) {
    *given = true;
    return colour_parse(take(words), colour) ||
           report_error(words->reading->problems, words->offset,
                        "`%s` takes a colour such as #4c8c2b or green", name);
}

OrganShape usual_shape(ShapeKind kind) {
    bool is_blade = kind == SHAPE_LEAF || kind == SHAPE_PETAL;
    return (OrganShape){.kind = kind,
                        .offset = NOWHERE,
                        .size = 1,
                        .curl = is_blade ? 30 : 0,
                        .cup = is_blade ? 0.2 : 0,
                        .detail = kind == SHAPE_LEAF ? 4 : 8};
}

static bool take_image(Words *words, OrganShape *shape) {
    free(shape->image);
    shape->image = copy_string(take(words));
    return *shape->image || report_error(words->reading->problems, words->offset,
                                         "`image` takes the name of a PNG or JPEG file");
}

static bool take_option(Words *words, OrganShape *shape) {
    enum { SIZE, DETAIL, COLOUR, COLOR, IMAGE, WIDTH, CURL, CUP, BASE };
    const char *name = peek(words);
    size_t option = word_index("size detail colour color image width curl cup base", span_of(name));
    Rgb colour;
    if (option == SIZE_MAX && !isdigit((unsigned char)*name) && colour_parse(name, &colour))
        return take_colour(words, "colour", &shape->colour, &shape->has_colour);
    if (option == SIZE_MAX && strchr(name, '.') && isalpha((unsigned char)strrchr(name, '.')[1]))
        return take_image(words, shape);
    take(words);
    if (option >= WIDTH && option <= BASE && shape->kind != SHAPE_PETAL &&
        (shape->kind != SHAPE_LEAF || option == BASE))
        return report_error(words->reading->problems, words->offset, "only a %s has `%s`",
                            option == BASE ? "petal" : "leaf or a petal", name);
    double detail = 0;
    switch (option) {
    case SIZE: return take_number(words, name, 1e-9, 1e9, &shape->size);
    case DETAIL:
        return take_number(words, name, 2, 32, &detail) && (shape->detail = (size_t)detail);
    case COLOUR:
    case COLOR: return take_colour(words, name, &shape->colour, &shape->has_colour);
    case IMAGE: return take_image(words, shape);
    case WIDTH: return take_number(words, name, 0.01, 100, &shape->width);
    case CURL: return take_number(words, name, -270, 270, &shape->curl);
    case CUP: return take_number(words, name, -2, 2, &shape->cup);
    case BASE: return take_colour(words, name, &shape->base, &shape->has_base);
    default:
        return report_error(
            words->reading->problems, words->offset,
            "an organ has no `%.40s`; it can have: size colour image detail width curl cup base",
            name);
    }
}

/* organ = name shape {option} */
static bool take_organ(Words *words) {
    Reading *reading = words->reading;
    const char *name = take(words);
    name += *name == '~';
    unsigned char symbol = (unsigned char)*name;
    size_t kind = word_index("sphere disc box leaf petal patch ball disk", span_of(take(words)));
    if (strlen(name) != 1 || !isalnum(symbol) || kind == SIZE_MAX)
        return report_error(reading->problems, words->offset,
                            "an organ has one letter for a name and then a shape, as in `organ: K "
                            "sphere red`; the shapes are: sphere disc box leaf petal patch");
    OrganShape *shape = &reading->system->organs[symbol];
    if (reading->system->is_organ[symbol])
        return report_error(reading->problems, words->offset,
                            "the organ %c is already declared in line %u; rename one of the two",
                            symbol, source_line(reading->system->source, shape->offset));
    reading->system->is_organ[symbol] = true;
    reading->last_organ = shape;
    *shape = usual_shape((ShapeKind)(kind % (SHAPE_PATCH + 1)));
    shape->offset = words->offset;
    bool taken = true;
    while (taken && has_more(words))
        taken = take_option(words, shape);
    return taken;
}

static bool take_points(Words *words) {
    OrganShape *shape = words->reading->last_organ;
    if (!shape || shape->kind != SHAPE_PATCH)
        return report_error(words->reading->problems, words->offset,
                            "`points` belongs after a line such as `organ: P patch`");
    for (Point3 point; has_more(words);) {
        if (!take_point(words, "points", -1e9, &point))
            return false;
        if (shape->points.count / 16 == MAX_PATCHES || !points_push(&shape->points, point))
            return report_error(words->reading->problems, words->offset,
                                "an organ can have at most %d patches", MAX_PATCHES);
    }
    return true;
}

static bool take_size(Words *words, Point3 *size) {
    bool is_single = words->next + 1 >= words->words.count ||
                     word_index("at", span_of(words->words.items[words->next + 1])) == 0;
    if (!is_single)
        return take_point(words, "size", 1e-9, size);
    bool taken = take_number(words, "size", 1e-9, 1e9, &size->x);
    size->y = size->z = size->x;
    return taken;
}

/* region = shape ["at" x y z] "size" (side | x y z) */
static bool take_region(Words *words) {
    System *system = words->reading->system;
    size_t kind = word_index("box ball cylinder cone cube sphere", span_of(take(words)));
    Region region = {.kind = (RegionKind)(kind % (REGION_CONE + 1))};
    bool known = kind != SIZE_MAX;
    while (known && has_more(words)) {
        size_t option = word_index("at size", span_of(take(words)));
        known = option != SIZE_MAX;
        if (known && !(option == 0 ? take_point(words, "at", -1e9, &region.centre)
                                   : take_size(words, &region.size)))
            return false;
    }
    if (!known || region.size.x == 0)
        return report_error(words->reading->problems, words->offset,
                            "expected a shape, its centre and its size, as in `prune: ball at 0 5 "
                            "0 size 4`; the shapes are: box ball cylinder cone");
    if (system->region_count == MAX_REGIONS)
        return report_error(words->reading->problems, words->offset,
                            "a system can be pruned to at most %d shapes", MAX_REGIONS);
    system->regions = make_room(system->regions, system->region_count, sizeof region);
    system->regions[system->region_count++] = region;
    return true;
}

static bool read_words(Reading *reading, const Statement *statement, bool (*take_all)(Words *)) {
    Words words = words_of(reading, statement);
    bool read = take_all(&words);
    list_free(&words.words);
    return read;
}

bool read_organ(Reading *reading, const Statement *statement) {
    return read_words(reading, statement, take_organ);
}

bool read_points(Reading *reading, const Statement *statement) {
    return read_words(reading, statement, take_points);
}

bool read_region(Reading *reading, const Statement *statement) {
    return read_words(reading, statement, take_region);
}
