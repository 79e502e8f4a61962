#include "system_text.h"

#include "lsystems/read/remarks.h"
#include "lsystems/support/escape.h"

#include <ctype.h>

typedef struct {
    const Document *document;
    const Message *message;
    bool focused;
    const char *line; /* where the line of the next row starts */
    Remarks remarks;
    const char *scanned,
        *remark_end; /* how far remarks have been looked for, and the last one's end */
} Highlighter;

static size_t foreign_remark_length(const Document *document, const char *at) {
    if (document->entries.count)
        return *at == ';' ? strcspn(at, "\n") : 0;
    const char *end = starts_with(at, "/*") ? strstr(at + 2, "*/") : NULL;
    return end ? (size_t)(end + 2 - at) : starts_with(at, "/*") ? strlen(at) : 0;
}

/* Call it from left to right. */
static bool in_remark(Highlighter *highlighter, const char *at) {
    while (highlighter->scanned <= at) {
        const char *from = highlighter->scanned;
        size_t length = highlighter->document->foreign
                            ? foreign_remark_length(highlighter->document, from)
                            : remark_length(&highlighter->remarks, from);
        highlighter->remark_end = length ? from + length : highlighter->remark_end;
        highlighter->scanned += length ? length : 1;
    }
    return at < highlighter->remark_end;
}

/* Remarks are faint, and keys and arrows blue. */
static Pixel syntax_colour(Highlighter *highlighter, const char *at) {
    const char *line = highlighter->line;
    if (in_remark(highlighter, at))
        return FAINT;
    size_t key = strspn(line, "abcdefghijklmnopqrstuvwxyz_");
    bool in_key = key > 1 && line[key] == ':' && at <= line + key;
    bool in_arrow =
        at > line && (starts_with(at - 1, " ->") || (at > line + 1 && starts_with(at - 2, " ->")));
    return in_key || in_arrow ? ACCENT : INK;
}

/* The part of the text that a problem is about: a name or a number, or else one character. */
static size_t problem_end(const char *text, size_t offset) {
    size_t end = offset;
    while (isalnum((unsigned char)text[end]) || text[end] == '_' || text[end] == '.')
        end++;
    return end > offset ? end : offset + 1;
}

static void paint_row(const Painter *painter, Brush brush, Box row, size_t start, size_t end,
                      Highlighter *highlighter) {
    const Editor *editor = &highlighter->document->editor;
    const char *text = text_string(&editor->text);
    size_t wrong =
        *highlighter->message->text && highlighter->message->offset <= editor->text.length
            ? highlighter->message->offset
            : SIZE_MAX;
    size_t wrong_end = wrong == SIZE_MAX ? 0 : problem_end(text, wrong);
    if (wrong >= start && wrong <= end)
        paint_box(brush, box_inset(row, -px(painter, 6), 0), px(painter, 3),
                  highlighter->message->failed ? ALERT_WASH : CAUTION_WASH);
    Box cell = {row.x, row.y, painter->layout->metrics.cell, row.height};
    for (size_t at = start, length; at <= end; at += length, cell.x += cell.width) {
        uint32_t character;
        length = utf8_decode(text + at, &character);
        length = length ? length : 1;
        if (at == end && text[at] && text[at] != '\n')
            break;
        if ((at >= editor->cursor) != (at >= editor->anchor))
            paint_box(brush, cell, 0, ACCENT_WASH);
        if (at >= wrong && at < wrong_end)
            paint_box(
                brush,
                (Box){cell.x, cell.y + cell.height - px(painter, 3), cell.width, px(painter, 2)}, 0,
                ALERT);
        if (at < end)
            font_draw(painter->fonts, FONT_CODE, brush, cell.x, cell.y + px(painter, 1), text + at,
                      length, syntax_colour(highlighter, text + at));
        if (at == editor->cursor && highlighter->focused)
            paint_box(brush, (Box){cell.x - 1, cell.y, px(painter, 2), cell.height}, 0, ACCENT);
    }
    if (text[end] == '\n')
        highlighter->line = text + end + 1;
}

void paint_system_text(const Painter *painter, const Document *document, const Message *message,
                       bool focused) {
    const Editor *editor = &document->editor;
    Box area = editor_area(painter->layout);
    size_t rows = rows_in(area, painter->layout->metrics.line),
           start = editor_offset(editor, (Position){editor->first_row, 0});
    paint_frame(painter, painter->layout->editor, WHITE, focused);
    paint_scrollbar(painter, box_inset(area, -px(painter, 7), 0), editor->first_row, rows,
                    editor_position(editor, SIZE_MAX).row + 1);
    const char *text = text_string(&editor->text), *line = text + start;
    while (line > text && line[-1] != '\n')
        line--;
    Highlighter highlighter = {document, message, focused, line, remarks_in(text), text, text};
    Brush brush = brush_within(painter->brush, painter->layout->editor);
    for (size_t row = 0, next; row < rows && start <= editor->text.length; row++, start = next) {
        size_t end = editor_row_end(editor, start, &next);
        paint_row(painter, brush, cut_top(&area, painter->layout->metrics.line), start, end,
                  &highlighter);
    }
}
