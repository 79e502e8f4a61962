#include "editor.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/memory.h"
#include "scroll.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static void forget_from(Editor *editor, size_t index) {
    for (; editor->recorded > index; editor->recorded--) {
        free(editor->edits[editor->recorded - 1].removed);
        free(editor->edits[editor->recorded - 1].inserted);
    }
}

void editor_free(Editor *editor) {
    forget_from(editor, 0);
    free(editor->edits);
    text_free(&editor->text);
    *editor = (Editor){.revision = editor->revision + 1, .columns = editor->columns};
}

void editor_reset(Editor *editor, const char *text) {
    editor_free(editor);
    text_add(&editor->text, text);
}

static void splice(Editor *editor, size_t at, size_t removed, const char *inserted) {
    text_splice(&editor->text, at, removed, inserted, strlen(inserted));
    editor->cursor = editor->anchor = at + strlen(inserted);
    editor->revision++;
}

void editor_replace(Editor *editor, size_t from, size_t to, const char *text, int gesture) {
    const char *old = text_string(&editor->text) + from;
    if (strlen(text) == to - from && memcmp(old, text, to - from) == 0) {
        editor->cursor = editor->anchor = to;
        return;
    }
    forget_from(editor, editor->done);
    editor->edits = make_room(editor->edits, editor->recorded, sizeof(Edit));
    editor->edits[editor->recorded++] =
        (Edit){from, copy_bytes(old, to - from), copy_string(text), gesture};
    editor->done = editor->recorded;
    splice(editor, from, to - from, text);
}

/* Typing is one gesture only as long as it goes straight on. */
static bool goes_with_previous(const Editor *editor, size_t index) {
    const Edit *edit = &editor->edits[index], *before = index ? edit - 1 : NULL;
    return before && edit->gesture != GESTURE_SINGLE && edit->gesture == before->gesture &&
           (edit->gesture != GESTURE_TYPING ||
            (!*edit->removed && edit->at == before->at + strlen(before->inserted)));
}

void editor_undo(Editor *editor) {
    for (bool more = editor->done > 0; more; more = goes_with_previous(editor, editor->done)) {
        const Edit *edit = &editor->edits[--editor->done];
        splice(editor, edit->at, strlen(edit->inserted), edit->removed);
    }
}

void editor_redo(Editor *editor) {
    for (bool first = true;
         editor->done < editor->recorded && (first || goes_with_previous(editor, editor->done));
         first = false) {
        const Edit *edit = &editor->edits[editor->done++];
        splice(editor, edit->at, strlen(edit->removed), edit->inserted);
    }
}

static size_t selection_start(const Editor *editor) {
    return editor->cursor < editor->anchor ? editor->cursor : editor->anchor;
}

static size_t selection_end(const Editor *editor) {
    return editor->cursor + editor->anchor - selection_start(editor);
}

void editor_type(Editor *editor, const char *text) {
    Text clean = {0};
    while (*text) {
        uint32_t character;
        size_t length = utf8_decode(text, &character);
        if (length && character == '\r' && text[1] != '\n')
            text_add_char(&clean, '\n');
        else if (length && (character >= ' ' || character == '\n' || character == '\t'))
            text_add_bytes(&clean, text, length);
        text += length ? length : 1;
    }
    bool one_letter =
        utf8_count(text_string(&clean), clean.length) == 1 && *text_string(&clean) != '\n';
    editor_replace(editor, selection_start(editor), selection_end(editor), text_string(&clean),
                   one_letter ? GESTURE_TYPING : GESTURE_SINGLE);
    text_free(&clean);
}

void editor_select(Editor *editor, size_t anchor, size_t cursor) {
    editor->anchor = anchor;
    editor->cursor = cursor;
}

void editor_select_all(Editor *editor) {
    editor_select(editor, 0, editor->text.length);
}

char *editor_selection(const Editor *editor) {
    return copy_bytes(text_string(&editor->text) + selection_start(editor),
                      selection_end(editor) - selection_start(editor));
}

static size_t step(const Editor *editor, size_t at, bool forwards) {
    const char *text = text_string(&editor->text);
    if (at == (forwards ? editor->text.length : 0))
        return at;
    do
        at = forwards ? at + 1 : at - 1;
    while (at > 0 && ((unsigned char)text[at] & 0xc0) == 0x80);
    return at;
}

static size_t step_word(const Editor *editor, size_t at, bool forwards) {
    const char *text = text_string(&editor->text);
    for (int in_word = 0; in_word < 2; in_word++) {
        for (size_t next; (next = step(editor, at, forwards)) != at; at = next) {
            unsigned char passed = (unsigned char)text[forwards ? at : next];
            if ((isalnum(passed) || passed == '_' || passed == '.' || passed >= 0x80) != in_word)
                break;
        }
    }
    return at;
}

size_t editor_row_end(const Editor *editor, size_t start, size_t *next) {
    const char *text = text_string(&editor->text);
    size_t end = start, space = 0;
    for (size_t column = 0;
         text[end] && text[end] != '\n' && (!editor->columns || column < editor->columns);
         column++) {
        space = text[end] == ' ' && column > editor->columns / 2 ? end + 1 : space;
        end = step(editor, end, true);
    }
    bool wraps = text[end] && text[end] != '\n';
    end = wraps && space ? space : end;
    *next = end + !wraps;
    return end;
}

Position editor_position(const Editor *editor, size_t offset) {
    offset = offset < editor->text.length ? offset : editor->text.length;
    size_t row = 0, start = 0, next;
    for (; editor_row_end(editor, start, &next), next <= offset; start = next)
        row++;
    return (Position){row, utf8_count(text_string(&editor->text) + start, offset - start)};
}

size_t editor_offset(const Editor *editor, Position position) {
    size_t at = 0, next, end = editor_row_end(editor, 0, &next);
    for (; position.row > 0; position.row--) {
        if (next > editor->text.length)
            return editor->text.length;
        end = editor_row_end(editor, at = next, &next);
    }
    end = next == end ? step(editor, end, false)
                      : end; /* the end of a wrapped row is the next one's start */
    for (; position.column > 0 && at < end; position.column--)
        at = step(editor, at, true);
    return at;
}

static size_t destination(const Editor *editor, Motion motion) {
    const char *text = text_string(&editor->text);
    size_t at = editor->cursor;
    Position position = editor_position(editor, at);
    switch (motion) {
    case MOTION_LEFT:
    case MOTION_RIGHT: return step(editor, at, motion == MOTION_RIGHT);
    case MOTION_WORD_LEFT:
    case MOTION_WORD_RIGHT: return step_word(editor, at, motion == MOTION_WORD_RIGHT);
    case MOTION_UP:
        return position.row ? editor_offset(editor, (Position){position.row - 1, position.column})
                            : 0;
    case MOTION_DOWN: return editor_offset(editor, (Position){position.row + 1, position.column});
    case MOTION_LINE_START:
        while (at > 0 && text[at - 1] != '\n')
            at--;
        return at;
    case MOTION_LINE_END: return at + strcspn(text + at, "\n");
    default: return motion == MOTION_START ? 0 : editor->text.length;
    }
}

void editor_move(Editor *editor, Motion motion, bool selecting) {
    if (!selecting && editor->cursor != editor->anchor && motion <= MOTION_RIGHT)
        editor->cursor = motion == MOTION_LEFT ? selection_start(editor) : selection_end(editor);
    else
        editor->cursor = destination(editor, motion);
    editor->anchor = selecting ? editor->anchor : editor->cursor;
}

void editor_delete(Editor *editor, Motion motion) {
    if (editor->cursor == editor->anchor)
        editor_move(editor, motion, true);
    editor_type(editor, "");
}

void editor_reveal(Editor *editor, size_t offset, size_t rows) {
    size_t row = editor_position(editor, offset).row;
    if (row < editor->first_row)
        editor->first_row = row;
    else if (rows > 0 && row >= editor->first_row + rows)
        editor->first_row = row - rows + 1;
}

void editor_scroll_to_top(Editor *editor, size_t offset) {
    editor->first_row = editor_position(editor, offset).row;
}

void editor_scroll(Editor *editor, double wheel, size_t rows) {
    scroll_by_wheel(&editor->first_row, wheel, editor_position(editor, editor->text.length).row + 1,
                    rows);
}

void editor_wrap_at(Editor *editor, size_t columns) {
    editor->columns = columns;
}
