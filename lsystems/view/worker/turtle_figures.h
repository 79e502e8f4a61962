/* The figures of W8, W11 and W12: a twig, whose expected lines are written out. */
#ifndef WORKER_TURTLE_FIGURES_H
#define WORKER_TURTLE_FIGURES_H

#include "figure.h"

void figure_axiom_to_line2d(FigureBuilder *builder);
void figure_axiom_to_line3d(FigureBuilder *builder);
void figure_axiom_to_line3d_rand(FigureBuilder *builder);

#endif
