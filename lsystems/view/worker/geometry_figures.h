/* The figures of W3 to W7, W9 and W10. Each calls just its own function, on inputs whose results
 * are known in another way. */
#ifndef WORKER_GEOMETRY_FIGURES_H
#define WORKER_GEOMETRY_FIGURES_H

#include "figure.h"

void figure_degree_to_rad(FigureBuilder *builder);
void figure_mult_mat_vector(FigureBuilder *builder);
void figure_mult_mat(FigureBuilder *builder);
void figure_r2d(FigureBuilder *builder);
void figure_move2d(FigureBuilder *builder);
void figure_rotations(FigureBuilder *builder);
void figure_move3d(FigureBuilder *builder);

#endif
