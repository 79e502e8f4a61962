#include "app.h"

#include "lsystems/support/escape.h"
#include "settings.h"

#include <inttypes.h>
#include <strings.h>

static const double POLL_SECONDS = 0.25; /* between looks at the files */

static void choose_entry(App *app, const char *name) {
    const List *entries = &app->document.entries;
    size_t entry = 0;
    while (entry < entries->count && strcasecmp(entries->items[entry], name) != 0)
        entry++;
    if (entry < entries->count)
        document_choose_entry(&app->document, entry);
    else
        notice_give(&app->notice, "There is no entry %s.", name);
}

/* -n and --seed go into the text, which is the one source, but they are nothing to save. */
static void apply_overrides(App *app, Overrides overrides) {
    Document *document = &app->document;
    char *generations = format("%u", overrides.generations),
         *seed = format("%" PRIu64, overrides.seed);
    if (overrides.has_generations && document->foreign)
        modes_set_generations(&app->modes,
                              overrides.generations < 100000 ? (int)overrides.generations : 100000);
    else if (overrides.has_generations)
        write_setting(&document->editor, KEY_ITERATIONS, NULL, generations, GESTURE_SINGLE);
    if (overrides.has_seed && document->foreign)
        modes_set_seed(&app->modes, overrides.seed);
    else if (overrides.has_seed)
        write_setting(&document->editor, KEY_SEED, NULL, seed, GESTURE_SINGLE);
    document_mark_saved(document);
    free(generations);
    free(seed);
}

void app_init(App *app, const Source *source, Overrides overrides, StyleChoice style) {
    memset(app, 0, sizeof *app);
    app->gallery = gallery_new();
    app->focus = focus_new();
    document_show(&app->document, source);
    if (overrides.entry)
        choose_entry(app, overrides.entry);
    app_resize(app, (Metrics){1280, 800, 1, 8, 18});
    modes_set_style(&app->modes, style);
    apply_overrides(app, overrides);
    app_refresh(app);
}

void app_free(App *app) {
    document_free(&app->document);
    gallery_free(&app->gallery);
    dialog_free(&app->dialog);
    display_free(&app->display);
    notice_free(&app->notice);
    filing_state_free(&app->filing);
    free(app->clipboard);
}

void app_resize(App *app, Metrics metrics) {
    app->layout.metrics = metrics;
    app->repaint = true;
    app_refresh(app);
}

bool app_wants_solid(const App *app) {
    const Values *values = &app->sliders.values;
    return options_want_solid(modes_grow_options(&app->modes),
                              values->known && values->numbers[KEY_STYLE][0] == STYLE_SOLID);
}

static bool has_card_in_focus(const Cards *cards) {
    bool found = cards->words.step.in_focus || cards->words.steps.in_focus;
    for (size_t i = 0; i < FIGURE_COUNT; i++)
        found |= cards->figures[i].card.in_focus;
    return found;
}

CardsPlace app_cards_place(const App *app) {
    const Display *display = &app->display;
    CardsChoice choice = app->modes.cards;
    if (!display->cards.known || (app->modes.stepping && display->picture.pixels))
        return NO_CARDS;
    if (!display->picture.pixels || choice == CARDS_SHOWN ||
        (choice == CARDS_AS_NEEDED && has_card_in_focus(&display->cards)))
        return CARDS_AROUND_PICTURE;
    return choice == CARDS_AS_NEEDED && display->saw_unfinished_cards ? CARDS_BESIDE_PICTURE
                                                                      : NO_CARDS;
}

static Contents contents_of(const App *app) {
    const Message *message = &app->display.message;
    const Cards *cards = &app->display.cards;
    size_t length = utf8_count(message->text, strlen(message->text));
    bool stepping = app->modes.stepping && (app->display.picture.pixels || !cards->known);
    return (Contents){.panel = !app->focus.hides_panel && !app->is_screenshot,
                      .tools = !app->is_screenshot,
                      .debugger = stepping,
                      .timeline = app->modes.growing,
                      .verdict = modes_comparing(&app->modes),
                      .section = app->focus.section,
                      .thumbnails = !app->document.entries.count,
                      .sliders = sliders_count(&app->sliders),
                      .problem_length = message->offset != NOWHERE ? length : 0,
                      .advice_length = message->topic != ABOUT_SYSTEM ? length : 0,
                      .details = message->details,
                      .cards = app_cards_place(app),
                      .words = cards->words.row_count > 0,
                      .figures = cards->unfinished || app->display.picture.pixels,
                      .dialog = app->dialog.kind};
}

static void arrange(App *app, bool is_other_system) {
    Editor *editor = &app->document.editor;
    Layout before = app->layout, *layout = &app->layout;
    *layout = layout_for(before.metrics, contents_of(app));
    if (layout->panel.width)
        editor_wrap_at(editor, editor_columns(layout));
    /* A message that comes up while someone types must not cover their line. */
    if (app->focus.on == FOCUS_EDITOR && memcmp(&before.editor, &layout->editor, sizeof(Box)) != 0)
        editor_reveal(editor, editor->cursor, editor_rows(layout));
    if (is_other_system || memcmp(&before.list, &layout->list, sizeof(Box)) != 0)
        gallery_reveal(&app->gallery, &app->document, layout->tile_columns,
                       rows_in(layout->list, layout->tile));
    if (before.sliders.height != layout->sliders.height)
        sliders_choose(&app->sliders, app->sliders.chosen, rows_in(layout->sliders, layout->row));
}

void app_refresh(App *app) {
    Display *display = &app->display;
    bool is_other_system = display->opening != app->document.opening;
    if (is_other_system) {
        modes_reset(&app->modes);
        viewpoint_reset(&app->viewpoint);
        sliders_reset(&app->sliders);
    } else if (display->text_revision != app->document.editor.revision) {
        modes_interrupt(&app->modes);
        document_list_entries(&app->document);
    }
    arrange(app, is_other_system);
    display_follow(display, &app->document, modes_grow_options(&app->modes),
                   (Framing){app->layout.picture.width, app->layout.picture.height,
                             app->viewpoint.revision, app->modes.revision},
                   app->now);
}

void app_tick(App *app, double now) {
    Display *display = &app->display;
    app->now = now;
    if (modes_tick(&app->modes, &display->shown, now) && app->modes.growing)
        display_hurry(display, now);
    if (app->viewpoint.spinning && !display->waiting && display->good.id) {
        viewpoint_tick(&app->viewpoint, now);
        display_hurry(display, now);
    }
    app_refresh(app);
    if (app->pointer.drag == DRAG_NONE && display_is_settled(display) &&
        sliders_moved_in_vain(&app->sliders, display->shown.checksum) && !display->message.failed &&
        !display->paused && !app->modes.stepping)
        notice_give(&app->notice, "That change of %s makes no difference to this picture.",
                    app->sliders.held.label);
    app->repaint |= notice_tick(&app->notice, now);
}

double app_seconds_to_next_tick(const App *app) {
    double wait = app->viewpoint.spinning ? 0.01 : app->display.asked_draft ? 0.06 : POLL_SECONDS;
    if (app->notice.text.length && app->notice.until == 0)
        return 0;
    return app->modes.playing ? fmax(0, fmin(wait, app->modes.next_frame_at - app->now)) : wait;
}

void app_follow_code(App *app) {
    display_renew(&app->display);
    if (modes_comparing(&app->modes))
        modes_step(&app->modes, 0, JUMP_DIFFERENCE, false);
}

Request app_request(const App *app, RequestKind ask) {
    Box box = app->layout.picture;
    return (Request){ask,
                     {.width = box.width > 0 ? box.width : 1,
                      .height = box.height > 0 ? box.height : 1,
                      .view = app->viewpoint.view,
                      .look.scale = app->layout.metrics.scale},
                     app->viewpoint.own,
                     .step = app->modes.step,
                     .growing = app->modes.growing && ask == ASK_PICTURE,
                     .time = app->modes.time};
}

const Subject *app_next_request(App *app, Request *request) {
    *request = app_request(app, ASK_PICTURE);
    const Subject *subject = display_next_subject(&app->display, &app->document, app->now, request);
    if (subject && request->ask == ASK_PICTURE)
        request->jump = modes_take_jump(&app->modes);
    return subject;
}

void app_receive(App *app, const Reply *reply) {
    Display *display = &app->display;
    if (reply->values.known && display_awaits_current_text(display)) {
        Values values = reply->values;
        if (app->modes.foreign_generations != OWN_GENERATIONS)
            values.numbers[KEY_ITERATIONS][0] = app->modes.foreign_generations;
        sliders_take_values(&app->sliders, &values);
    }
    bool is_current = !display->picture_stale;
    if (display_receive(display, reply)) {
        viewpoint_see(&app->viewpoint, reply->view);
        modes_see_picture(&app->modes, reply, is_current, app->now);
    } else if (reply->message.failed) {
        modes_halt(&app->modes);
    }
    app->repaint |= !reply->in_progress || display->picture_is_foreign;
    app_refresh(app);
}
