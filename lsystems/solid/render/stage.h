/* Makes a model ready to be drawn. */
#ifndef RENDER_STAGE_H
#define RENDER_STAGE_H

#include "stage_data.h"

/* NULL when memory runs out. */
Stage *stage_new(const Model *model);
void stage_free(Stage *stage);

#endif
