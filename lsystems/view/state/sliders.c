#include "sliders.h"

#include "lsystems/read/limits.h"
#include "scroll.h"
#include "settings.h"

#include <stdio.h>

typedef struct {
    const Values *values;
    Slider *list;
    size_t count;
} Listing;

/* With no label it takes the key's name. */
static void add(Listing *listing, const char *label, Key key, size_t index, double least,
                double most, double notch) {
    const Values *values = listing->values;
    double value = key == KEY_DEFINE ? values->defines[index].value : values->numbers[key][index];
    if (!values->matters[key])
        return;
    Slider *slider = &listing->list[listing->count++];
    *slider = (Slider){"", key, index, value, fmin(least, value), fmax(most, value), notch};
    snprintf(slider->label, sizeof slider->label, "%s", label ? label : key_name(key).text);
}

/* A ratio and an angle want different scales, and only the value hints at which it is. */
static void add_define(Listing *listing, size_t index) {
    double value = listing->values->defines[index].value, size = fabs(value),
           most = size <= 2     ? 2
                  : size <= 10  ? 10
                  : size <= 360 ? 360
                                : 2 * size;
    add(listing, listing->values->defines[index].name, KEY_DEFINE, index, value < 0 ? -most : 0,
        most,
        size <= 2    ? 0.01
        : size <= 10 ? 0.1
                     : 1);
}

static void add_direction(Listing *listing) {
    static const char *const angles[] = {"start: turn", "start: pitch", "start: roll"},
                             *const parts[] = {"heading x", "heading y", "heading z"};
    for (size_t i = 0; i < 3; i++) {
        add(listing, angles[i], KEY_EULER, i, -180, 180, 1);
        if (listing->values->heading_count > 1)
            add(listing, parts[i], KEY_HEADING, i, -1, 1, 0.05);
    }
    if (listing->values->heading_count <= 1)
        add(listing, NULL, KEY_HEADING, 0, -180, 180, 1);
}

size_t sliders_list(const Sliders *sliders, Slider list[MOST_SLIDERS]) {
    static const char *const tropisms[] = {"tropism x", "tropism y", "tropism z"};
    const Values *values = &sliders->values;
    Listing listing = {values, list, 0};
    add(&listing, "generations", KEY_ITERATIONS, 0, 0,
        fmax(16, values->numbers[KEY_ITERATIONS][0] + 4), 1);
    add(&listing, NULL, KEY_TREES, 0, 1, 60, 1);
    add(&listing, NULL, KEY_SPACING, 0, 1, 20, 0.5);
    add(&listing, NULL, KEY_RADIUS, 0, 1, 100, 1);
    for (Key key = KEY_ANGLE; key <= KEY_ROLL_LEFT_ANGLE; key++)
        add(&listing, NULL, key, 0, 0, 180, 0.5);
    for (size_t i = 0; i < values->define_count; i++)
        add_define(&listing, i);
    add_direction(&listing);
    add(&listing, NULL, KEY_RANDOMNESS, 0, 0, 1, 0.01);
    add(&listing, NULL, KEY_SEED, 0, 0, 99, 1);
    add(&listing, NULL, KEY_SUSCEPTIBILITY, 0, 0, 0.6, 0.005);
    for (size_t i = 0; i < 3; i++)
        add(&listing, tropisms[i], KEY_TROPISM, i, -1, 1, 0.05);
    return listing.count;
}

size_t sliders_count(const Sliders *sliders) {
    Slider list[MOST_SLIDERS];
    return sliders_list(sliders, list);
}

void sliders_reset(Sliders *sliders) {
    *sliders = (Sliders){.gestures = sliders->gestures};
}

void sliders_take_values(Sliders *sliders, const Values *values) {
    sliders->values = *values;
}

void sliders_choose(Sliders *sliders, size_t index, size_t rows) {
    size_t count = sliders_count(sliders);
    sliders->chosen = index < count ? index : 0;
    scroll_to_row(&sliders->first_row, sliders->chosen, count, rows);
}

void sliders_scroll(Sliders *sliders, double wheel, size_t rows) {
    scroll_by_wheel(&sliders->first_row, wheel, sliders_count(sliders), rows);
}

void sliders_hold(Sliders *sliders, const Slider *slider, uint32_t checksum) {
    sliders->held = *slider;
    sliders->gestures++;
    sliders->moved = false;
    sliders->checksum = checksum;
}

bool sliders_moved_in_vain(Sliders *sliders, uint32_t checksum) {
    bool in_vain = sliders->moved && checksum == sliders->checksum;
    sliders->moved = false;
    return in_vain;
}

static void write_numbers(Editor *editor, Key key, const char *name, const double *numbers,
                          size_t count, int gesture) {
    Text text = {0};
    for (size_t i = 0; i < count; i++)
        text_printf(&text, key == KEY_SEED ? "%s%.0f" : "%s%.10g", i ? " " : "", numbers[i] + 0.0);
    write_setting(editor, key, name, text_string(&text), gesture);
    text_free(&text);
}

void sliders_move(Sliders *sliders, double value, Editor *editor) {
    const Slider *held = &sliders->held;
    Values *values = &sliders->values;
    Key key = held->key;
    int gesture = GESTURE_FIRST_FREE + sliders->gestures;
    value = round(value / held->notch) * held->notch;
    if (key == KEY_ITERATIONS || key == KEY_SEED)
        value = fmax(0, fmin(value, key == KEY_SEED ? 1e19 : MAX_GENERATIONS));
    if (key == KEY_TREES || key == KEY_SPACING || key == KEY_RADIUS || key == KEY_RANDOMNESS)
        value = fmax(key_info(key)->least, fmin(value, key_info(key)->most));
    sliders->moved = value != held->value;
    double *numbers =
        key == KEY_DEFINE ? &values->defines[held->index].value : values->numbers[key];
    numbers[key == KEY_DEFINE ? 0 : held->index] = value;
    if (values->foreign)
        return;
    bool is_vector =
        key == KEY_TROPISM || key == KEY_EULER || (key == KEY_HEADING && values->heading_count > 1);
    write_numbers(editor, key, key == KEY_DEFINE ? values->defines[held->index].name : NULL,
                  numbers, is_vector ? 3 : 1, gesture);

    /* Either of these two does nothing without the other. */
    double *tropism = values->numbers[KEY_TROPISM],
           *susceptibility = values->numbers[KEY_SUSCEPTIBILITY];
    if (key == KEY_SUSCEPTIBILITY && tropism[0] == 0 && tropism[1] == 0 && tropism[2] == 0) {
        tropism[1] = -1;
        write_numbers(editor, KEY_TROPISM, NULL, tropism, 3, gesture);
    } else if (key == KEY_TROPISM && *susceptibility == 0) {
        *susceptibility = 0.05;
        write_numbers(editor, KEY_SUSCEPTIBILITY, NULL, susceptibility, 1, gesture);
    }
}
