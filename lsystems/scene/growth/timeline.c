#include "timeline.h"

#include "lsystems/engine/failures.h"
#include "lsystems/solid/foliage.h"
#include "lsystems/support/memory.h"

/* Lines, leaves, organs and corners of one keyframe. Beyond these, frames would take seconds. */
static const double MOST_PARTS = 1.5e6, MOST_SOLID_PARTS = 4e5;

bool can_grow(const System *system) {
    return !system_has(system, KEY_FOREST) && system->generations > 0 &&
           next_rule(&(RuleCursor){.system = system});
}

static double part_count(const Drawing *drawing) {
    return (double)(drawing->segment_count + drawing->leaf_count + drawing->organ_count +
                    drawing->corners.count);
}

/* Warnings are dropped: an early generation may well draw nothing. */
static bool grow_generation(Timeline *timeline, unsigned generation, Plant *plant,
                            Problems *problems) {
    Problems own = {0};
    timeline->growing.generations = generation;
    bool grown = plant_grow(plant, &timeline->growing,
                            timeline->whole->solid ? GROW_BRANCHES : GROW_LINES, &own);
    if (!grown && problems && first_error(&own))
        report_error(problems, first_error(&own)->offset, "%s", first_error(&own)->message);
    problems_free(&own);
    return grown;
}

/* Each generation has scales of its own, and leaves at its own tips. These are worked in. */
static bool grow_keyframe(Timeline *timeline, size_t index, Plant *plant, Problems *problems) {
    plant_free(plant);
    if (!grow_generation(timeline, timeline->schedule.keyframes[index].generation, plant, problems))
        return false;
    Drawing *drawing = &plant->drawing;
    Limbs limbs = {0};
    bool has_tips = timeline->whole->solid && system_has(&timeline->growing, KEY_TIP_LEAVES),
         grown = !has_tips || (!limbs_build(&limbs, plant) && add_tip_leaves(&limbs, drawing));
    limbs_free(&limbs);
    for (size_t i = 0; plant->width_scale > 0 && i < drawing->segment_count; i++)
        drawing->segments[i].width *= plant->width_scale;
    for (size_t i = 0; i < drawing->leaf_count; i++)
        drawing->leaves[i].size *= plant->leaf_length;
    return grown || report_status("leaves_at_tips", STATUS_NO_MEMORY, problems);
}

/* The last extent, unless an earlier one sticks out of it. */
static Extent common_extent(const Extent *extents, size_t count) {
    Extent common = extent_empty(), last = extents[count - 1];
    for (size_t i = 0; i < count; i++) {
        extent_add(&common, extents[i].low);
        extent_add(&common, extents[i].high);
    }
    extent_close_box(&common);
    if (norm(minus(common.low, last.low)) + norm(minus(common.high, last.high)) <
        0.03 * extent_size(&last))
        return last;
    for (size_t i = 0; i < count * OUTLINE_BANDS; i++) {
        const Extent *each = &extents[i / OUTLINE_BANDS];
        Point3 place = extent_centre(&common), away = minus(extent_centre(each), place);
        place.x += hypot(away.x, away.z) + each->radius[i % OUTLINE_BANDS];
        place.y =
            between(each->low, each->high, ((double)(i % OUTLINE_BANDS) + 0.5) / OUTLINE_BANDS).y;
        extent_add(&common, place);
    }
    return common;
}

/* Grows each keyframe once, for its extent. Generations that add little are taken in strides. */
static bool choose_keyframes(Timeline *timeline, Extent *extents, Problems *problems) {
    Schedule *schedule = &timeline->schedule;
    unsigned all = timeline->whole->plant.system->generations, stride = 1;
    double parts = 0, most = timeline->whole->solid ? MOST_SOLID_PARTS : MOST_PARTS;
    for (unsigned generation = 0;;
         generation = all - generation > stride ? generation + stride : all) {
        Plant plant;
        progress_report(timeline->options.progress, "growing", (double)generation / all);
        if (!grow_generation(timeline, generation, &plant, schedule->count < 2 ? problems : NULL)) {
            plant_free(&plant);
            return schedule->count >= 2;
        }
        double factor = part_count(&plant.drawing) / fmax(1, parts);
        if (parts == 0 && factor == 0 &&
            generation < all) /* of those with nothing to see, one will do */
            schedule->count = 0;
        parts = part_count(&plant.drawing);
        extents[schedule->count] = plant.extent;
        schedule->keyframes[schedule->count++] =
            (Keyframe){generation, parts > 0 ? extent_size(&plant.extent) : 0};
        timeline->step = usual_step(&plant);
        drawing_free(&plant.drawing);
        timeline->last = plant;
        if (generation == all || schedule->count == MOST_KEYFRAMES ||
            (schedule->count >= 2 && parts > 1000 && parts * factor > most))
            return true;
        stride = factor < 1.5 && 2 * stride <= all / 24 ? 2 * stride : stride;
    }
}

/* A keyframe's time holds its size so far. While the plant is a speck, time passes quickly. */
static void pace(Schedule *schedule) {
    double largest = 1e-300, time = 0;
    for (size_t i = 0; i < schedule->count; i++)
        largest = fmax(largest, schedule->keyframes[i].time);
    schedule->keyframes[0].time = 0;
    for (Keyframe *end = schedule->keyframes + 1; end < schedule->keyframes + schedule->count;
         end++)
        end->time = time +=
            (0.04 + pow(end->time / largest, 0.6)) * (end->generation - end[-1].generation);
    for (size_t i = 0; i < schedule->count; i++)
        schedule->keyframes[i].time /= time;
}

bool timeline_init(Timeline *timeline, const Scene *whole, ModelOptions options,
                   Problems *problems) {
    const System *system = whole->plant.system;
    *timeline = (Timeline){.whole = whole,
                           .options = options,
                           .growing = *system,
                           .showing = *system,
                           .frame_time = -1};
    if (!can_grow(system))
        return report_error(problems, NOWHERE, "it has no generations to grow through");
    timeline->showing.settings[KEY_TIP_LEAVES].numbers[0] = 0;
    Extent *extents = allocate(MOST_KEYFRAMES + 1, sizeof *extents);
    const Schedule *schedule = &timeline->schedule;
    bool chosen = choose_keyframes(timeline, extents, problems);
    if (chosen) {
        unsigned last = schedule->keyframes[schedule->count - 1].generation;
        if (last < system->generations)
            report_warning(problems, NOWHERE,
                           "the growth is shown up to generation %u; later ones are too large",
                           last);
        timeline->last.extent = common_extent(extents, schedule->count);
        extents[schedule->count] =
            last < system->generations ? timeline->last.extent : whole->model.extent;
        timeline->solid_extent = common_extent(extents, schedule->count + 1);
        pace(&timeline->schedule);
    }
    free(extents);
    timeline->last.system = &timeline->showing;
    timeline->last.width_scale = timeline->last.width_scale > 0;
    timeline->last.leaf_length = 1;
    timeline->options.progress = NULL;
    timeline->options.has_finish = true;
    timeline->options.finish = whole->model.finish;
    return chosen;
}

void timeline_free(Timeline *timeline) {
    scene_free(&timeline->frame);
    morph_free(&timeline->morph);
    plant_free(&timeline->plants[0]);
    plant_free(&timeline->plants[1]);
    *timeline = (Timeline){0};
}

static bool go_to_step(Timeline *timeline, size_t end, Problems *problems) {
    Plant *plants = timeline->plants;
    bool is_next = timeline->end > 0 && timeline->end + 1 == end;
    timeline->end = 0;
    morph_free(&timeline->morph);
    if (is_next) {
        Plant earlier = plants[0];
        plants[0] = plants[1];
        plants[1] = earlier;
    }
    if ((!is_next && !grow_keyframe(timeline, end - 1, &plants[0], problems)) ||
        !grow_keyframe(timeline, end, &plants[1], problems))
        return false;
    if (!morph_init(&timeline->morph, &plants[0].drawing, &plants[1].drawing,
                    extent_size(&plants[1].extent)))
        return report_status("", STATUS_NO_MEMORY, problems);
    timeline->end = end;
    return true;
}

Scene *timeline_frame(Timeline *timeline, double time, Problems *problems) {
    Scene *frame = &timeline->frame;
    size_t end = step_at(&timeline->schedule, time);
    if (time == timeline->frame_time)
        return frame;
    timeline->frame_time = -1;
    scene_free(frame);
    if (end != timeline->end && !go_to_step(timeline, end, problems))
        return NULL;
    *frame = (Scene){timeline->last, timeline->whole->solid, .step = timeline->step};
    frame->plant.figures.symbols = timeline->plants[1].figures.symbols;
    frame->plant.figures.lines = timeline->plants[1].figures.lines;
    frame->plant.figures.stack_depth = timeline->plants[1].figures.stack_depth;
    if (!morph_draw(&timeline->morph, share_of_step(&timeline->schedule, time),
                    &frame->plant.drawing)) {
        report_status("", STATUS_NO_MEMORY, problems);
        return NULL;
    }
    if (frame->solid && !model_of_plant(&frame->model, &frame->plant, timeline->options, problems))
        return NULL;
    frame->model.extent = timeline->solid_extent;
    frame->model.ground =
        frame->model.finish == FINISH_PLAIN ? timeline->solid_extent.low.y : frame->model.ground;
    timeline->frame_time = time;
    return frame;
}
