/* From where the plant is seen. Start with zeros. */
#ifndef STATE_VIEWPOINT_H
#define STATE_VIEWPOINT_H

#include "lsystems/draw/shapes.h"

typedef struct {
    View view;
    bool own; /* if not, the worker chooses it */
    bool spinning, has_orbited;
    double spun_at;
    unsigned revision; /* changes when it moves */
} Viewpoint;

void viewpoint_reset(Viewpoint *viewpoint);

/* Takes the worker's choice, unless it has been moved. */
void viewpoint_see(Viewpoint *viewpoint, View view);

/* The point of `picture` under (x, y) stays there. False if it can go no closer. */
bool viewpoint_zoom(Viewpoint *viewpoint, double factor, bool solid, Box picture, int x, int y);

/* In heights of the picture, and in degrees. */
void viewpoint_pan(Viewpoint *viewpoint, double right, double down);
void viewpoint_orbit(Viewpoint *viewpoint, double right, double down, bool solid);

/* The turntable. A tick turns it as far as the time since the last calls for. */
void viewpoint_toggle_spin(Viewpoint *viewpoint, double now);
void viewpoint_tick(Viewpoint *viewpoint, double now);

#endif
