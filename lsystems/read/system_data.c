#include "system_data.h"

#include "lsystems/support/memory.h"

#include <string.h>

double system_angle(const System *system, char symbol) {
    static const char symbols[] = "+-&^><";
    const char *found = strchr(symbols, symbol == '/' ? '>' : symbol == '\\' ? '<' : symbol);
    Key own = found ? (Key)(KEY_LEFT_ANGLE + (found - symbols)) : KEY_ANGLE;
    return system_number(system, system_has(system, own) ? own : KEY_ANGLE);
}

bool system_uses_any(const System *system, const char *symbols) {
    for (; *symbols; symbols++)
        if (system->uses[(unsigned char)*symbols])
            return true;
    return false;
}

bool next_rule(RuleCursor *cursor) {
    const System *system = cursor->system;
    const Grammar *const grammars[] = {&system->grammar, &system->decomposition,
                                       &system->interpretation};
    for (; cursor->list / 256 < 3; cursor->list++, cursor->index = 0) {
        cursor->grammar = grammars[cursor->list / 256];
        const RuleList *list = &cursor->grammar->of[cursor->list % 256];
        if (cursor->index < list->count) {
            cursor->rule = &list->rules[cursor->index++];
            return true;
        }
    }
    return false;
}

TurtleSettings system_vocabulary(const System *system) {
    TurtleSettings settings = {0};
    memcpy(settings.draws, system->draws, sizeof settings.draws);
    memcpy(settings.is_leaf, system->is_leaf, sizeof settings.is_leaf);
    memcpy(settings.is_organ, system->is_organ, sizeof settings.is_organ);
    memcpy(settings.is_ordinary, system->is_ordinary, sizeof settings.is_ordinary);
    return settings;
}

Word successor_outline(const Rule *rule) {
    Word word = {.modules = allocate(rule->successor_count + 1, sizeof(Module)),
                 .count = rule->successor_count,
                 .numbers = allocate(MAX_PARAMETERS, sizeof(double))};
    for (size_t i = 0; i < word.count; i++)
        word.modules[i] = (Module){.symbol = rule->successor[i].symbol,
                                   .count = (uint8_t)rule->successor[i].count};
    return word;
}
