#include "idle_symbols.h"

#include "lab/given/commands.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Why the command at `index` does nothing, or NULL if that is no surprise. */
static char *idle_command(const System *system, const Word *word, size_t index,
                          const TurtleSettings *vocabulary) {
    Command command = command_at(word, index, vocabulary);
    unsigned char sign = word->modules[index].symbol,
                  next = index + 1 < word->count ? word->modules[index + 1].symbol : 0;
    if (command.kind == COMMAND_FOREIGN)
        return format("%c%c%.*s is a command of cpfg's that does nothing here; remove it", sign,
                      next, command.length > 2, (const char *)&command.name);
    if (command.kind == COMMAND_NEXT_COLOUR && system->has_equals_rules)
        return copy_string("; changes the angle in Houdini and Lparser, but the colour here; give "
                           "each turn its angle, as in `+(30)`, or for the colour write `'`");
    if (command.kind != COMMAND_NONE || vocabulary->is_ordinary[sign])
        return NULL;
    if (sign == '~' && command.count)
        return copy_string("~ turns at random in Houdini and Lparser, but does nothing here; in "
                           "its place write `&(random(-30,30))`, with your angle");
    if (sign == '~' && isalnum(next) && !vocabulary->is_leaf[next])
        return format(
            "~%c places an organ, but none has that name; declare it, as in `organ: %c leaf`", next,
            next);
    if (sign == '@')
        return copy_string("this @ starts no command that is known here; to scale the step, write "
                           "`@Di(0.5)` with your factor");
    if (sign == '_' || sign == '?')
        return format("%c is a command of cpfg's or Houdini's that does nothing here; remove it",
                      sign);
    if (isdigit(sign))
        return copy_string("a digit is a symbol here, and does nothing; a number goes in "
                           "parentheses after its symbol, as in `+(30)` or `'(2)`");
    if (sign == 'g')
        return copy_string("g moves in cpfg and Lparser, but does nothing here; write `f`");
    if (command.count && (sign == '$' || sign == '%'))
        return format("%c takes numbers in Houdini or Lparser, but they do nothing here, where it "
                      "%s; remove them",
                      sign, sign == '$' ? "rolls until L is level" : "cuts off its branch");
    if (sign == '*' || (system->has_equals_rules && strchr("HhTtZz", sign)) ||
        (command.count == 1 && strchr("Ttc", sign)))
        return format("%c is a command of Houdini's or Lparser's that does nothing here; say what "
                      "it draws after a line `interpretation:`, or remove it",
                      sign);
    return NULL;
}

static void review_commands(const System *system, const Rule *rule,
                            const TurtleSettings *vocabulary, bool told[256], Problems *problems) {
    Word word = successor_outline(rule);
    for (size_t i = 0; i < word.count; i += command_at(&word, i, vocabulary).length) {
        unsigned char sign = word.modules[i].symbol;
        char *reason = told[sign] ? NULL : idle_command(system, &word, i, vocabulary);
        if (reason)
            report_warning(problems, rule->offset, "%s", reason);
        told[sign] |= reason != NULL;
        if (reason && isdigit(sign))
            memset(&told['0'], true, 10);
        free(reason);
    }
    word_free(&word);
}

static void mark_patterns(const Pattern *patterns, size_t count, bool marks[256]) {
    for (size_t i = 0; i < count; i++)
        marks[patterns[i].symbol] = true;
}

void review_symbols(const System *system, Problems *problems) {
    TurtleSettings vocabulary = system_vocabulary(system);
    bool told[256] = {false};
    for (RuleCursor at = {.system = system}; next_rule(&at);) {
        told[at.rule->predecessor.symbol] = true;
        mark_patterns(at.rule->more, at.rule->more_count, told);
        mark_patterns(at.rule->left, at.rule->left_count, told);
        mark_patterns(at.rule->right, at.rule->right_count, told);
    }
    review_commands(system, &system->axiom, &vocabulary, told, problems);
    for (RuleCursor at = {.system = system}; next_rule(&at);)
        review_commands(system, at.rule, &vocabulary, told, problems);
}
