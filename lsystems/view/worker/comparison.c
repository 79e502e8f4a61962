#include "comparison.h"

#include "lsystems/engine/measure.h"
#include "lsystems/view/recordings/recordings.h"
#include "turtle_state.h"

#include <stdio.h>

Recording recording_for(Plant *plant, const char *example) {
    Recording recording = {recorded_word(example), recorded_lines(example)};
    size_t own = plant->drawing.segment_count;
    for (size_t i = 0; i < recording.lines.count; i++)
        drawing_add_segment(
            &plant->drawing,
            (Segment){recording.lines.items[i].from, recording.lines.items[i].to, .parent = NONE});
    plant_measure(plant);
    plant->drawing.segment_count = own;
    return recording;
}

/* Whether the module is the one that is written at `*text`, which moves past it. */
static bool is_written_at(const char **text, const Word *word, size_t index) {
    bool same = (unsigned char)*(*text)++ == word->modules[index].symbol;
    size_t count = 0;
    for (char *end; **text == (count ? ',' : '('); *text = end, count++) {
        double number = strtod(*text + 1, &end);
        same &= count < word->modules[index].count &&
                fabs(word_parameters(word, index)[count] - number) <= 1e-6 * (1 + fabs(number));
    }
    *text += count > 0;
    return same && count == word->modules[index].count;
}

/* The first module that is not as recorded, or SIZE_MAX. */
static size_t compare_words(const char *recorded, const Plant *plant, Stepping *stepping) {
    const Word *word = &plant->word;
    const char *start = recorded;
    size_t i = 0;
    while (i < word->count && *recorded != '\n' && is_written_at(&recorded, word, i)) {
        start = recorded;
        i++;
    }
    if (i == word->count && *start == '\n')
        return SIZE_MAX;
    char *should = *start == '\n' ? format("it should end before symbol %zu", i + 1)
                                  : format("from symbol %zu it should read %.*s", i + 1,
                                           (int)fmin(12, (double)strcspn(start, "\n")), start);
    snprintf(stepping->verdict, sizeof stepping->verdict,
             "The word differs, so the turtle is not to blame: %s. Run: make test-%s", should,
             plant->system->simple ? "generation" : "grammars");
    free(should);
    return i;
}

static bool is_as_recorded(Segment got, Line3d wanted) {
    return got.depth == wanted.depth &&
           norm(minus(got.from, wanted.from)) + norm(minus(got.to, wanted.to)) <
               1e-6 * (1 + norm(wanted.to));
}

static void describe_line(Segment got, Line3d wanted, size_t index, Stepping *stepping) {
    bool starts_off = !(norm(minus(got.from, wanted.from)) < 5e-7 * (1 + norm(wanted.to)));
    Point3 should = starts_off ? wanted.from : wanted.to, does = starts_off ? got.from : got.to;
    snprintf(stepping->verdict, sizeof stepping->verdict,
             "Line %zu differs. It should %s at (%.2f, %.2f, %.2f), depth %d; yours has (%.2f, "
             "%.2f, %.2f), depth %d.",
             index + 1, starts_off ? "start" : "end", should.x, should.y, should.z, wanted.depth,
             does.x, does.y, does.z, got.depth);
}

static size_t compare_lines(const Lines3d *expected, const Drawing *drawing, Stepping *stepping) {
    size_t i = 0;
    while (i < drawing->segment_count && i < expected->count &&
           is_as_recorded(drawing->segments[i], expected->items[i]))
        i++;
    if (i == drawing->segment_count && i == expected->count) {
        snprintf(stepping->verdict, sizeof stepping->verdict,
                 "The word is right. All %zu lines are as expected.", i);
        return SIZE_MAX;
    }
    if (i == drawing->segment_count || i == expected->count)
        snprintf(stepping->verdict, sizeof stepping->verdict,
                 "The word is right, but your turtle draws %zu lines for it, and %zu are expected.",
                 drawing->segment_count, expected->count);
    else
        describe_line(drawing->segments[i], expected->items[i], i, stepping);
    return i;
}

size_t compare_with(const Recording *recording, const Plant *plant, Stepping *stepping) {
    size_t symbol = compare_words(recording->word, plant, stepping);
    if (symbol == SIZE_MAX)
        stepping->difference = compare_lines(&recording->lines, &plant->drawing, stepping);
    stepping->differs = symbol != SIZE_MAX || stepping->difference != SIZE_MAX;
    return symbol < plant->word.count ? symbol + 1 : step_of_line(plant, stepping->difference);
}
