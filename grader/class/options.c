#include "options.h"

#include "lsystems/support/machine.h"
#include "sandbox/sandbox.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_JOBS = 256 };

const char USAGE[] =
    "Usage: lsystems-grader grade INPUT -o DIR [options]\n"
    "\n"
    "Grades a class. INPUT is a download from Moodle, Canvas, Blackboard or Brightspace,\n"
    "a folder with an archive or a checkout for each student, or one submission. Open\n"
    "DIR/index.html afterwards. Another run with the same DIR redoes only what has changed.\n"
    "\n"
    "  -o, --output DIR       where the results go\n"
    "  --worksheet CSV        a Moodle worksheet or Canvas gradebook to fill in\n"
    "  --column KEY=HEADING   names one of its columns: id, grade, max, name, status,\n"
    "                         comment, group or changeable. May be repeated\n"
    "  --adjust CSV           your decisions, in rows of id,what,value,comment. `what` is\n"
    "                         total, add, an exercise, late, accept, files or same_as\n"
    "  --student ID           puts only this student in the files to upload. May be repeated\n"
    "  --course FILE          the course file, in place of grader/course.ini\n"
    "  -j, --jobs N           how many to grade at once; by default 3 for every 2 cores\n"
    "  --layout KIND          moodle, canvas, blackboard, brightspace, folder or one;\n"
    "                         by default told from names\n"
    "  --sandbox KIND         bubblewrap, user or none; by default the first that works.\n"
    "                         With none, students' code runs with all your rights\n"
    "  --material DIR         a checkout whose tests and solutions to grade with\n"
    "  --cache DIR            where to remember work, in place of DIR/.cache\n"
    "  --gradescope FILE      grade one submission, and write Gradescope's results too\n"
    "  -h, --help             this text\n"
    "  --version              the version\n"
    "\n"
    "Exit status: 0 every upload has its verdict, 1 bad input or a fault, 2 bad usage.\n";

static const struct option LONG_OPTIONS[] = {{"output", required_argument, NULL, 'o'},
                                             {"worksheet", required_argument, NULL, 'w'},
                                             {"adjust", required_argument, NULL, 'a'},
                                             {"student", required_argument, NULL, 't'},
                                             {"column", required_argument, NULL, 'k'},
                                             {"course", required_argument, NULL, 'c'},
                                             {"jobs", required_argument, NULL, 'j'},
                                             {"layout", required_argument, NULL, 'l'},
                                             {"sandbox", required_argument, NULL, 's'},
                                             {"material", required_argument, NULL, 'm'},
                                             {"cache", required_argument, NULL, 'C'},
                                             {"gradescope", required_argument, NULL, 'g'},
                                             {"help", no_argument, NULL, 'h'},
                                             {"version", no_argument, NULL, 'v'},
                                             {0}};

/* Each of these returns what the value should have been, or NULL. */

static const char *read_column(Options *options, const char *value) {
    for (Column column = 0; column < COLUMN_COUNT; column++) {
        size_t length = strlen(column_name(column));
        if (starts_with(value, column_name(column)) && value[length] == '=') {
            options->headings[column] = value + length + 1;
            return NULL;
        }
    }
    return "--column takes id, grade, max, name, status, comment, group or changeable, then = and "
           "a heading";
}

static const char *read_layout(Options *options, const char *value) {
    for (options->layout = LAYOUT_MOODLE; options->layout <= LAYOUT_ONE; options->layout++)
        if (equal(value, layout_name(options->layout)))
            return NULL;
    return "--layout takes moodle, canvas, blackboard, brightspace, folder or one";
}

static const char *read_sandbox(Options *options, const char *value) {
    for (options->containment = CONTAIN_BUBBLEWRAP; options->containment <= CONTAIN_NONE;
         options->containment++)
        if (equal(value, containment_name(options->containment)))
            return NULL;
    return "--sandbox takes bubblewrap, user or none";
}

static const char *read_jobs(Options *options, const char *value) {
    char *end;
    long jobs = strtol(value, &end, 10);
    options->jobs = (unsigned)jobs;
    return !*end && jobs >= 1 && jobs <= MOST_JOBS ? NULL : "-j takes a number from 1 to 256";
}

static const char *read_option(Options *options, int letter, const char *value) {
    switch (letter) {
    case 'o': options->output = value; return NULL;
    case 'w': options->worksheet = value; return NULL;
    case 'a': options->adjust = value; return NULL;
    case 't': list_add(&options->students, value); return NULL;
    case 'c': options->course = value; return NULL;
    case 'm': options->checkout = value; return NULL;
    case 'C': options->cache = value; return NULL;
    case 'g': options->gradescope = value; return NULL;
    case 'h': options->action = ACTION_HELP; return NULL;
    case 'v': options->action = ACTION_VERSION; return NULL;
    case 'k': return read_column(options, value);
    case 'l': return read_layout(options, value);
    case 's': return read_sandbox(options, value);
    default: return read_jobs(options, value);
    }
}

static bool read_words(Options *options, const List *words, Text *error) {
    if (words->count == 0)
        text_add(error, "Say what to do: lsystems-grader grade INPUT -o DIR");
    else if (!equal(words->items[0], "grade"))
        text_printf(error, "There is no command `%s`. The only one is `grade`.", words->items[0]);
    else if (words->count != 2)
        text_add(error, "`grade` takes one INPUT: a download, a folder or a submission.");
    else if (!options->output || !*options->output)
        text_add(error, "Name a folder for the results with -o DIR.");
    return !error->length;
}

bool options_parse(Options *options, int argc, char **argv, Text *error) {
    /* A job waits for the kernel whenever a sandbox starts or ends, so one for each core idles. */
    unsigned jobs = core_count() + (core_count() + 1) / 2;
    *options = (Options){.jobs = jobs < MOST_JOBS ? jobs : MOST_JOBS};
    List words = {0};
    /* The - keeps words in their order among the options, and the : keeps getopt quiet. */
    for (int letter; !error->length &&
                     (letter = getopt_long(argc, argv, "-:o:j:h", LONG_OPTIONS, NULL)) != -1;) {
        const char *wanted = NULL;
        if (letter == 1)
            list_add(&words, options->input = optarg);
        else if (letter == '?' || letter == ':')
            text_printf(error, letter == '?' ? "There is no option `%s`." : "`%s` needs a value.",
                        argv[optind - 1]);
        else if ((wanted = read_option(options, letter, optarg)))
            text_printf(error, "%s, not `%s`.", wanted, optarg);
    }
    for (int i = optind; i < argc; i++)
        list_add(&words, options->input = argv[i]);
    if (options->gradescope)
        options->layout = LAYOUT_ONE;
    bool parsed =
        !error->length && (options->action != ACTION_GRADE || read_words(options, &words, error));
    list_free(&words);
    return parsed;
}
