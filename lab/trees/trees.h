/* The contracts of the set `trees`, T1 to T11. handout.md explains each with an example.
 * Leave this file as it is. Angles are in degrees, pointer arguments are never NULL, and the
 * world's vertical is V = (0, 1, 0). A frame's columns are H, L and U: of length 1, at right
 * angles, and with U = H × L. given/vector.h has the arithmetic. "Nearly zero" means a length below
 * 1e-9. */
#ifndef LAB_TREES_H
#define LAB_TREES_H

#include "../given/turtle.h"
#include "../given/vector.h"
#include "../given/word.h"
#include "../practical/practical.h"

/* T1. The frame whose H points along `direction`, which is not zero but may have any length.
 * L is (0, 0, 1) × H, normalised, so that a direction in the plane gives the same frame as r_u.
 * Where that product is nearly zero, L is (0, 1, 0). */
Matrix frame_from_direction(Point3 direction);

/* The frame of an unturned turtle that turns left by `yaw`, then pitches down by `pitch`, then
 * rolls right by `roll`, each about its own axes. */
Matrix frame_from_euler(double yaw, double pitch, double roll);

/* T2. The frame rolled until L is level: H stays, L = V × H normalised, U = H × L.
 * Where V × H is nearly zero, the frame as it is. */
Matrix level_frame(Matrix frame);

/* T3. `point` turned about the line through the origin along `axis`, which is not zero but may have
 * any length. A positive angle is anticlockwise for someone at whom the axis points. */
Point3 rotate_about(Point3 point, Point3 axis, double degrees);

/* T4. The whole frame turned about H × tropism by susceptibility · |H × tropism| RADIANS.
 * `tropism` is used as given, not normalised. Where the product is nearly zero, nothing turns. */
Matrix bend(Matrix frame, Point3 tropism, double susceptibility);

/* T5. The frame after module `index`:
 *     + - & ^ > <   as in W11, by the first parameter or else by settings->angle[symbol]
 *     / \           like > and <
 *     |             r_u(180), whatever its parameters
 *     $             level_frame
 * Any other symbol leaves the frame as it is. */
Matrix turtle_turn(Matrix frame, const Word *word, size_t index, const TurtleSettings *settings);

/* T6. Carries out module `index`, which is no bracket and no brace. The first line that applies:
 *     draws[symbol]     moves along H by the first parameter or else settings->step, and adds the
 *                       Segment, with the turtle's width, depth and colour, turtle->segment as its
 *                       parent and the module's birth. It becomes turtle->segment. Then the frame
 *                       bends by the settings' tropism.
 *     is_leaf[symbol]   adds a Leaf at the turtle, with its H, L and colour. Its size is the
 *                       first parameter, or else 1.
 *     f                 moves as a drawing symbol does, but adds no segment and does not bend
 *     !                 sets the width to the first parameter, or else to width · narrowing
 *     '                 sets the colour to colour_number(first parameter), or else adds 1 to it
 *     anything else     turtle_turn
 * After either kind of move, the new position goes to drawing_add_corner.
 * False: out of memory. */
bool turtle_act(Turtle *turtle, const Word *word, size_t index, const TurtleSettings *settings,
                Drawing *out);

/* T7. Draws the whole word. The turtle starts at the origin with settings->start and
 * settings->width, with colour 0, depth 0 and segment NONE.
 *     [ ]   save and restore all of the turtle; between them its depth is one more
 *     {     opens a polygon, whose first corner is the turtle's position
 *     }     closes it, in the turtle's colour
 * Returns STATUS_OK, STATUS_NO_MEMORY, or STATUS_UNBALANCED for a bracket or a brace with no
 * partner. `out` stays the caller's to free in every case. */
Status turtle_walk(const Word *word, const TurtleSettings *settings, Drawing *out);

/* T8. Each of these sets the width of every segment. A drawing may have none. */

/* base · ratio^depth */
void thickness_by_depth(Drawing *drawing, double base, double ratio);

/* base · ratio^(its birth - the earliest birth of any segment) */
void thickness_by_age(Drawing *drawing, double base, double ratio);

/* base · (1 - taper · h) · (1 - taper · r), where h and r say how high the segment's `from` is and
 * how far from the y axis, each as a share of the greatest such value at any segment's `from` or
 * `to`. A height below 0 counts as 0. Where the greatest value is nearly zero, the share is 0. */
void thickness_by_position(Drawing *drawing, double base, double taper);

/* T9. Sets every width by the pipe model. A segment that is nobody's parent has the width `tip`.
 * For any other, width^exponent is the sum of its children's width^exponent. Takes linear time. */
void pipe_model(Drawing *drawing, double tip, double exponent);

/* T10. Appends copies of all that is in the drawing, turned about V by k · angle for k = 1, 2, ...
 * as long as k · angle < sector. `angle` is above 0. One whole copy follows another, in the order
 * of the original. The trunk is not copied: that is every segment with both ends nearly zero away
 * from the y axis. A copy's parent is the copy of its parent, or the parent itself if that is
 * trunk. Leaves, with their heading and left, and polygons are all copied. False: out of memory. */
bool revolve(Drawing *drawing, double angle, double sector);

/* T11. Appends `word` to `out` with a random first parameter on some modules. From left to right,
 * with one r = random_signed(random) for each of them:
 *     draws[symbol]       length · (1 + lengths · r)
 *     TURNING_SYMBOLS     angle + degrees · r
 * where length and angle are what the turtle would have used. Such a module keeps its birth and
 * has just that one parameter. All others, and all between { and }, are copied as they are.
 * False: out of memory. */
bool jitter_word(const Word *word, const TurtleSettings *settings, double lengths, double degrees,
                 Random *random, Word *out);

/* Turns each leaf three times, each by degrees · random_signed(random): about its up (heading ×
 * left), then its left, then its heading, each as the turn before left it. */
void jitter_leaves(Drawing *drawing, double degrees, Random *random);

/* For the compiler's warnings. */
MUST_USE_RESULT_OF(frame_from_direction);
MUST_USE_RESULT_OF(frame_from_euler);
MUST_USE_RESULT_OF(level_frame);
MUST_USE_RESULT_OF(rotate_about);
MUST_USE_RESULT_OF(bend);
MUST_USE_RESULT_OF(turtle_turn);

#endif
