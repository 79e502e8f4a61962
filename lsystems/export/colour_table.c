#include "colour_table.h"

#include <math.h>
#include <stdlib.h>

/* Colours that agree in the first 6 bits of each channel count as one. */
enum { BIN_COUNT = 1 << 18 };

typedef struct {
    double sums[3], count;
    double weight, key;
} Bin;

/* Some bins that will share a colour. */
typedef struct {
    size_t first, end;
    double mean[3], error;
    size_t widest; /* the channel in which they differ most */
} Cluster;

struct ColourTable {
    Bin bins[BIN_COUNT];
    Cluster clusters[TABLE_COLOURS];
    size_t cluster_count;
    uint8_t found[BIN_COUNT]; /* an index plus 1, or 0 if it has not been looked for */
};

static size_t bin_of(Rgb colour) {
    return (colour >> 6 & 0x3f000) | (colour >> 4 & 0xfc0) | (colour >> 2 & 0x3f);
}

ColourTable *colour_table_new(void) {
    return calloc(1, sizeof(ColourTable));
}

void colour_table_sample(ColourTable *table, const Canvas *picture) {
    for (size_t i = 0; i < (size_t)picture->width * (size_t)picture->height; i++) {
        Bin *bin = &table->bins[bin_of(picture->pixels[i])];
        for (size_t channel = 0; channel < 3; channel++)
            bin->sums[channel] += picture->pixels[i] >> 8 * channel & 0xff;
        bin->count++;
    }
}

static Cluster cluster_of(const Bin *bins, size_t first, size_t end) {
    Cluster cluster = {first, end, .error = 0};
    double widest = 0;
    for (size_t channel = 0; channel < 3; channel++) {
        double sum = 0, count = 0, error = 0;
        for (size_t i = first; i < end; i++)
            sum += bins[i].sums[channel], count += bins[i].count;
        cluster.mean[channel] = sum / count;
        for (size_t i = first; end - first > 1 && i < end; i++)
            error += bins[i].weight * pow(bins[i].sums[channel] / bins[i].count - sum / count, 2);
        cluster.error += error;
        if (error > widest)
            widest = error, cluster.widest = channel;
    }
    return cluster;
}

static int by_key(const void *a, const void *b) {
    return (((const Bin *)a)->key > ((const Bin *)b)->key) -
           (((const Bin *)a)->key < ((const Bin *)b)->key);
}

static void split(ColourTable *table, Cluster *cluster) {
    Bin *bins = table->bins;
    double half = 0;
    for (size_t i = cluster->first; i < cluster->end; i++) {
        bins[i].key = bins[i].sums[cluster->widest] / bins[i].count;
        half += bins[i].weight / 2;
    }
    qsort(bins + cluster->first, cluster->end - cluster->first, sizeof *bins, by_key);
    size_t middle = cluster->first + 1;
    for (double below = bins[cluster->first].weight;
         middle + 1 < cluster->end && below + bins[middle].weight / 2 < half;)
        below += bins[middle++].weight;
    table->clusters[table->cluster_count++] = cluster_of(bins, middle, cluster->end);
    *cluster = cluster_of(bins, cluster->first, middle);
}

void colour_table_choose(ColourTable *table, Rgb colours[TABLE_COLOURS]) {
    Bin *bins = table->bins;
    size_t count = 0;
    for (size_t i = 0; i < BIN_COUNT; i++) {
        Bin bin = bins[i];
        if (bin.count == 0)
            continue;
        bin.weight = pow(bin.count, 0.7); /* so that a few petals are not lost among the sky */
        bins[count++] = bin;
        if (bin.count > bins[0].count)
            bins[count - 1] = bins[0], bins[0] = bin;
    }
    /* The commonest, which may be a background, keeps its colour exactly. */
    table->clusters[table->cluster_count++] = cluster_of(bins, 0, 1);
    if (count > 1)
        table->clusters[table->cluster_count++] = cluster_of(bins, 1, count);
    while (table->cluster_count < TABLE_COLOURS) {
        Cluster *worst = table->clusters;
        for (size_t i = 1; i < table->cluster_count; i++)
            worst = table->clusters[i].error > worst->error ? &table->clusters[i] : worst;
        if (worst->error == 0)
            break;
        split(table, worst);
    }
    for (size_t i = 0; i < TABLE_COLOURS; i++) {
        const double *mean = table->clusters[i].mean;
        colours[i] = (Rgb)(lround(mean[2]) << 16 | lround(mean[1]) << 8 | lround(mean[0]));
    }
}

uint8_t colour_table_find(ColourTable *table, Rgb colour) {
    uint8_t *found = &table->found[bin_of(colour)];
    double least = *found ? 0 : INFINITY;
    for (size_t i = 0; least > 0 && i < table->cluster_count; i++) {
        double distance = 0;
        for (size_t channel = 0; channel < 3; channel++)
            distance +=
                pow((colour >> 8 * channel & 0xfc) + 1.5 - table->clusters[i].mean[channel], 2);
        if (distance < least)
            least = distance, *found = (uint8_t)(i + 1);
    }
    return (uint8_t)(*found - 1);
}
