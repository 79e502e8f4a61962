/* Two axes that match have their branches paired off in order, large with large. Between the paired
 * branches, the later axis is laid along the earlier. A branch with no partner is drawn together
 * into the point that it grows from. */
#include "match_lines.h"

#include "lab/given/vector.h"

#include <stdlib.h>

typedef struct {
    Generation *early, *late;
    size_t *early_partners, *late_partners; /* of the axes; 0 is none, but for axis 0 */
    double tolerance;
} Matcher;

/* Of the line that ends at this vertex. */
static Point3 direction_at(const Axes *axes, size_t vertex) {
    return normalised(minus(axes->vertices[vertex], axes->vertices[vertex - 1]));
}

static float likeness(const Matcher *matcher, size_t early, size_t late) {
    const Axes *before = &matcher->early->axes, *after = &matcher->late->axes;
    const PlantAxis *a = &before->items[early], *b = &after->items[late];
    bool stays =
        norm(minus(before->vertices[a->first], after->vertices[b->first])) <= matcher->tolerance;
    return (
        float)(sqrt((double)a->size * (double)b->size) * (stays ? 1.3 : 1) *
               (1.5 + dot(direction_at(before, a->first + 1), direction_at(after, b->first + 1))));
}

static void pair(const Matcher *matcher, size_t early, size_t late) {
    matcher->early_partners[early] = late;
    matcher->late_partners[late] = early;
}

/* Finds the pairs whose likenesses have the greatest sum. With too many to try, they go in order.
 */
static bool pair_branches(const Matcher *matcher, const PlantAxis *a, const PlantAxis *b) {
    enum { MOST_TRIES = 4000000 };
    const size_t *early = matcher->early->axes.children + a->first_child,
                 *late = matcher->late->axes.children + b->first_child, rows = a->child_count,
                 columns = b->child_count, row = columns + 1;
    if (rows == 0 || columns > MOST_TRIES / rows) {
        for (size_t i = 0; i < rows && i < columns; i++)
            pair(matcher, early[i], late[columns > 2 * rows ? i * columns / rows : i]);
        return true;
    }
    float *best = calloc((rows + 1) * row, sizeof *best); /* with the first i and the first k */
    if (!best)
        return false;
    for (size_t i = 1; i <= rows; i++)
        for (size_t k = 1; k <= columns; k++)
            best[i * row + k] =
                fmaxf(fmaxf(best[(i - 1) * row + k], best[i * row + k - 1]),
                      best[(i - 1) * row + k - 1] + likeness(matcher, early[i - 1], late[k - 1]));
    for (size_t i = rows, k = columns; i > 0 && k > 0;) {
        if (best[i * row + k] == best[i * row + k - 1])
            k--;
        else if (best[i * row + k] == best[(i - 1) * row + k])
            i--;
        else
            pair(matcher, early[--i], late[--k]);
    }
    free(best);
    return true;
}

/* The vertices from `first` to `first + length`. */
typedef struct {
    size_t first, length;
} Stretch;

/* Lays the later stretch along the earlier, so that it has all of that one's corners if it can. */
static void lay_along(const Matcher *matcher, Stretch a, Stretch b) {
    Generation *early = matcher->early, *late = matcher->late;
    const Point3 *old = early->axes.vertices + a.first;
    for (size_t k = 1; a.length == 0 && k <= b.length; k++)
        late->elsewhere[b.first + k] = *old;
    for (size_t i = 0; i < a.length; i++) {
        size_t from = i * b.length / a.length, to = (i + 1) * b.length / a.length,
               line = early->axes.lines[a.first + i + 1];
        early->elsewhere[a.first + i + 1] = late->axes.vertices[b.first + to];
        early->partners[line] = b.length ? late->axes.lines[b.first + from + 1] : NONE;
        for (size_t k = from + 1; k <= to; k++) {
            late->elsewhere[b.first + k] =
                between(old[i], old[i + 1], (double)(k - from) / (double)(to - from));
            late->partners[late->axes.lines[b.first + k]] = line;
        }
    }
}

/* Whether the later stretch is the earlier one with more at its tip. A curve that has grown a great
 * deal has been rewritten all along, even if it starts as it did. */
static bool grows_at_tip(const Matcher *matcher, Stretch a, Stretch b) {
    bool same =
        a.length < b.length && (matcher->late->axes.count > 2 || 2 * b.length <= 3 * a.length + 2);
    for (size_t i = 1; same && i <= a.length; i++)
        same = dot(direction_at(&matcher->early->axes, a.first + i),
                   direction_at(&matcher->late->axes, b.first + i)) > 0.9;
    return same;
}

static void lay_axis(const Matcher *matcher, const PlantAxis *a, const PlantAxis *b) {
    const Axes *before = &matcher->early->axes, *after = &matcher->late->axes;
    size_t done_a = 0, done_b = 0;
    matcher->early->elsewhere[a->first] = after->vertices[b->first];
    matcher->late->elsewhere[b->first] = before->vertices[a->first];
    for (size_t i = 0; i < b->child_count; i++) {
        size_t branch = after->children[b->first_child + i], place_b = after->items[branch].place,
               place_a = before->items[matcher->late_partners[branch]].place;
        if (matcher->late_partners[branch] == 0 || place_b == done_b)
            continue;
        lay_along(matcher, (Stretch){a->first + done_a, place_a - done_a},
                  (Stretch){b->first + done_b, place_b - done_b});
        done_a = place_a, done_b = place_b;
    }
    Stretch tip_a = {a->first + done_a, a->length - done_a},
            tip_b = {b->first + done_b, b->length - done_b};
    size_t old = grows_at_tip(matcher, tip_a, tip_b) ? tip_a.length : tip_b.length;
    lay_along(matcher, tip_a, (Stretch){tip_b.first, old});
    lay_along(matcher, (Stretch){a->first + a->length, 0},
              (Stretch){tip_b.first + old, tip_b.length - old});
}

static void draw_together(Generation *generation, const size_t *partners) {
    const Axes *axes = &generation->axes;
    for (size_t i = 1; i < axes->count; i++) {
        const PlantAxis *axis = &axes->items[i], *parent = &axes->items[axis->parent];
        if (partners[i])
            continue;
        size_t base = parent->first + axis->place;
        Point3 gap = minus(axes->vertices[axis->first], axes->vertices[base]);
        for (size_t k = 0; k <= axis->length; k++)
            generation->elsewhere[axis->first + k] = plus(generation->elsewhere[base], gap);
    }
}

static bool prepare(Generation *generation, const Drawing *drawing, double tolerance) {
    *generation = (Generation){0};
    if (!axes_find(&generation->axes, drawing, tolerance))
        return false;
    generation->elsewhere = calloc(generation->axes.vertex_count, sizeof(Point3));
    generation->partners = calloc(drawing->segment_count + 1, sizeof(size_t));
    for (size_t i = 0; generation->partners && i < drawing->segment_count; i++)
        generation->partners[i] = NONE;
    return generation->elsewhere && generation->partners;
}

bool match_lines(Generation *early, const Drawing *before, Generation *late, const Drawing *after,
                 double tolerance) {
    *late = (Generation){0};
    if (!prepare(early, before, tolerance) || !prepare(late, after, tolerance))
        return false;
    Matcher matcher = {early, late, calloc(early->axes.count, sizeof(size_t)),
                       calloc(late->axes.count, sizeof(size_t)), tolerance};
    bool matched = matcher.early_partners && matcher.late_partners;
    for (size_t i = 0; matched && i < late->axes.count; i++) {
        if (i > 0 && matcher.late_partners[i] == 0)
            continue;
        const PlantAxis *a = &early->axes.items[matcher.late_partners[i]],
                        *b = &late->axes.items[i];
        matched = pair_branches(&matcher, a, b);
        lay_axis(&matcher, a, b);
    }
    if (matched) {
        draw_together(early, matcher.early_partners);
        draw_together(late, matcher.late_partners);
    }
    free(matcher.early_partners);
    free(matcher.late_partners);
    return matched;
}

void generation_free(Generation *generation) {
    axes_free(&generation->axes);
    free(generation->elsewhere);
    free(generation->partners);
    *generation = (Generation){0};
}
