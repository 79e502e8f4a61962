#include "morph.h"

#include "lab/given/vector.h"

/* One generation's part in a drawing. Of a pair, the later one draws both. */
typedef struct {
    const Drawing *own, *other;
    const Generation *lines;
    const FoliageMatch *foliage;
    double nearness; /* 1 at its own generation, and 0 at the other */
    bool is_later;
} Side;

bool morph_init(Morph *morph, const Drawing *before, const Drawing *after, double size) {
    *morph = (Morph){.drawings = {before, after}};
    return match_lines(&morph->lines[0], before, &morph->lines[1], after, 1e-7 * size) &&
           match_foliage(morph->lines, morph->drawings, 1e-7 * size, morph->foliage);
}

void morph_free(Morph *morph) {
    for (size_t i = 0; i < 2; i++) {
        generation_free(&morph->lines[i]);
        foliage_match_free(&morph->foliage[i]);
    }
}

static bool draws(const Side *side, size_t partner) {
    return partner == NONE ? side->nearness > 0 : side->is_later;
}

static double mixed(const Side *side, double other, double own) {
    return other + side->nearness * (own - other);
}

static bool draw_lines(const Side *side, Drawing *out) {
    for (size_t i = 0; i < side->own->segment_count; i++) {
        size_t partner = side->lines->partners[i], end = side->lines->axes.line_ends[i];
        Segment line = side->own->segments[i], other = partner == NONE
                                                           ? (Segment){.colour = line.colour}
                                                           : side->other->segments[partner];
        line.from = between(side->lines->elsewhere[end - 1], line.from, side->nearness);
        line.to = between(side->lines->elsewhere[end], line.to, side->nearness);
        line.width = mixed(side, other.width, line.width);
        line.colour = side->nearness < 0.5 ? other.colour : line.colour;
        line.parent = NONE;
        if (draws(side, partner) && !drawing_add_segment(out, line))
            return false;
    }
    return true;
}

/* Turns a heading and a left part of the way towards others. */
static void turn_towards(const Side *side, Point3 other_heading, Point3 other_left, Point3 *heading,
                         Point3 *left) {
    Point3 ahead =
               normalised(between(normalised(other_heading), normalised(*heading), side->nearness)),
           aside = between(dot(other_left, *left) < -0.9 ? times(-1, other_left) : other_left,
                           *left, side->nearness);
    aside = minus(aside, times(dot(aside, ahead), ahead));
    if (norm(ahead) > 0 && norm(aside) > 1e-9)
        *heading = ahead, *left = normalised(aside);
}

static bool draw_leaves(const Side *side, Drawing *out) {
    for (size_t i = 0; i < side->own->leaf_count; i++) {
        size_t partner = side->foliage->partners[i];
        Leaf leaf = side->own->leaves[i],
             other = partner == NONE ? (Leaf){side->foliage->elsewhere[i], leaf.heading, leaf.left,
                                              0, leaf.colour}
                                     : side->other->leaves[partner];
        leaf.position = between(other.position, leaf.position, side->nearness);
        turn_towards(side, other.heading, other.left, &leaf.heading, &leaf.left);
        leaf.size = mixed(side, other.size, leaf.size);
        leaf.colour = side->nearness < 0.5 ? other.colour : leaf.colour;
        if (draws(side, partner) && !drawing_add_leaf(out, leaf))
            return false;
    }
    return true;
}

static bool draw_organs(const Side *side, Drawing *out) {
    for (size_t i = 0, site = side->own->leaf_count; i < side->own->organ_count; i++, site++) {
        size_t partner = side->foliage->partners[site];
        Organ organ = side->own->organs[i],
              other = partner == NONE ? (Organ){side->foliage->elsewhere[site], organ.heading,
                                                organ.left, .colour = organ.colour}
                                      : side->other->organs[partner - side->other->leaf_count];
        organ.position = between(other.position, organ.position, side->nearness);
        turn_towards(side, other.heading, other.left, &organ.heading, &organ.left);
        organ.size = between(other.size, organ.size, side->nearness);
        organ.colour = side->nearness < 0.5 ? other.colour : organ.colour;
        if (draws(side, partner) && !drawing_add_organ(out, organ))
            return false;
    }
    return true;
}

static bool draw_polygons(const Side *side, Drawing *out) {
    const Drawing *own = side->own, *other = side->other;
    bool drawn = true;
    for (size_t i = 0; drawn && i < own->polygon_count; i++) {
        Polygon polygon = own->polygons[i];
        size_t partner = side->foliage->partners[own->leaf_count + own->organ_count + i];
        if (!draws(side, partner))
            continue;
        const Point3 *others =
            partner == NONE
                ? side->foliage->corners + polygon.first
                : other->corners.items +
                      other->polygons[partner - other->leaf_count - other->organ_count].first;
        drawn = drawing_open_polygon(out);
        for (size_t k = 0; drawn && k < polygon.count; k++)
            drawn = drawing_add_corner(
                out, between(others[k], own->corners.items[polygon.first + k], side->nearness));
        drawn = drawn && drawing_close_polygon(out, polygon.colour);
    }
    return drawn;
}

bool morph_draw(const Morph *morph, double share, Drawing *out) {
    for (size_t own = 2; own-- > 0;) {
        Side side = {morph->drawings[own], morph->drawings[1 - own], &morph->lines[own],
                     &morph->foliage[own], own ? share : 1 - share,  own == 1};
        if (!draw_lines(&side, out) || !draw_leaves(&side, out) || !draw_organs(&side, out) ||
            !draw_polygons(&side, out))
            return false;
    }
    return true;
}
