#include "plant.h"

#include "forest.h"
#include "single_plant.h"

bool plant_grow(Plant *plant, const System *system, Growth growth, Problems *problems) {
    *plant = (Plant){.system = system};
    return system_has(system, KEY_FOREST) ? forest_draw(plant, problems)
                                          : grow_single(plant, system, growth, problems);
}
