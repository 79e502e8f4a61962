#include "document.h"

#include "lsystems/read/bundle.h"
#include "lsystems/read/cpfg/cpfg.h"
#include "lsystems/read/fractint.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

void document_free(Document *document) {
    editor_free(&document->editor);
    free(document->name);
    free(document->path);
    text_free(&document->saved);
    list_free(&document->entries);
    *document = (Document){.editor = document->editor, .opening = document->opening + 1};
}

bool document_is_modified(const Document *document) {
    return !equal(text_string(&document->editor.text), text_string(&document->saved));
}

void document_mark_saved(Document *document) {
    text_clear(&document->saved);
    text_add(&document->saved, text_string(&document->editor.text));
}

const char *document_example(const Document *document) {
    return !document->path && bundle_find(document->name, ".lsys") ? document->name : NULL;
}

char *document_stem(const Document *document) {
    const char *name = equal(document->name, "<stdin>") ? "plant" : document->name,
               *dot = strrchr(name, '.');
    return copy_bytes(name, dot && (equal(dot, ".lsys") || equal(dot, ".l")) ? (size_t)(dot - name)
                                                                             : strlen(name));
}

void document_show(Document *document, const Source *source) {
    document_free(document);
    document->name = copy_string(source->path ? path_name(source->path) : source->name);
    document->path = source->path ? copy_string(source->path) : NULL;
    document->stamp = source->path ? file_stamp(source->path) : 0;
    document->entries = is_fractint(source) ? fractint_entries(source) : (List){0};
    document->foreign = is_fractint(source) || is_cpfg(source);
    editor_reset(&document->editor, text_string(&source->text));
    document_mark_saved(document);
}

void document_choose_entry(Document *document, size_t index) {
    Editor *editor = &document->editor;
    document->entry = index;
    document->opening++;
    char *heading = format("\n%s", document->entries.items[index]);
    const char *text = text_string(&editor->text), *found = text;
    while ((found = strstr(found, heading)) && !strchr(" \t{", found[strlen(heading)]))
        found++;
    size_t offset = found ? (size_t)(found - text) + 1 : 0;
    editor_select(editor, offset, offset);
    editor_scroll_to_top(editor, offset);
    free(heading);
}

void document_list_entries(Document *document) {
    if (!document->entries.count)
        return;
    Source source = {document->name, document->path, document->editor.text};
    list_free(&document->entries);
    document->entries = fractint_entries(&source);
    document->entry = document->entry < document->entries.count ? document->entry : 0;
}

/* On failure there is nothing to free. */
static bool load(Source *source, const char *name, Notice *notice) {
    Problems problems = {0};
    bool loaded = source_load(source, equal(name, "-") ? "./-" : name, NULL, &problems);
    if (!loaded) {
        notice_give(notice, "%s: %s", name, first_error(&problems)->message);
        source_free(source);
    }
    problems_free(&problems);
    return loaded;
}

bool document_load(Document *document, const char *name, Notice *notice) {
    Source source;
    if (!load(&source, name, notice))
        return false;
    document_show(document, &source);
    source_free(&source);
    return true;
}

bool is_bundled_example(const char *path) {
    char *real = realpath(path, NULL), *folder = real ? path_folder(real) : NULL;
    bool bundled =
        real && ends_with(folder, "lsystems/examples") && bundle_find(path_name(real), "");
    free(folder);
    free(real);
    return bundled;
}

bool document_save(Document *document, const char *path, Notice *notice) {
    const Text *text = &document->editor.text;
    if (is_bundled_example(path)) {
        notice_give(notice, "%s is one of the examples. Save under another name.", path_name(path));
        return false;
    }
    if (!file_write(path, text->bytes, text->length)) {
        notice_give(notice, "Not saved. Cannot write %s: %s", path, strerror(errno));
        return false;
    }
    char *own = copy_string(path);
    free(document->path);
    free(document->name);
    document->path = own;
    document->name = copy_string(path_name(own));
    document->stamp = file_stamp(own);
    document_mark_saved(document);
    notice_give(notice, "Saved %s", own);
    return true;
}

void document_reload(Document *document, Notice *notice) {
    Editor *editor = &document->editor;
    Source source;
    if (!load(&source, document->path, notice))
        return;
    Position cursor = editor_position(editor, editor->cursor);
    editor_replace(editor, 0, editor->text.length, text_string(&source.text), GESTURE_SINGLE);
    size_t offset = editor_offset(editor, cursor);
    editor_select(editor, offset, offset);
    document_mark_saved(document);
    source_free(&source);
}

/* The file is looked up by name each time, so an editor that saves by renaming is noticed too. */
bool document_file_changed(Document *document) {
    uint64_t stamp = document->path ? file_stamp(document->path) : 0;
    bool changed = stamp != 0 && stamp != document->stamp;
    document->stamp = changed ? stamp : document->stamp;
    return changed;
}
