#include "dialog.h"

#include "lsystems/view/state/help.h"

static void paint_help(const Painter *painter, size_t first) {
    Box box = painter->layout->dialog_list;
    int height = help_row_height(painter->layout);
    size_t count = help_rows(painter->layout), rows = rows_in(box, height);
    int width = box.width / (int)(HELP_ROWS / count);
    paint_scrollbar(painter, box, first, rows, count);
    for (size_t top = 0; top < HELP_ROWS; top += count) {
        Box column = cut_left(&box, width);
        for (size_t i = first; i < count && i < first + rows; i++) {
            const HelpRow *row = &HELP[top + i];
            Box line = cut_top(&column, height);
            paint_label(painter, cut_left(&line, row->meaning ? px(painter, 132) : width),
                        FONT_TEXT, ALIGN_LEFT, row->meaning ? INK : ACCENT, row->keys);
            paint_label(painter, line, FONT_SMALL, ALIGN_LEFT, FAINT,
                        row->meaning ? row->meaning : "");
        }
    }
}

static void paint_files(const Painter *painter, const Dialog *dialog) {
    Box box = painter->layout->dialog_list;
    size_t rows = rows_in(box, painter->layout->row);
    paint_box(painter->brush, box, px(painter, 7), STAGE);
    paint_scrollbar(painter, box, dialog->first_row, rows, dialog->files.count);
    if (dialog->files.count == 0)
        paint_label(painter, box, FONT_TEXT, ALIGN_CENTRE, FAINT, "No file begins like that.");
    for (size_t i = dialog->first_row; i < dialog->files.count && i < dialog->first_row + rows;
         i++) {
        const char *name = dialog->files.items[i];
        Box row = cut_top(&box, painter->layout->row);
        if (i == dialog->chosen)
            paint_box(painter->brush, row, px(painter, 6), ACCENT);
        paint_label(painter, box_inset(row, px(painter, 10), 0), FONT_TEXT, ALIGN_LEFT,
                    i == dialog->chosen    ? WHITE
                    : ends_with(name, "/") ? FAINT
                                           : INK,
                    name);
    }
}

static void paint_size(const Painter *painter, const Dialog *dialog, int left) {
    const Layout *layout = painter->layout;
    Box name = layout->name_field, size = layout->size_field;
    paint_label(painter, (Box){left, name.y, name.x - left, name.height}, FONT_TEXT, ALIGN_LEFT,
                FAINT, "File");
    paint_label(painter, (Box){left, size.y, size.x - left, size.height}, FONT_TEXT, ALIGN_LEFT,
                FAINT, "Pixels");
    paint_field(painter, size, &dialog->size, "", dialog->in_size);
    for (size_t i = 0; i < SIZE_CHOICES; i++)
        paint_button(painter, layout->sizes[i], USUAL_SIZES[i],
                     equal(text_string(&dialog->size.text), USUAL_SIZES[i]) ? BUTTON_ON
                                                                            : BUTTON_OFF);
}

void paint_dialog(const Painter *painter, const Dialog *dialog) {
    const Layout *layout = painter->layout;
    const DialogText *text = dialog_text(dialog->kind);
    if (dialog->kind == DIALOG_NONE)
        return;
    paint_box(painter->brush, painter->brush.clip, 0, 0x70262a30);
    paint_box(painter->brush, layout->dialog, px(painter, 12), WHITE);
    Box inside = box_inset(layout->dialog, px(painter, 24), px(painter, 20)),
        heading = cut_top(&inside, px(painter, 26));
    cut_left(&heading, paint_label(painter, heading, FONT_TITLE, ALIGN_LEFT, INK, text->title) +
                           px(painter, 8));
    paint_label(painter, cut_top(&inside, px(painter, 28)), FONT_TEXT, ALIGN_LEFT, FAINT,
                text->hint);
    if (dialog->kind == DIALOG_OVERWRITE)
        paint_label(painter, heading, FONT_TITLE, ALIGN_LEFT, ACCENT,
                    text_string(&dialog->name.text));
    else if (dialog->kind == DIALOG_HELP)
        paint_help(painter, dialog->first_row);
    else if (dialog->kind == DIALOG_OPEN)
        paint_files(painter, dialog);
    else if (dialog->kind == DIALOG_EXPORT)
        paint_size(painter, dialog, inside.x);
    if (text->has_field)
        paint_field(painter, layout->name_field, &dialog->name,
                    dialog->kind == DIALOG_OPEN ? "Choose above, or type a name" : "",
                    !dialog->in_size);
    for (size_t i = 0; i < dialog_answer_count(dialog->kind); i++)
        paint_button(painter, layout->answers[i], text->answers[i],
                     i == 0 ? BUTTON_ON : BUTTON_OFF);
}
