/* The main loop: input, then work for the workers, then paint. */
#include "viewer.h"

#include "link.h"
#include "lsystems/engine/exercises.h"
#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"
#include "lsystems/support/machine.h"
#include "rebuild.h"
#include "screen.h"

#include <signal.h>

/* Work that is younger than this is let finish, since a new worker takes about as long to start. */
static const double PATIENCE_SECONDS = 0.08;
static const double BUSY_SECONDS = 0.4, FILE_SECONDS = 0.24;

typedef struct {
    App app;
    WorkerLink drawer, exporter;
    Request export;
    Rebuilder rebuilder;
    uint64_t library_stamp;
    double files_seen_at;
} Viewer;

static void attend_drawer(Viewer *viewer) {
    App *app = &viewer->app;
    WorkerLink *link = &viewer->drawer;
    Reply reply;
    if (link_receive(link, 0.002, &reply, &app->picture))
        app_receive(app, &reply);
    if (link->busy && app_has_newer_subject(app) && app->drag != DRAG_SLIDER &&
        seconds_now() > link->sent_at + PATIENCE_SECONDS)
        link_stop(link);
    /* During a drag an older picture is better than none, so there is more patience. */
    if (link->busy && app_has_newer_subject(app) && seconds_now() > link->sent_at + BUSY_SECONDS)
        link_stop(link);
    Request request;
    const Subject *subject = link->busy ? NULL : app_next_request(app, &request);
    if (subject)
        link_send(link, subject, &request);
}

static void attend_exporter(Viewer *viewer) {
    App *app = &viewer->app;
    Reply reply;
    if (link_receive(&viewer->exporter, 0, &reply, NULL)) {
        if (reply.in_progress)
            app_notice(app, "Exporting %s: %s", viewer->export.export_path, reply.message);
        else if (reply.failed)
            app_notice(app, "Not exported: %s", reply.message);
        else
            app_notice(app, "Exported %s", viewer->export.export_path);
        if (!reply.in_progress)
            link_stop(&viewer->exporter);
    }
    if (app->export_path && !viewer->exporter.busy) {
        const Subject *subject = app_export_request(app, &viewer->export);
        link_send(&viewer->exporter, subject, &viewer->export);
    }
}

static void attend_files(Viewer *viewer) {
    App *app = &viewer->app;
    if (!viewer->rebuilder.pid && app->now < viewer->files_seen_at + FILE_SECONDS)
        return;
    viewer->files_seen_at = app->now;
    document_follow_file(app);
    RebuildNews news = rebuilder_poll(&viewer->rebuilder);
    if (news == REBUILD_FAILED)
        app_notice(app, "Your code could not be built again. The terminal says why.");
    if (news == REBUILD_DONE && file_stamp(viewer->rebuilder.library) != viewer->library_stamp) {
        viewer->library_stamp = file_stamp(viewer->rebuilder.library);
        link_stop(&viewer->drawer);
        app->subject_stale = true;
        app->jump = app->comparing ? JUMP_DIFFERENCE : JUMP_NONE;
        app_notice(app, "Your code was built again.");
    }
}

static void run(Viewer *viewer, Screen *screen) {
    App *app = &viewer->app;
    for (bool shown_busy = false, first = true; !app->quit; first = false) {
        bool background = viewer->exporter.busy || viewer->rebuilder.pid;
        screen_pump(screen, app,
                    first || viewer->drawer.busy
                        ? 0
                        : fmin(background ? 0.03 : 1, app_seconds_to_next_tick(app)));
        app_tick(app, seconds_now());
        attend_files(viewer);
        attend_drawer(viewer);
        attend_exporter(viewer);
        bool busy = viewer->drawer.busy && app->now > viewer->drawer.sent_at + BUSY_SECONDS;
        if (app->repaint || busy != shown_busy)
            screen_show(screen, app, busy);
        app->repaint = false;
        shown_busy = busy;
    }
}

static void explain_no_window(const char *reason, const char *program, const Source *source) {
    Text name = {0};
    text_add_printable(&name,
                       source->path || !equal(source->name, "<stdin>") ? source->name : "FILE");
    fprintf(stderr,
            "lsystems: %s.\nA picture can go into a file instead:\n  %s export %s -o plant.png\n",
            reason, program, text_string(&name));
    text_free(&name);
}

int viewer_run(const char *argv0, const Source *source, Overrides overrides, const bool *solid) {
    Text error = {0};
    char *program = program_path(argv0);
    Screen *screen = program ? screen_open(&error) : NULL;
    if (screen) {
        signal(SIGPIPE, SIG_IGN); /* a worker may be gone before it is written to */
        Viewer viewer = {.drawer.program = program,
                         .exporter.program = program,
                         .rebuilder = rebuilder_start(program)};
        viewer.library_stamp = file_stamp(viewer.rebuilder.library);
        app_init(&viewer.app, source, overrides,
                 !solid   ? STYLE_AS_WRITTEN
                 : *solid ? STYLE_FORCE_SOLID
                          : STYLE_FORCE_LINES);
        viewer.app.notice_until += seconds_now();
        run(&viewer, screen);
        screen_close(screen);
        link_stop(&viewer.drawer);
        link_abandon(&viewer.exporter);
        app_free(&viewer.app);
        free(viewer.rebuilder.library);
    } else {
        explain_no_window(program ? text_string(&error) : "cannot find this program's own file",
                          argv0, source);
    }
    text_free(&error);
    free(program);
    return screen ? EXIT_SUCCESS : EXIT_FAILURE;
}
