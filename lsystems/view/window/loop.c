#include "loop.h"

#include "lsystems/support/files.h"
#include "lsystems/support/machine.h"
#include "lsystems/view/state/filing.h"
#include "needs_scan.h"
#include "rebuild.h"

/* Work that is younger than this is let finish, since a new worker takes about as long to start. */
static const double PATIENCE_SECONDS = 0.08;
static const double BUSY_SECONDS = 0.4, FILE_SECONDS = 0.24;

typedef struct {
    App *app;
    WorkerLink drawer, exporter;
    NeedsScan scan;
    Request export;
    Rebuilder rebuilder;
    uint64_t library_stamp;
    double files_seen_at;
} Loop;

static void poll_drawer(Loop *loop) {
    App *app = loop->app;
    WorkerLink *link = &loop->drawer;
    Reply reply;
    if (link_receive(link, 0.002, &reply, &app->display.picture))
        app_receive(app, &reply);
    /* During a drag an older picture is better than none, so there is more patience. */
    double patience = app->pointer.drag == DRAG_SLIDER ? BUSY_SECONDS : PATIENCE_SECONDS;
    if (link->busy && app->display.subject_stale && seconds_now() > link->sent_at + patience)
        link_stop(link);
    Request request;
    const Subject *subject = link->busy ? NULL : app_next_request(app, &request);
    if (subject)
        link_send(link, subject, &request);
}

static void poll_exporter(Loop *loop) {
    Notice *notice = &loop->app->notice;
    Reply reply;
    if (link_receive(&loop->exporter, 0, &reply, NULL)) {
        if (reply.in_progress)
            notice_give(notice, "Exporting %s: %s", loop->export.export_path, reply.message.text);
        else if (reply.message.failed)
            notice_give(notice, "Not exported: %s", reply.message.text);
        else
            notice_give(notice, "Exported %s", loop->export.export_path);
        if (!reply.in_progress)
            link_stop(&loop->exporter);
    }
    const Subject *subject =
        loop->exporter.busy ? NULL : filing_next_export(loop->app, &loop->export);
    if (subject)
        link_send(&loop->exporter, subject, &loop->export);
}

static void poll_files(Loop *loop) {
    App *app = loop->app;
    if (!loop->rebuilder.pid && app->now < loop->files_seen_at + FILE_SECONDS)
        return;
    loop->files_seen_at = app->now;
    filing_follow_file(app);
    RebuildNews news = rebuilder_poll(&loop->rebuilder);
    if (news == REBUILD_FAILED)
        notice_give(&app->notice, "Your code could not be built again. The terminal says why.");
    if (news == REBUILD_DONE && file_stamp(loop->rebuilder.library) != loop->library_stamp) {
        loop->library_stamp = file_stamp(loop->rebuilder.library);
        link_stop(&loop->drawer);
        needs_scan_restart(&loop->scan);
        app_follow_code(app);
    }
}

static double seconds_to_wait(const Loop *loop) {
    const App *app = loop->app;
    double background = !needs_scan_is_done(&loop->scan, &app->gallery) ? 0.008
                        : loop->exporter.busy || loop->rebuilder.pid    ? 0.03
                                                                        : 1;
    return loop->drawer.busy || app->repaint ? 0 : fmin(background, app_seconds_to_next_tick(app));
}

void loop_run(App *app, Screen *screen, const char *program) {
    Loop loop = {app, .drawer.program = program, .exporter.program = program,
                 .scan.link.program = program, .rebuilder = rebuilder_start(program)};
    loop.library_stamp = file_stamp(loop.rebuilder.library);
    for (bool shown_busy = false; !app->filing.quit;) {
        screen_pump(screen, app, seconds_to_wait(&loop));
        app_tick(app, seconds_now());
        poll_files(&loop);
        poll_drawer(&loop);
        poll_exporter(&loop);
        app->repaint |= !loop.drawer.busy && needs_scan_poll(&loop.scan, &app->gallery);
        bool busy = loop.drawer.busy && app->now > loop.drawer.sent_at + BUSY_SECONDS;
        if (app->repaint || busy != shown_busy)
            screen_show(screen, app, busy);
        app->repaint = false;
        shown_busy = busy;
    }
    link_stop(&loop.drawer);
    link_stop(&loop.scan.link);
    link_abandon(&loop.exporter);
    free(loop.rebuilder.library);
}
