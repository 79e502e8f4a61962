#include "models.h"

/* T6 knows no scale, so it is shown a word of one module in which the scale is already applied. */
static bool act_to_scale(Walk *walk, const Word *word, size_t index, const TurtleSettings *settings,
                         Drawing *out) {
    unsigned char symbol = word->modules[index].symbol;
    bool is_leaf = settings->is_leaf[symbol] && !settings->draws[symbol];
    if (!(settings->draws[symbol] || is_leaf || symbol == 'f' ||
          (symbol == '!' && word->modules[index].count)))
        return turtle_act(&walk->turtle, word, index, settings, out);
    double value = walk->scale * word_first_or(word, index, is_leaf ? 1 : settings->step);
    Module module = {symbol, 1, word->modules[index].birth, 0};
    Word one = {.modules = &module, .count = 1, .numbers = &value, .number_count = 1};
    return turtle_act(&walk->turtle, &one, 0, settings, out);
}

Status model_step(Walk *walk, const Word *word, size_t index, const TurtleSettings *settings,
                  Drawing *out) {
    Command command = command_at(word, index, settings);
    if (command.kind != COMMAND_NONE && command.kind != COMMAND_CORNER)
        return command_act(walk, command, out) ? STATUS_OK : STATUS_NO_MEMORY;
    if (command.name == ']')
        return walk_pop(walk) ? STATUS_OK : STATUS_UNBALANCED;
    if (command.name == '[') {
        if (!walk_push(walk))
            return STATUS_NO_MEMORY;
        walk->turtle.depth++;
        return STATUS_OK;
    }
    size_t corners = out->pending.count;
    if (!act_to_scale(walk, word, index, settings, out))
        return STATUS_NO_MEMORY;
    out->pending.count = corners; /* T6 makes a corner at every move */
    return polygon_act(walk, word, index, settings, out);
}

Status model_walk(const Word *word, const TurtleSettings *settings, Drawing *out) {
    Walk walk = walk_start(settings);
    Status status = STATUS_OK;
    for (size_t i = 0; i < word->count && status == STATUS_OK;
         i += command_at(word, i, settings).length)
        status = model_step(&walk, word, i, settings, out);
    if (status == STATUS_OK && (walk.saved_count > 0 || walk.dotted.count > 0))
        status = STATUS_UNBALANCED;
    walk_free(&walk);
    return status;
}
