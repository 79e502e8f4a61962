/* One picture of a grown subject, and all that the window shows around it. */
#ifndef WORKER_PICTURE_H
#define WORKER_PICTURE_H

#include "grown.h"

void draw_picture(Grown *grown, const Subject *subject, const Request *request, Canvas *picture,
                  Reply *reply);

#endif
