#include "cpfg.h"

#include "expressions.h"
#include "lab/grammars/grammars.h"
#include "lsystems/read/limits.h"
#include "lsystems/support/memory.h"
#include "preprocess.h"
#include "rules.h"
#include "statements.h"
#include "unsupported.h"

#include <ctype.h>

typedef enum {
    LSYSTEM,
    LENGTH,
    IGNORE,
    CONSIDER,
    SEED,
    RING,
    AXIOM,
    DECOMPOSITION,
    HOMOMORPHISM,
    DEPTH,
    END_OF_MODEL,
    DEFINE,
    START_EACH,
    START,
    END_EACH,
    END,
    RULE
} Keyword;

static const char *const KEYWORDS[] = {"lsystem:",     "derivation length:",
                                       "ignore:",      "consider:",
                                       "seed:",        "ring lsystem",
                                       "axiom:",       "decomposition",
                                       "homomorphism", "maximum depth:",
                                       "endlsystem",   "define:",
                                       "starteach:",   "start:",
                                       "endeach:",     "end:"};

/* Case and spaces do not matter. `*value` is what follows the keyword. */
static Keyword keyword_of(const char *line, const char **value) {
    Keyword keyword = LSYSTEM;
    for (; keyword < RULE; keyword++) {
        const char *letter = KEYWORDS[keyword], *at = line;
        for (; *letter &&
               (*letter == ' ' || tolower((unsigned char)*(at += strspn(at, " \t"))) == *letter);
             letter++)
            at += *letter != ' ';
        if (!*letter) {
            *value = at;
            return keyword;
        }
    }
    *value = line;
    return keyword;
}

bool is_cpfg(const Source *source) {
    bool has[RULE + 1] = {false};
    for (const char *line = text_string(&source->text), *value; line;
         line = strchr(line + (*line != '\0'), '\n'))
        has[keyword_of(line + (*line == '\n'), &value)] = true;
    return has[LSYSTEM] &&
           (has[END_OF_MODEL] || (has[LENGTH] && source->path && ends_with(source->path, ".l")));
}

typedef struct {
    System *system;
    Compiler compiler;
    Grammar *section;
    bool is_random; /* the section has a seed */
    bool told_of_chance, told_of_weights, told_of_order;
    bool changes[MAX_VARIABLES]; /* a rule so far assigns this variable of the model */
} Reader;

static bool read_whole(Reader *reader, Span text, const char *what, double least, double most,
                       double *number) {
    Expression expression;
    bool read = compile_expression(&reader->compiler, text, &expression), is_constant = true;
    for (size_t i = 0; i < expression.length; i++)
        is_constant &= expression.code[i].operation != OP_VARIABLE;
    *number = read ? trunc(evaluate(expression, (double[MAX_VARIABLES]){0})) : 0;
    free(expression.code);
    return read && ((is_constant && *number >= least && *number <= most) ||
                    report_error(reader->compiler.problems, reader->compiler.offset,
                                 "%s must be a number from %.0f to %.0f", what, least, most));
}

static bool read_number_key(Reader *reader, Span text, Key key) {
    Setting *setting = &reader->system->settings[key];
    setting->offset = reader->compiler.offset;
    return read_whole(reader, text, key == KEY_ITERATIONS ? "the derivation length" : "the depth",
                      key_info(key)->least, key_info(key)->most, setting->numbers);
}

static void read_symbols(System *system, Span text, bool are_ignored) {
    memset(system->grammar.ignored, !are_ignored, sizeof system->grammar.ignored);
    for (; text.at < text.end; text.at++)
        system->grammar.ignored[(unsigned char)*text.at] = are_ignored;
}

static void tell_once(const Reader *reader, bool *told, const char *message) {
    if (!*told)
        report_warning(reader->compiler.problems, reader->compiler.offset, "%s", message);
    *told = true;
}

static void tell_of_chance(Reader *reader) {
    tell_once(reader, &reader->told_of_chance,
              "this model uses chance, and our random numbers are not cpfg's, so this is another "
              "plant of the same kind");
}

/* cpfg decomposes and interprets each module to the end before it goes on, and we go level by
 * level. That shows only in a variable which such rules read while others change it. */
static void check_order(Reader *reader) {
    const System *system = reader->system;
    bool is_deep = system_number(system, KEY_INTERPRETATION_DEPTH) > 1;
    for (size_t i = FIRST_GLOBAL; i < MAX_VARIABLES; i++) {
        Variable *variable = &reader->compiler.variables[i];
        reader->changes[i] |= variable->is_assigned;
        bool matters =
            reader->section == &system->decomposition
                ? variable->is_assigned || (variable->is_read && reader->changes[i])
                : reader->section == &system->interpretation && is_deep && variable->is_assigned;
        if (matters)
            tell_once(reader, &reader->told_of_order,
                      "this model changes a variable in the middle of decomposition or of a deep "
                      "homomorphism, whose order is not cpfg's here, so the picture may differ");
    }
}

/* With a seed all rules that fit compete, and without one the first wins whatever its weight. */
static void resolve_weight(Reader *reader, Rule *rule) {
    const RuleList *others = &reader->section->of[rule->predecessor.symbol];
    bool always_fits = !rule->condition.length && !rule_is_specific(rule);
    if (rule->is_random ||
        (reader->is_random && (rule->weight.length || (always_fits && others->count))))
        tell_of_chance(reader);
    if (rule->weight.length && !reader->is_random) {
        tell_once(reader, &reader->told_of_weights,
                  "as in cpfg, a weight counts only if the model has a line such as `seed: 1`");
        free(rule->weight.code);
        rule->weight = (Expression){0};
    }
    for (size_t i = 0; reader->is_random && others->count && i <= others->count; i++) {
        Expression *weight = i < others->count ? &others->rules[i].weight : &rule->weight;
        if (weight->length == 0) {
            *weight = (Expression){allocate(1, sizeof(Instruction)), 1};
            *weight->code = (Instruction){OP_NUMBER, .number = 1};
        }
    }
}

static bool read_rule(Reader *reader, Span text) {
    Compiler *compiler = &reader->compiler;
    for (size_t i = FIRST_GLOBAL; i < MAX_VARIABLES; i++)
        compiler->variables[i].is_read = compiler->variables[i].is_assigned = false;
    Rule rule;
    if (!compile_rule(compiler, text, &rule)) {
        rule_free(&rule);
        return false;
    }
    check_order(reader);
    resolve_weight(reader, &rule);
    return grammar_add(reader->section, rule) ||
           report_error(compiler->problems, compiler->offset, "a symbol can have at most %d rules",
                        MAX_RULES_OF_SYMBOL);
}

static bool read_block(Reader *reader, Span text, Assignments *out) {
    Compiler *compiler = &reader->compiler;
    compiler->in_header = true;
    size_t random_calls = compiler->random_calls;
    bool read =
        compile_block(compiler, &text, out) &&
        (span_is_blank(text) || report_error(compiler->problems, compiler->offset,
                                             "expected the end of the line after the closing }"));
    compiler->in_header = false;
    if (compiler->random_calls > random_calls)
        tell_of_chance(reader);
    return read;
}

static bool read_axiom(Reader *reader, Span text) {
    Rule *axiom = &reader->system->axiom;
    rule_free(axiom);
    axiom->offset = reader->compiler.offset;
    bool read = compile_modules(&reader->compiler, text, axiom);
    if (axiom->is_random)
        tell_of_chance(reader);
    return read;
}

static bool read_item(Reader *reader, Keyword keyword, Span value) {
    System *system = reader->system;
    CpfgExtras *extras = &system->extras;
    double seed;
    reader->compiler.locals = 0;
    switch (keyword) {
    case LENGTH: return read_number_key(reader, value, KEY_ITERATIONS);
    case DEPTH:
        return read_number_key(reader, value,
                               reader->section == &system->decomposition
                                   ? KEY_DECOMPOSITION_DEPTH
                                   : KEY_INTERPRETATION_DEPTH);
    case IGNORE:
    case CONSIDER: read_symbols(system, value, keyword == IGNORE); return true;
    case SEED:
        reader->is_random = read_whole(reader, value, "a seed", -1e15, 1e15, &seed);
        system->seed = reader->is_random && reader->section == &system->grammar
                           ? (uint64_t)fabs(seed)
                           : system->seed;
        return reader->is_random;
    case RING: extras->is_ring = true; return true;
    case AXIOM: return read_axiom(reader, value);
    case DECOMPOSITION: reader->section = &system->decomposition; return true;
    case HOMOMORPHISM:
        reader->section = &system->interpretation;
        reader->is_random = false;
        return true;
    case DEFINE:
    case START: return read_block(reader, value, &extras->start);
    case START_EACH: return read_block(reader, value, &extras->start_each);
    case END_EACH: return read_block(reader, value, &extras->end_each);
    case END: return read_block(reader, value, &extras->end);
    case RULE: return span_is_blank(value) || read_rule(reader, value);
    default: return true;
    }
}

/* Joins to the line at `at` those that go on with it, and returns its end. They start with a tab,
 * or are within the braces of a block. After an empty line, a tab may start a new rule instead. */
static char *join_lines(char *at, bool is_block) {
    long open = 0;
    bool has_opened = false;
    for (;; at++) {
        open += (*at == '{') - (*at == '}');
        has_opened |= *at == '{';
        if (*at == '\t')
            *at = ' ';
        if (*at != '\n')
            continue;
        const char *value;
        char *next = at + strspn(at, "\n");
        Span line = {next, next + strcspn(next, "\n")};
        bool is_new =
            keyword_of(next, &value) != RULE ||
            (next > at + 1 && !starts_with(next, "\t-->") && find_sign(line, "-->") < line.end);
        if (!*next || !((is_block && (open > 0 || !has_opened)) || (*next == '\t' && !is_new)))
            return at;
        memset(at, ' ', (size_t)(next - at));
    }
}

static bool read_items(Reader *reader, CleanText *text, bool of_arrays) {
    bool read = true;
    for (char *line = text->text.bytes, *end; read && *(line += strspn(line, " \t\n"));
         line = end) {
        const char *value;
        Keyword keyword = keyword_of(line, &value);
        if (keyword == END_OF_MODEL)
            break;
        end = join_lines(line, keyword >= DEFINE && keyword <= END);
        reader->compiler.offset = clean_offset(text, line);
        read = (keyword == DEFINE) != of_arrays || read_item(reader, keyword, (Span){value, end});
    }
    return read;
}

/* Arrays come first, wherever in the header they are declared. */
static bool read_model(Reader *reader, CleanText *text) {
    return read_items(reader, text, true) && read_items(reader, text, false) &&
           (reader->system->axiom.successor_count ||
            report_error(reader->compiler.problems, 0,
                         "this cpfg model has no axiom; add a line such as `Axiom: F`"));
}

bool cpfg_read(System *system, Problems *problems) {
    system->cpfg = system->grammar.as_written = system->decomposition.as_written =
        system->interpretation.as_written = true;
    system->settings[KEY_DECOMPOSITION_DEPTH].given = true;
    system->settings[KEY_DECOMPOSITION_DEPTH].numbers[0] = 1;
    for (size_t name = '!'; name <= '~'; name++)
        system->is_organ[name] = true;
    Reader reader = {
        .system = system, .compiler = {.problems = problems}, .section = &system->grammar};
    CleanText text;
    ViewFacts view;
    bool read = preprocess(system->source, &text, problems) && read_model(&reader, &text);
    read = read && view_read(system, &view, problems) && report_unsupported(system, view, problems);
    memcpy(system->decomposition.ignored, system->grammar.ignored, sizeof system->grammar.ignored);
    memcpy(system->interpretation.ignored, system->grammar.ignored, sizeof system->grammar.ignored);
    clean_free(&text);
    return read;
}
