/* What keys and buttons do. */
#include "app.h"

#include "lsystems/read/bundle.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "worker.h"

#include <strings.h>

static const char NEW_SYSTEM[] =
    "# F draws a line, + and - turn, [ and ] make a branch.\nname: My plant\n"
    "iterations: 4\nangle: 25\naxiom: F\nF -> F[+F]F[-F]\n";

/* Put before an example's name, so that a file of the same name is not opened in its place. */
#define EXAMPLE_PREFIX "\n"

static bool contains(const char *text, const char *part) {
    for (size_t length = strlen(part); *text || !length; text++)
        if (strncasecmp(text, part, length) == 0)
            return true;
    return false;
}

Indices app_listed(const App *app) {
    const List *entries = &app->document.entries,
               *names = entries->count ? entries : &app->examples;
    const char *wanted = text_string(&app->search.text);
    Indices listed = {0};
    for (size_t i = 0; i < names->count; i++)
        if (contains(names->items[i], wanted) ||
            (!entries->count && contains(app->titles.items[i], wanted)))
            indices_push(&listed, i);
    return listed;
}

size_t app_listed_current(const App *app, const Indices *listed) {
    const Document *document = &app->document;
    for (size_t i = 0; i < listed->count; i++)
        if (document->entries.count
                ? listed->items[i] == document->entry
                : !document->path && equal(app->examples.items[listed->items[i]], document->name))
            return i;
    return NONE;
}

static void choose_entry(App *app, size_t index) {
    Document *document = &app->document;
    document->entry = index;
    app->fractint_order = -1;
    app->own_view = app->growing = false;
    app->subject_stale = app->picture_is_foreign = true;
    subject_free(&app->good);
    subject_free(&app->wanted);
    char *heading = format("\n%s", document->entries.items[index]);
    const char *text = text_string(&document->editor.text), *found = text;
    while ((found = strstr(found, heading)) && !strchr(" \t{", found[strlen(heading)]))
        found++;
    document->editor.cursor = document->editor.anchor = found ? (size_t)(found - text) + 1 : 0;
    document->editor.first_row = editor_position(&document->editor, document->editor.cursor).row;
    free(heading);
}

void app_choose(App *app, size_t index) {
    if (app->document.entries.count) {
        choose_entry(app, index);
        return;
    }
    free(app->pending_name);
    app->pending_name = format(EXAMPLE_PREFIX "%s", app->examples.items[index]);
    app_act(app, ACTION_LOAD);
}

static void choose_neighbour(App *app, bool next) {
    Indices listed = app_listed(app);
    size_t current = app_listed_current(app, &listed);
    if (listed.count)
        app_choose(app, listed.items[current == NONE ? 0
                                                     : (current + (next ? 1 : listed.count - 1)) %
                                                           listed.count]);
    free(listed.items);
}

static void reveal_current(App *app) {
    Indices listed = app_listed(app);
    size_t current = app_listed_current(app, &listed),
           rows = rows_in(app->layout.list, app->layout.row);
    if (current != NONE && (current < app->first_listed || current >= app->first_listed + rows))
        app->first_listed = current > rows / 2 ? current - rows / 2 : 0;
    free(listed.items);
}

static void leave_document(App *app, UserAction action) {
    if (document_is_modified(&app->document)) {
        app->pending = action;
        dialog_open(app, DIALOG_UNSAVED);
    } else if (action == ACTION_QUIT) {
        app->quit = true;
    } else if (action == ACTION_LOAD && !starts_with(app->pending_name, EXAMPLE_PREFIX)) {
        document_load(app, app->pending_name);
    } else {
        const char *name =
            action == ACTION_NEW ? "plant" : app->pending_name + strlen(EXAMPLE_PREFIX);
        Source source = source_from_text(
            name, NULL, action == ACTION_NEW ? NEW_SYSTEM : bundle_find(name, ".lsys"));
        document_show(app, &source);
        source_free(&source);
        app->focus = action == ACTION_NEW ? FOCUS_EDITOR : app->focus;
        app->hides_panel &= action != ACTION_NEW;
    }
}

void app_set_control(App *app, const Control *control, double value) {
    control_set(control, value, &app->values, &app->document.editor, app->gesture);
    if (app->values.fractint) {
        app->fractint_order = (int)app->values.numbers[KEY_ITERATIONS][0];
        app->subject_stale = true;
    }
    if (app->drag == DRAG_SLIDER)
        app->moved_at = app->now;
}

/* Looking at another generation is no change worth asking about, unless there are others. */
static void show_generation(App *app, double generation) {
    Document *document = &app->document;
    bool modified = document_is_modified(document);
    app->gesture++;
    app_set_control(app, &(Control){.key = KEY_ITERATIONS, .notch = 1}, generation);
    app->growing = app->comparing = false;
    app->subject_stale = true;
    app->seen_revision = document->editor.revision;
    if (!modified) {
        text_clear(&document->saved);
        text_add(&document->saved, text_string(&document->editor.text));
    }
}

static void compare(App *app) {
    const Document *document = &app->document;
    int generation =
        document->path || document_is_modified(document) ? -1 : recorded_generation(document->name);
    if (app->comparing) {
        app->comparing = false;
    } else if (generation < 0) {
        List recorded = {0};
        for (size_t i = 0; i < app->examples.count; i++)
            if (recorded_generation(app->examples.items[i]) >= 0)
                list_add(&recorded, app->examples.items[i]);
        char *names = list_join(&recorded, ", ");
        app_notice(app, "Expected lines are recorded for these examples, unchanged: %s.", names);
        free(names);
        list_free(&recorded);
        return;
    } else {
        show_generation(app, generation);
        app->comparing = app->stepping = true;
        app->jump = JUMP_DIFFERENCE;
    }
    app->subject_stale = true;
}

static void snapshot(App *app) {
    free(app->export_path);
    app->export_path = NULL;
    for (unsigned number = 1; !app->export_path || file_exists(app->export_path); number++) {
        free(app->export_path);
        app->export_path = format(
            "%.*s-%u.png",
            (int)strlen(app->document.name) - (ends_with(app->document.name, ".lsys") ? 5 : 0),
            equal(app->document.name, "<stdin>") ? "plant" : app->document.name, number);
    }
}

static void save(App *app) {
    const char *path = app->document.path;
    document_follow_file(app);
    if (!path || is_bundled_example(path))
        dialog_open(app, DIALOG_SAVE_AS);
    else if (app->dialog == DIALOG_NONE)
        document_save(app, path);
}

/* As asked for, even if the solid could not be made. */
bool app_wants_solid(const App *app) {
    if (app->style != STYLE_AS_WRITTEN)
        return app->style == STYLE_FORCE_SOLID && !app->stepping;
    return app->values.known && app->values.numbers[KEY_STYLE][0] == STYLE_SOLID && !app->stepping;
}

static void change_mode(App *app, UserAction action) {
    if (action == ACTION_SOLID)
        app->style = app_wants_solid(app) ? STYLE_FORCE_LINES : STYLE_FORCE_SOLID;
    app->growing = action == ACTION_GROW && !app->growing && app->values.known;
    app->stepping = action == ACTION_STEP && !app->stepping;
    app->playing = app->comparing = false;
    app->grown_to = 0;
    app->step = 0;
    app->next_frame_at = INFINITY;
    app->subject_stale = true;
}

static void focus_on(App *app, Focus focus) {
    app->focus = focus;
    app->hides_panel = false;
}

void app_act(App *app, UserAction action) {
    switch (action) {
    case ACTION_SOLID:
    case ACTION_GROW:
    case ACTION_STEP: change_mode(app, action); break;
    case ACTION_COMPARE: compare(app); break;
    case ACTION_LIVE:
        app->subject_stale |= app->live = !app->live;
        app_notice(app, app->live ? "The picture follows each edit."
                                  : "Live update is off. Shift+Enter draws.");
        break;
    case ACTION_RESET_VIEW:
        app->own_view = false;
        app->picture_stale = true;
        break;
    case ACTION_SAVE: save(app); break;
    case ACTION_SAVE_AS: dialog_open(app, DIALOG_SAVE_AS); break;
    case ACTION_OPEN: dialog_open(app, DIALOG_OPEN); break;
    case ACTION_HELP: dialog_open(app, DIALOG_HELP); break;
    case ACTION_EXPORT:
    case ACTION_SNAPSHOT:
        if (!app->good.id)
            app_notice(app, "There is no picture to export yet.");
        else if (action == ACTION_EXPORT)
            dialog_open(app, DIALOG_EXPORT);
        else
            snapshot(app);
        break;
    case ACTION_RENDER: app->subject_stale = true; break;
    case ACTION_PANEL:
        app->hides_panel = !app->hides_panel;
        app->focus = FOCUS_PICTURE;
        break;
    case ACTION_SEARCH: focus_on(app, FOCUS_LIST); break;
    case ACTION_EDIT: focus_on(app, FOCUS_EDITOR); break;
    case ACTION_NEXT:
    case ACTION_PREVIOUS: choose_neighbour(app, action == ACTION_NEXT); break;
    case ACTION_MORE:
    case ACTION_FEWER:
        if (app->values.known)
            show_generation(app, app->values.numbers[KEY_ITERATIONS][0] +
                                     (action == ACTION_MORE ? 1 : -1));
        break;
    case ACTION_NEW:
    case ACTION_LOAD:
    case ACTION_QUIT: leave_document(app, action); break;
    case ACTION_NONE: break;
    }
    app_arrange(app);
    reveal_current(app);
}
