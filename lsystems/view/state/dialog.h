/* The question that is being asked, if any, and what has been typed in answer. Start with zeros. */
#ifndef STATE_DIALOG_H
#define STATE_DIALOG_H

#include "editor.h"
#include "lsystems/support/list.h"

typedef enum {
    DIALOG_NONE,
    DIALOG_HELP,
    DIALOG_OPEN,
    DIALOG_SAVE_AS,
    DIALOG_EXPORT,
    DIALOG_UNSAVED,
    DIALOG_OVERWRITE,
    DIALOG_CHANGED
} DialogKind;

enum { MOST_ANSWERS = 3, SIZE_CHOICES = 3 };

typedef struct {
    const char *title, *hint;
    bool has_field;
    const char *answers[MOST_ANSWERS]; /* the first is Enter's and the last Escape's */
} DialogText;

extern const char *const USUAL_SIZES[SIZE_CHOICES];

typedef struct {
    DialogKind kind, before; /* the one that led to it */
    Editor name, size;
    bool in_size;
    List files;       /* that begin like the name; folders end in a slash */
    size_t chosen;    /* among them, or SIZE_MAX */
    size_t first_row; /* of them, or of the help */
} Dialog;

const DialogText *dialog_text(DialogKind kind);
size_t dialog_answer_count(DialogKind kind);

/* Starts with these in the fields. */
void dialog_open(Dialog *dialog, DialogKind kind, const char *name, const char *size);

/* Changes to another kind, or to none, and keeps what was typed. */
void dialog_become(Dialog *dialog, DialogKind kind);
void dialog_free(Dialog *dialog);

/* The field that is being typed in. Call dialog_list_files after an edit. */
Editor *dialog_field(Dialog *dialog);
void dialog_focus_size(Dialog *dialog, bool in_size);
void dialog_set_size(Dialog *dialog, const char *size);
void dialog_list_files(Dialog *dialog);
void dialog_choose(Dialog *dialog, size_t index, size_t rows);
void dialog_scroll(Dialog *dialog, double wheel, size_t count, size_t rows);

/* A new string: the chosen file or else the typed name, with the home folder in place of ~. */
char *dialog_path(const Dialog *dialog);

#endif
