/* The text in the editor, and its file. Start with zeros. */
#ifndef STATE_DOCUMENT_H
#define STATE_DOCUMENT_H

#include "editor.h"
#include "lsystems/read/system.h"
#include "notice.h"

typedef struct {
    Editor editor;
    char *name;
    char *path;     /* NULL for an example or a new system */
    Text saved;     /* the text with nothing to lose */
    uint64_t stamp; /* of the file when it was last read or written */
    bool foreign;   /* a Fractint file or a model of cpfg, which have no keys to write */
    List entries;   /* of a Fractint file */
    size_t entry;
    unsigned opening; /* changes when another system takes this one's place */
} Document;

void document_show(Document *document, const Source *source);
void document_free(Document *document);

bool document_is_modified(const Document *document);

/* From now on the text as it stands is nothing to ask about. */
void document_mark_saved(Document *document);

/* The example that it is, changed or not, or NULL. */
const char *document_example(const Document *document);

/* A new string: the name without its ending. */
char *document_stem(const Document *document);

void document_choose_entry(Document *document, size_t index);

/* Finds the entries again after an edit. */
void document_list_entries(Document *document);

/* These give notice of what goes wrong. */
bool document_load(Document *document, const char *name, Notice *notice);
bool document_save(Document *document, const char *path, Notice *notice);

/* It is an edit like any other, so undo brings the old text back. */
void document_reload(Document *document, Notice *notice);

/* True once for each time that another program has saved the file. */
bool document_file_changed(Document *document);

bool is_bundled_example(const char *path);

#endif
