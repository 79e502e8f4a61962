#include "keys.h"

#include "limits.h"
#include "lsystems/support/list.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define ANY 1e300

static const KeyInfo KEYS[KEY_COUNT] = {
    [KEY_NAME] = {"name title", VALUE_TEXT, 0, 0, 0, NULL},
    [KEY_AXIOM] = {"axiom start ω omega initiator premise start_symbol start_string initial_string",
                   VALUE_OTHER, 0, 0, 0, NULL},
    [KEY_ITERATIONS] =
        {"iterations n generations order derivation_length number_of_iterations recursion_depth "
         "depth levels",
         VALUE_WHOLE, 1, 0, MAX_GENERATIONS, NULL},
    [KEY_ANGLE] = {"angle δ delta θ theta turning_angle angle_increment", VALUE_NUMBER, 90, -1e9,
                   1e9, NULL},
    [KEY_LEFT_ANGLE] = {"left_angle", VALUE_NUMBER, 90, -1e9, 1e9, NULL},
    [KEY_RIGHT_ANGLE] = {"right_angle", VALUE_NUMBER, 90, -1e9, 1e9, NULL},
    [KEY_DOWN_ANGLE] = {"down_angle", VALUE_NUMBER, 90, -1e9, 1e9, NULL},
    [KEY_UP_ANGLE] = {"up_angle", VALUE_NUMBER, 90, -1e9, 1e9, NULL},
    [KEY_ROLL_RIGHT_ANGLE] = {"roll_right_angle", VALUE_NUMBER, 90, -1e9, 1e9, NULL},
    [KEY_ROLL_LEFT_ANGLE] = {"roll_left_angle", VALUE_NUMBER, 90, -1e9, 1e9, NULL},
    [KEY_HEADING] = {"heading init_angle", VALUE_VECTOR, 90, 1, 3, NULL},
    [KEY_EULER] = {"euler", VALUE_VECTOR, 0, 3, 3, NULL},
    [KEY_STEP] = {"step distance", VALUE_NUMBER, 1, -1e100, 1e100, NULL},
    [KEY_WIDTH] = {"width", VALUE_NUMBER, 1, 0, 1e100, NULL},
    [KEY_DRAW] = {"draw", VALUE_SYMBOLS, 0, 0, 0, NULL},
    [KEY_LEAF] = {"leaf", VALUE_SYMBOLS, 0, 0, 0, NULL},
    [KEY_IGNORE] = {"ignore", VALUE_SYMBOLS, 0, 0, 0, NULL},
    [KEY_CONSIDER] = {"consider", VALUE_SYMBOLS, 0, 0, 0, NULL},
    [KEY_DEFINE] = {"define", VALUE_OTHER, 0, 0, 0, NULL},
    [KEY_SEED] = {"seed", VALUE_OTHER, 0, 0, ANY, NULL},
    [KEY_TROPISM] = {"tropism", VALUE_VECTOR, 0, 3, 3, NULL},
    [KEY_SUSCEPTIBILITY] = {"susceptibility", VALUE_NUMBER, 0, -1e9, 1e9, NULL},
    [KEY_REWRITING] = {"rewriting", VALUE_CHOICE, 0, 0, 0, "parallel sequential"},
    [KEY_RANDOMNESS] = {"randomness", VALUE_NUMBER, 0, 0, 1, NULL},
    [KEY_TURTLE] = {"turtle", VALUE_CHOICE, 0, 0, 0, "free lattice"},
    [KEY_NARROWING] = {"narrowing", VALUE_NUMBER, 0.7, 0, 10, NULL},
    [KEY_THICKNESS] = {"thickness", VALUE_CHOICE, 0, 0, 0, "turtle depth age position pipe"},
    [KEY_TAPER] = {"taper", VALUE_NUMBER, 0.85, 0, 1, NULL},
    [KEY_PIPE_EXPONENT] = {"pipe_exponent", VALUE_NUMBER, 2.3, 1, 10, NULL},
    [KEY_WIDTH_SCALE] = {"width_scale", VALUE_NUMBER, 0, 1e-100, 1e100, NULL},
    [KEY_REVOLVE] = {"revolve", VALUE_NUMBER, 0, 1, 360, NULL},
    [KEY_SECTOR] = {"sector", VALUE_NUMBER, 360, 0, 360, NULL},
    [KEY_JITTER_LENGTH] = {"jitter_length", VALUE_NUMBER, 0, 0, 1, NULL},
    [KEY_JITTER_ANGLE] = {"jitter_angle", VALUE_NUMBER, 0, 0, 180, NULL},
    [KEY_JITTER_LEAF] = {"jitter_leaf", VALUE_NUMBER, 0, 0, 180, NULL},
    [KEY_COLOURS] = {"colours colors", VALUE_COLOURS, 0, 0, 256, NULL},
    [KEY_STYLE] = {"style", VALUE_CHOICE, 0, 0, 0, "lines solid"},
    [KEY_CAMERA] = {"camera", VALUE_VECTOR, 0, 2, 3, NULL},
    [KEY_FINISH] = {"finish", VALUE_CHOICE, 0, 0, 0, "natural plain"},
    [KEY_SKIN] = {"skin", VALUE_CHOICE, 0, 0, 0, "tubes fused"},
    [KEY_SIDES] = {"sides", VALUE_WHOLE, 16, 3, 64, NULL},
    [KEY_SUBDIVIDE] = {"subdivide", VALUE_WHOLE, 1, 1, 16, NULL},
    [KEY_SMOOTH] = {"smooth", VALUE_WHOLE, 0, 0, 100, NULL},
    [KEY_ROUGHNESS] = {"roughness", VALUE_NUMBER, 0.05, 0, 0.9, NULL},
    [KEY_FOLIAGE] = {"foliage", VALUE_CHOICE, 0, 0, 0, "leaves balls20 balls80"},
    [KEY_TIP_LEAVES] = {"tip_leaves", VALUE_WHOLE, 0, 0, 100, NULL},
    [KEY_LEAF_SIZE] = {"leaf_size", VALUE_NUMBER, 0, 1e-100, 1e100, NULL},
    [KEY_LEAF_WIDTH] = {"leaf_width", VALUE_NUMBER, 0.6, 0.01, 100, NULL},
    [KEY_LEAF_TURN] = {"leaf_turn", VALUE_NUMBER, 0, -360, 360, NULL},
    [KEY_LEAF_COLOUR] = {"leaf_colour leaf_color", VALUE_COLOURS, 0, 0, 1, NULL},
    [KEY_BARK_COLOUR] = {"bark_colour bark_color", VALUE_COLOURS, 0, 0, 1, NULL},
    [KEY_LEAF_IMAGE] = {"leaf_image", VALUE_TEXT, 0, 0, 0, NULL},
    [KEY_BARK_IMAGE] = {"bark_image", VALUE_TEXT, 0, 0, 0, NULL},
    [KEY_FOREST] = {"forest", VALUE_TEXT, 0, 0, 0, NULL},
    [KEY_TREES] = {"trees", VALUE_WHOLE, 12, 1, MAX_TREES, NULL},
    [KEY_VARIANTS] = {"variants", VALUE_WHOLE, MAX_TREES, 1, MAX_TREES, NULL},
    [KEY_SPACING] = {"spacing", VALUE_NUMBER, 5, 0.01, 1e6, NULL},
    [KEY_RADIUS] = {"radius", VALUE_NUMBER, 0, 0.01, 1e6, NULL},
    [KEY_ORGAN] = {"organ", VALUE_TEXT, 0, 0, 0, NULL},
    [KEY_POINTS] = {"points", VALUE_TEXT, 0, 0, 0, NULL},
    [KEY_PRUNE] = {"prune", VALUE_TEXT, 0, 0, 0, NULL},
    [KEY_STUMP] = {"stump", VALUE_OTHER, 0, 0, 0, NULL},
    [KEY_DECOMPOSITION_DEPTH] = {"decomposition_depth", VALUE_WHOLE, MAX_DEPTH, 1, MAX_DEPTH, NULL},
    [KEY_INTERPRETATION_DEPTH] = {"interpretation_depth", VALUE_WHOLE, 1, 1, MAX_DEPTH, NULL},
    [KEY_MAXIMUM_DEPTH] = {"maximum_depth", VALUE_WHOLE, 1, 1, MAX_DEPTH, NULL},
    [KEY_DECOMPOSITION] = {"decomposition decomposition_rules", VALUE_OTHER, 0, 0, 0, NULL},
    [KEY_RULES] = {"rules rule productions production production_rules production_rule "
                   "rewrite_rules rewriting_rules replacement_rules substitution_rules generator",
                   VALUE_OTHER, 0, 0, 0, NULL},
    [KEY_INTERPRETATION] = {"interpretation interpretation_rules homomorphism", VALUE_OTHER, 0, 0,
                            0, NULL},
    [KEY_VARIABLES] = {"variables constants alphabet symbols terminals nonterminals non_terminals",
                       VALUE_OTHER, 0, 0, 0, NULL},
};

const KeyInfo *key_info(Key key) {
    return &KEYS[key];
}

KeyName key_name(Key key) {
    KeyName name;
    snprintf(name.text, sizeof name.text, "%.*s", (int)strcspn(KEYS[key].names, " "),
             KEYS[key].names);
    return name;
}

size_t word_index(const char *words, Span word) {
    size_t length = (size_t)(word.end - word.at);
    for (size_t index = 0; *words; index++) {
        size_t own = strcspn(words, " "), same = 0;
        while (own == length && same < own &&
               words[same] == (word.at[same] == ' ' || word.at[same] == '-'
                                   ? '_'
                                   : (char)tolower((unsigned char)word.at[same])))
            same++;
        if (same == own)
            return index;
        words += own + (words[own] == ' ');
    }
    return SIZE_MAX;
}

Key key_find(Span typed) {
    Key key = 0;
    while (key < KEY_COUNT && word_index(KEYS[key].names, typed) == SIZE_MAX)
        key++;
    return key;
}

Key key_suggest(Span typed) {
    List names = {0};
    for (Key key = 0; key < KEY_COUNT; key++)
        list_add_split(&names, KEYS[key].names, " ");
    char *word = copy_bytes(typed.at, (size_t)(typed.end - typed.at));
    const char *nearest = strlen(word) > 2 ? list_nearest(&names, word) : NULL;
    Key key = nearest && strlen(nearest) > 2 ? key_find(span_of(nearest)) : KEY_COUNT;
    free(word);
    list_free(&names);
    return key;
}
