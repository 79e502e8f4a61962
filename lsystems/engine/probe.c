#include "probe.h"

#include "lab/practical/practical.h"
#include "turtles.h"
#include "words.h"

static bool add_text(Word *word, const char *symbols) {
    bool added = true;
    for (; added && *symbols; symbols++)
        added = word_push(word, (unsigned char)*symbols, NULL, 0, 0);
    return added;
}

/* Each probe draws one line ahead and one after a left turn. The full turtle gets a symbol of its
 * own for that. */
static bool add_probe(Word *word, bool plain) {
    const double right_angle = 90;
    return plain ? add_text(word, "[F][+F]")
                 : add_text(word, "[\x01][") && word_push(word, '+', &right_angle, 1, 0) &&
                       add_text(word, "\x01]");
}

static bool walk(const Plant *plant, const Word *word, Drawing *out, Problems *problems) {
    const System *system = plant->system;
    if (!is_plain(system)) {
        TurtleSettings settings = turtle_settings(system);
        settings.draws[1] = true;
        return walk_full(system, &settings, word, out, problems);
    }
    Text text = {0};
    for (size_t i = 0; i < word->count; i++)
        text_add_char(&text, (char)word->modules[i].symbol);
    bool walked = walk_plain(system, text_string(&text), out, problems);
    text_free(&text);
    return walked;
}

static Pose pose_from(const Segment *lines, double left_angle) {
    Point3 heading = normalised(minus(lines[0].to, lines[0].from)),
           turned = normalised(minus(lines[1].to, lines[1].from));
    Point3 left = minus(turned, times(dot(turned, heading), heading));
    left = norm(left) < 1e-6 ? any_perpendicular(heading)
                             : times(remainder(left_angle, 360) < 0 ? -1 : 1, normalised(left));
    return (Pose){lines[0].from, heading, left, cross(heading, left)};
}

bool probe_after(const Plant *plant, size_t done, Probe *probe, Problems *problems) {
    bool plain = is_plain(plant->system), built = true;
    *probe = (Probe){.done = done < plant->word.count ? done : plant->word.count,
                     .turtle = pose_at_rest()};
    Word word = {0};
    long polygons = 0;
    for (size_t i = 0; built && i < probe->done; i++) {
        unsigned char symbol = plant->word.modules[i].symbol;
        probe->depth = probe->depth + (symbol == '[') - (symbol == ']');
        polygons += (symbol == '{') - (symbol == '}');
        built = word_push_copy(&word, &plant->word, i);
    }
    size_t probes = 1 + (probe->depth < PROBED_LEVELS ? probe->depth : PROBED_LEVELS);
    for (; built && polygons > 0; polygons--)
        built = add_text(&word, "}");
    for (size_t level = 0; built && level <= probe->depth; level++)
        built =
            (level == 0 || add_text(&word, "]")) && (level >= probes || add_probe(&word, plain));

    Drawing drawing = {0};
    bool walked = built ? walk(plant, &word, &drawing, problems)
                        : report_status("", STATUS_NO_MEMORY, problems);
    if (walked && drawing.segments && drawing.segment_count >= 2 * probes) {
        probe->lines_drawn = drawing.segment_count - 2 * probes;
        for (size_t i = 0; i < probes; i++)
            *(i ? &probe->saved[i - 1] : &probe->turtle) =
                pose_from(&drawing.segments[probe->lines_drawn + 2 * i],
                          plain ? system_angle(plant->system, '+') : 90);
    }
    drawing_free(&drawing);
    word_free(&word);
    return walked;
}

size_t probe_step_of_line(const Plant *plant, size_t index) {
    for (size_t i = 0; i < plant->word.count; i++)
        if (plant->system->draws[plant->word.modules[i].symbol] && index-- == 0)
            return i + 1;
    return plant->word.count;
}
