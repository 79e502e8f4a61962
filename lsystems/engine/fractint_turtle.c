/* Fractint's turtle has two headings, a step that changes, and a mirror switch. None of that needs
 * a turtle of its own: follow those along the word, and write each move out as a turn and a step.
 */
#include "fractint_turtle.h"

#include "lab/given/array.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double turns;  /* the stepped heading, in units of the angle */
    double free;   /* the free heading, in degrees */
    double facing; /* where the real turtle points */
    double step, sense, colour, shown_colour;
} State;

static bool emit(Word *out, unsigned char symbol, double parameter) {
    return word_push(out, symbol, &parameter, 1, 0);
}

static bool emit_move(State *state, unsigned char symbol, double unit, bool coloured, Word *out) {
    double heading = symbol == 'f' || symbol == 'g' ? state->turns * unit : state->free;
    bool emitted = heading == state->facing || emit(out, '+', heading - state->facing);
    if (coloured && state->colour != state->shown_colour)
        emitted = emitted && emit(out, '\'', state->colour);
    state->facing = heading;
    state->shown_colour = state->colour;
    return emitted && emit(out, symbol == 'f' || symbol == 'd' ? 'F' : 'f', state->step);
}

static void follow(State *state, unsigned char symbol, double number, double parts) {
    switch (symbol) {
    case '+': state->turns = fmod(state->turns + state->sense, parts); break;
    case '-': state->turns = fmod(state->turns - state->sense, parts); break;
    case '|': state->turns = fmod(state->turns - floor(parts / 2), parts); break;
    case '\\': state->free = fmod(state->free + state->sense * number, 360); break;
    case '/': state->free = fmod(state->free - state->sense * number, 360); break;
    case '!': state->sense = -state->sense; break;
    case '@': state->step *= number; break;
    case 'c': state->colour = fmod(floor(number), 256); break;
    case '<': state->colour = fmod(state->colour + floor(number), 256); break;
    case '>': state->colour = fmod(state->colour + 256 - fmod(floor(number), 256), 256); break;
    default: break;
    }
}

bool translate_fractint(const System *system, Word *word) {
    const double *angle = system->settings[KEY_ANGLE].numbers;
    bool coloured = system_uses_any(system, "c<>"), translated = true;
    State state = {.step = 1, .sense = 1, .colour = FRACTINT_INK}, *stack = NULL;
    size_t depth = 0, capacity = 0;
    Word out = {0};
    for (size_t i = 0; translated && i < word->count; i++) {
        unsigned char symbol = word->modules[i].symbol;
        if (symbol == '[') {
            State *larger = array_reserve(stack, &capacity, depth + 1, sizeof state);
            if (larger)
                (stack = larger)[depth++] = state;
            translated = larger && word_push_copy(&out, word, i);
        } else if (symbol == ']' && depth > 0) {
            state = stack[--depth];
            translated = word_push_copy(&out, word, i);
        } else if (symbol == 'f' || symbol == 'g' || symbol == 'd' || symbol == 'm') {
            translated = emit_move(&state, symbol, angle[0], coloured, &out);
        } else {
            follow(&state, symbol, word_first_or(word, i, 0), angle[1]);
        }
    }
    free(stack);
    word_free(word);
    *word = out;
    return translated;
}
