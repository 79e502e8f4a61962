#include "palette.h"

#include "canvas.h"
#include "lsystems/engine/fractint_turtle.h"

bool is_dark(Rgb colour) {
    return 3 * (colour >> 16 & 0xff) + 6 * (colour >> 8 & 0xff) + (colour & 0xff) < 1100;
}

Rgb depth_colour(double share, bool on_dark) {
    static const Rgb on_light[] = {0x3a2530, 0x28506b, 0x1b8272, 0x55a943, 0xb9bd24};
    static const Rgb on_black[] = {0x9a7088, 0x4f93bd, 0x35b8a0, 0x8fd964, 0xf4ec5c};
    const Rgb *stops = on_dark ? on_black : on_light;
    int place = share >= 1 ? 1023 : share > 0 ? (int)(share * 1024) : 0;
    return pixel_mix(stops[place / 256], stops[place / 256 + 1], (uint32_t)place % 256);
}

bool has_own_colours(const System *system) {
    return system->fractint
               ? system_uses_any(system, "c<>")
               : system->uses['\''] || (system->uses[';'] && !system->is_ordinary[';']) ||
                     system->uses[','] || system_has(system, KEY_COLOURS);
}

Rgb numbered_colour(const System *system, int number, bool on_dark) {
    /* Bark first, then ever lighter greens, then flowers. */
    static const Rgb plant[] = {0x5b4330, 0x5d5430, 0x55652f, 0x47762f, 0x3d8432, 0x459235,
                                0x569f38, 0x69ab3b, 0x7eb540, 0x95bf45, 0xb0c84b, 0xe0c034,
                                0xe58a2c, 0xd0503c, 0xe08aae, 0x8468b8};
    /* Okabe and Ito's colours, for files that expect a screen's palette. */
    static const Rgb screen[] = {0xcc79a7, 0x0072b2, 0x009e73, 0x56b4e9,
                                 0xd55e00, 0x8f5fb0, 0xe69f00};
    const Setting *given = &system->settings[KEY_COLOURS];
    size_t index = number > 0 ? (size_t)number : 0;
    if (given->given)
        return given->colours[index % given->count];
    if (system->cpfg && number == 0)
        return on_dark ? 0x8fd964 : 0x47762f;
    if (system->fractint || system->cpfg)
        return system->fractint && number == FRACTINT_INK
                   ? (on_dark ? 0xf0f0f0 : 0x303038)
                   : screen[index % (sizeof screen / sizeof *screen)];
    return plant[index % (sizeof plant / sizeof *plant)];
}

Rgb foliage_colour(const System *system, int number) {
    if (has_own_colours(system) && !system_has(system, KEY_LEAF_COLOUR))
        return numbered_colour(system, number, false);
    return system_has(system, KEY_LEAF_COLOUR) ? system->settings[KEY_LEAF_COLOUR].colours[0]
                                               : USUAL_LEAF;
}

Rgb organ_colour(const System *system, const Organ *organ) {
    const OrganShape *shape = &system->organs[organ->name];
    return shape->has_colour ? shape->colour : foliage_colour(system, organ->colour);
}
