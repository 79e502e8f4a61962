#include "app.h"

#include "lsystems/export/export.h"
#include "lsystems/support/memory.h"

const DialogText *dialog_text(Dialog dialog) {
    static const DialogText texts[] = {
        [DIALOG_NONE] = {"", "", false, {NULL}},
        [DIALOG_HELP] = {"Keys", "", false, {"Close"}},
        [DIALOG_OPEN] = {"Open",
                         "A .lsys or Fractint .l file. You can also drop one on the window.",
                         true,
                         {"Open", "Cancel"}},
        [DIALOG_SAVE_AS] = {"Save as",
                            "The file to keep this system in.",
                            true,
                            {"Save", "Cancel"}},
        [DIALOG_EXPORT] = {"Export",
                           "The ending picks the format: .png, .svg, .obj, .glb or .dxf.",
                           true,
                           {"Export", "Cancel"}},
        [DIALOG_UNSAVED] = {"Save your changes?",
                            "Keys: S saves, D discards them, Esc goes back.",
                            false,
                            {"Save", "Discard", "Cancel"}},
        [DIALOG_OVERWRITE] = {"This file exists:",
                              "Keys: R replaces it, Esc goes back.",
                              false,
                              {"Replace", "Cancel"}},
        [DIALOG_CHANGED] = {"Another program has changed this file",
                            "Keys: L loads it, and Ctrl+Z then undoes that. K keeps your text.",
                            false,
                            {"Load it", "Keep mine"}},
    };
    return &texts[dialog];
}

size_t dialog_answer_count(Dialog dialog) {
    size_t count = 0;
    while (count < MOST_ANSWERS && dialog_text(dialog)->answers[count])
        count++;
    return count;
}

static char *suggested_name(const Document *document, Dialog dialog) {
    const char *dot = strrchr(document->name, '.');
    bool has_ending = dot && (equal(dot, ".lsys") || equal(dot, ".l"));
    int length = has_ending ? (int)(dot - document->name) : (int)strlen(document->name);
    const char *stem = equal(document->name, "<stdin>") ? "plant" : document->name;
    if (dialog == DIALOG_EXPORT)
        return format("%.*s.png", length, stem);
    if (dialog == DIALOG_SAVE_AS && document->path && !is_bundled_example(document->path))
        return copy_string(document->path);
    return dialog == DIALOG_SAVE_AS
               ? format("my-%.*s.%s", length, stem, document->entries.count ? "l" : "lsys")
               : copy_string("");
}

void dialog_open(App *app, Dialog dialog) {
    app->dialog = dialog;
    app->drag = DRAG_NONE;
    if (dialog_text(dialog)->has_field) {
        char *name = suggested_name(&app->document, dialog);
        editor_reset(&app->field, name);
        app->field.cursor = app->field.text.length;
        free(name);
    }
    app_arrange(app);
}

static void go_on(App *app) {
    UserAction action = app->pending;
    app->pending = ACTION_NONE;
    app_act(app, action);
}

/* A new string: the field's text, with ~ for the home folder. */
static char *typed_path(const App *app) {
    const char *typed = text_string(&app->field.text), *home = getenv("HOME");
    return home && starts_with(typed, "~/") ? format("%s%s", home, typed + 1) : copy_string(typed);
}

static void write_file(App *app, Dialog dialog, bool may_replace) {
    char *path = typed_path(app);
    if (dialog == DIALOG_SAVE_AS && *path_name(path) && !strchr(path_name(path), '.') &&
        !(app->document.path && equal(path, app->document.path))) {
        editor_move(&app->field, MOTION_END, false);
        editor_type(&app->field, app->document.entries.count ? ".l" : ".lsys");
        free(path);
        path = typed_path(app);
    }
    bool own = dialog == DIALOG_SAVE_AS && app->document.path && equal(path, app->document.path);
    if (!*path || (dialog == DIALOG_EXPORT && format_of(path) == FORMAT_UNKNOWN)) {
        app_notice(app, dialog == DIALOG_EXPORT
                            ? "The name must end in .png, .svg, .obj, .glb or .dxf."
                            : "Type a name first.");
        app->dialog = dialog;
    } else if (file_exists(path) && !may_replace && !own && !is_bundled_example(path)) {
        app->overwritten_by = dialog;
        app->dialog = DIALOG_OVERWRITE;
    } else if (dialog == DIALOG_EXPORT) {
        free(app->export_path);
        app->export_path = copy_string(path);
    } else if (document_save(app, path)) {
        go_on(app);
    } else {
        app->dialog = dialog;
    }
    free(path);
}

void dialog_answer(App *app, size_t answer) {
    Dialog dialog = app->dialog;
    app->dialog = DIALOG_NONE;
    if (answer + 1 == dialog_answer_count(dialog)) {
        app->dialog = dialog == DIALOG_OVERWRITE ? app->overwritten_by : DIALOG_NONE;
        app->pending = dialog == DIALOG_OVERWRITE ? app->pending : ACTION_NONE;
    } else if (dialog == DIALOG_OPEN) {
        free(app->pending_name);
        app->pending_name = typed_path(app);
        app_act(app, ACTION_LOAD);
    } else if (dialog == DIALOG_CHANGED) {
        app->pending = ACTION_NONE;
        document_reload(app);
    } else if (dialog == DIALOG_UNSAVED && answer == 1) {
        Text saved = app->document.saved; /* it counts as saved just while the action is tried */
        app->document.saved = (Text){0};
        text_add(&app->document.saved, text_string(&app->document.editor.text));
        unsigned revision = app->document.editor.revision;
        go_on(app);
        if (revision == app->document.editor.revision) {
            text_free(&app->document.saved);
            app->document.saved = saved;
        } else {
            text_free(&saved);
        }
    } else if (dialog == DIALOG_UNSAVED) {
        app_act(app, ACTION_SAVE);
        if (!document_is_modified(&app->document))
            go_on(app);
        else if (app->dialog != DIALOG_SAVE_AS)
            app->pending = ACTION_NONE;
    } else {
        write_file(app, dialog == DIALOG_OVERWRITE ? app->overwritten_by : dialog,
                   dialog == DIALOG_OVERWRITE);
    }
    app_arrange(app);
}
