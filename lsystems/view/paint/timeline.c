#include "timeline.h"

#include <stdio.h>

/* A mark for each keyframe, and its generation where there is room. The last has the first claim.
 */
static void paint_marks(const Painter *painter, Box track, const Schedule *schedule) {
    int taken = track.x + 2 * track.width;
    for (size_t i = schedule->count; i-- > 0;) {
        int x = track.x + (int)lround(schedule->keyframes[i].time * track.width),
            y = track.y + track.height;
        char label[16];
        snprintf(label, sizeof label, "%u", schedule->keyframes[i].generation);
        int half = text_width(painter, FONT_SMALL, label) / 2 + px(painter, 4);
        paint_box(painter->brush, (Box){x, y - px(painter, 6), px(painter, 1), px(painter, 5)}, 0,
                  FAINT);
        if (x + half > taken)
            continue;
        paint_label(painter, (Box){x - half, y, 2 * half, px(painter, 16)}, FONT_SMALL,
                    ALIGN_CENTRE, FAINT, label);
        taken = x - half;
    }
}

static void paint_caption(const Painter *painter, Box row, const Reply *shown, double time) {
    static const char keys[] = "Space plays   ← → a generation   Esc closes";
    unsigned last = (unsigned)generation_at(&shown->schedule, 1);
    char text[96];
    snprintf(text, sizeof text, "Generation %.1f of %u%s", generation_at(&shown->schedule, time),
             last, last < shown->generation ? "; later ones are too large" : "");
    cut_left(&row, paint_label(painter, row, FONT_SMALL, ALIGN_LEFT, INK, text) + px(painter, 24));
    if (text_width(painter, FONT_SMALL, keys) <= row.width)
        paint_label(painter, row, FONT_SMALL, ALIGN_RIGHT, FAINT, keys);
}

void paint_timeline(const Painter *painter, const App *app) {
    Box box = app->layout.timeline, track = timeline_track(&app->layout);
    const Reply *shown = &app->display.shown;
    if (!box.height)
        return;
    paint_box(painter->brush, box, 0, PANEL);
    paint_box(painter->brush, (Box){box.x, box.y, box.width, 1}, 0, RULE);
    paint_button(painter, timeline_button(&app->layout), app->modes.playing ? "Pause" : "Play",
                 BUTTON_OFF);
    if (shown->schedule.count) {
        paint_marks(painter, track, &shown->schedule);
        paint_caption(painter, (Box){track.x, box.y + px(painter, 5), track.width, px(painter, 18)},
                      shown, app->modes.time);
    }
    paint_slider(painter, track, app->modes.time, true);
}
