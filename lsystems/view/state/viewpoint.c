#include "viewpoint.h"

#include "lsystems/scene/scene.h"

static const double DEGREES_A_SECOND = 24, FRAME_SECONDS = 1.0 / 40;

static void moved(Viewpoint *viewpoint) {
    viewpoint->own = true;
    viewpoint->revision++;
}

void viewpoint_reset(Viewpoint *viewpoint) {
    viewpoint->own = viewpoint->spinning = false;
    viewpoint->revision++;
}

void viewpoint_see(Viewpoint *viewpoint, View view) {
    if (!viewpoint->own)
        viewpoint->view = view;
}

bool viewpoint_zoom(Viewpoint *viewpoint, double factor, bool solid, Box picture, int x, int y) {
    View *view = &viewpoint->view;
    double zoom = fmax(0.05, fmin(view->zoom * factor, solid ? MAX_SOLID_ZOOM : MAX_ZOOM));
    double change = (1 / view->zoom - 1 / zoom) / fmax(1, picture.height);
    if (zoom == view->zoom)
        return factor <= 1;
    view->pan.x += (x - picture.x - picture.width / 2.0) * change;
    view->pan.y -= (y - picture.y - picture.height / 2.0) * change;
    view->zoom = zoom;
    moved(viewpoint);
    return true;
}

void viewpoint_pan(Viewpoint *viewpoint, double right, double down) {
    viewpoint->view.pan.x -= right / viewpoint->view.zoom;
    viewpoint->view.pan.y += down / viewpoint->view.zoom;
    moved(viewpoint);
}

void viewpoint_orbit(Viewpoint *viewpoint, double right, double down, bool solid) {
    View *view = &viewpoint->view;
    view->yaw = remainder(view->yaw - right, 360);
    view->pitch = fmax(solid ? fmin(-8, view->pitch) : -89, fmin(89, view->pitch + down));
    viewpoint->has_orbited = true;
    viewpoint->spinning = false;
    moved(viewpoint);
}

void viewpoint_toggle_spin(Viewpoint *viewpoint, double now) {
    View *view = &viewpoint->view;
    viewpoint->spinning = !viewpoint->spinning;
    viewpoint->spun_at = now;
    if (view->yaw == 0 &&
        view->pitch == 0) /* from straight ahead, a turn only looks like a squeeze */
        view->pitch = view->fit_pitch = 14;
}

void viewpoint_tick(Viewpoint *viewpoint, double now) {
    if (!viewpoint->spinning || now < viewpoint->spun_at + FRAME_SECONDS)
        return;
    viewpoint->view.yaw = remainder(
        viewpoint->view.yaw + DEGREES_A_SECOND * fmin(0.5, now - viewpoint->spun_at), 360);
    viewpoint->spun_at = now;
    moved(viewpoint);
}
