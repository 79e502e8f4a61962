#include "paint.h"

typedef struct {
    const char *keys, *meaning; /* a heading has no meaning */
} HelpRow;

static const HelpRow HELP[2][19] = {{{"In the picture", NULL},
                                     {"← →", "previous, next example"},
                                     {"↑ ↓", "more, fewer generations"},
                                     {"drag", "pan in 2D, orbit in 3D; Shift: the other"},
                                     {"wheel  + −", "zoom"},
                                     {"Shift+arrows", "orbit"},
                                     {"Ctrl+arrows", "pan"},
                                     {"R", "fit the view again"},
                                     {"S", "lines or solid"},
                                     {"G", "play the growth"},
                                     {"P", "save a PNG"},
                                     {"E", "edit the text"},
                                     {"Stepping through the word", NULL},
                                     {"D", "start, stop"},
                                     {"← →", "one symbol"},
                                     {",  .", "one line"},
                                     {"Space  Home  End", "play, start, end"},
                                     {"X", "compare with the expected lines"}},
                                    {{"Everywhere", NULL},
                                     {"Tab", "examples, text, sliders, picture"},
                                     {"Esc", "back to the picture"},
                                     {"Ctrl+F", "search the examples"},
                                     {"Ctrl+N  Ctrl+O", "new system, open a file"},
                                     {"Ctrl+S", "save; with Shift, under a new name"},
                                     {"Ctrl+E", "export png, svg, obj, glb or dxf"},
                                     {"Ctrl+L", "live update on, off"},
                                     {"Shift+Enter", "draw now"},
                                     {"Ctrl+Z  Ctrl+Y", "undo, redo"},
                                     {"Ctrl+B", "hide the panel"},
                                     {"Ctrl+Q", "quit"},
                                     {"In the text", NULL},
                                     {"F  G", "draw a line"},
                                     {"+ −   & ^   > <", "turn, pitch, roll"},
                                     {"[  ]", "start and end a branch"},
                                     {"X -> F[+X]", "each generation, X becomes this"},
                                     {"# …", "a remark"}}};

static void paint_help(const Painter *painter, Box box) {
    for (int side = 0, half = box.width / 2; side < 2; side++) {
        Box column = cut_left(&box, half);
        for (const HelpRow *row = HELP[side]; row->keys; row++) {
            cut_top(&column, row->meaning ? 0 : px(painter, 10));
            Box line = cut_top(&column, px(painter, 22));
            paint_label(painter, cut_left(&line, px(painter, row->meaning ? 136 : 400)), FONT_TEXT,
                        ALIGN_LEFT, row->meaning ? INK : ACCENT, row->keys);
            paint_label(painter, line, FONT_TEXT, ALIGN_LEFT, FAINT,
                        row->meaning ? row->meaning : "");
        }
    }
}

void paint_dialog(const Painter *painter) {
    const App *app = painter->app;
    const Layout *layout = &app->layout;
    const DialogText *text = dialog_text(app->dialog);
    if (app->dialog == DIALOG_NONE)
        return;
    paint_box(painter->brush, painter->brush.clip, 0, 0x70262a30);
    paint_box(painter->brush, layout->dialog, px(painter, 12), CARD);
    Box inside = box_inset(layout->dialog, px(painter, 24), px(painter, 20));
    Box heading = cut_top(&inside, px(painter, 26));
    cut_left(&heading, paint_label(painter, heading, FONT_TITLE, ALIGN_LEFT, INK, text->title) +
                           px(painter, 8));
    if (app->dialog == DIALOG_OVERWRITE)
        paint_label(painter, heading, FONT_TITLE, ALIGN_LEFT, ACCENT,
                    text_string(&app->field.text));
    if (app->dialog == DIALOG_HELP)
        paint_help(painter, inside);
    paint_label(painter, cut_top(&inside, px(painter, 28)), FONT_TEXT, ALIGN_LEFT, FAINT,
                text->hint);
    if (text->has_field)
        paint_field(painter, layout->field, &app->field, "", true);
    for (size_t i = 0; i < dialog_answer_count(app->dialog); i++)
        paint_button(painter, layout->answers[i], text->answers[i], i == 0);
}
