/* The side panel: examples, editor, its message, and the sliders. */
#include "paint.h"

#include "lsystems/support/escape.h"

#include <ctype.h>
#include <stdio.h>

static void paint_scrollbar(const Painter *painter, Box box, size_t first, size_t rows,
                            size_t count) {
    if (count <= rows)
        return;
    double length = fmax(px(painter, 16), box.height * (double)rows / (double)count);
    double top = (box.height - length) * fmin(1, (double)first / (double)(count - rows));
    paint_box(
        painter->brush,
        (Box){box.x + box.width - px(painter, 4), box.y + (int)top, px(painter, 4), (int)length},
        px(painter, 2), 0xffb9b4a6);
}

static void paint_list(const Painter *painter) {
    const App *app = painter->app;
    const List *entries = &app->document.entries;
    Box box = app->layout.list;
    Indices listed = app_listed(app);
    size_t current = app_listed_current(app, &listed), rows = rows_in(box, app->layout.row);
    paint_field(painter, app->layout.search, &app->search,
                entries->count ? "Search this file's entries" : "Search the examples",
                app->focus == FOCUS_LIST);
    paint_scrollbar(painter, box, app->first_listed, rows, listed.count);
    box.width -= px(painter, 8);
    if (listed.count == 0)
        paint_label(painter, box, FONT_TEXT, ALIGN_CENTRE, FAINT, "Nothing matches.");
    for (size_t i = app->first_listed; i < listed.count && i < app->first_listed + rows; i++) {
        Box row = cut_top(&box, app->layout.row);
        if (i == current)
            paint_box(painter->brush, row, px(painter, 6), ACCENT);
        row = box_inset(row, px(painter, 10), 0);
        if (!entries->count)
            row.width -= px(painter, 8) + paint_label(painter, row, FONT_SMALL, ALIGN_RIGHT,
                                                      i == current ? ACCENT_WASH : FAINT,
                                                      app->examples.items[listed.items[i]]);
        paint_label(painter, row, FONT_TEXT, ALIGN_LEFT, i == current ? CARD : INK,
                    (entries->count ? entries : &app->titles)->items[listed.items[i]]);
    }
    free(listed.items);
}

/* Comments are faint, and keys and arrows blue. `line` is where the line of `at` starts. */
static Pixel syntax_colour(const char *line, const char *at, bool fractint, bool *in_comment) {
    *in_comment |= fractint
                       ? *at == ';'
                       : *at == '#' && (at == line ? !starts_with(at, "#define") : at[1] == ' ');
    if (*in_comment)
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
                      const char **line, bool *in_comment) {
    const App *app = painter->app;
    const Editor *editor = &app->document.editor;
    const char *text = text_string(&editor->text);
    size_t wrong = app->problem.message[0] && app->problem.offset <= editor->text.length
                       ? app->problem.offset
                       : SIZE_MAX;
    size_t wrong_end = wrong == SIZE_MAX ? 0 : problem_end(text, wrong);
    if (wrong >= start && wrong <= end)
        paint_box(brush, box_inset(row, -px(painter, 6), 0), px(painter, 3),
                  app->problem.failed ? ALERT_WASH : CAUTION_WASH);
    Box cell = {row.x, row.y, app->layout.cell, row.height};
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
                      length,
                      syntax_colour(*line, text + at, app->document.entries.count > 0, in_comment));
        if (at == editor->cursor && app->focus == FOCUS_EDITOR)
            paint_box(brush, (Box){cell.x - 1, cell.y, px(painter, 2), cell.height}, 0, ACCENT);
    }
    if (text[end] == '\n') {
        *line = text + end + 1;
        *in_comment = false;
    }
}

static void paint_editor(const Painter *painter) {
    const App *app = painter->app;
    const Editor *editor = &app->document.editor;
    Box area = editor_area(&app->layout);
    size_t rows = rows_in(area, app->layout.line),
           start = editor_offset(editor, (Position){editor->first_row, 0});
    paint_card(painter, app->layout.editor, CARD, app->focus == FOCUS_EDITOR);
    paint_scrollbar(painter, box_inset(area, -px(painter, 7), 0), editor->first_row, rows,
                    editor_position(editor, SIZE_MAX).row + 1);
    const char *text = text_string(&editor->text), *line = text + start;
    while (line > text && line[-1] != '\n')
        line--;
    bool in_comment = *line == '#';
    Brush brush = brush_within(painter->brush, app->layout.editor);
    for (size_t row = 0, next; row < rows && start <= editor->text.length; row++, start = next) {
        size_t end = editor_row_end(editor, start, &next);
        in_comment &= row == 0 ? text + start > line : true;
        paint_row(painter, brush, cut_top(&area, app->layout.line), start, end, &line, &in_comment);
    }
}

static void paint_problem(const Painter *painter) {
    const App *app = painter->app;
    if (app->layout.problem.height == 0)
        return;
    char message[sizeof app->problem.message + 32];
    snprintf(message, sizeof message, "%s in line %u: %s",
             app->problem.failed ? "Error" : "Warning",
             source_line(&(Source){.text = app->document.editor.text}, app->problem.offset),
             app->problem.message);
    paint_box(painter->brush, app->layout.problem, px(painter, 7),
              app->problem.failed ? ALERT_WASH : CAUTION_WASH);
    paint_paragraph(painter, box_inset(app->layout.problem, px(painter, 10), px(painter, 5)),
                    FONT_SMALL, INK, message);
}

static void paint_controls(const Painter *painter) {
    const App *app = painter->app;
    Control controls[MOST_CONTROLS];
    Box box = app->layout.controls;
    size_t count = controls_list(&app->values, controls), rows = rows_in(box, app->layout.row);
    paint_scrollbar(painter, box, app->first_control, rows, count);
    box.width -= px(painter, 8);
    for (size_t i = app->first_control; i < count && i < app->first_control + rows; i++) {
        bool active = app->focus == FOCUS_CONTROLS && i == app->chosen_control;
        const Control *range = active && app->drag == DRAG_SLIDER ? &app->dragged : &controls[i];
        Box row = cut_top(&box, app->layout.row);
        char value[32];
        snprintf(value, sizeof value, "%.5g", controls[i].value + 0.0);
        if (active)
            paint_box(painter->brush, row, px(painter, 6), ACCENT_WASH);
        row = box_inset(row, px(painter, 10), 0);
        paint_label(painter, row, FONT_SMALL, ALIGN_RIGHT, INK, value);
        paint_label(painter, cut_left(&row, px(painter, 96)), FONT_SMALL, ALIGN_LEFT, INK,
                    controls[i].label);
        paint_slider(painter, slider_track(&app->layout, i - app->first_control),
                     (controls[i].value - range->least) / (range->most - range->least), active);
    }
}

void paint_panel(const Painter *painter) {
    Box panel = painter->app->layout.panel;
    if (panel.width == 0)
        return;
    paint_box(painter->brush, panel, 0, PANEL);
    paint_box(painter->brush, (Box){panel.width - 1, 0, 1, panel.height}, 0, RULE);
    paint_list(painter);
    paint_editor(painter);
    paint_problem(painter);
    paint_controls(painter);
}
