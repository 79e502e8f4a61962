#include "panel.h"

#include "system_text.h"

#include <stdio.h>

static void paint_tabs(const Painter *painter, Focus section) {
    static const char *const names[TAB_COUNT] = {"Examples", "Text", "Sliders"};
    const Layout *layout = painter->layout;
    section = section == FOCUS_SLIDERS && layout->editor.height ? FOCUS_EDITOR : section;
    for (size_t i = 0; i < TAB_COUNT; i++) {
        bool on = section == FOCUS_LIST + i;
        Box tab = layout->tabs[i];
        paint_label(painter, tab, FONT_TEXT, ALIGN_CENTRE, on ? ACCENT : FAINT, names[i]);
        paint_box(painter->brush, cut_bottom(&tab, px(painter, on ? 2 : 1)), 0, on ? ACCENT : RULE);
    }
}

/* One that the student's code cannot draw yet is pale, and says what it waits for. */
static void paint_tile(const Painter *painter, Box tile, const Gallery *gallery, size_t index,
                       bool current) {
    const char *name = gallery->names.items[index], *need = gallery->needs.items[index];
    tile = box_inset(tile, px(painter, 3), px(painter, 3));
    Box square = cut_left(&tile, tile.height);
    paint_box(painter->brush, square, px(painter, 5), STAGE);
    paint_example(painter, box_inset(square, px(painter, 2), px(painter, 2)), name,
                  *need ? 0.5 : 1);
    cut_left(&tile, px(painter, 7));
    tile = box_inset(tile, 0, px(painter, 4));
    paint_label(painter, cut_top(&tile, tile.height / 2), FONT_SMALL, ALIGN_LEFT,
                current ? WHITE
                : *need ? FAINT
                        : INK,
                gallery->titles.items[index]);
    paint_label(painter, tile, FONT_TINY, ALIGN_LEFT,
                current ? ACCENT_WASH
                : *need ? ALERT
                        : FAINT,
                *need ? need : name);
}

static void paint_gallery(const Painter *painter, const App *app) {
    const Layout *layout = painter->layout;
    const Gallery *gallery = &app->gallery;
    const List *entries = &app->document.entries;
    Indices listed = gallery_listed(gallery, &app->document);
    size_t current = gallery_current(gallery, &app->document, &listed),
           columns = layout->tile_columns, rows = rows_in(layout->list, layout->tile),
           first = gallery->first_row * columns;
    paint_field(painter, layout->search, &gallery->search,
                entries->count ? "Search this file's entries" : "Search the examples",
                app->focus.on == FOCUS_LIST);
    paint_scrollbar(painter, layout->list, gallery->first_row, rows,
                    (listed.count + columns - 1) / columns);
    if (listed.count == 0)
        paint_label(painter, layout->list, FONT_TEXT, ALIGN_CENTRE, FAINT, "Nothing matches.");
    for (size_t i = first; i < listed.count && i < first + rows * columns; i++) {
        Box tile = tile_box(layout, i - first);
        if (i == current)
            paint_box(painter->brush, tile, px(painter, 7), ACCENT);
        if (entries->count)
            paint_label(painter, box_inset(tile, px(painter, 10), 0), FONT_TEXT, ALIGN_LEFT,
                        i == current ? WHITE : INK, entries->items[listed.items[i]]);
        else
            paint_tile(painter, tile, gallery, listed.items[i], i == current);
    }
    free(listed.items);
}

static void paint_problem(const Painter *painter, const Document *document,
                          const Message *message) {
    char *text = format("%s in line %u: %s", message->failed ? "Error" : "Warning",
                        source_line(&(Source){.text = document->editor.text}, message->offset),
                        message->text);
    paint_box(painter->brush, painter->layout->problem, px(painter, 7),
              message->failed ? ALERT_WASH : CAUTION_WASH);
    paint_paragraph(painter, box_inset(painter->layout->problem, px(painter, 10), px(painter, 5)),
                    FONT_SMALL, INK, text);
    free(text);
}

static void paint_sliders(const Painter *painter, const App *app) {
    const Layout *layout = painter->layout;
    const Sliders *sliders = &app->sliders;
    Slider list[MOST_SLIDERS];
    Box box = layout->sliders;
    size_t count = sliders_list(sliders, list), rows = rows_in(box, layout->row);
    paint_scrollbar(painter, box, sliders->first_row, rows, count);
    box.width -= px(painter, 8);
    for (size_t i = sliders->first_row; i < count && i < sliders->first_row + rows; i++) {
        bool active = app->focus.on == FOCUS_SLIDERS && i == sliders->chosen;
        const Slider *range =
            active && app->pointer.drag == DRAG_SLIDER ? &sliders->held : &list[i];
        Box row = cut_top(&box, layout->row);
        char value[32];
        snprintf(value, sizeof value, "%.5g", list[i].value + 0.0);
        if (active)
            paint_box(painter->brush, row, px(painter, 6), ACCENT_WASH);
        row = box_inset(row, px(painter, 8), 0);
        paint_label(painter, row, FONT_SMALL, ALIGN_RIGHT, INK, value);
        paint_label(painter, cut_left(&row, px(painter, 102)), FONT_SMALL, ALIGN_LEFT, INK,
                    list[i].label);
        paint_slider(painter, slider_track(layout, i - sliders->first_row),
                     (list[i].value - range->least) / (range->most - range->least), active);
    }
}

void paint_panel(const Painter *painter, const App *app) {
    const Layout *layout = painter->layout;
    if (layout->panel.width == 0)
        return;
    paint_box(painter->brush, layout->panel, 0, PANEL);
    paint_box(painter->brush, (Box){layout->panel.width - 1, 0, 1, layout->panel.height}, 0, RULE);
    paint_tabs(painter, app->focus.section);
    if (layout->search.height)
        paint_gallery(painter, app);
    if (layout->editor.height)
        paint_system_text(painter, &app->document, &app->display.message,
                          app->focus.on == FOCUS_EDITOR);
    if (layout->problem.height)
        paint_problem(painter, &app->document, &app->display.message);
    if (layout->sliders.height)
        paint_sliders(painter, app);
}
