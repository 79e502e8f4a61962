/* The figures of W3 to W7, W9 and W10. Each calls just its own function, on inputs whose results
 * are known in another way. */
#ifndef WORKER_GEOMETRY_FIGURES_H
#define WORKER_GEOMETRY_FIGURES_H

#include "figure.h"

void draft_degree_to_rad(Drafting *drafting);
void draft_mult_mat_vector(Drafting *drafting);
void draft_mult_mat(Drafting *drafting);
void draft_r2d(Drafting *drafting);
void draft_move2d(Drafting *drafting);
void draft_rotations(Drafting *drafting);
void draft_move3d(Drafting *drafting);

#endif
