#include "options.h"

#include "lsystems/read/limits.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <errno.h>

const char USAGE[] =
    "Grows and draws L-systems.\n\n"
    "Usage:\n"
    "  lsystems list [FILE]          the examples, or the entries of a Fractint file\n"
    "  lsystems view [FILE]          open the window; with -o OUT.png, write what it shows\n"
    "  lsystems check FILE           look for errors and likely mistakes\n"
    "  lsystems derive FILE          print the word\n"
    "  lsystems lines FILE           print x0 y0 z0 x1 y1 z1 depth width for each line\n"
    "  lsystems stats FILE [--json]  count symbols and lines\n"
    "  lsystems export FILE -o OUT   write a picture, an animation or a model\n\n"
    "FILE is a path, the name of an example, or - for standard input.\n\n"
    "Options:\n"
    "  -n N                  the number of generations\n"
    "  --seed S              the seed for all that is random\n"
    "  --entry NAME          an entry of a Fractint file\n"
    "  --style lines|solid   for export and view\n"
    "  --size WxH            of an exported picture (1280x800; a .gif 640x400)\n"
    "  --camera YAW,PITCH[,ZOOM[,X,Y]]   degrees; X and Y pan, in picture heights\n"
    "  --background COLOUR   such as white, '#203040' or none; or a PNG or JPEG file\n"
    "  --animate growth|turntable, --frames N   for a .gif (growth, 80)\n"
    "  --finish natural|plain   bark under the sky, or smooth tubes on paper\n"
    "  --skin tubes|fused    limbs that overlap, or one closed surface\n"
    "  --height H            scale a model: in metres for .glb, in millimetres for .stl\n"
    "  --detail D|full       how fine a model is (1); 2 is twice as fine\n"
    "  --thickness T         the least of a fused skin or an .stl\n"
    "  --bare                leave out a solid's leaves, polygons and organs\n"
    "  --from K, --count N   derive only N symbols from index K on, of any generation\n"
    "  --help, --version\n\n"
    "Exit status: 0 done, 1 bad input, 2 bad usage. `man lsystems` has more.\n";

/* Each of these returns what the option takes if `value` is not that, and otherwise NULL. */
static const char *parse_whole(const char *value, uint64_t *number) {
    char *end;
    errno = 0;
    *number = strtoull(value, &end, 10);
    return isdigit((unsigned char)*value) && !*end && errno == 0 ? NULL
                                                                 : "a whole number, 0 or more";
}

static const char *parse_generations(Options *options, const char *value) {
    uint64_t number;
    const char *wrong = parse_whole(value, &number);
    options->overrides.has_generations = true;
    options->overrides.generations = number > UINT32_MAX ? UINT32_MAX : (unsigned)number;
    return wrong;
}

static const char *parse_seed(Options *options, const char *value) {
    options->overrides.has_seed = true;
    return parse_whole(value, &options->overrides.seed);
}

static const char *parse_entry(Options *options, const char *value) {
    options->overrides.entry = value;
    return NULL;
}

static const char *parse_output(Options *options, const char *value) {
    options->export.path = value;
    snprintf(options->wanted, sizeof options->wanted, "a name that ends in %s",
             format_endings().text);
    return format_of(value) ? NULL : options->wanted;
}

static const char *parse_style(Options *options, const char *value) {
    options->has_style = true;
    options->solid = equal(value, "solid");
    return options->solid || equal(value, "lines") ? NULL : "lines or solid";
}

static const char *parse_size(Options *options, const char *value) {
    options->has_size = true;
    return shot_set_size(&options->export.shot, value);
}

static const char *parse_camera(Options *options, const char *value) {
    double numbers[5] = {0, 0, 1, 0, 0};
    size_t count = 0;
    bool valid = true;
    for (char *end = NULL; valid && (!end || *end); value = end + 1) {
        numbers[count] = strtod(value, &end);
        valid = end > value && fabs(numbers[count++]) <= MAX_ZOOM &&
                (*end ? *end == ',' && count < 5 : count >= 2 && count != 4);
    }
    options->export.own_view = true;
    options->export.shot.view =
        (View){numbers[0], numbers[1], numbers[2], {numbers[3], numbers[4]}, numbers[1]};
    return valid && fabs(numbers[1]) <= 90 && numbers[2] >= 0.01
               ? NULL
               : "YAW,PITCH[,ZOOM[,X,Y]] such as 30,15, with a pitch from -90 to 90 and a zoom "
                 "from 0.01 to 1e12";
}

static const char *parse_background(Options *options, const char *value) {
    Rgb colour = 0;
    bool none = equal(value, "none") || equal(value, "transparent"),
         valid = none || colour_parse(value, &colour);
    options->export.shot.own_background = true;
    options->export.shot.look.background = none ? 0 : OPAQUE | colour;
    bool is_file = !valid && (file_exists(value) || strpbrk(value, "./"));
    options->export.photograph = is_file ? value : NULL;
    return valid || is_file ? NULL
                            : "a colour such as white or '#203040', none, or a PNG or JPEG file";
}

static const char *parse_finish(Options *options, const char *value) {
    options->export.model.has_finish = true;
    options->export.model.finish = equal(value, "plain") ? FINISH_PLAIN : FINISH_NATURAL;
    return equal(value, "plain") || equal(value, "natural") ? NULL : "natural or plain";
}

static const char *parse_skin(Options *options, const char *value) {
    options->export.model.has_skin = true;
    options->export.model.skin = equal(value, "fused") ? SKIN_FUSED : SKIN_TUBES;
    return equal(value, "fused") || equal(value, "tubes") ? NULL : "tubes or fused";
}

static bool is_between(const char *value, double least, double most, double *number) {
    char *end;
    *number = strtod(value, &end);
    return !*end && *number >= least && *number <= most;
}

static const char *parse_length(const char *value, double *length) {
    return is_between(value, 1e-9, 1e9, length) ? NULL : "a number from 1e-9 to 1e9, with no unit";
}

static const char *parse_height(Options *options, const char *value) {
    return parse_length(value, &options->export.model.height);
}

static const char *parse_thickness(Options *options, const char *value) {
    return parse_length(value, &options->export.model.thickness);
}

static const char *parse_detail(Options *options, const char *value) {
    options->export.full_detail = equal(value, "full");
    return is_between(value, 0.1, 10, &options->export.model.detail) || options->export.full_detail
               ? NULL
               : "a number from 0.1 to 10, or full";
}

static const char *parse_animate(Options *options, const char *value) {
    options->export.animation = equal(value, "growth") ? ANIMATION_GROWTH : ANIMATION_TURNTABLE;
    return equal(value, "growth") || equal(value, "turntable") ? NULL : "growth or turntable";
}

static const char *parse_frames(Options *options, const char *value) {
    uint64_t frames;
    bool valid = !parse_whole(value, &frames) && frames >= 2 && frames <= 2000;
    options->export.frames = (unsigned)frames;
    return valid ? NULL : "a whole number from 2 to 2000";
}

static const char *parse_bare(Options *options, const char *value) {
    (void)value;
    options->export.model.bare = true;
    return NULL;
}

static const char *parse_json(Options *options, const char *value) {
    (void)value;
    options->json = true;
    return NULL;
}

static const char *parse_from(Options *options, const char *value) {
    options->has_range = true;
    return parse_whole(value, &options->from);
}

static const char *parse_count(Options *options, const char *value) {
    options->has_range = true;
    return parse_whole(value, &options->count);
}

static const char COMMANDS[] = "list view check derive lines stats export";

/* What an export has to be for an option to mean something. */
typedef enum { FOR_ANY, FOR_SOLIDS, FOR_3D, FOR_ANIMATIONS } Scope;

static const struct {
    const char *name, *commands;
    const char *(*parse)(Options *options, const char *value);
    Scope scope;
    bool is_flag; /* it takes no value */
} OPTIONS[] = {
    {"-n", COMMANDS, .parse = parse_generations},
    {"--seed", COMMANDS, .parse = parse_seed},
    {"--entry", COMMANDS, .parse = parse_entry},
    {"-o", "export view", .parse = parse_output},
    {"--output", "export view", .parse = parse_output},
    {"--style", "export view", .parse = parse_style},
    {"--size", "export view", .parse = parse_size},
    {"--camera", "export", .parse = parse_camera},
    {"--background", "export", .parse = parse_background},
    {"--finish", "export", parse_finish, .scope = FOR_SOLIDS},
    {"--skin", "export", parse_skin, .scope = FOR_SOLIDS},
    {"--detail", "export", parse_detail, .scope = FOR_SOLIDS},
    {"--thickness", "export", parse_thickness, .scope = FOR_SOLIDS},
    {"--bare", "export", parse_bare, .scope = FOR_SOLIDS, .is_flag = true},
    {"--height", "export", parse_height, .scope = FOR_3D},
    {"--animate", "export", parse_animate, .scope = FOR_ANIMATIONS},
    {"--frames", "export", parse_frames, .scope = FOR_ANIMATIONS},
    {"--from", "derive", .parse = parse_from},
    {"--count", "derive", .parse = parse_count},
    {"--json", "stats", parse_json, .is_flag = true},
};

enum { OPTION_COUNT = sizeof OPTIONS / sizeof *OPTIONS };

static bool suggest(const char *what, const char *typed, List *known, Text *error) {
    const char *nearest = list_nearest(known, typed);
    text_printf(error, "there is no %s `%s`", what, typed);
    if (nearest)
        text_printf(error, "; did you mean `%s`?", nearest);
    list_free(known);
    return false;
}

/* Takes "--name value", "--name=value", "-n value" and "-nvalue". `used` gets the option's index.
 */
static bool parse_option(Options *options, char ***next, bool used[OPTION_COUNT], Text *error) {
    const char *typed = *(*next)++;
    List names = {0};
    for (size_t i = 0; i < OPTION_COUNT; i++) {
        const char *name = OPTIONS[i].name,
                   *rest = starts_with(typed, name) ? typed + strlen(name) : NULL;
        list_add(&names, name);
        if (!rest || (*rest && name[1] == '-' && (*rest != '=' || OPTIONS[i].is_flag)))
            continue;
        list_free(&names);
        used[i] = true;
        const char *value = OPTIONS[i].is_flag ? ""
                            : *rest            ? rest + (*rest == '=')
                            : **next           ? *(*next)++
                                               : NULL;
        const char *wrong = value ? OPTIONS[i].parse(options, value) : "a value";
        if (wrong)
            text_printf(error, "%s takes %s", name, wrong);
        return !wrong;
    }
    return suggest("option", typed, &names, error);
}

/* An option for solids makes a picture a solid. */
static void check_scopes(Options *options, const bool used[OPTION_COUNT], Text *error) {
    const Format *format = format_of(options->export.path);
    bool is_flat = !format->is_3d &&
                   (format->content == CONTENT_LINES || (options->has_style && !options->solid));
    for (size_t i = 0; i < OPTION_COUNT && !error->length; i++) {
        Scope scope = used[i] ? OPTIONS[i].scope : FOR_ANY;
        if (scope == FOR_SOLIDS && is_flat)
            text_printf(error, "%s applies to solids, and this is a picture of lines",
                        OPTIONS[i].name);
        else if (scope == FOR_3D && !format->is_3d)
            text_printf(error, "%s applies to models; a picture has a --size", OPTIONS[i].name);
        else if (scope == FOR_ANIMATIONS && !format->is_animated)
            text_printf(error, "%s applies to a .gif file", OPTIONS[i].name);
        else if (scope == FOR_SOLIDS && !options->has_style &&
                 (!format->is_3d || !OPTIONS[i].is_flag))
            options->has_style = options->solid = true;
    }
    if (format->is_animated && !options->has_size)
        shot_set_size(&options->export.shot, "640x400");
}

static bool check_command(Options *options, const bool used[OPTION_COUNT], Text *error) {
    List commands = {0};
    list_add_split(&commands, COMMANDS, " ");
    if (!list_has(&commands, options->command))
        return suggest("command", options->command, &commands, error);
    list_free(&commands);
    for (size_t i = 0; i < OPTION_COUNT && !error->length; i++)
        if (used[i] && !strstr(OPTIONS[i].commands, options->command))
            text_printf(error, "%s does not apply to `%s`", OPTIONS[i].name, options->command);
    if (!error->length && !options->file && !strstr("list view", options->command))
        text_printf(error, "`%s` needs a FILE: a path, the name of an example, or -",
                    options->command);
    if (!error->length && equal(options->command, "export") && !options->export.path)
        text_add(error, "`export` needs -o OUT, such as -o plant.png");
    if (!error->length && equal(options->command, "view") && options->export.path &&
        format_of(options->export.path) != format_of(".png"))
        text_add(error, "`view` writes only .png files; `export` has the other formats");
    if (!error->length && equal(options->command, "view") && !options->export.path &&
        options->has_size)
        text_add(error, "--size applies to `view` only with -o");
    if (!error->length && options->export.path)
        check_scopes(options, used, error);
    return error->length == 0;
}

bool options_parse(Options *options, int argc, char **argv, Text *error) {
    *options =
        (Options){.count = UINT64_MAX,
                  .export.shot = {.width = 1280, .height = 800, .look.scale = 1, .finest = true}};
    bool used[OPTION_COUNT] = {false}, only_names = false;
    for (char **next = argv + (argc > 0); *next;) {
        const char *word = *next;
        bool is_option = !only_names && word[0] == '-' && word[1];
        if (is_option && !equal(word, "--") && !equal(word, "--help") && !equal(word, "-h") &&
            !equal(word, "--version")) {
            if (!parse_option(options, &next, used, error))
                return false;
            continue;
        }
        next++;
        if (is_option) {
            only_names = equal(word, "--");
            *(equal(word, "--version") ? &options->version : &options->help) |= !only_names;
        } else if (options->file) {
            text_printf(error, "`%s` is one name too many; a name with spaces needs quotes", word);
            return false;
        } else {
            *(options->command ? &options->file : &options->command) = word;
        }
    }
    options->help |= options->command && equal(options->command, "help");
    if (!options->help && !options->version && !options->command)
        text_add(error, "a command is missing");
    return options->help || options->version ||
           (options->command && check_command(options, used, error));
}
