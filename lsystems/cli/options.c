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
    "  lsystems export FILE -o OUT   write a .png, .svg, .obj, .glb or .dxf file\n\n"
    "FILE is a path, the name of an example, or - for standard input.\n\n"
    "Options:\n"
    "  -n N                  the number of generations\n"
    "  --seed S              the seed for all that is random\n"
    "  --entry NAME          an entry of a Fractint file\n"
    "  --style lines|solid   for export and view\n"
    "  --size WxH            of an exported picture (1280x800)\n"
    "  --camera YAW,PITCH[,ZOOM[,X,Y]]   degrees; X and Y pan, in picture heights\n"
    "  --background COLOUR   such as white, '#203040' or none\n"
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
    return format_of(value) != FORMAT_UNKNOWN
               ? NULL
               : "a name that ends in .png, .svg, .obj, .glb or .dxf";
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
    return valid ? NULL : "a colour such as white or '#203040', or none";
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

static const struct {
    const char *name, *commands;
    const char *(*parse)(Options *options, const char *value);
} OPTIONS[] = {
    {"-n", COMMANDS, parse_generations},          {"--seed", COMMANDS, parse_seed},
    {"--entry", COMMANDS, parse_entry},           {"-o", "export view", parse_output},
    {"--output", "export view", parse_output},    {"--style", "export view", parse_style},
    {"--size", "export view", parse_size},        {"--camera", "export", parse_camera},
    {"--background", "export", parse_background}, {"--from", "derive", parse_from},
    {"--count", "derive", parse_count},           {"--json", "stats", NULL}};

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
        if (!rest || (*rest && name[1] == '-' && (*rest != '=' || !OPTIONS[i].parse)))
            continue;
        list_free(&names);
        used[i] = true;
        options->json |= !OPTIONS[i].parse;
        const char *value = !OPTIONS[i].parse ? ""
                            : *rest           ? rest + (*rest == '=')
                            : **next          ? *(*next)++
                                              : NULL;
        const char *wrong = !value             ? "a value"
                            : OPTIONS[i].parse ? OPTIONS[i].parse(options, value)
                                               : NULL;
        if (wrong)
            text_printf(error, "%s takes %s", name, wrong);
        return !wrong;
    }
    return suggest("option", typed, &names, error);
}

static bool check_command(const Options *options, const bool used[OPTION_COUNT], Text *error) {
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
        format_of(options->export.path) != FORMAT_PNG)
        text_add(error, "`view` writes only .png files; `export` has the other formats");
    if (!error->length && equal(options->command, "view") && !options->export.path &&
        options->has_size)
        text_add(error, "--size applies to `view` only with -o");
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
