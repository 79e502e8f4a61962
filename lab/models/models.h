/* The contracts of the set `models`, B1 to B14. handout.md explains each with an example.
 * Leave this file as it is. Angles are in degrees, and pointer arguments are never NULL. A function
 * that appends and returns false has run out of memory. H, L and U are the turtle's heading, left
 * and up. A shape's own axes are x = -L, y = H and z = U. */
#ifndef LAB_MODELS_H
#define LAB_MODELS_H

#include "../given/contour.h"
#include "../given/mesh.h"
#include "../given/rewriter.h"
#include "../given/shapes.h"
#include "../given/walk.h"
#include "../grammars/grammars.h"
#include "../trees/trees.h"

#define GOLDEN_ANGLE 137.50776405003785

/* B1. Whether the polygon that the { at `index` opens has a . of its own: one that comes before its
 * } or the end of the word, and is in no polygon within it. */
bool polygon_has_dots(const Word *word, size_t index);

/* Does what module `index` means for polygons. If it moves the turtle, it has done so already.
 *     {   opens a polygon, and pushes on walk->dotted whether it has dots (never, if
 *         settings->is_ordinary marks the dot). One that has none starts with a corner.
 *     }   closes the innermost in the turtle's colour, and pops; STATUS_UNBALANCED if none is open
 *     f   makes a corner, and so does F if it draws
 *     .   makes a corner in a polygon that has dots
 *     any other symbol that draws makes a corner in a polygon that has none
 * A corner is at the turtle and goes to the innermost open polygon, if there is one. It is left out
 * if that polygon's last corner is exactly there. Returns STATUS_NO_MEMORY or STATUS_OK otherwise.
 */
Status polygon_act(Walk *walk, const Word *word, size_t index, const TurtleSettings *settings,
                   Drawing *out);

/* B2. Each appends a shape of size 1 whose triangles face the way of its normals.
 * The sphere is about the origin. It has `rings` + 1 rows (rings ≥ 2), from the bottom (-y) to the
 * top at equal angles, of 2 · rings + 1 vertices. A row starts and ends towards -z, and goes round
 * by way of -x. u and v grow evenly from 0 to 1, along a row and from row to row. Triangles that
 * would have two corners at a pole are left out. */
bool add_unit_sphere(Mesh *mesh, size_t rings);

/* The disc lies in the plane z = 0 and faces +z. Its vertices are the origin and then `sides`
 * (≥ 3) on the rim, anticlockwise from +x. u is x + 0.5 and v is y + 0.5. */
bool add_unit_disc(Mesh *mesh, size_t sides);

/* The box stands on the origin: x and z are within ±0.5, and y is from 0 to 1. Each of its sides
 * has 4 vertices and 2 triangles of its own, and shows the whole of an image. */
bool add_unit_box(Mesh *mesh);

/* B3. The point at `t` on the cubic Bézier curve with these control points, and the curve's
 * derivative there. */
Point3 bezier_point(const Point3 control[4], double t);
Point3 bezier_tangent(const Point3 control[4], double t);

/* The patch at (u, v). The normal is (the derivative by u) × (the derivative by v), normalised.
 * Where that product is 0, as at a pointed tip, it is taken a thousandth of the way from there to
 * (0.5, 0.5). */
Vertex patch_vertex(const BezierPatch *patch, double u, double v);

/* Appends `steps` + 1 rows (steps ≥ 1) of as many vertices, at even steps of u along a row and of v
 * from row to row, and two triangles for each cell, which face the way of the normals. */
bool add_patch(Mesh *mesh, const BezierPatch *patch, size_t steps);

/* B4. The organ that a COMMAND_ORGAN places: at the turtle, with its H, L and colour and the
 * command's name. Three or more parameters give the size in x, y and z. Otherwise the first, or
 * else 1, gives all three. The size is multiplied by walk->scale. But ORGAN_SPHERE and ORGAN_DISC
 * with no parameter have just the turtle's width for a size, and only they are `sized_by_width`. */
Organ organ_at(const Walk *walk, Command command);

/* Where a point of the organ's shape is in the world. */
Point3 organ_point(const Organ *organ, Point3 own);

/* Appends a copy of `shape`, placed as the organ, whose sizes are not below 0. u and v stay.
 * Normals stay at right angles to the stretched surface, and have length 1 unless it has no area.
 */
bool add_organ(Mesh *mesh, const Mesh *shape, const Organ *organ);

/* B5. The turtle at floret number n (not below 0) of a flat head about it, by Vogel's formula:
 * rolled right by n · divergence, and then moved by spacing · √n along its new -U, which is the way
 * that & tips it. All else stays. */
Turtle floret_on_disc(Turtle turtle, double n, double spacing, double divergence);

/* The same on a cylinder about H: rolled, and moved by `radius` along -U and n · rise along H. */
Turtle floret_on_cylinder(Turtle turtle, double n, double radius, double rise, double divergence);

/* B6. Carries out a command of given/commands.h. s is walk->scale. A parameter that is missing is
 * 0, unless it says otherwise here.
 *     #(w)            the width becomes w · s; with no w, it stays
 *     ;(i) ,(i)       the colour becomes colour_number(i); with no i, i is the colour + 1 or - 1
 *     ~X @O @o @c     adds the organ of B4
 *     @D(k) @Di(k) @Dd(k)    s becomes k, s · k or s / k; with no k, k is 1
 *     @v              level_frame
 *     @R(x,y,z)       turns the frame by the least angle until H has that direction. Where H × it
 * is nearly zero (after normalising), it turns by r_u(180) if that is backwards
 *     @M(x,y,z)       jumps to that point of the world
 *     @m(x,y,z)       moves by s times that along a shape's own axes
 *     @P(n,c,a)       floret_on_disc with the spacing c · s; with no c, c is 1
 *     @Y(n,r,h,a)     floret_on_cylinder with r · s and h · s; with no r or h, it is 1
 * With no a, a is GOLDEN_ANGLE. Any other command does nothing. False: out of memory. */
bool command_act(Walk *walk, Command command, Drawing *out);

/* B7. Carries out the command or the module that starts at `index`.
 *     a command but .   command_act
 *     [ ]               save and restore the turtle and the scale, with depths as in T7
 *     anything else     turtle_act, and then polygon_act, which alone makes corners
 * For turtle_act, walk->scale multiplies the length of a move (also settings->step), the size of a
 * leaf (also 1) and the w of !(w). Returns as T7 does. */
Status model_step(Walk *walk, const Word *word, size_t index, const TurtleSettings *settings,
                  Drawing *out);

/* Draws the whole word from walk_start on, a command or a module at a time. Returns as T7 does. */
Status model_walk(const Word *word, const TurtleSettings *settings, Drawing *out);

/* B8. Shares out `total` (not below 0) among `count` parts, into `sizes`. A size or a weight below
 * 0 counts as 0. Parts that do not stretch get their size, or shrink in proportion if together they
 * are too large. The others share what is left by weight, and get 0 if they all weigh 0. */
void split_sizes(double total, const Share *shares, size_t count, double *sizes);

/* How many equal parts of about `size` (above 0) fill `total`: the quotient rounded, but at
 * least 1. */
double split_count(double total, double size);

/* Appends the parts of the rule's split. The box is like that of B2, and its sizes in x, y and z
 * are the predecessor's three variables. It is cut along rule->split.axis, from the low end on: by
 * split_sizes, or into split_count equal parts. Each part whose size there is above 0 becomes
 * [@m(x,y,z)S(w,h,d)]: the shift from the box's origin to its own, its symbol and its sizes, all
 * born at `birth`. Returns STATUS_OK, STATUS_NO_MEMORY, or STATUS_NOT_FINITE if a part's size is
 * not finite, or a repeat's is not above 0. */
Status produce_split(const Rule *rule, const Bindings *bindings, unsigned birth, Word *out);

/* B9. Gives each variable the value of its expression, one after the other. */
void run_assignments(const Assignments *assignments, Bindings *bindings);

/* Whether the rule fits at module `index`, with its variables in rewriter->bindings. In this order:
 * its predecessor fits there and rule->more fits the modules that follow at once, with nothing
 * stepped over; rewriter->left holds at the first of them all and rewriter->right at the last;
 * rule->before is run; and the condition holds. */
bool match_rule(const Rule *rule, const Word *word, size_t index, const bool ignored[256],
                Rewriter *rewriter);

/* As G7, with match_rule and rewriter->random. Weighted rules compete if rule_is_specific says the
 * same of them, or grammar->as_written is set. Before all else, if grammar->is_random and the
 * symbol has a rule, CHANCE_VARIABLE becomes random_unit(&rewriter->random). */
const Rule *pick_rule(const Grammar *grammar, const Word *word, size_t index, Rewriter *rewriter);

/* B10. Where a cut from module `index` on stops: at the first ] that closes no [ from there on, or
 * else at word->count. */
size_t end_of_cut(const Word *word, size_t index);

/* Appends `word` to `out`, rewritten from left to right. Where pick_rule gives a rule, its
 * `after` is run, and produce (or for a split produce_split) replaces its whole predecessor. The
 * old birth is that of the predecessor's first module. The new one is the generation number if
 * `is_step`, and else the old one. Where there is no rule, the whole command that starts there is
 * copied (see command_at). If `is_step`, a % is dropped with all up to its end_of_cut. Sets
 * rewriter->applied. Returns as G8 does, with rewriter->culprit. */
Status rewrite_all(const Word *word, const Grammar *grammar, bool is_step, Rewriter *rewriter,
                   Word *out);

/* The same as a step in which nothing is cut and at most one rule is applied. It draws
 * u = random_unit(&rewriter->random). The place is the first where pick_rule gives a rule, trying
 * the start of each command from module floor(u · word->count) on, and then from module 0. */
Status rewrite_one(const Word *word, const Grammar *grammar, Rewriter *rewriter, Word *out);

/* B11. Replaces `word` by what rewrite_all (not as a step) makes of it, again and again: `depth`
 * times, or until a pass applies no rule. Before each pass word->count is taken from
 * rewriter->budget, and if that is too small it returns STATUS_OVERFLOW. It passes on any status of
 * rewrite_all but STATUS_OK. word->limit stays, and holds for every pass. `word` stays the caller's
 * to free, and after a failed pass holds as much as that pass made. */
Status rewrite_to_depth(Word *word, const Grammar *grammar, unsigned depth, Rewriter *rewriter);

/* B12. Walks the word as model_walk does, and writes into each query where the turtle is (?P) or
 * which way its H, L or U points (?H, ?L, ?U): x, y and z, as far as the query has parameters. More
 * than three are left alone. Returns as model_walk does, but a word may end with brackets open. */
Status answer_queries(Word *word, const TurtleSettings *settings);

/* B13. Whether the point is within the region or on its surface. */
bool region_contains(Region region, Point3 point);

/* Appends `word` to `out`, pruned. A ?P whose command_point lies in none of the `count` regions is
 * dropped with all up to its end_of_cut. Unless `stump` is 0, a module with
 * that symbol, no parameters and the birth of the ? takes their place. False: out of memory. */
bool prune_word(const Word *word, const TurtleSettings *settings, const Region *regions,
                size_t count, unsigned char stump, Word *out);

/* B14. How far `point` is outside the capsule, or below 0 how far inside: its distance from the
 * nearest point of the line, less the radius there. The radius changes linearly along the line. A
 * line of length 0 is a ball of from_radius. */
double capsule_distance(Capsule capsule, Point3 point);

/* The lesser of a and b, less h² / (4 · blend) if h = blend - |a - b| is above 0. `blend` is 0 or
 * more, and `a` may be INFINITY. */
double smooth_min(double a, double b, double blend);

/* The field of all the capsules, in which those of one limb follow each other. A limb is as far as
 * its nearest capsule (the first, of equally near ones). The result starts as INFINITY, and takes
 * in each limb in turn by smooth_min, with the mean of that capsule's two radii for the blend. */
double limbs_distance(const Capsule *capsules, size_t count, Point3 point);

/* Adds the surface of contour->field to contour->mesh, from the cube `start` on. In a cube, walk
 * round each of CUBE_FACES. Wherever the walk enters the solid, a line leads from that crossing to
 * the next one, where it leaves again. These lines join into loops, and contour_fill fills each.
 * Every cube beyond a face that has a line is done too, once. No other cube is looked at, so the
 * work grows with the surface and not with the volume. False: out of memory. */
bool march(Contour *contour, Cell start);

/* For the compiler's warnings. */
MUST_USE_RESULT_OF(bezier_point);
MUST_USE_RESULT_OF(bezier_tangent);
MUST_USE_RESULT_OF(patch_vertex);
MUST_USE_RESULT_OF(organ_at);
MUST_USE_RESULT_OF(organ_point);
MUST_USE_RESULT_OF(floret_on_disc);
MUST_USE_RESULT_OF(floret_on_cylinder);
MUST_USE_RESULT_OF(split_count);
MUST_USE_RESULT_OF(end_of_cut);
MUST_USE_RESULT_OF(region_contains);
MUST_USE_RESULT_OF(capsule_distance);
MUST_USE_RESULT_OF(smooth_min);
MUST_USE_RESULT_OF(limbs_distance);

#endif
