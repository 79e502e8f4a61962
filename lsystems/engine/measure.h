/* Sets a plant's extent. */
#ifndef ENGINE_MEASURE_H
#define ENGINE_MEASURE_H

#include "plant_data.h"

/* From the stored drawing, leaves included. */
void plant_measure(Plant *plant);

/* From the summaries. False if they do not shrink to a picture. */
bool measure_summarised(Plant *plant);

#endif
