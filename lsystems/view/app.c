/* What to ask the worker for, and what to make of its answers. */
#include "app.h"

#include "lsystems/read/bundle.h"
#include "lsystems/support/memory.h"

#include <inttypes.h>
#include <stdio.h>
#include <strings.h>

static const double SETTLE_SECONDS = 0.18; /* after the last move, until a draft is drawn in full */
static const double POLL_SECONDS = 0.25;   /* between looks at the files */

/* -n and --seed go into the text, which is the one source, but they are nothing to save. */
static void apply_overrides(App *app, Overrides overrides) {
    Document *document = &app->document;
    char *generations = format("%u", overrides.generations),
         *seed = format("%" PRIu64, overrides.seed);
    if (overrides.has_generations && document->entries.count)
        app->fractint_order = overrides.generations < 100000 ? (int)overrides.generations : 100000;
    else if (overrides.has_generations)
        write_setting(&document->editor, KEY_ITERATIONS, NULL, generations, GESTURE_SINGLE);
    if (overrides.has_seed && !document->entries.count)
        write_setting(&document->editor, KEY_SEED, NULL, seed, GESTURE_SINGLE);
    text_clear(&document->saved);
    text_add(&document->saved, text_string(&document->editor.text));
    size_t entry = 0;
    while (overrides.entry && entry < document->entries.count &&
           strcasecmp(document->entries.items[entry], overrides.entry) != 0)
        entry++;
    if (overrides.entry && entry == document->entries.count)
        app_notice(app, "There is no entry %s.", overrides.entry);
    document->entry = entry < document->entries.count ? entry : 0;
    free(generations);
    free(seed);
}

void app_init(App *app, const Source *source, Overrides overrides, StyleChoice style) {
    *app = (App){.live = true,
                 .gesture = GESTURE_FIRST_FREE,
                 .examples = example_names(),
                 .layout = {.width = 1280, .height = 800, .scale = 1, .cell = 8, .line = 18}};
    for (size_t i = 0; i < app->examples.count; i++)
        list_take(&app->titles, example_title(app->examples.items[i]));
    app_arrange(app);
    document_show(app, source);
    apply_overrides(app, overrides);
    app->style = style;
}

void app_free(App *app) {
    document_free(&app->document);
    editor_free(&app->search);
    editor_free(&app->field);
    list_free(&app->examples);
    list_free(&app->titles);
    subject_free(&app->wanted);
    subject_free(&app->good);
    canvas_free(&app->picture);
    text_free(&app->notice);
    free(app->pending_name);
    free(app->export_path);
    free(app->clipboard);
}

void app_notice(App *app, const char *pattern, ...) {
    text_clear(&app->notice);
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&app->notice, pattern, arguments);
    va_end(arguments);
    app->notice_until = app->now + 3 + (double)app->notice.length / 20;
    app->repaint = true;
}

static void advance_animation(App *app) {
    if (app->growing && app->grown_to >= app->values.numbers[KEY_ITERATIONS][0]) {
        app->growing = false;
    } else if (app->growing) {
        app->grown_to++;
        app->subject_stale = true;
    } else {
        /* A long word is played in larger strides, so that none takes more than a minute. */
        app->step += app->shown.stepping.symbols / 1200 + 1;
        app->playing = app->step < app->shown.stepping.symbols;
        app->picture_stale = true;
    }
    app->next_frame_at = INFINITY; /* until the picture is there */
    app->repaint = true;
}

static void follow_edits(App *app) {
    Document *document = &app->document;
    if (app->seen_revision == document->editor.revision)
        return;
    app->seen_revision = document->editor.revision;
    app->growing = app->comparing = false;
    *(app->live ? &app->subject_stale : &app->values_stale) = true;
    if (document->entries.count) {
        Source source = {document->name, document->path, document->editor.text};
        list_free(&document->entries);
        document->entries = fractint_entries(&source);
        document->entry = document->entry < document->entries.count ? document->entry : 0;
    }
}

void app_tick(App *app, double now) {
    app->now = now;
    follow_edits(app);
    if (app->notice.length && now > app->notice_until) {
        text_clear(&app->notice);
        app->repaint = true;
    }
    if (app->asked_draft && now > app->moved_at + SETTLE_SECONDS)
        app->picture_stale = true;
    if ((app->growing || app->playing) && now >= app->next_frame_at)
        advance_animation(app);
}

double app_seconds_to_next_tick(const App *app) {
    double wait = app->asked_draft ? SETTLE_SECONDS / 3 : POLL_SECONDS;
    return app->growing || app->playing ? fmax(0, fmin(wait, app->next_frame_at - app->now)) : wait;
}

static void describe_subject(App *app, Subject *subject) {
    const Document *document = &app->document;
    subject_free(subject);
    *subject = (Subject){++app->last_id, .style = app->style, .stepping = app->stepping,
                         .comparing = app->comparing};
    text_add(&subject->name, document->name);
    text_add(&subject->path, document->path ? document->path : "");
    text_add(&subject->text, text_string(&document->editor.text));
    text_add(&subject->entry,
             document->entries.count ? document->entries.items[document->entry] : "");
    subject->overrides.has_generations = app->growing || app->fractint_order >= 0;
    subject->overrides.generations = app->growing ? app->grown_to : (unsigned)app->fractint_order;
}

static Request describe_request(const App *app, Ask ask) {
    const Layout *layout = &app->layout;
    return (Request){ask,
                     {layout->picture.width > 0 ? layout->picture.width : 1,
                      layout->picture.height > 0 ? layout->picture.height : 1,
                      app->view,
                      {.scale = layout->scale},
                      false,
                      false},
                     app->own_view,
                     app->step,
                     app->jump,
                     ""};
}

bool app_has_newer_subject(const App *app) {
    return app->subject_stale;
}

const Subject *app_next_request(App *app, Request *request) {
    follow_edits(app);
    app->asked_values = app->values_stale && !app->subject_stale;
    if (!app->subject_stale && !app->picture_stale && !app->values_stale)
        return NULL;
    if (app->subject_stale || app->values_stale)
        describe_subject(app, &app->wanted);
    /* While the text has an error, or waits for Shift+Enter, the last good picture can still be
     * turned. */
    const Subject *subject = app->subject_stale || app->values_stale ? &app->wanted : &app->good;
    *request = describe_request(app, app->asked_values ? ASK_VALUES : ASK_PICTURE);
    app->values_stale = false;
    app->asked_id = subject->id;
    if (!app->asked_values) {
        /* What is quick enough to draw in full needs no draft. */
        bool quick = app->shown.draw_seconds < 0.012 && !app->asked_draft;
        app->asked_draft = request->shot.look.draft =
            app->now < app->moved_at + SETTLE_SECONDS && !quick && subject->id;
        app->subject_stale = app->picture_stale = false;
        app->jump = JUMP_NONE;
    }
    return subject->id ? subject : NULL;
}

const Subject *app_export_request(App *app, Request *request) {
    *request = describe_request(app, ASK_EXPORT);
    request->shot.finest = true;
    snprintf(request->export_path, sizeof request->export_path, "%s", app->export_path);
    free(app->export_path);
    app->export_path = NULL;
    return &app->good;
}

static void take_picture(App *app, const Reply *reply) {
    app->shown = *reply;
    app->picture_is_foreign = false;
    if (!app->own_view)
        app->view = reply->view;
    if (app->stepping && !app->picture_stale)
        app->step = reply->stepping.probe.done;
    double generations = fmax(1, app->values.numbers[KEY_ITERATIONS][0]);
    app->next_frame_at = app->now + (app->growing ? fmin(0.6, 6 / generations)
                                     : app->shown.stepping.symbols < 300 ? 0.14
                                                                         : 0.04);
}

void app_receive(App *app, const Reply *reply) {
    follow_edits(app);
    bool is_newest = app->asked_id == app->wanted.id && app->asked_id != app->good.id;
    if (is_newest && reply->values.known && !app->subject_stale && !app->values_stale) {
        app->values = reply->values;
        if (app->fractint_order >= 0)
            app->values.numbers[KEY_ITERATIONS][0] = app->fractint_order;
    }
    app->repaint |= reply->in_progress && app->picture_is_foreign;
    if (reply->in_progress || (!is_newest && app->picture_is_foreign))
        return; /* the latter is about the system that was open before */
    if (is_newest || reply->failed)
        app->problem = *reply;
    if (reply->failed) {
        app->growing = app->playing = app->asked_draft = false;
        if (reply->crashed || !is_newest) /* asking again would only fail again */
            subject_free(&app->good);
        if (app->picture_is_foreign)
            canvas_free(&app->picture);
    } else if (reply->width) {
        if (is_newest)
            subject_copy(&app->good, &app->wanted);
        take_picture(app, reply);
    }
    app_arrange(app);
    app->repaint = true;
}
