#include "check_turtle.h"

#include "check_limits.h"
#include "lab/given/vector.h"
#include "trace.h"

/* The harness's callbacks take no context. */
static TurtleUnderTest latest;
static const char *starved_text;

static void rerun(const char *text) {
    Word word = {0};
    Drawing drawing = {0};
    word_parse(&word, text);
    latest.walk(&word, &latest.settings, &drawing);
    drawing_free(&drawing);
    word_free(&word);
}

Status walk_traced(const TurtleUnderTest *turtle, const char *text, Drawing *out) {
    latest = *turtle;
    if (!out->limit)
        trace_offer(turtle->name, text, rerun);
    return turtle->walk(word_from(text), &turtle->settings, out);
}

static Walked walk_measured(const char *text) {
    Word word = {0};
    Drawing drawing = {0};
    word_parse(&word, text);
    heap_start_measuring();
    Walked walked = {.status = latest.walk(&word, &latest.settings, &drawing)};
    walked.count = drawing.segment_count;
    for (size_t i = 0; i < walked.count && i < 4; i++)
        walked.starts[i] = norm(drawing.segments[i].from) / latest.settings.step;
    drawing_free(&drawing);
    word_free(&word);
    return walked;
}

void expect_turtle_without_limits(const TurtleUnderTest *turtle) {
    latest = *turtle;
    expect_no_limits(turtle->name, walk_measured);
}

static size_t walk_starved(void) {
    Word word = {0};
    Drawing drawing = {0};
    word_parse(&word, starved_text);
    refuse_memory_soon();
    Status status = latest.walk(&word, &latest.settings, &drawing);
    allow_memory();
    size_t made = drawing.segment_count + drawing.leaf_count + drawing.corners.count;
    drawing_free(&drawing);
    word_free(&word);
    return status == STATUS_NO_MEMORY ? OUT_OF_MEMORY : status == STATUS_OK ? made : 0;
}

void expect_turtle_coping(const TurtleUnderTest *turtle, const char *text, size_t all) {
    latest = *turtle;
    starved_text = text;
    expect_coping_without_memory(show("%s(%s, settings, out)", turtle->name, text).text,
                                 walk_starved, all);
}
