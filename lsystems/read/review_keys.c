#include "review_keys.h"

/* A forest's trees grow by their own files. */
static void review_forest(const System *system, Problems *problems) {
    static const bool has_effect[KEY_COUNT] = {
        [KEY_NAME] = true,     [KEY_SEED] = true,  [KEY_STYLE] = true,   [KEY_CAMERA] = true,
        [KEY_FOREST] = true,   [KEY_TREES] = true, [KEY_SPACING] = true, [KEY_RADIUS] = true,
        [KEY_VARIANTS] = true, [KEY_FINISH] = true};
    static const bool shows_in_lines[KEY_COUNT] = {[KEY_COLOURS] = true,
                                                   [KEY_LEAF_COLOUR] = true,
                                                   [KEY_LEAF_WIDTH] = true,
                                                   [KEY_LEAF_TURN] = true};
    bool as_lines = system_choice(system, KEY_STYLE) == STYLE_LINES;
    for (Key key = 0; key < KEY_COUNT; key++)
        if (system_has(system, key) && !has_effect[key] && !(as_lines && shows_in_lines[key]))
            report_warning(problems, system->settings[key].offset,
                           "`%s` has no effect on a forest; set it in each tree's own file",
                           key_name(key).text);
    RuleCursor first = {.system = system};
    if (next_rule(&first))
        report_warning(problems, first.rule->offset,
                       "rules have no effect on a forest; put them in a tree's own file");
}

static void review_idle_keys(const System *system, Problems *problems) {
    static const Key needs[][2] = {{KEY_TREES, KEY_FOREST},   {KEY_VARIANTS, KEY_FOREST},
                                   {KEY_SPACING, KEY_FOREST}, {KEY_RADIUS, KEY_FOREST},
                                   {KEY_SECTOR, KEY_REVOLVE}, {KEY_STUMP, KEY_PRUNE}};
    for (size_t i = 0; i < sizeof needs / sizeof *needs; i++)
        if (system_has(system, needs[i][0]) && !system_has(system, needs[i][1]))
            report_warning(problems, system->settings[needs[i][0]].offset,
                           "`%s` has no effect without `%s`", key_name(needs[i][0]).text,
                           key_name(needs[i][1]).text);
    if (system_has(system, KEY_ORGAN) && (!system->uses['~'] || system->is_ordinary['~']))
        report_warning(problems, system->settings[KEY_ORGAN].offset,
                       system->uses['~']
                           ? "no organ is placed, since ~ is an ordinary symbol in this system"
                           : "no organ is placed; put a ~ before its letter in the word");
}

static bool review_shapes(const System *system, Problems *problems) {
    for (size_t name = 0; name < ORGAN_NAMES; name++) {
        const OrganShape *shape = &system->organs[name];
        if (shape->kind == SHAPE_PATCH && (shape->points.count == 0 || shape->points.count % 16))
            return report_error(problems, shape->offset,
                                "a patch has 16 points, but %zu follow; give four lines such as "
                                "`points: 0 0 0, 1 0 0, 2 0 0, 3 0 0`",
                                shape->points.count);
    }
    return !system->region_count || system->has_queries ||
           report_error(problems, system->settings[KEY_PRUNE].offset,
                        "a plant is pruned where it asks for its position; put `?P(0,0,0)` after "
                        "each line that may be cut");
}

bool review_keys(const System *system, Problems *problems) {
    const Setting *settings = system->settings;
    if (system_has(system, KEY_HEADING) && system_has(system, KEY_EULER))
        return report_error(problems, settings[KEY_EULER].offset,
                            "`heading` and `euler` both set the starting direction; remove one");
    if (system_has(system, KEY_IGNORE) && system_has(system, KEY_CONSIDER))
        return report_error(problems, settings[KEY_CONSIDER].offset,
                            "`ignore` and `consider` both say what a context sees; remove one");
    if (system_has(system, KEY_FOREST) && system_has(system, KEY_AXIOM))
        return report_error(
            problems, settings[KEY_FOREST].offset,
            "a forest is made of other systems and has no axiom; put it in a file of its own");
    if (system_has(system, KEY_FOREST)) {
        review_forest(system, problems);
        return true;
    }
    review_idle_keys(system, problems);
    if (system_has(system, KEY_TROPISM) != system_has(system, KEY_SUSCEPTIBILITY))
        report_warning(
            problems,
            settings[system_has(system, KEY_TROPISM) ? KEY_TROPISM : KEY_SUSCEPTIBILITY].offset,
            "nothing bends unless both `tropism` and `susceptibility` are set");
    return review_shapes(system, problems);
}
