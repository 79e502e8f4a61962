/* Growth between generations, and its GIF. */
#include "systems.h"

#include "lsystems/read/bundle.h"
#include "lsystems/scene/growth/timeline.h"

#include <gif_lib.h>

/* It lives until the next call. */
static Timeline *timeline_of(const char *text) {
    static Timeline timeline;
    Problems problems = {0};
    timeline_free(&timeline);
    cr_assert(timeline_init(&timeline, scene_of(text, GROW_PICTURE), (ModelOptions){0}, &problems));
    problems_free(&problems);
    return &timeline;
}

/* Between whole generations too. */
static Scene *frame_at(Timeline *timeline, double generation) {
    const Keyframe *end = timeline->schedule.keyframes + 1;
    while (end->generation < generation)
        end++;
    double share = (generation - end[-1].generation) / (end->generation - end[-1].generation);
    Scene *frame =
        timeline_frame(timeline, end[-1].time + share * (end->time - end[-1].time), &(Problems){0});
    cr_assert_not_null(frame);
    return frame;
}

static const char *lengths_at(Timeline *timeline, double generation) {
    const Drawing *drawing = &frame_at(timeline, generation)->plant.drawing;
    Text text = {0};
    for (size_t i = 0; i < drawing->segment_count; i++)
        text_printf(&text, "%.3g ",
                    norm(minus(drawing->segments[i].to, drawing->segments[i].from)));
    return keep(text_take(&text));
}

Test(growth, new_parts_lengthen_from_nothing) {
    Timeline *timeline = timeline_of("iterations: 2\naxiom: A\nA -> F[+F]A");
    cr_expect_str_eq(lengths_at(timeline, 0.5), "0.5 0.5 ");
    cr_expect_str_eq(lengths_at(timeline, 1.25), "1 1 0.25 0.25 ");
    cr_expect_str_eq(lengths_at(timeline, 2), "1 1 1 1 ");
    timeline = timeline_of("axiom: F[+F]F(1)\nF -> FF\nF(l) -> F(3 * l)");
    cr_expect_str_eq(lengths_at(timeline, 0.5), "0.75 0.75 1 0.5 2 ");
}

Test(growth, shed_parts_shrink) {
    cr_expect_str_eq(
        lengths_at(timeline_of("axiom: F[+BF(2)][-F]F\nB -> f(0)%\niterations: 2"), 1.75),
        "1 1 1 0.5 ");
}

Test(growth, leaves_unfold_and_ride_on_their_twigs) {
    const Drawing *drawing =
        &frame_at(timeline_of("leaf: L\nleaf_size: 2\naxiom: F(1)[+F]LA\nF(l) -> F(3)\nA -> FL"),
                  0.5)
             ->plant.drawing;
    cr_assert_eq(drawing->leaf_count, 2);
    cr_expect(drawing->leaves[0].size == 2 && drawing->leaves[1].size == 1);
    cr_expect_float_eq(drawing->leaves[0].position.y, 2, 1e-9);
    cr_expect_float_eq(drawing->leaves[1].position.y, 2.5, 1e-9);
}

Test(growth, organs_with_no_lines_move_and_do_not_fade) {
    const Drawing *drawing =
        &frame_at(timeline_of("axiom: f(2)@O(1)\nf(l) -> f(10)"), 0.5)->plant.drawing;
    cr_assert_eq(drawing->organ_count, 1);
    cr_expect(drawing->organs[0].size.x == 1 && fabs(drawing->organs[0].position.y - 6) < 1e-9);
}

static double farthest(const Drawing *from, const Drawing *to) {
    double worst = 0;
    for (size_t i = 0; i < from->segment_count; i++) {
        double least = INFINITY;
        for (const Segment *line = to->segments; line < to->segments + to->segment_count; line++) {
            Point3 along = minus(line->to, line->from), point = from->segments[i].to;
            double share = fmax(
                0, fmin(1, dot(minus(point, line->from), along) / (dot(along, along) + 1e-30)));
            least = fmin(least, norm(minus(between(line->from, line->to, share), point)));
        }
        worst = fmax(worst, least);
    }
    return worst;
}

Test(growth, nothing_jumps_when_a_generation_begins) {
    const char *const examples[] = {"fern",       "abop-1.24a", "snowflake", "hilbert",  "dragon",
                                    "stochastic", "oak",        "abop-2.8a", "abop-1.26"};
    for (size_t i = 0; i < sizeof examples / sizeof *examples; i++) {
        System system = *system_of(bundle_find(examples[i], ".lsys"));
        Scene whole, before;
        Timeline timeline;
        system.generations = 3;
        cr_assert(scene_grow(&whole, &system, GROW_LINES, &(Problems){0}) &&
                  timeline_init(&timeline, &whole, (ModelOptions){0}, &(Problems){0}));
        cr_expect_lt(farthest(&whole.plant.drawing, &frame_at(&timeline, 3)->plant.drawing), 1e-9,
                     "%s", examples[i]);
        system.generations = 2;
        cr_assert(scene_grow(&before, &system, GROW_LINES, &(Problems){0}));
        const Drawing *after = &frame_at(&timeline, 2 + 1e-9)->plant.drawing;
        cr_expect_lt(farthest(&before.plant.drawing, after) +
                         farthest(after, &before.plant.drawing),
                     1e-6, "%s", examples[i]);
        timeline_free(&timeline);
        scene_free(&before);
        scene_free(&whole);
    }
}

Test(growth, the_camera_stands_still_and_sees_every_generation) {
    Timeline *timeline = timeline_of("iterations: 3\naxiom: F(8)\nF(l) -> F(l / 2)");
    cr_expect_eq(scene_extent(frame_at(timeline, 0.1))->high.y, 8);
    cr_expect_eq(scene_extent(frame_at(timeline, 3))->high.y, 8);
}

Test(growth, many_generations_are_taken_in_strides) {
    const Schedule *schedule = &timeline_of("iterations: 2000\naxiom: A\nA -> F+(1)A")->schedule;
    cr_expect(schedule->count < 60 && generation_at(schedule, 1) == 2000);
}

static GifFileType *gif_of(const char *arguments) {
    int error;
    assert_status(shell("lsystems export %s -o t.gif --size 60x80", arguments), 0);
    GifFileType *gif = DGifOpenFileName(scratch("t.gif"), &error);
    cr_assert(gif && DGifSlurp(gif) == GIF_OK);
    return gif;
}

/* How many pixels the frame paints that are not the colour of the first one's corner. */
static size_t ink_in(const GifFileType *gif, int frame) {
    size_t count = 0;
    for (int i = 0; i < gif->SWidth * gif->SHeight; i++) {
        GifByteType index = gif->SavedImages[frame].RasterBits[i];
        count += index != 255 && index != gif->SavedImages[0].RasterBits[0];
    }
    return count;
}

Test(growth, a_gif_grows_or_turns) {
    int error;
    GifFileType *gif = gif_of("fern --frames 12");
    GifColorType paper = gif->SColorMap->Colors[gif->SavedImages[0].RasterBits[0]];
    cr_expect(gif->ImageCount == 12 && gif->SWidth == 60 && gif->SHeight == 80);
    cr_expect(paper.Red == 0xf8 && paper.Green == 0xf6 && paper.Blue == 0xf0);
    cr_expect_gt(ink_in(gif, 11), 10 * ink_in(gif, 0));
    DGifCloseFile(gif, &error);
    gif = gif_of("fern --frames 4 --animate turntable --background none");
    cr_expect_lt(3 * ink_in(gif, 1), ink_in(gif, 0), "a flat fern is thin from the side");
    cr_expect_gt(3 * ink_in(gif, 2), 2 * ink_in(gif, 0));
    DGifCloseFile(gif, &error);
    assert_contains(shell("echo 'axiom: F' | lsystems export - -o t.gif --animate growth").err,
                    "no generations");
    assert_status(shell("lsystems export fern -o t.png --frames 3"), 2);
}
