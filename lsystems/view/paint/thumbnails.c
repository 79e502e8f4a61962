#include "thumbnails.h"

#include "lsystems/draw/palette.h"
#include "lsystems/support/memory.h"
#include "lsystems/view/recordings/recordings.h"

#include <math.h>
#include <stdlib.h>

/* The mean around a point, weighted by a tent of that radius. It shrinks and enlarges alike. */
static Pixel sample(const Canvas *picture, double x, double y, double radius) {
    double sums[3] = {0}, total = 0;
    for (int row = (int)fmax(0, ceil(y - radius)); row < y + radius && row < picture->height;
         row++) {
        for (int column = (int)fmax(0, ceil(x - radius));
             column < x + radius && column < picture->width; column++) {
            double weight = (radius - fabs(row - y)) * (radius - fabs(column - x));
            Pixel pixel = picture->pixels[row * picture->width + column];
            for (int i = 0; i < 3; i++)
                sums[i] += weight * (pixel >> 8 * i & 0xff);
            total += weight;
        }
    }
    Pixel mean = OPAQUE;
    for (int i = 0; i < 3 && total > 0; i++)
        mean |= (Pixel)lround(sums[i] / total) << 8 * i;
    return mean;
}

/* Thin lines fade into the paper as a picture shrinks. This gives them their strength back. */
static Pixel strengthened(Pixel pixel, double factor) {
    Pixel result = OPAQUE;
    for (int shift = 0; shift < 24; shift += 8) {
        double paper = PAPER >> shift & 0xff, share = fmin(1, (pixel >> shift & 0xff) / paper);
        result |= (Pixel)lround(paper * pow(share, factor)) << shift;
    }
    return result;
}

static void load(const char *example, int side, Canvas *out) {
    Canvas recorded = {0};
    if (side > 0 && recorded_picture(example, &recorded) && canvas_resize(out, side, side)) {
        double ratio = (double)recorded.width / side;
        for (int y = 0; y < side; y++)
            for (int x = 0; x < side; x++)
                out->pixels[y * side + x] =
                    strengthened(sample(&recorded, (x + 0.5) * ratio - 0.5, (y + 0.5) * ratio - 0.5,
                                        fmax(1, 0.8 * ratio)),
                                 fmax(1, fmin(1.9, sqrt(ratio) * 0.8)));
    }
    canvas_free(&recorded);
}

const Canvas *thumbnail_of(Thumbnails *thumbnails, const char *example, int side) {
    size_t i = 0;
    while (i < KEPT_THUMBNAILS &&
           !(thumbnails->kept[i].example && thumbnails->kept[i].side == side &&
             equal(thumbnails->kept[i].example, example)))
        i++;
    if (i == KEPT_THUMBNAILS) {
        i = thumbnails->next++ % KEPT_THUMBNAILS;
        free(thumbnails->kept[i].example);
        canvas_free(&thumbnails->kept[i].picture);
        thumbnails->kept[i].example = copy_string(example);
        thumbnails->kept[i].side = side;
        load(example, side, &thumbnails->kept[i].picture);
    }
    return thumbnails->kept[i].picture.pixels ? &thumbnails->kept[i].picture : NULL;
}

void thumbnails_free(Thumbnails *thumbnails) {
    for (size_t i = 0; i < KEPT_THUMBNAILS; i++) {
        free(thumbnails->kept[i].example);
        canvas_free(&thumbnails->kept[i].picture);
    }
}
