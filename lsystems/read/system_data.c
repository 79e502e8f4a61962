#include "system_data.h"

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
