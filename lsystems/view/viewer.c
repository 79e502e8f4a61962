#include "viewer.h"

#include "lsystems/answers/exercises.h"
#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"
#include "lsystems/view/window/screenshot.h"
#include "window/loop.h"

#include <signal.h>

static void print_safely(const Text *text, FILE *stream) {
    Text printable = {0};
    text_add_printable(&printable, text_string(text));
    fputs(text_string(&printable), stream);
    text_free(&printable);
}

static bool show_window(App *app, const char *program, const char *argv0, const Source *source,
                        Text *error) {
    Screen *screen = screen_open(error);
    const char *name = source->path || !equal(source->name, "<stdin>") ? source->name : "FILE";
    if (screen) {
        loop_run(app, screen, program);
        screen_close(screen);
    } else if (runs_students_code()) {
        const char *exercise = getenv("LSYSTEMS_EXERCISE");
        text_printf(error,
                    ".\nWhat the window would show can go into build/picture.png instead:\n  make "
                    "picture%s%s",
                    exercise                     ? "-"
                    : equal(name, FIRST_EXAMPLE) ? ""
                                                 : " SYSTEM=",
                    exercise                     ? exercise
                    : equal(name, FIRST_EXAMPLE) ? ""
                                                 : name);
    } else {
        text_printf(error, ".\nA picture can go into a file instead:\n  %s export %s -o plant.png",
                    argv0, name);
    }
    return screen != NULL;
}

/* The picture's message is for the terminal too. Only an error in the system is a failure. */
static bool print_message(const Message *message, const Source *source, const char *path) {
    Text text = {0};
    bool is_error = message->topic == ABOUT_SYSTEM && message->failed;
    if (*message->text && message->topic == ABOUT_SYSTEM)
        problem_describe(&text, &(Problem){is_error, message->offset, (char *)message->text},
                         source);
    else if (*message->text)
        text_printf(&text, "%s\n%s", message->text, message->details);
    text_printf(&text, "Wrote %s\n", path);
    print_safely(&text, is_error ? stderr : stdout);
    text_free(&text);
    return !is_error;
}

int viewer_run(const char *argv0, const Source *source, const ViewerOptions *options) {
    signal(SIGPIPE, SIG_IGN); /* a worker may be gone before it is written to */
    Text error = {0};
    char *program = program_path(argv0);
    App app;
    app_init(&app, source, options->overrides,
             !options->has_style ? STYLE_AS_WRITTEN
             : options->solid    ? STYLE_FORCE_SOLID
                                 : STYLE_FORCE_LINES);
    bool done = false;
    if (!program)
        text_add(&error, "cannot find this program's own file");
    else if (!options->picture_path)
        done = show_window(&app, program, argv0, source, &error);
    else if (screenshot_write(&app, program, &options->picture_size, options->picture_path, &error))
        done = print_message(&app.display.message, source, options->picture_path);
    if (error.length) {
        fputs("lsystems: ", stderr);
        text_add(&error, "\n");
        print_safely(&error, stderr);
    }
    app_free(&app);
    text_free(&error);
    free(program);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
