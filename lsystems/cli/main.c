#include "commands.h"
#include "print.h"

#include "lsystems/answers/watchdog.h"
#include "lsystems/read/bundle.h"
#include "lsystems/scene/fitting.h"
#include "lsystems/support/escape.h"
#include "lsystems/view/protocol/channel.h"
#include "lsystems/view/viewer.h"
#include "lsystems/view/worker/worker.h"

#include <errno.h>
#include <signal.h>

/* Prints the problems and forgets them. Returns the exit status that they call for. */
static int tell(Problems *problems, const Source *source) {
    Text text = {0};
    int status = first_error(problems) ? EXIT_BAD_INPUT : EXIT_SUCCESS;
    if (status != EXIT_SUCCESS)
        problem_describe(&text, first_error(problems), source);
    for (size_t i = 0; i < problems->count; i++)
        if (!problems->items[i].is_error)
            problem_describe(&text, &problems->items[i], source);
    fputs(text_string(&text), stderr);
    text_free(&text);
    problems_free(problems);
    return status;
}

static void print_row(const char *name, const char *title) {
    Text row = {0};
    text_add_printable(&row, name);
    if (*title) {
        text_printf(&row, "%*s", row.length < 22 ? (int)(23 - row.length) : 1, "");
        text_add_printable(&row, title);
    }
    puts(text_string(&row));
    text_free(&row);
}

static int list_examples(void) {
    List names = example_names();
    for (size_t i = 0; i < names.count; i++) {
        char *title = example_title(names.items[i]);
        print_row(names.items[i], title);
        free(title);
    }
    list_free(&names);
    return EXIT_SUCCESS;
}

static bool print_name(const System *system, const Options *options, Problems *problems) {
    (void)options, (void)problems;
    const char *name = system->settings[KEY_NAME].text;
    print_row(name ? name : system->source->name, "");
    return true;
}

static int run_on(const Source *source, const Options *options) {
    static const struct {
        const char *name;
        bool (*run)(const System *system, const Options *options, Problems *problems);
    } commands[] = {{"list", print_name},     {"check", command_check}, {"derive", command_derive},
                    {"lines", command_lines}, {"stats", command_stats}, {"export", command_export}};
    Problems problems = {0};
    System system;
    if (!equal(options->command, "derive") && !equal(options->command, "lines"))
        watch_exercises();
    if (system_read(&system, source, options->overrides, &problems))
        for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
            if (equal(options->command, commands[i].name))
                commands[i].run(&system, options, &problems);
    if (strstr("check derive lines stats", options->command) && !system.simple)
        advise_on_generations(&system, GROW_LINES, equal(options->command, "derive"), &problems);
    system_free(&system);
    return tell(&problems, source);
}

/* `list` and `check` take in a whole Fractint file, and go on past a bad entry. */
static int run_on_entries(const Source *source, Options options) {
    List entries = fractint_entries(source);
    int status = entries.count ? EXIT_SUCCESS : run_on(source, &options);
    for (size_t i = 0; i < entries.count; i++) {
        options.overrides.entry = entries.items[i];
        if (equal(options.command, "list"))
            print_row(entries.items[i], "");
        else
            status |= run_on(source, &options);
    }
    list_free(&entries);
    return status;
}

static int run(const Options *options, const char *argv0) {
    if (equal(options->command, "list") && !options->file)
        return list_examples();
    Source source;
    Problems problems = {0};
    int status;
    if (!source_load(&source, options->file ? options->file : FIRST_EXAMPLE, NULL, &problems))
        status = tell(&problems, &source);
    else if (equal(options->command, "view"))
        status = viewer_run(argv0, &source,
                            &(ViewerOptions){options->overrides, options->has_style, options->solid,
                                             options->export.path, options->export.shot});
    else if (is_fractint(&source) && !options->overrides.entry &&
             strstr("list check", options->command))
        status = run_on_entries(&source, *options);
    else
        status = run_on(&source, options);
    source_free(&source);
    return status;
}

int main(int argc, char **argv) {
    if (argc == 2 && equal(argv[1], WORKER_ARGUMENT))
        return worker_main();
    signal(SIGXFSZ, SIG_IGN); /* so that it is a failed write like any other */
    Options options;
    Text error = {0}, printable = {0};
    int status = EXIT_SUCCESS;
    if (!options_parse(&options, argc, argv, &error)) {
        text_add_printable(&printable, text_string(&error));
        fprintf(stderr, "lsystems: %s\n%s", text_string(&printable),
                argc > 1 ? "`lsystems --help` shows the usage.\n" : USAGE);
        status = EXIT_BAD_USAGE;
    } else if (options.help || options.version) {
        fputs(options.help ? USAGE : "lsystems " VERSION "\n", stdout);
    } else {
        status = run(&options, argv[0]);
    }
    /* A reader that has seen enough, such as `head`, is no error. */
    if ((fflush(stdout) != 0 || ferror(stdout)) && errno != EPIPE) {
        perror("lsystems: cannot write the output");
        status = EXIT_BAD_INPUT;
    }
    text_free(&error);
    text_free(&printable);
    return status;
}
