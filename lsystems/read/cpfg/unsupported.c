#include "unsupported.h"

#include "compiler.h"
#include "lab/given/commands.h"

#include <string.h>

/* By the start of a command's spelling. With no feature, it is carried out or does not show. */
static const struct {
    const char *start, *feature;
    bool is_vital;
} COMMANDS[] = {{"?E", "an outside program for its environment (?E)", true},
                {"?(", "sub-L-systems", true},
                {"@G", "smooth tubes (@Gs, @Gc, @Ge)", false},
                {"{(", "smooth tubes ({ with a parameter)", false},
                {"@#", "cross-sections (@#)", false},
                {"@L", "labels (@L)", false},
                {"@S", "shell commands (@S), which are never run", false},
                {"@Tx", "textures (@Tx)", false},
                {"@PS", "surfaces that rules define (@PS, @PC, @PD)", false},
                {"@Tp", "the correction of twist (@Tp, @Tf)", false},
                {"@T", NULL, false},
                {"@D", NULL, false},
                {"@O", NULL, false},
                {"@o", NULL, false},
                {"@c", NULL, false},
                {"@v", NULL, false},
                {"@R", NULL, false},
                {"@M", NULL, false},
                {"@!", NULL, false},
                {"@PC", NULL, false},
                {"@PD", NULL, false}};

enum { COMMAND_COUNT = sizeof COMMANDS / sizeof *COMMANDS };

typedef struct {
    const System *system;
    Problems *problems;
    bool told[COMMAND_COUNT], told_unknown[256], told_surface[256];
    bool has_bare_turn, has_roll, sets_elasticity;
} Inspection;

static void warn(Problems *problems, size_t offset, const char *feature) {
    report_warning(
        problems, offset,
        "this model uses %s; that is missing here, so the picture may differ from cpfg's", feature);
}

static bool inspect_module(Inspection *inspection, const Rule *rule, size_t index) {
    const Template *module = &rule->successor[index];
    char spelling[LONGEST_COMMAND + 1] = {(char)module->symbol, module->count ? '(' : '\0'};
    for (size_t k = 1; !module->count && k < LONGEST_COMMAND && index + k < rule->successor_count;
         k++)
        spelling[k] = (char)module[k].symbol;
    unsigned char next = (unsigned char)spelling[1];
    inspection->has_bare_turn |= !module->count && strchr("+-&^\\/", module->symbol);
    inspection->has_roll |= strchr("\\/", module->symbol) != NULL;
    inspection->sets_elasticity |= starts_with(spelling, "@Ts") || starts_with(spelling, "@Ti") ||
                                   starts_with(spelling, "@Td");
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        if (!starts_with(spelling, COMMANDS[i].start))
            continue;
        if (COMMANDS[i].is_vital)
            return report_missing_feature(inspection->problems, rule->offset, COMMANDS[i].feature);
        if (COMMANDS[i].feature && !inspection->told[i])
            warn(inspection->problems, rule->offset, COMMANDS[i].feature);
        return inspection->told[i] = true;
    }
    if (module->symbol == '@' && !inspection->told_unknown[next])
        report_warning(inspection->problems, rule->offset,
                       "%.2s is no command that is known here, so it does nothing", spelling);
    else if (module->symbol == '~' && next &&
             inspection->system->organs[next].kind != SHAPE_PATCH &&
             !inspection->told_surface[next])
        report_warning(inspection->problems, rule->offset,
                       "the view file gives no surface %c, so it is left out", next);
    inspection->told_unknown[next] |= module->symbol == '@';
    inspection->told_surface[next] |= module->symbol == '~';
    return true;
}

static bool inspect_rule(Inspection *inspection, const Rule *rule) {
    for (size_t i = 0; i < rule->successor_count; i++)
        if (!inspect_module(inspection, rule, i))
            return false;
    return true;
}

bool report_unsupported(const System *system, ViewFacts view, Problems *problems) {
    Inspection inspection = {.system = system, .problems = problems};
    bool is_possible = inspect_rule(&inspection, &system->axiom), told_context = false;
    for (RuleCursor at = {.system = system}; is_possible && next_rule(&at);) {
        is_possible = inspect_rule(&inspection, at.rule);
        /* cpfg reads these from the word as it was before the step, or before any rule was applied.
         */
        bool sees_new_word = at.grammar == &system->decomposition ||
                             (at.grammar == &system->interpretation &&
                              system_number(system, KEY_INTERPRETATION_DEPTH) > 1);
        if (sees_new_word && rule_is_specific(at.rule) && !told_context)
            warn(problems, at.rule->offset, "contexts in decomposition or in a deep homomorphism");
        told_context |= sees_new_word && rule_is_specific(at.rule);
    }
    bool bends = view.has_tropism && (view.is_elastic || inspection.sets_elasticity);
    if (bends && view.has_other_tropism)
        warn(problems, NOWHERE, "a torque, or a tropism with an angle or an intensity");
    if (bends && inspection.has_roll)
        warn(problems, NOWHERE, "rolls under a tropism, whose twist cpfg corrects");
    if (!view.is_found && inspection.has_bare_turn)
        report_warning(problems, NOWHERE,
                       "there is no view file (.v) of the same name beside this model, so its "
                       "angle is cpfg's default of 45 degrees");
    return is_possible;
}
