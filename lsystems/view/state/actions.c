#include "actions.h"

#include "filing.h"
#include "lsystems/read/bundle.h"
#include "lsystems/view/recordings/recordings.h"
#include "settings.h"

void app_choose(App *app, size_t index) {
    if (index == NONE)
        return;
    if (app->document.entries.count)
        document_choose_entry(&app->document, index);
    else
        filing_leave(app, LEAVE_FOR_EXAMPLE, app->gallery.names.items[index]);
}

void app_hold_slider(App *app, const Slider *slider) {
    sliders_hold(&app->sliders, slider,
                 display_is_settled(&app->display) ? app->display.shown.checksum : 0);
}

void app_move_slider(App *app, double value) {
    sliders_move(&app->sliders, value, &app->document.editor);
    if (app->sliders.values.foreign)
        modes_set_generations(&app->modes, (int)app->sliders.values.numbers[KEY_ITERATIONS][0]);
    if (app->pointer.drag == DRAG_SLIDER)
        display_hurry(&app->display, app->now);
}

void app_zoom(App *app, double factor, int x, int y) {
    if (!app->display.good.id)
        return;
    if (!viewpoint_zoom(&app->viewpoint, factor, app->display.shown.solid, app->layout.picture, x,
                        y))
        notice_give(&app->notice, "This is as close as the numbers' precision allows.");
    display_hurry(&app->display, app->now);
}

void app_move_view(App *app, Drag drag, double right, double down) {
    double height = fmax(1, app->layout.picture.height), degrees = 0.35 / app->layout.metrics.scale;
    if (!app->display.good.id)
        return;
    if (drag == DRAG_PAN)
        viewpoint_pan(&app->viewpoint, right / height, down / height);
    else
        viewpoint_orbit(&app->viewpoint, degrees * right, degrees * down, app->display.shown.solid);
    display_hurry(&app->display, app->now);
}

/* Looking at another generation is no change worth asking about, unless there are others. */
static void change_generation(App *app, double by) {
    double generation = app->sliders.values.numbers[KEY_ITERATIONS][0];
    bool modified = document_is_modified(&app->document);
    app_hold_slider(app, &(Slider){"generations", KEY_ITERATIONS, .value = generation, .notch = 1});
    app_move_slider(app, generation + by);
    display_renew(&app->display);
    if (!modified)
        document_mark_saved(&app->document);
}

/* Whether it is the example, in any of its generations. */
static bool is_unchanged(const Document *document, const char *example) {
    Editor own = {0}, bundled = {0};
    editor_reset(&own, text_string(&document->editor.text));
    editor_reset(&bundled, bundle_find(example, ".lsys"));
    write_setting(&own, KEY_ITERATIONS, NULL, "0", GESTURE_SINGLE);
    write_setting(&bundled, KEY_ITERATIONS, NULL, "0", GESTURE_SINGLE);
    bool same = equal(text_string(&own.text), text_string(&bundled.text));
    editor_free(&own);
    editor_free(&bundled);
    return same;
}

static void name_recorded(App *app) {
    const List *examples = &app->gallery.names;
    List recorded = {0};
    for (size_t i = 0; i < examples->count; i++)
        if (recorded_generation(examples->items[i]) >= 0)
            list_add(&recorded, examples->items[i]);
    char *names = list_join(&recorded, ", ");
    notice_give(&app->notice, "Expected lines are recorded for these examples, unchanged: %s.",
                names);
    free(names);
    list_free(&recorded);
}

static void compare(App *app) {
    const char *example = document_example(&app->document);
    if (modes_comparing(&app->modes))
        modes_interrupt(&app->modes);
    else if (example && recorded_generation(example) >= 0 && is_unchanged(&app->document, example))
        modes_compare(&app->modes, recorded_generation(example));
    else
        name_recorded(app);
}

bool action_is_on(const App *app, UserAction action) {
    switch (action) {
    case ACTION_SOLID: return app_wants_solid(app);
    case ACTION_GROW: return app->modes.growing;
    case ACTION_SPIN: return app->viewpoint.spinning;
    case ACTION_STEP: return app->modes.stepping;
    case ACTION_COMPARE: return modes_comparing(&app->modes);
    case ACTION_CARDS: return app_cards_place(app) == CARDS_AROUND_PICTURE;
    case ACTION_LIVE: return !app->display.paused;
    default: return false;
    }
}

static const char *generations_obstacle(const Values *values) {
    return !values->known ? "The text has an error to mend first."
           : values->given[KEY_FOREST]
               ? "A forest has no generations: each tree has its own, in its own file."
           : !values->matters[KEY_ITERATIONS] ? "With no rule, all generations are the same."
                                              : NULL;
}

const char *action_obstacle(const App *app, UserAction action) {
    const Values *values = &app->sliders.values;
    const char *no_picture =
        app->display.picture.pixels ? NULL : "There is no plant to do that with yet.";
    if (action == ACTION_CARDS)
        return app->display.cards.known && no_picture
                   ? "The cards stay until there is a plant to show."
                   : NULL;
    if (action_is_on(app, action))
        return NULL;
    switch (action) {
    case ACTION_MORE:
    case ACTION_FEWER: return generations_obstacle(values);
    case ACTION_GROW:
        if (no_picture || generations_obstacle(values))
            return no_picture ? no_picture : generations_obstacle(values);
        return values->numbers[KEY_ITERATIONS][0] > 0 ? NULL : "Generation 0 has not grown yet.";
    case ACTION_STEP:
    case ACTION_COMPARE:
        return values->known && values->given[KEY_FOREST]
                   ? "A forest has no word of its own. Open one of its trees."
                   : no_picture;
    case ACTION_SOLID:
    case ACTION_SPIN:
    case ACTION_RESET_VIEW: return no_picture;
    case ACTION_EXPORT:
    case ACTION_SNAPSHOT: return app->display.good.id ? NULL : "There is no picture to export yet.";
    default: return NULL;
    }
}

void app_act(App *app, UserAction action) {
    const char *obstacle = action_obstacle(app, action);
    bool on = action_is_on(app, action);
    if (obstacle) {
        notice_give(&app->notice, "%s", obstacle);
        return;
    }
    switch (action) {
    case ACTION_SOLID:
        modes_set_style(&app->modes, on ? STYLE_FORCE_LINES : STYLE_FORCE_SOLID);
        break;
    case ACTION_GROW: modes_toggle_growing(&app->modes); break;
    case ACTION_SPIN: viewpoint_toggle_spin(&app->viewpoint, app->now); break;
    case ACTION_STEP: modes_toggle_stepping(&app->modes); break;
    case ACTION_COMPARE: compare(app); break;
    case ACTION_CARDS: modes_choose_cards(&app->modes, on ? CARDS_HIDDEN : CARDS_SHOWN); break;
    case ACTION_LIVE:
        display_toggle_pause(&app->display);
        notice_give(&app->notice, on ? "Live update is off. Shift+Enter draws."
                                     : "The picture follows each edit.");
        break;
    case ACTION_RESET_VIEW: viewpoint_reset(&app->viewpoint); break;
    case ACTION_SAVE: filing_save(app); break;
    case ACTION_SAVE_AS: filing_ask(app, DIALOG_SAVE_AS); break;
    case ACTION_OPEN: filing_ask(app, DIALOG_OPEN); break;
    case ACTION_EXPORT: filing_ask(app, DIALOG_EXPORT); break;
    case ACTION_SNAPSHOT: filing_snapshot(app); break;
    case ACTION_NEW: filing_leave(app, LEAVE_FOR_NEW, ""); break;
    case ACTION_QUIT: filing_leave(app, LEAVE_FOR_GOOD, ""); break;
    case ACTION_HELP: dialog_open(&app->dialog, DIALOG_HELP, "", ""); break;
    case ACTION_RENDER: display_renew(&app->display); break;
    case ACTION_PANEL: focus_toggle_panel(&app->focus); break;
    case ACTION_SEARCH: focus_move(&app->focus, FOCUS_LIST); break;
    case ACTION_EDIT: focus_move(&app->focus, FOCUS_EDITOR); break;
    case ACTION_NEXT:
    case ACTION_PREVIOUS:
        app_choose(app, gallery_neighbour(&app->gallery, &app->document, action == ACTION_NEXT));
        break;
    case ACTION_MORE:
    case ACTION_FEWER: change_generation(app, action == ACTION_MORE ? 1 : -1); break;
    case ACTION_NONE: break;
    }
}
