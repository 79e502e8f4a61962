#include "filing.h"

#include "lsystems/export/export.h"
#include "lsystems/read/bundle.h"
#include "lsystems/support/memory.h"

static const char NEW_SYSTEM[] =
    "# F draws a line, + and - turn, [ and ] make a branch.\nname: My plant\n"
    "iterations: 4\nangle: 25\naxiom: F\nF -> F[+F]F[-F]\n";

static void replace(char **field, char *value) {
    free(*field);
    *field = value;
}

static void show_text(App *app, const char *name, const char *text) {
    Source source = source_from_text(name, NULL, text);
    document_show(&app->document, &source);
    source_free(&source);
}

static void go_on(App *app) {
    Filing *filing = &app->filing;
    switch (filing->leaving) {
    case LEAVE_FOR_FILE: document_load(&app->document, filing->destination, &app->notice); break;
    case LEAVE_FOR_EXAMPLE:
        show_text(app, filing->destination, bundle_find(filing->destination, ".lsys"));
        break;
    case LEAVE_FOR_NEW:
        show_text(app, "plant", NEW_SYSTEM);
        focus_move(&app->focus, FOCUS_EDITOR);
        break;
    case LEAVE_FOR_GOOD: filing->quit = true; break;
    case LEAVE_NOT: break;
    }
    filing->leaving = LEAVE_NOT;
}

void filing_leave(App *app, Leaving leaving, const char *name) {
    app->filing.leaving = leaving;
    replace(&app->filing.destination, copy_string(name));
    dialog_become(&app->dialog,
                  document_is_modified(&app->document) ? DIALOG_UNSAVED : DIALOG_NONE);
    if (app->dialog.kind == DIALOG_NONE)
        go_on(app);
}

static bool has_own_file(const Document *document) {
    return document->path && !is_bundled_example(document->path);
}

/* Open starts in the folder of the file that was saved last, with that file chosen. */
static void ask_to_open(App *app) {
    const char *known = app->filing.last_saved ? app->filing.last_saved
                        : app->document.path   ? app->document.path
                                               : "";
    char *folder = copy_bytes(known, (size_t)(path_name(known) - known));
    dialog_open(&app->dialog, DIALOG_OPEN, folder, "");
    app_refresh(app);
    for (size_t i = 0; i < app->dialog.files.count; i++)
        if (equal(app->dialog.files.items[i], path_name(known)))
            dialog_choose(&app->dialog, i, rows_in(app->layout.dialog_list, app->layout.row));
    free(folder);
}

void filing_ask(App *app, DialogKind kind) {
    const Document *document = &app->document;
    Box picture = app->layout.picture;
    int times = picture.height < 600 ? 2 : 1; /* a small window is no reason for a small file */
    char *stem = document_stem(document),
         *name = kind == DIALOG_EXPORT ? format("%s.png", stem)
                 : has_own_file(document)
                     ? copy_string(document->path)
                     : format("my-%s.%s", stem, document->foreign ? "l" : "lsys"),
         *size = format("%dx%d", times * picture.width, times * picture.height);
    if (kind == DIALOG_OPEN)
        ask_to_open(app);
    else
        dialog_open(&app->dialog, kind, name, size);
    free(size);
    free(name);
    free(stem);
}

static bool save_to(App *app, const char *path) {
    bool saved = document_save(&app->document, path, &app->notice);
    if (saved)
        replace(&app->filing.last_saved, copy_string(app->document.path));
    return saved;
}

void filing_follow_file(App *app) {
    if (app->dialog.kind != DIALOG_NONE || !document_file_changed(&app->document))
        return;
    if (document_is_modified(&app->document)) {
        dialog_become(&app->dialog, DIALOG_CHANGED);
    } else {
        document_reload(&app->document, &app->notice);
        display_renew(&app->display);
    }
    app->repaint = true;
    app_refresh(app);
}

void filing_save(App *app) {
    filing_follow_file(app);
    if (!has_own_file(&app->document))
        filing_ask(app, DIALOG_SAVE_AS);
    else if (app->dialog.kind == DIALOG_NONE)
        save_to(app, app->document.path);
}

void filing_snapshot(App *app) {
    char *stem = document_stem(&app->document), *path = NULL;
    for (unsigned number = 1; !path || file_exists(path); number++)
        replace(&path, format("%s-%u.png", stem, number));
    replace(&app->filing.export_path, path);
    app->filing.export_shot = app_request(app, ASK_EXPORT).shot;
    free(stem);
}

const Subject *filing_next_export(App *app, Request *request) {
    Filing *filing = &app->filing;
    if (!filing->export_path)
        return NULL;
    *request = app_request(app, ASK_EXPORT);
    request->shot = filing->export_shot;
    request->shot.view = app->viewpoint.view;
    request->shot.finest = true;
    snprintf(request->export_path, sizeof request->export_path, "%s", filing->export_path);
    replace(&filing->export_path, NULL);
    return &app->display.good;
}

/* Save adds the ending to a bare name, so Open does too. */
static void open_chosen(App *app) {
    static const char *const endings[] = {".lsys", ".l"};
    char *path = dialog_path(&app->dialog);
    for (size_t i = 0; i < 2 && !ends_with(path, "/") && (!file_exists(path) || is_folder(path));
         i++) {
        char *whole = format("%s%s", path, endings[i]);
        if (file_exists(whole))
            replace(&path, copy_string(whole));
        free(whole);
    }
    if (!*path || is_folder(path)) {
        char *folder = format("%s%s", path, !*path || ends_with(path, "/") ? "" : "/");
        dialog_open(&app->dialog, DIALOG_OPEN, folder, "");
        free(folder);
    } else if (file_exists(path) || bundle_find(path, ".lsys")) {
        filing_leave(app, LEAVE_FOR_FILE, path);
    } else {
        notice_give(&app->notice, "There is no file %s.", path);
        dialog_become(&app->dialog, DIALOG_OPEN);
    }
    free(path);
}

static void export_as_typed(App *app, bool may_replace) {
    char *path = dialog_path(&app->dialog);
    Shot shot = {0};
    const char *wrong_size = shot_set_size(&shot, text_string(&app->dialog.size.text));
    DialogKind next = DIALOG_EXPORT;
    if (!format_of(path)) {
        notice_give(&app->notice, "The name must end in %s.", format_endings().text);
    } else if (wrong_size) {
        notice_give(&app->notice, "Type %s.", wrong_size);
    } else if (file_exists(path) && !may_replace) {
        next = DIALOG_OVERWRITE;
    } else {
        next = DIALOG_NONE;
        replace(&app->filing.export_path, copy_string(path));
        app->filing.export_shot = shot;
    }
    dialog_become(&app->dialog, next);
    free(path);
}

static void save_as_typed(App *app, bool may_replace) {
    const Document *document = &app->document;
    char *path = dialog_path(&app->dialog);
    if (*path_name(path) && !strchr(path_name(path), '.') &&
        !(document->path && equal(path, document->path))) {
        editor_move(&app->dialog.name, MOTION_END, false);
        editor_type(&app->dialog.name, document->foreign ? ".l" : ".lsys");
        replace(&path, dialog_path(&app->dialog));
    }
    bool own = document->path && equal(path, document->path);
    if (!*path)
        notice_give(&app->notice, "Type a name first.");
    if (*path && file_exists(path) && !may_replace && !own && !is_bundled_example(path))
        dialog_become(&app->dialog, DIALOG_OVERWRITE);
    else if (*path && save_to(app, path))
        go_on(app);
    else
        dialog_become(&app->dialog, DIALOG_SAVE_AS);
    free(path);
}

static void save_and_go_on(App *app) {
    filing_save(app);
    if (!document_is_modified(&app->document))
        go_on(app);
    else if (app->dialog.kind != DIALOG_SAVE_AS)
        app->filing.leaving = LEAVE_NOT;
}

void filing_answer(App *app, size_t answer) {
    DialogKind kind = app->dialog.kind,
               writer = kind == DIALOG_OVERWRITE ? app->dialog.before : kind;
    bool declined = answer + 1 == dialog_answer_count(kind);
    dialog_become(&app->dialog, declined && kind == DIALOG_OVERWRITE ? writer : DIALOG_NONE);
    if (kind == DIALOG_CHANGED || (declined && kind != DIALOG_OVERWRITE))
        app->filing.leaving = LEAVE_NOT;
    if (declined)
        return;
    if (kind == DIALOG_OPEN)
        open_chosen(app);
    else if (kind == DIALOG_CHANGED)
        document_reload(&app->document, &app->notice);
    else if (kind == DIALOG_UNSAVED)
        (answer == 0 ? save_and_go_on : go_on)(app);
    else
        (writer == DIALOG_EXPORT ? export_as_typed : save_as_typed)(app, kind == DIALOG_OVERWRITE);
}
