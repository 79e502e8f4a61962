#include "words.h"

#include "card_heading.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* By origin: the rules, a symbol that is kept, and one that should not be there. */
static const Pixel INKS[] = {0xff14598a, 0xff2c6e1f, 0xff6b3f9c, 0xff7d5a00,
                             0xffa02a68, 0xff0b6b66, 0xff262a30, 0xfffffefb};
static const Pixel WASHES[] = {0xffd6e7f4, 0xffdcefc8, 0xffe8dcf5, 0xfff6e9b8,
                               0xfff7d9e7, 0xffcdeeea, 0x00000000, 0xffb04a00};

static void paint_rules(const Painter *painter, Box row, const Words *words) {
    for (size_t i = 0; i < words->rule_count && row.width > px(painter, 50); i++) {
        Box chip =
            cut_left(&row, text_width(painter, FONT_CODE, words->rules[i]) + 2 * px(painter, 6));
        paint_box(painter->brush, chip, px(painter, 5), WASHES[i]);
        paint_label(painter, box_inset(chip, px(painter, 6), 0), FONT_CODE, ALIGN_LEFT, INKS[i],
                    words->rules[i]);
        cut_left(&row, px(painter, 6));
    }
}

/* Each successor is a chip of its own. */
static void paint_symbols(const Painter *painter, Box line, const WordRow *row) {
    int cell = painter->layout->metrics.cell, gap = px(painter, 2), x = line.x;
    int right = line.x + line.width - cell,
        top = line.y + (line.height - font_height(painter->fonts, FONT_CODE)) / 2;
    size_t at = 0;
    while (at < row->shown && x + cell + gap <= right) {
        size_t end = at + 1;
        while (end < row->shown && !row->starts_successor[end] &&
               row->origins[end] == row->origins[at] &&
               x + (int)(end - at + 1) * cell + gap <= right)
            end++;
        int width = (int)(end - at) * cell + gap;
        paint_box(painter->brush, (Box){x, line.y + gap / 2, width, line.height - gap},
                  px(painter, 3), WASHES[row->origins[at]]);
        font_draw(painter->fonts, FONT_CODE, painter->brush, x + gap / 2, top, row->symbols + at,
                  end - at, INKS[row->origins[at]]);
        x += width + (row->origins[at] == ORIGIN_KEPT ? -gap / 2 : gap);
        at = end;
    }
    if (at < row->length)
        font_draw(painter->fonts, FONT_CODE, painter->brush, x, top, "…", strlen("…"), FAINT);
}

static void paint_missing_row(const Painter *painter, Box line, const Words *words, size_t index) {
    const Card *card = index < ROWS_FROM_DERIVATION ? &words->step : &words->steps;
    if (index == words->row_count || (index == ROWS_FROM_DERIVATION && index > words->row_count)) {
        char *text = format("from %s%s%s", card->number, *card_caption(card) ? ": " : "",
                            card_caption(card));
        cut_left(&line, paint_label(painter, line, FONT_SMALL, ALIGN_LEFT,
                                    card_has_fault(card->state) ? ALERT : FAINT, text) +
                            px(painter, 8));
        free(text);
    }
    double y = line.y + line.height / 2.0;
    paint_dashes(painter->brush, (Spot){line.x, y, 0}, (Spot){line.x + line.width, y, 0},
                 px(painter, 1.3), RULE);
}

static void paint_rows(const Painter *painter, Box box, const Words *words) {
    int least = painter->layout->metrics.line + px(painter, 2);
    size_t count =
        words->wanted_rows < rows_in(box, least) ? words->wanted_rows : rows_in(box, least);
    int pitch = count ? (int)fmin((double)box.height / (double)count, 1.7 * least) : 0;
    bool has_lengths = box.width > px(painter, 300);
    for (size_t i = 0; i < count; i++) {
        Box line = cut_top(&box, pitch);
        line.height = least;
        char number[24];
        snprintf(number, sizeof number, "%zu", i);
        paint_label(painter, cut_left(&line, px(painter, 20)), FONT_SMALL, ALIGN_LEFT, FAINT,
                    number);
        Box length = cut_right(&line, has_lengths ? px(painter, 54) : 0);
        if (i >= words->row_count) {
            paint_missing_row(painter, line, words, i);
            continue;
        }
        paint_symbols(painter, line, &words->rows[i]);
        paint_label(painter, length, FONT_SMALL, ALIGN_RIGHT, FAINT,
                    count_text((double)words->rows[i].length).text);
    }
}

void paint_words(const Painter *painter, Box box, const Words *words) {
    const Card *step = &words->step, *steps = &words->steps;
    bool roomy = box.height > px(painter, 230);
    paint_card_frame(painter, box, card_has_fault(steps->state) ? steps->state : step->state,
                     step->in_focus || steps->in_focus);
    box = box_inset(box, px(painter, 12), px(painter, roomy ? 10 : 7));
    Box heading = cut_top(&box, px(painter, 19));
    cut_left(&heading, paint_card_heading(painter, heading, step) + px(painter, 12));
    cut_left(&heading, paint_card_heading(painter, heading, steps) + px(painter, 12));
    if (heading.width > px(painter, 100))
        paint_label(painter, heading, FONT_SMALL, ALIGN_RIGHT, FAINT, "symbols");
    cut_top(&box, px(painter, roomy ? 10 : 5));
    if (box.height > px(painter, 110)) {
        paint_rules(painter, cut_top(&box, px(painter, 22)), words);
        cut_top(&box, px(painter, roomy ? 12 : 5));
    }
    paint_rows(painter, box, words);
}
