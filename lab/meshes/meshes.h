/* The contracts of the set `meshes`, M1 to M10. handout.md explains each with an example.
 * Leave this file as it is. A function that returns false has run out of memory. What it was to
 * fill is then incomplete, but still the caller's to free. */
#ifndef LAB_MESHES_H
#define LAB_MESHES_H

#include "../given/grid.h"
#include "../given/mesh.h"
#include "../given/skeleton.h"
#include "../trees/trees.h"

/* M1. The lattice turtle's direction, whose components are -1, 0 or 1, after `symbol`:
 *     +   (x, z) moves to the next of (1,0) (1,-1) (0,-1) (-1,-1) (-1,0) (-1,1) (0,1) (1,1), round
 *         and round; from (0, 0) to (1, 0)
 *     -   to the one before; from (0, 0) to (-1, 0)
 *     *   y goes up by 1, but not above 1
 *     /   y goes down by 1, but not below -1
 * A result of (0, 0, 0) becomes (1, 0, 0). Other symbols change nothing. */
Point3 lattice_turn(Point3 direction, unsigned char symbol);

/* As turtle_walk, but the direction starts as (0, 1, 0) and only lattice_turn changes it, so a step
 * is the direction times its length. turtle_act carries out drawing symbols, leaf symbols, f, ! and
 * ', with a frame whose H is the direction, not normalised; L and U are any two at right angles to
 * it. Other symbols, braces too, are ignored. The settings have no tropism. */
Status lattice_walk(const Word *word, const TurtleSettings *settings, Drawing *out);

/* M2. Goes through `points` in order. One that is within `tolerance` (above 0) of a point in
 * `unique` is that point (any one, if there are several); any other is appended to `unique`, which
 * starts empty. index_of[i] gets the place of points[i] in `unique`. It takes linear time: see
 * given/grid.h. */
bool weld(const Point3 *points, size_t count, double tolerance, Points *unique, size_t *index_of);

/* M3. Fills the empty `out`. Its points are the segments' ends (from, to, from, to, ...), welded.
 * Each segment gives an edge, in order, with both radii half its width and `next` NONE. But it
 * gives none if its ends were welded together, or if the first edge to end at its `to` has the same
 * `from`: then it is that edge drawn again. Both lists of points are in rising order. */
bool skeleton_build(const Drawing *drawing, double tolerance, Skeleton *out);

/* M4. Joins edges into limbs. The first edge that ends at a point may get a `next`: among the later
 * edges that start there and do not double back (the dot product of the two directions is above
 * -0.5), the one with the greatest from_radius; of equally thick ones the straightest; of those
 * the first. Its to_radius then becomes that edge's from_radius, so that the limb has no step.
 * An edge with no `next` ends at half its from_radius. Takes linear time. */
bool join_limbs(Skeleton *skeleton);

/* M5. Splits each edge e into `pieces` (at least 1) equal edges, which become the edges e · pieces
 * to e · pieces + pieces - 1 and follow each other by `next`. Radii change linearly along them. Old
 * points keep their indices, and the new ones are appended edge by edge. */
bool subdivide(Skeleton *skeleton, size_t pieces);

/* One round of smoothing. Where an edge has a `next`, the joint between the two moves to
 * before / 4 + joint / 2 + after / 4, with `before` the edge's start and `after` the next's end.
 * The radius at the joint, on both edges, is averaged alike. All use the values from before. */
bool smooth(Skeleton *skeleton);

/* M6. A circle round a limb. `axis` points along the limb and `across` at the first vertex. Both
 * have length 1, and they are at right angles. */
typedef struct {
    Point3 centre, axis, across;
    double radius, v;
} Ring;

/* Appends sides + 1 vertices. Vertex k lies in the direction `across` turned about `axis` by
 * k / sides of a turn, which is also its normal. It has u = k / sides and the ring's v. Its
 * distance from the centre is radius · (1 + roughness · random_signed(random)), drawn for k = 0 to
 * sides - 1. The last vertex is exactly the first again, but with u = 1. */
bool add_ring(Mesh *mesh, Ring ring, size_t sides, double roughness, Random *random);

/* Appends 2 · sides triangles, which face outwards, between the ring whose vertices start at index
 * `lower` and the one further along the axis whose vertices start at `upper`. */
bool join_rings(Mesh *mesh, size_t lower, size_t upper, size_t sides);

/* Appends the vertex `apex`, and `sides` outward triangles from it to the ring that starts at
 * `first`. `at_end` says whether the apex lies ahead of the ring or behind it. */
bool close_ring(Mesh *mesh, size_t first, size_t sides, Vertex apex, bool at_end);

/* M7. How fine a skin is. */
typedef struct {
    size_t most_sides; /* for a limb that starts with `full_radius` or more */
    double full_radius, roughness;
} SkinOptions;

/* Thin limbs need fewer sides. */
static inline size_t skin_sides(SkinOptions options, double radius) {
    double sides = (double)options.most_sides * sqrt(fmin(1, radius / options.full_radius));
    return sides > 3 ? (size_t)sides : 3;
}

/* Appends one closed tube for each limb, in the order of their first edges. A limb starts with an
 * edge that is no edge's `next`, and its rings have skin_sides of that edge's from_radius. There is
 * one ring at each of its points, with the radius there. A ring's axis is the direction of its
 * edge, or at a joint the normalised sum of both. v starts at 0 and grows along each edge by
 * length / (2π · from_radius). All radii are above 0, and no joint turns right round.
 * No twist: the first `across` is any_perpendicular(axis). Each later one is the one before, turned
 * twice: by the least rotation that takes the old axis into the direction of the edge between the
 * two rings, and then by the least that takes this direction into the new axis.
 * No pinch: where the limb turns by an angle A, the ring is then mitred. Of each vertex's offset
 * from the centre, the part along (next direction - this direction) is divided by cos(A / 2).
 * Normals stay as add_ring made them.
 * After all rings of a limb, close_ring closes its start and then its end, with an apex one radius
 * beyond the ring along the axis, whose normal points that way, with u = 0.5 and the ring's v. */
bool skin(const Skeleton *skeleton, SkinOptions options, Random *random, Mesh *out);

/* M8. Appends a ball of 20 or of 80 outward faces. The 20 are the icosahedron of given/mesh.h. For
 * 80, each face is split into four at the middles of its sides. Every vertex lies at `radius` from
 * `centre`, and its normal points away from there. Faces need not share vertices. u and v are 0. */
bool add_polyhedron(Mesh *mesh, Point3 centre, double radius, size_t faces);

/* M9. Appends a flat leaf: a rectangle of 4 vertices and 2 triangles. The middle of its bottom side
 * is at leaf.position. It is leaf.size · length long, along leaf.heading, and leaf.size · width
 * wide, along leaf.left turned about the heading by `degrees`: call that S. Its vertices have (u,
 * v) of (0, 0), (1, 0), (1, 1) and (0, 1), in this order, with u = 0 on the side of S and v = 0 at
 * the bottom. Its front and its normals face heading × S. Heading and left have length 1. */
bool add_leaf_card(Mesh *mesh, Leaf leaf, double length, double width, double degrees);

/* For each edge that ends at a tip, in order, adds a Leaf there of size 1 and colour 0. Its heading
 * is the edge's direction, and its left is any_perpendicular of that, then levelled as in T2. */
bool leaves_at_tips(const Skeleton *skeleton, Drawing *out);

/* M10. One tree of a forest. */
typedef struct {
    Point3 position;
    size_t kind;
    uint64_t seed;
} Planting;

enum { TRIES_PER_TREE = 50 };

/* Finds places for up to `count` trees, with y = 0, spread evenly over the disc of `radius` about
 * the origin, and no two closer than `spacing` (above 0). It tries random places, and gives up
 * after TRIES_PER_TREE · count tries in all. Tree i is of kind i % kinds, and has a seed of its own
 * from random_bits. The same generator gives the same forest. `*planted` says how many it placed.
 */
bool plan_forest(size_t count, size_t kinds, double radius, double spacing, Random *random,
                 Planting *out, size_t *planted);

/* Appends a copy of `tree` to `forest`: scaled about the origin by `scale` (above 0), turned about
 * the vertical by `degrees`, and then moved to `position`. */
bool place_mesh(Mesh *forest, const Mesh *tree, Point3 position, double scale, double degrees);

/* For the compiler's warnings. */
MUST_USE_RESULT_OF(lattice_turn);

#endif
