#include "single_plant.h"

#include "lsystems/support/machine.h"
#include "measure.h"
#include "stored_plant.h"

bool grow_single(Plant *plant, const System *system, Growth growth, Problems *problems) {
    *plant = (Plant){.system = system};
    double start = seconds_now();
    if (growth == GROW_PICTURE && can_summarise(system)) {
        if (!count_figures(system, &plant->figures, problems))
            return false;
        plant->derive_seconds = seconds_now() - start;
        plant->summarised = summarised_new(system);
        /* It may not shrink to a picture: its brackets may span rules, or its lines all coincide.
         */
        if (!plant->summarised || !measure_summarised(plant)) {
            summarised_free(plant->summarised);
            *plant = (Plant){.system = system};
        }
    }
    if (!plant->summarised && !grow_stored(plant, growth, problems))
        return false;
    plant->interpret_seconds = seconds_now() - start - plant->derive_seconds;
    if (plant->extent.not_finite)
        return report_error(problems, NOWHERE,
                            "the drawing has a position or a width that is not finite; look for "
                            "lengths that grow without end");
    if (!plant->figures.lines && !plant->drawing.leaf_count && !plant->drawing.organ_count &&
        !plant->drawing.polygon_count)
        report_warning(problems, system->axiom.offset,
                       "nothing is drawn in generation %u; `draw:` says which symbols draw lines, "
                       "and usually F and G do",
                       system->generations);
    return true;
}
