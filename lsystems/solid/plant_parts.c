#include "plant_parts.h"

#include "foliage.h"
#include "fused.h"
#include "lsystems/read/limits.h"
#include "parts.h"
#include "tubes.h"

Finish finish_of(const Plant *plant, ModelOptions options) {
    const System *system = plant->system;
    if (options.has_finish || system_has(system, KEY_FINISH))
        return options.has_finish ? options.finish : (Finish)system_choice(system, KEY_FINISH);
    return is_curve(plant) && !system_has(system, KEY_FOREST) &&
                   !system_has(system, KEY_BARK_COLOUR) && !system_has(system, KEY_BARK_IMAGE)
               ? FINISH_PLAIN
               : FINISH_NATURAL;
}

static bool add_limbs(Model *model, const Limbs *limbs, ModelOptions options, Bodies *bodies,
                      Problems *problems) {
    SkinKind kind =
        options.has_skin ? options.skin : (SkinKind)system_choice(limbs->plant->system, KEY_SKIN);
    if (bodies)
        return add_limb_capsules(bodies, limbs) || report_model_failure(model, "", problems);
    if (kind == SKIN_FUSED)
        return add_fused_limbs(model, limbs, options, problems);
    if (options.thickness > 0)
        report_warning(problems, NOWHERE, "--thickness has no effect on tubes; add --skin fused");
    const char *failed = add_tubes(model, limbs, options.detail);
    return !failed || report_model_failure(model, failed, problems);
}

bool add_plant(Model *model, const Plant *plant, ModelOptions options, Bodies *bodies,
               Problems *problems) {
    double lines = (double)plant->drawing.segment_count;
    if (lines * system_number(plant->system, KEY_SUBDIVIDE) > MAX_SOLID_LINES)
        return report_error(problems, plant->system->settings[KEY_ITERATIONS].offset,
                            "%s lines are too many for a solid, whose limit is %s after "
                            "subdividing; try fewer generations",
                            count_text(lines).text, count_text(MAX_SOLID_LINES).text);
    Limbs limbs;
    const char *failed = limbs_build(&limbs, plant);
    bool added = (!failed || report_model_failure(model, failed, problems)) &&
                 add_limbs(model, &limbs, options, bodies, problems) &&
                 (options.bare || add_foliage(model, &limbs, problems)) &&
                 check_parts(model, problems);
    limbs_free(&limbs);
    return added;
}
