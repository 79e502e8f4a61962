/* A text that can be edited: cursor, selection, undo, and rows wrapped at a number of columns.
 * Places are byte offsets, always at the start of a UTF-8 character. Start with zeros. */
#ifndef STATE_EDITOR_H
#define STATE_EDITOR_H

#include "lsystems/support/text.h"

typedef struct {
    size_t at;
    char *removed, *inserted;
    int gesture;
} Edit;

/* Edits of one gesture, one after another, are undone together. */
enum { GESTURE_SINGLE, GESTURE_TYPING, GESTURE_FIRST_FREE };

typedef struct {
    Text text;
    size_t cursor, anchor; /* the selection lies between them */
    Edit *edits;
    size_t done, recorded; /* edits from `done` on have been undone */
    unsigned revision;     /* changes with the text */
    size_t columns;        /* 0: never wrap */
    size_t first_row;      /* the top one on the screen */
} Editor;

/* Starts afresh with this text, and forgets the history. */
void editor_reset(Editor *editor, const char *text);
void editor_free(Editor *editor);

void editor_replace(Editor *editor, size_t from, size_t to, const char *text, int gesture);

/* Replaces the selection. Line ends become \n, and other control characters are dropped. */
void editor_type(Editor *editor, const char *text);

void editor_undo(Editor *editor);
void editor_redo(Editor *editor);

/* The two are the same for a bare cursor. */
void editor_select(Editor *editor, size_t anchor, size_t cursor);
void editor_select_all(Editor *editor);

/* A new string. */
char *editor_selection(const Editor *editor);

typedef enum {
    MOTION_LEFT,
    MOTION_RIGHT,
    MOTION_WORD_LEFT,
    MOTION_WORD_RIGHT,
    MOTION_UP,
    MOTION_DOWN,
    MOTION_LINE_START,
    MOTION_LINE_END,
    MOTION_START,
    MOTION_END
} Motion;

void editor_move(Editor *editor, Motion motion, bool selecting);

/* Deletes the selection or, with none, what the motion would pass. */
void editor_delete(Editor *editor, Motion motion);

typedef struct {
    size_t row, column;
} Position;

/* Where the row that starts at `start` ends, and where the next starts (past the text if none). */
size_t editor_row_end(const Editor *editor, size_t start, size_t *next);
Position editor_position(const Editor *editor, size_t offset);
size_t editor_offset(const Editor *editor, Position position);

/* Scrolls so that `offset` is within `rows` rows. */
void editor_reveal(Editor *editor, size_t offset, size_t rows);
void editor_scroll_to_top(Editor *editor, size_t offset);
void editor_scroll(Editor *editor, double wheel, size_t rows);
void editor_wrap_at(Editor *editor, size_t columns);

#endif
