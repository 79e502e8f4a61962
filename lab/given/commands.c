#include "commands.h"

/* A longer spelling stands before any that it starts with. */
static const struct {
    char spelling[LONGEST_COMMAND + 1];
    CommandKind kind;
} COMMANDS[] = {{"@PS", COMMAND_FOREIGN},
                {"@PC", COMMAND_FOREIGN},
                {"@PD", COMMAND_FOREIGN},
                {".", COMMAND_CORNER},
                {"#", COMMAND_WIDTH},
                {";", COMMAND_NEXT_COLOUR},
                {",", COMMAND_PREVIOUS_COLOUR},
                {"@O", COMMAND_ORGAN},
                {"@o", COMMAND_ORGAN},
                {"@c", COMMAND_ORGAN},
                {"@Di", COMMAND_MULTIPLY_SCALE},
                {"@Dd", COMMAND_DIVIDE_SCALE},
                {"@D", COMMAND_SET_SCALE},
                {"@v", COMMAND_LEVEL},
                {"@R", COMMAND_AIM},
                {"@M", COMMAND_JUMP},
                {"@m", COMMAND_SHIFT},
                {"@P", COMMAND_DISC},
                {"@Y", COMMAND_CYLINDER},
                {"?P", COMMAND_QUERY},
                {"?H", COMMAND_QUERY},
                {"?L", COMMAND_QUERY},
                {"?U", COMMAND_QUERY},
                {"?E", COMMAND_FOREIGN},
                {"@Gs", COMMAND_FOREIGN},
                {"@Gc", COMMAND_FOREIGN},
                {"@Ge", COMMAND_FOREIGN},
                {"@Gt", COMMAND_FOREIGN},
                {"@Gr", COMMAND_FOREIGN},
                {"@Ts", COMMAND_FOREIGN},
                {"@Ti", COMMAND_FOREIGN},
                {"@Td", COMMAND_FOREIGN},
                {"@Tp", COMMAND_FOREIGN},
                {"@Tf", COMMAND_FOREIGN},
                {"@Tx", COMMAND_FOREIGN},
                {"@#", COMMAND_FOREIGN},
                {"@!", COMMAND_FOREIGN},
                {"@L", COMMAND_FOREIGN},
                {"@S", COMMAND_FOREIGN}};

/* How many modules from `index` on spell it, or 0. */
static size_t spelt_length(const Word *word, size_t index, const char *spelling) {
    size_t length = 0;
    for (; spelling[length]; length++) {
        const Module *module = index + length < word->count ? &word->modules[index + length] : NULL;
        if (!module || module->symbol != (unsigned char)spelling[length] ||
            (spelling[length + 1] && module->count))
            return 0;
    }
    return length;
}

static Command command_of(CommandKind kind, const Word *word, size_t index, size_t length) {
    Module last = word->modules[index + length - 1];
    Command command = {kind, length, last.symbol, last.count,
                       word_parameters(word, index + length - 1)};
    if (kind == COMMAND_ORGAN && word->modules[index].symbol == '@')
        command.name = last.symbol == 'c' ? ORGAN_DISC : ORGAN_SPHERE;
    return command;
}

Command command_at(const Word *word, size_t index, const TurtleSettings *settings) {
    static const bool is_sign[256] = {['.'] = true, ['#'] = true, [';'] = true, [','] = true,
                                      ['@'] = true, ['?'] = true, ['~'] = true};
    Module module = word->modules[index];
    if (!is_sign[module.symbol] || settings->is_ordinary[module.symbol])
        return command_of(COMMAND_NONE, word, index, 1);
    if (module.symbol == '~' && !module.count && index + 1 < word->count &&
        settings->is_organ[word->modules[index + 1].symbol])
        return command_of(COMMAND_ORGAN, word, index, 2);
    for (size_t i = 0; i < sizeof COMMANDS / sizeof *COMMANDS; i++) {
        size_t length = spelt_length(word, index, COMMANDS[i].spelling);
        if (length > 0)
            return command_of(COMMANDS[i].kind, word, index, length);
    }
    return command_of(COMMAND_NONE, word, index, 1);
}
