#include "resample.h"

#include <math.h>
#include <stddef.h>

/* The mean round (x, y), in which a pixel counts for less the further off it is, up to `reach`. */
static Pixel mean_at(const Canvas *from, double x, double y, double reach, Pixel under) {
    double sums[3] = {0}, weights = 1e-12;
    for (int row = (int)fmax(0, ceil(y - reach)); row <= y + reach && row < from->height; row++) {
        for (int column = (int)fmax(0, ceil(x - reach));
             column <= x + reach && column < from->width; column++) {
            Pixel pixel = from->pixels[(size_t)row * (size_t)from->width + (size_t)column];
            double weight = (reach - fabs(row - y)) * (reach - fabs(column - x));
            pixel = pixel_mix(under, pixel, (pixel >> 24) + (pixel >> 31));
            for (int channel = 0; channel < 3; channel++)
                sums[channel] += weight * (pixel >> 8 * channel & 0xff);
            weights += weight;
        }
    }
    Pixel mean = OPAQUE;
    for (int channel = 0; channel < 3; channel++)
        mean |= (Pixel)lround(sums[channel] / weights) << 8 * channel;
    return mean;
}

void canvas_cover(Canvas *to, const Canvas *from, Pixel under) {
    double step = fmin((double)from->width / to->width, (double)from->height / to->height);
    for (int y = 0; y < to->height; y++)
        for (int x = 0; x < to->width; x++)
            to->pixels[(size_t)y * (size_t)to->width + (size_t)x] =
                mean_at(from, (from->width - 1) / 2.0 + step * (x - (to->width - 1) / 2.0),
                        (from->height - 1) / 2.0 + step * (y - (to->height - 1) / 2.0),
                        fmax(1, step), under);
}
