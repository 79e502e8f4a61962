/* Opening, saving and exporting, with the questions that keep any text or file from being lost. */
#ifndef STATE_FILING_H
#define STATE_FILING_H

#include "app.h"

/* Asks first if there are changes. `name` is the file's or the example's. */
void filing_leave(App *app, Leaving leaving, const char *name);

void filing_save(App *app);

/* Brings up the dialog for opening, saving under a name or exporting. */
void filing_ask(App *app, DialogKind kind);

/* Takes the dialog's answer with that index. */
void filing_answer(App *app, size_t answer);

/* Exports a PNG under a new name. */
void filing_snapshot(App *app);

/* Follows another program's change of the file, or asks. */
void filing_follow_file(App *app);

/* The export that is waiting to be started, or NULL. */
const Subject *filing_next_export(App *app, Request *request);

#endif
