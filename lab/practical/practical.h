/* The contracts of the practical, W1 to W12. handout.md explains each with an example.
 *
 * Leave this file as it is: grading uses the instructor's copy. Put declarations of your own in a
 * new .h file in this folder, and shared helpers in a new .c file. Both are picked up.
 *
 * Throughout: angles are in degrees, pointer arguments are never NULL, and a number counts as
 * right when it agrees to 9 digits, which `double` gives and `float` does not. */
#ifndef LAB_PRACTICAL_H
#define LAB_PRACTICAL_H

#include "../given/geometry.h"
#include "../given/lines.h"
#include "../given/lsystem.h"
#include "../given/must_use.h"
#include "../given/not_started.h"
#include "../given/random.h"
#include "../given/status.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* W1. Replaces every symbol of `word` by its successor, all at the same time. A symbol with no
 * rule stays. Any byte but '\0' is a symbol, also one above 127.
 * Returns a new string that the caller frees, even when it is empty, or NULL when memory runs out.
 * A word of a million symbols must take no more than about a second. */
char *derivation(const char *word, const Rules *rules);

/* W2. The word after `n` derivations of `axiom`.
 * Returns a new string that the caller frees, also for n = 0, or NULL when memory runs out.
 * The words in between are freed in both cases. */
char *generation(const char *axiom, const Rules *rules, unsigned n);

/* W3. The same angle in radians. It keeps its sign and is not reduced to one turn. */
double degree_to_rad(double degrees);

/* W4. The product m·v, of size m.rows. If m.cols is not v.size, a Vector of size 0. */
Vector mult_mat_vector(Matrix m, Vector v);

/* W5. The product a·b, of a.rows × b.cols. If a.cols is not b.rows, a 0 × 0 Matrix. */
Matrix mult_mat(Matrix a, Matrix b);

/* W6. The 2 × 2 matrix that turns anticlockwise. With c and s the angle's cosine and sine:
 *     c -s
 *     s  c */
Matrix r2d(double degrees);

/* W7. from + r·(distance, 0), for a 2 × 2 matrix r. */
Point2 move2d(Point2 from, Matrix r, double distance);

/* W8. Walks a turtle along `word` and appends the lines that it draws to `out`, in order.
 * The turtle starts at `start` with the orientation r2d(system->init_angle).
 *     F G   draw a line of system->distance and move to its end
 *     +     turn left by system->left_angle
 *     -     turn right by system->right_angle
 *     [ ]   save and restore both position and orientation
 * Nesting has no fixed limit, and a word may have a million symbols.
 * Every other symbol is ignored, and so are system->axiom and system->rules.
 * Returns STATUS_OK, STATUS_UNBALANCED for a stray ] or an unclosed [, or STATUS_NO_MEMORY when
 * lines2d_push or an allocation fails. `out` stays the caller's to free in every case. */
Status axiom_to_line2d(const char *word, Point2 start, const LSystem2d *system, Lines2d *out);

/* W9. The 3 × 3 rotations about the turtle's up, left and heading axes:
 *     r_u = c -s  0     r_l =  c  0  s     r_h = 1  0  0
 *           s  c  0            0  1  0           0  c -s
 *           0  0  1           -s  0  c           0  s  c */
Matrix r_u(double degrees);
Matrix r_l(double degrees);
Matrix r_h(double degrees);

/* W10. from + r·(distance, 0, 0), for a 3 × 3 matrix r. */
Point3 move3d(Point3 from, Matrix r, double distance);

/* W11. As W8, in space. The orientation starts as r_u(system->init_angle), and each turn
 * multiplies it on the RIGHT by:
 *     +  r_u(left_angle)          -  r_u(-right_angle)
 *     &  r_l(down_angle)          ^  r_l(-up_angle)
 *     >  r_h(roll_right_angle)    <  r_h(-roll_left_angle)
 * A line's depth is the number of brackets that are open when it is drawn. */
Status axiom_to_line3d(const char *word, Point3 start, const LSystem3d *system, Lines3d *out);

/* W12. As W11, but angles and lengths vary at random. How is up to you, within two rules:
 * the same `seed` gives the same lines, and a `randomness` of 0 gives the lines of W11.
 * `randomness` runs from 0 to 1; 0.2 might mean "up to 20% more or less". See given/random.h. */
Status axiom_to_line3d_rand(const char *word, Point3 start, const LSystem3d *system,
                            double randomness, uint64_t seed, Lines3d *out);

/* For the compiler's warnings. */
MUST_USE_RESULT_OF(derivation);
MUST_USE_RESULT_OF(generation);
MUST_USE_RESULT_OF(degree_to_rad);
MUST_USE_RESULT_OF(mult_mat_vector);
MUST_USE_RESULT_OF(mult_mat);
MUST_USE_RESULT_OF(r2d);
MUST_USE_RESULT_OF(move2d);
MUST_USE_RESULT_OF(r_u);
MUST_USE_RESULT_OF(r_l);
MUST_USE_RESULT_OF(r_h);
MUST_USE_RESULT_OF(move3d);

#endif
