/* The text in the editor and its file. */
#include "app.h"

#include "lsystems/read/bundle.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <errno.h>

void document_free(Document *document) {
    editor_free(&document->editor);
    free(document->name);
    free(document->path);
    text_free(&document->saved);
    list_free(&document->entries);
    *document = (Document){.editor = document->editor};
}

bool document_is_modified(const Document *document) {
    return !equal(text_string(&document->editor.text), text_string(&document->saved));
}

static void mark_saved(Document *document) {
    text_clear(&document->saved);
    text_add(&document->saved, text_string(&document->editor.text));
}

void document_show(App *app, const Source *source) {
    Document *document = &app->document;
    document_free(document);
    document->name = copy_string(source->path ? path_name(source->path) : source->name);
    document->path = source->path ? copy_string(source->path) : NULL;
    document->stamp = source->path ? file_stamp(source->path) : 0;
    document->entries = is_fractint(source) ? fractint_entries(source) : (List){0};
    editor_reset(&document->editor, text_string(&source->text));
    mark_saved(document);
    app->seen_revision = document->editor.revision;
    app->style = STYLE_AS_WRITTEN;
    app->fractint_order = -1;
    app->step = app->chosen_control = app->first_control = 0;
    app->own_view = app->growing = app->playing = app->comparing = app->values.known = false;
    app->problem.message[0] = '\0';
    app->subject_stale = app->picture_is_foreign = true;
    subject_free(&app->good);
    subject_free(&app->wanted);
    app_arrange(app);
}

/* On failure it gives notice, and there is nothing to free. */
static bool load(App *app, Source *source, const char *name) {
    Problems problems = {0};
    bool loaded = source_load(source, equal(name, "-") ? "./-" : name, NULL, &problems);
    if (!loaded) {
        app_notice(app, "%s: %s", name, first_error(&problems)->message);
        source_free(source);
    }
    problems_free(&problems);
    return loaded;
}

void document_load(App *app, const char *name) {
    Source source;
    if (load(app, &source, name)) {
        document_show(app, &source);
        source_free(&source);
    }
}

bool is_bundled_example(const char *path) {
    char *real = realpath(path, NULL), *folder = real ? path_folder(real) : NULL;
    bool bundled =
        real && ends_with(folder, "lsystems/examples") && bundle_find(path_name(real), "");
    free(folder);
    free(real);
    return bundled;
}

bool document_save(App *app, const char *path) {
    Document *document = &app->document;
    const Text *text = &document->editor.text;
    if (is_bundled_example(path)) {
        app_notice(app, "%s is one of the examples. Save under another name.", path_name(path));
        return false;
    }
    if (!file_write(path, text->bytes, text->length)) {
        app_notice(app, "Not saved. Cannot write %s: %s", path, strerror(errno));
        return false;
    }
    char *own = copy_string(path);
    free(document->path);
    free(document->name);
    document->path = own;
    document->name = copy_string(path_name(own));
    document->stamp = file_stamp(own);
    mark_saved(document);
    app_notice(app, "Saved %s", own);
    return true;
}

/* It is an edit like any other, so Ctrl+Z brings the old text back. */
void document_reload(App *app) {
    Document *document = &app->document;
    Editor *editor = &document->editor;
    Source source;
    if (!load(app, &source, document->path))
        return;
    Position cursor = editor_position(editor, editor->cursor);
    editor_replace(editor, 0, editor->text.length, text_string(&source.text), GESTURE_SINGLE);
    editor->cursor = editor->anchor = editor_offset(editor, cursor);
    mark_saved(document);
    app->subject_stale = app->repaint = true;
    source_free(&source);
}

/* The file is looked up by name each time, so an editor that saves by renaming is noticed too. */
void document_follow_file(App *app) {
    Document *document = &app->document;
    uint64_t stamp = document->path && app->dialog == DIALOG_NONE ? file_stamp(document->path) : 0;
    if (stamp == 0 || stamp == document->stamp)
        return;
    document->stamp = stamp;
    if (document_is_modified(document))
        dialog_open(app, DIALOG_CHANGED);
    else
        document_reload(app);
}
