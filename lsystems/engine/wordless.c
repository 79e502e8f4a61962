#include "wordless.h"

#include "brackets.h"
#include "forecast.h"
#include "lab/trees/trees.h"
#include "lsystems/answers/exercises.h"
#include "turtles.h"
#include "words.h"

/* Deeper than this, the summaries take more memory than they save. */
enum { MOST_LEVELS = 1000 };

/* Counts of brackets are signed, so the limit is that of an int64_t. */
static const double LONGEST_COUNTED = 9e18;

bool can_count(const System *system) {
    return system->simple && !system->fractint && !system->interpretation.count &&
           !system_has(system, KEY_REVOLVE) && !system_has(system, KEY_FOREST) &&
           system_choice(system, KEY_REWRITING) == REWRITING_PARALLEL &&
           exercises_written("count_symbols nesting_of");
}

bool can_stream_lines(const System *system) {
    return can_count(system) && has_bare_turtle(system) && !system_has(system, KEY_RANDOMNESS) &&
           exercises_written("stream_lines");
}

bool can_summarise(const System *system) {
    return can_stream_lines(system) && !system->rules.successor['['] &&
           !system->rules.successor[']'] && system->generations <= MOST_LEVELS &&
           exercises_written("summarise visible_lines");
}

static Nesting nesting_of_word(const System *system) {
    Nesting of[256] = {['['] = {.change = 1, .highest = 1}, [']'] = {.change = -1, .lowest = -1}},
            next[256];
    for (size_t symbol = 0; symbol < 256; symbol++)
        of[symbol].draws = system->draws[symbol];
    /* Only what the axiom leads to is known not to overflow, and only up to the level that it
     * needs. */
    unsigned first_seen[256];
    memset(first_seen, 0xff, sizeof first_seen);
    for (const char *symbol = system->axiom_text; *symbol; symbol++)
        first_seen[(unsigned char)*symbol] = 0;
    for (unsigned round = 0; round < 256 && round < system->generations; round++)
        for (size_t symbol = 0; symbol < 256; symbol++)
            for (const char *part = first_seen[symbol] == round ? system->rules.successor[symbol]
                                                                : NULL;
                 part && *part; part++)
                if (first_seen[(unsigned char)*part] > round)
                    first_seen[(unsigned char)*part] = round + 1;
    for (unsigned level = 1; level <= system->generations; level++) {
        for (size_t symbol = 0; symbol < 256; symbol++) {
            const char *successor = first_seen[symbol] <= system->generations - level
                                        ? system->rules.successor[symbol]
                                        : NULL;
            next[symbol] = successor ? nesting_of(successor, of) : of[symbol];
        }
        memcpy(of, next, sizeof of);
    }
    return nesting_of(system->axiom_text, of);
}

bool count_figures(const System *system, Figures *figures, Problems *problems) {
    uint64_t counts[256];
    *figures = (Figures){0};
    if (!forecast_fits(system, LONGEST_COUNTED, "for counting", problems))
        return false;
    Status status = count_symbols(system->axiom_text, &system->rules, system->generations, counts,
                                  &figures->symbols);
    if (status != STATUS_OK)
        return report_status("count_symbols", status, problems);
    for (size_t symbol = 0; symbol < 256; symbol++) {
        figures->lines += system->draws[symbol] ? counts[symbol] : 0;
        figures->leaves += system->is_leaf[symbol] && !system->draws[symbol] ? counts[symbol] : 0;
    }
    Nesting nesting = nesting_of_word(system);
    figures->max_depth = (long)nesting.deepest_line;
    figures->stack_depth = (long)nesting.highest;
    if (counts['{'] != counts['}'] && system_choice(system, KEY_TURTLE) == TURTLE_FREE)
        return report_unbalanced(system, "{}", problems);
    return nesting.change || nesting.lowest ? report_unbalanced(system, "[]", problems)
                                            : check_nesting((double)nesting.highest, problems);
}

static Pose pose_of(Matrix frame) {
    return pose_tidied((Pose){
        {0, 0, 0}, frame_axis(frame, HEADING), frame_axis(frame, LEFT), frame_axis(frame, UP)});
}

static void fill_table(const System *system, ActionTable *table) {
    static const struct {
        char symbol;
        Matrix (*rotation)(double degrees);
        double sense;
    } turns[] = {{'+', r_u, 1}, {'-', r_u, -1}, {'&', r_l, 1},   {'^', r_l, -1}, {'>', r_h, 1},
                 {'/', r_h, 1}, {'<', r_h, -1}, {'\\', r_h, -1}, {'|', r_u, 0}};
    *table = (ActionTable){.action = {['['] = DO_PUSH, [']'] = DO_POP, ['f'] = DO_MOVE},
                           .step = system_number(system, KEY_STEP)};
    for (size_t i = 0; i < sizeof turns / sizeof *turns; i++) {
        unsigned char symbol = (unsigned char)turns[i].symbol;
        table->action[symbol] = DO_TURN;
        table->turn[symbol] = pose_of(turns[i].rotation(
            symbol == '|' ? 180 : turns[i].sense * system_angle(system, turns[i].symbol)));
    }
    for (size_t symbol = 0; symbol < 256; symbol++)
        if (system->draws[symbol])
            table->action[symbol] = DO_DRAW;
}

bool stream_all_lines(const System *system, LineSink *sink) {
    ActionTable table;
    fill_table(system, &table);
    Walker walker = {&table, sink, pose_of(turtle_settings(system).start), {0}};
    Status status = stream_lines(system->axiom_text, &system->rules, system->generations, &walker);
    free(walker.stack.items);
    return status == STATUS_OK;
}

Summarised *summarised_new(const System *system) {
    Summarised *summarised = malloc(sizeof *summarised);
    if (!summarised)
        return NULL;
    *summarised = (Summarised){system, .start = pose_of(turtle_settings(system).start),
                               .levels = calloc(system->generations + 1, sizeof(Summaries))};
    fill_table(system, &summarised->table);
    if (!summarised->levels ||
        !summarise_levels(&system->rules, &summarised->table, system->generations,
                          summarised->levels) ||
        !summarise(system->axiom_text, &summarised->levels[system->generations],
                   &summarised->whole)) {
        summarised_free(summarised);
        return NULL;
    }
    summarised->whole.bounds.centre =
        pose_point(&summarised->start, summarised->whole.bounds.centre);
    return summarised;
}

void summarised_free(Summarised *summarised) {
    if (summarised)
        free(summarised->levels);
    free(summarised);
}

Status summarised_visit(const Summarised *summarised, Sight *sight, LineSink *sink) {
    const System *system = summarised->system;
    Walker walker = {&summarised->table, sink, summarised->start, {0}};
    Status status = visible_lines(system->axiom_text, &system->rules, system->generations,
                                  summarised->levels, sight, &walker);
    free(walker.stack.items);
    return status;
}
