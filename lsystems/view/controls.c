#include "controls.h"

#include "lsystems/read/limits.h"
#include "lsystems/read/script.h"

#include <stdio.h>

static Control control_for(const Values *values, const char *label, Key key, size_t index,
                           double least, double most, double notch) {
    double value = key == KEY_DEFINE ? values->defines[index].value : values->numbers[key][index];
    Control control = {"", key, index, value, fmin(least, value), fmax(most, value), notch};
    snprintf(control.label, sizeof control.label, "%s", label);
    return control;
}

static size_t list_direction(const Values *values, Control *controls) {
    static const char *const angles[] = {"start: turn", "start: pitch", "start: roll"},
                             *const parts[] = {"heading x", "heading y", "heading z"};
    size_t count = values->given[KEY_EULER] || values->heading_count > 1 ? 3 : 1;
    for (size_t i = 0; i < count; i++)
        controls[i] = values->given[KEY_EULER]
                          ? control_for(values, angles[i], KEY_EULER, i, -180, 180, 1)
                      : count == 3 ? control_for(values, parts[i], KEY_HEADING, i, -1, 1, 0.05)
                                   : control_for(values, "heading", KEY_HEADING, 0, -180, 180, 1);
    return count;
}

size_t controls_list(const Values *values, Control controls[MOST_CONTROLS]) {
    static const char *const tropisms[] = {"tropism x", "tropism y", "tropism z"};
    size_t count = 0;
    if (!values->known)
        return 0;
    controls[count++] = control_for(values, "generations", KEY_ITERATIONS, 0, 0,
                                    fmax(16, values->numbers[KEY_ITERATIONS][0] + 4), 1);
    if (values->fractint)
        return count;
    /* `angle` does nothing if each turn has an angle of its own. */
    size_t own_angles = 0;
    for (Key key = KEY_LEFT_ANGLE; key <= KEY_ROLL_LEFT_ANGLE; key++)
        own_angles += values->given[key];
    for (Key key = KEY_ANGLE; key <= KEY_ROLL_LEFT_ANGLE; key++)
        if (key == KEY_ANGLE ? own_angles < 6 : values->given[key])
            controls[count++] = control_for(values, key_name(key).text, key, 0, 0, 180, 0.5);
    for (size_t i = 0; i < values->define_count; i++) {
        /* A ratio and an angle want different scales, and only the value hints at which it is. */
        double size = fabs(values->defines[i].value), most = size <= 2     ? 2
                                                             : size <= 10  ? 10
                                                             : size <= 360 ? 360
                                                                           : 2 * size;
        controls[count++] = control_for(values, values->defines[i].name, KEY_DEFINE, i,
                                        values->defines[i].value < 0 ? -most : 0, most,
                                        size <= 2    ? 0.01
                                        : size <= 10 ? 0.1
                                                     : 1);
    }
    count += list_direction(values, controls + count);
    controls[count++] = control_for(values, "seed", KEY_SEED, 0, 0, 99, 1);
    controls[count++] = control_for(values, "susceptibility", KEY_SUSCEPTIBILITY, 0, 0, 0.6, 0.005);
    for (size_t i = 0; i < 3; i++)
        controls[count++] = control_for(values, tropisms[i], KEY_TROPISM, i, -1, 1, 0.05);
    return count;
}

/* The value's place in the clean text. Its `at` is NULL if there is none. */
static Span find_value(const Script *script, Key key, const char *name) {
    for (size_t i = 0; i < script->count; i++) {
        Span own_name, value = script->statements[i].right;
        if (script->statements[i].key != key)
            continue;
        if (name)
            split_define(script->statements[i].right, &own_name, &value);
        if (!name || span_is(own_name, name))
            return value;
    }
    return (Span){NULL, NULL};
}

static size_t moved(size_t place, size_t from, size_t to, size_t length) {
    return place <= from ? place : place >= to ? place - (to - from) + length : from;
}

void write_setting(Editor *editor, Key key, const char *name, const char *value, int gesture) {
    Script script;
    Problems problems = {0};
    script_read(&script, &editor->text, &problems);
    const char *text = text_string(&editor->text);
    Span old = find_value(&script, key, name), axiom = find_value(&script, KEY_AXIOM, NULL);
    size_t from = old.at     ? script_offset(&script, old.at)
                  : axiom.at ? script_offset(&script, axiom.at)
                             : editor->text.length,
           to = from;
    if (old.at && old.end > old.at)
        for (to = script_offset(&script, old.end - 1) + 1;
             ((unsigned char)text[to] & 0xc0) == 0x80;)
            to++;
    while (!old.at && from > 0 && text[from - 1] != '\n')
        to = --from;
    char *written = old.at ? format("%s", value) : format("%s: %s\n", key_name(key).text, value);
    size_t cursor = moved(editor->cursor, from, to, strlen(written)),
           anchor = moved(editor->anchor, from, to, strlen(written));
    if (old.at || !name) {
        editor_replace(editor, from, to, written, gesture);
        editor->cursor = cursor;
        editor->anchor = anchor;
    }
    free(written);
    problems_free(&problems);
    script_free(&script);
}

static void write_numbers(Editor *editor, Key key, const char *name, const double *numbers,
                          size_t count, int gesture) {
    Text text = {0};
    for (size_t i = 0; i < count; i++)
        text_printf(&text, key == KEY_SEED ? "%s%.0f" : "%s%.10g", i ? " " : "", numbers[i] + 0.0);
    write_setting(editor, key, name, text_string(&text), gesture);
    text_free(&text);
}

void control_set(const Control *control, double value, Values *values, Editor *editor,
                 int gesture) {
    Key key = control->key;
    value = round(value / control->notch) * control->notch;
    if (key == KEY_ITERATIONS || key == KEY_SEED)
        value = fmax(0, fmin(value, key == KEY_SEED ? 1e19 : MAX_GENERATIONS));
    double *numbers =
        key == KEY_DEFINE ? &values->defines[control->index].value : values->numbers[key];
    numbers[key == KEY_DEFINE ? 0 : control->index] = value;
    if (values->fractint)
        return;
    bool is_vector =
        key == KEY_TROPISM || key == KEY_EULER || (key == KEY_HEADING && values->heading_count > 1);
    write_numbers(editor, key, key == KEY_DEFINE ? values->defines[control->index].name : NULL,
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
