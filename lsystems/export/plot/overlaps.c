#include "overlaps.h"

#include "lab/given/array.h"

#include <math.h>
#include <stdlib.h>

/* A stroke, or what is left of one, by the line that it lies on and its stretch of that. */
typedef struct {
    double key; /* what is being sorted by */
    double low, high;
    const Stroke *stroke;
} Stretch;

typedef struct {
    Stretch *items;
    size_t count, capacity;
} Stretches;

static int compare(double a, double b) {
    return (a > b) - (a < b);
}

static int by_number(const void *a, const void *b) {
    return compare(*(const double *)a, *(const double *)b);
}

static int by_key(const void *a, const void *b) {
    return compare(((const Stretch *)a)->key, ((const Stretch *)b)->key);
}

static int by_stroke(const void *first, const void *second) {
    const Stretch *a = first, *b = second;
    return a->stroke != b->stroke ? (a->stroke > b->stroke) - (a->stroke < b->stroke)
                                  : compare(a->low, b->low);
}

static int winner_first(const void *first, const void *second) {
    PenStyle a = ((const Stretch *)first)->stroke->style,
             b = ((const Stretch *)second)->stroke->style;
    return a.width != b.width   ? compare(b.width, a.width)
           : a.depth != b.depth ? compare(a.depth, b.depth)
                                : by_stroke(first, second);
}

/* Sorted by their keys, how many from the first on are alike. */
static size_t count_alike(const Stretch *items, size_t count, double tolerance) {
    size_t alike = 1;
    while (alike < count && items[alike].key - items[alike - 1].key < tolerance &&
           items[alike].key - items[0].key < 20 * tolerance)
        alike++;
    return alike;
}

/* What stays of a stroke is kept as shares of the way along it. */
static bool keep(Stretches *kept, const Stretch *whole, double low, double high) {
    double a = (low - whole->low) / (whole->high - whole->low),
           b = (high - whole->low) / (whole->high - whole->low);
    Stretch *items = array_reserve(kept->items, &kept->capacity, kept->count + 1, sizeof *items);
    if (items)
        (kept->items = items)[kept->count++] =
            (Stretch){0, fmax(0, fmin(a, b)), fmin(1, fmax(a, b)), whole->stroke};
    return items != NULL;
}

/* A line is cut at the ends of all its strokes. Each gap between two cuts is drawn once. */
typedef struct {
    double *cuts;
    size_t *next_free; /* leads towards the first gap from here on that is not drawn yet */
    size_t count;
} Line;

static size_t cut_at(const Line *line, double place) {
    size_t low = 0;
    for (size_t high = line->count; high - low > 1;)
        *(line->cuts[(low + high) / 2] <= place ? &low : &high) = (low + high) / 2;
    return low;
}

static size_t free_gap(const Line *line, size_t gap) {
    while (line->next_free[gap] != gap)
        gap = line->next_free[gap] = line->next_free[line->next_free[gap]];
    return gap;
}

static void cut_line(Line *line, const Stretch *items, size_t count) {
    for (size_t i = 0; i < 2 * count; i++)
        line->cuts[i] = i % 2 ? items[i / 2].high : items[i / 2].low;
    qsort(line->cuts, 2 * count, sizeof(double), by_number);
    line->count = 0;
    for (size_t i = 0; i < 2 * count; i++) {
        if (i == 0 || line->cuts[i] - line->cuts[line->count - 1] > SAME_SPOT / 10) {
            line->next_free[line->count] = line->count;
            line->cuts[line->count++] = line->cuts[i];
        }
    }
}

static bool share_out(Line *line, Stretch *items, size_t count, Stretches *kept) {
    cut_line(line, items, count);
    qsort(items, count, sizeof *items, winner_first);
    for (const Stretch *item = items; item < items + count; item++) {
        size_t end = cut_at(line, fmax(item->low, item->high)),
               gap = cut_at(line, fmin(item->low, item->high));
        while ((gap = free_gap(line, gap)) < end) {
            size_t first = gap;
            for (; gap < end && line->next_free[gap] == gap; gap++)
                line->next_free[gap] = gap + 1;
            if (!keep(kept, item, line->cuts[first], line->cuts[gap]))
                return false;
        }
    }
    return true;
}

/* Their keys are the angle that they all have. */
static bool sift_parallel(Line *line, Stretch *items, size_t count, Stretches *kept) {
    double x = cos(items[0].key), y = sin(items[0].key);
    for (Stretch *item = items; item < items + count; item++) {
        Point2 from = item->stroke->from, to = item->stroke->to;
        *item = (Stretch){from.y * x - from.x * y, from.x * x + from.y * y, to.x * x + to.y * y,
                          item->stroke};
    }
    qsort(items, count, sizeof *items, by_key);
    for (size_t first = 0, alike; first < count; first += alike)
        if (!share_out(line, items + first,
                       alike = count_alike(items + first, count - first, 10 * SAME_SPOT), kept))
            return false;
    return true;
}

static Point2 along(const Stroke *stroke, double share) {
    return (Point2){stroke->from.x + share * (stroke->to.x - stroke->from.x),
                    stroke->from.y + share * (stroke->to.y - stroke->from.y)};
}

static bool replace_by_kept(Strokes *strokes, Stretches *kept) {
    Stroke *items = calloc(kept->count + 1, sizeof *items);
    if (!items)
        return false;
    if (kept->count)
        qsort(kept->items, kept->count, sizeof(Stretch), by_stroke);
    for (size_t i = 0; i < kept->count; i++) {
        Stretch part = kept->items[i];
        items[i] = (Stroke){along(part.stroke, part.low), along(part.stroke, part.high),
                            part.stroke->style};
    }
    free(strokes->items);
    *strokes = (Strokes){items, kept->count, kept->count};
    return true;
}

bool remove_overlaps(Strokes *strokes) {
    /* Angles wrap round at one that no drawing is likely to have. */
    const double wrap = 0.123456789, same_angle = 1e-6;
    size_t count = strokes->count;
    Stretch *items = calloc(count + 1, sizeof *items);
    Line line = {calloc(2 * count + 1, sizeof(double)), calloc(2 * count + 1, sizeof(size_t)), 0};
    Stretches kept = {0};
    bool fine = items && line.cuts && line.next_free;
    for (size_t i = 0; fine && i < count; i++) {
        const Stroke *stroke = &strokes->items[i];
        double angle = atan2(stroke->to.y - stroke->from.y, stroke->to.x - stroke->from.x);
        items[i] = (Stretch){.key = wrap + fmod(angle - wrap + 2 * M_PI, M_PI), .stroke = stroke};
    }
    if (fine)
        qsort(items, count, sizeof *items, by_key);
    for (size_t first = 0, alike; fine && first < count; first += alike)
        fine = sift_parallel(&line, items + first,
                             alike = count_alike(items + first, count - first, same_angle), &kept);
    free(items);
    free(line.cuts);
    free(line.next_free);
    fine = fine && replace_by_kept(strokes, &kept);
    free(kept.items);
    return fine;
}
