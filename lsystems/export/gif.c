/* All frames share one table of colours, so that none flickers. Each holds only what has changed.
 */
#include "gif.h"

#include "colour_table.h"
#include "lsystems/scene/growth/timeline.h"
#include "picture.h"

#include <gif_lib.h>

/* Delays are in hundredths of a second. */
enum {
    USUAL_FRAMES = 80,
    FRAME_DELAY = 5,
    TURN_DELAY = 7,
    LAST_DELAY = 200,
    CLEAR = TABLE_COLOURS
};

typedef struct {
    Scene *scene;
    Output *output;
    Timeline *timeline; /* NULL for a turntable */
    unsigned frames;
    Canvas picture;
    ColourTable *table;
    bool dithers, is_transparent;
    GifPixelType *shown, *row; /* what the frames so far leave on the screen */
    GifFileType *gif;
} Film;

static bool draw_frame(Film *film, unsigned frame) {
    Shot shot = film->output->shot;
    Scene *scene = film->scene;
    shot.finest = false;
    if (film->timeline)
        scene =
            timeline_frame(film->timeline, (frame + 1.0) / film->frames, film->output->problems);
    else /* a flat plant that is seen exactly from the front would lose its perspective */
        shot.view.yaw += 360.0 * frame / film->frames + 1e-6;
    return scene && draw_for_output(scene, &shot, &film->picture, film->output);
}

static int put_bytes(GifFileType *gif, const GifByteType *bytes, int count) {
    fwrite(bytes, 1, (size_t)count, gif->UserData);
    return count;
}

static bool put_heading(Film *film, FILE *file) {
    Rgb colours[TABLE_COLOURS];
    GifColorType entries[TABLE_COLOURS + 1] = {0};
    colour_table_choose(film->table, colours);
    for (size_t i = 0; i < TABLE_COLOURS; i++)
        entries[i] = (GifColorType){(GifByteType)(colours[i] >> 16), (GifByteType)(colours[i] >> 8),
                                    (GifByteType)colours[i]};
    int error;
    if (!(film->gif = EGifOpen(file, put_bytes, &error)))
        return false;
    EGifSetGifVersion(film->gif, true);
    return EGifPutScreenDesc(film->gif, film->picture.width, film->picture.height, 8,
                             film->is_transparent ? CLEAR : 0,
                             &(ColorMapObject){TABLE_COLOURS + 1, 8, false, entries}) &&
           EGifPutExtensionLeader(film->gif, APPLICATION_EXT_FUNC_CODE) && /* to loop for ever */
           EGifPutExtensionBlock(film->gif, 11, "NETSCAPE2.0") &&
           EGifPutExtensionBlock(film->gif, 3, "\1\0\0") && EGifPutExtensionTrailer(film->gif);
}

/* A fixed pattern hides the bands in a sky, and stays the same from frame to frame. */
static GifPixelType index_at(const Film *film, int x, int y) {
    static const uint32_t pattern[4][4] = {
        {0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    Pixel pixel = film->picture.pixels[(size_t)y * (size_t)film->picture.width + (size_t)x];
    uint32_t step = pattern[y % 4][x % 4];
    if (pixel >> 24 < 128)
        return CLEAR;
    if (film->dithers)
        pixel =
            step < 8 ? pixel_mix(pixel, 0, (8 - step) / 2) : pixel_mix(pixel, 0xffffff, step - 8);
    return colour_table_find(film->table, pixel);
}

static bool put_frame(Film *film, unsigned frame) {
    int width = film->picture.width, delay = !film->timeline            ? TURN_DELAY
                                             : frame + 1 < film->frames ? FRAME_DELAY
                                                                        : LAST_DELAY;
    bool is_whole = frame == 0 || film->is_transparent;
    GifByteType control[4];
    EGifGCBToExtension(
        &(GraphicsControlBlock){film->is_transparent ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT, false,
                                delay, CLEAR},
        control);
    bool put = EGifPutExtension(film->gif, GRAPHICS_EXT_FUNC_CODE, sizeof control, control) &&
               EGifPutImageDesc(film->gif, 0, 0, width, film->picture.height, false, NULL);
    GifPixelType *shown = film->shown;
    for (int y = 0; put && y < film->picture.height; y++) {
        for (int x = 0; x < width; x++, shown++) {
            GifPixelType index = index_at(film, x, y);
            film->row[x] = is_whole || index != *shown ? index : CLEAR;
            *shown = index;
        }
        put = EGifPutLine(film->gif, film->row, width);
    }
    return put;
}

static bool put_film(Film *film, FILE *file) {
    enum { SAMPLES = 3 };
    for (unsigned sample = 1; sample <= SAMPLES; sample++) {
        progress_report(film->output->export->progress, "choosing colours", 0);
        if (!draw_frame(film, (film->frames - 1) * sample / SAMPLES))
            return false;
        colour_table_sample(film->table, &film->picture);
    }
    bool put = put_heading(film, file);
    for (unsigned frame = 0; put && frame < film->frames && !ferror(file); frame++) {
        progress_report(film->output->export->progress, "drawing frames",
                        (double)frame / film->frames);
        if (!draw_frame(film, frame))
            return false;
        put = put_frame(film, frame);
    }
    return put || report_no_memory(film->output, "the animation");
}

bool write_gif(Scene *scene, FILE *file, Output *output) {
    const Export *export = output->export;
    const Shot *shot = &output->shot;
    Timeline timeline = {0};
    bool grows = export->animation == ANIMATION_USUAL ? can_grow(scene->plant.system)
                                                      : export->animation == ANIMATION_GROWTH;
    Film film = {
        scene,
        output,
        grows ? &timeline : NULL,
        export->frames ? export->frames : USUAL_FRAMES,
        .table = colour_table_new(),
        .dithers = export->photograph ||
                   (scene->solid && scene->model.finish == FINISH_NATURAL && !shot->own_background),
        .is_transparent =
            !export->photograph && shot->own_background && shot->look.background < OPAQUE,
        .shown = calloc((size_t)shot->width, (size_t)shot->height),
        .row = calloc((size_t)shot->width, 1)};
    bool written =
        ((film.table && film.shown && film.row) || report_no_memory(output, "the animation")) &&
        (!grows || timeline_init(&timeline, scene, output->model, output->problems)) &&
        put_film(&film, file);
    int error;
    if (film.gif)
        EGifCloseFile(film.gif, &error);
    timeline_free(&timeline);
    canvas_free(&film.picture);
    free(film.table);
    free(film.shown);
    free(film.row);
    return written;
}
