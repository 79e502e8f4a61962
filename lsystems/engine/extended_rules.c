#include "extended_rules.h"

#include "brackets.h"
#include "context_work.h"
#include "cpfg_context.h"
#include "cpfg_turtle.h"
#include "failures.h"
#include "lab/models/models.h"
#include "lsystems/read/limits.h"
#include "reserve.h"
#include "turtles.h"

typedef struct {
    const System *system;
    Problems *problems;
    TurtleSettings turtle;
    TurtleSettings growing; /* what is a command while the word grows: in cpfg, nothing is */
    Rewriter rewriter;
    unsigned generation;
} Deriver;

/* Explains the status with which `function` has made `word`. Returns whether all is well. */
static bool check_status(const Deriver *deriver, const char *function, Status status,
                         const Word *word) {
    const System *system = deriver->system;
    unsigned generation = deriver->generation;
    if (status == STATUS_NOT_FINITE)
        return report_not_finite(deriver->rewriter.culprit, generation, deriver->problems);
    if (status == STATUS_OVERFLOW)
        return report_too_long(system, generation, MAX_WORK, "modules read in all",
                               deriver->problems);
    if (status != STATUS_OK && word->count >= MAX_MODULES)
        return report_too_long(system, generation, MAX_MODULES, "modules", deriver->problems);
    return status == STATUS_OK || report_status(function, status, deriver->problems);
}

static bool spend(Deriver *deriver, double work) {
    if (work > (double)deriver->rewriter.budget)
        return check_status(deriver, "", STATUS_OVERFLOW, &(Word){0});
    deriver->rewriter.budget -= (size_t)work;
    return true;
}

/* B11 knows nothing of what contexts cost, so rules that have any get one pass at a time. */
static bool expand_to_depth(Deriver *deriver, Word *word, const Grammar *grammar, Key depth_key) {
    unsigned depth = (unsigned)system_number(deriver->system, depth_key);
    unsigned at_once = context_work(grammar, word) > 0 ? 1 : depth;
    deriver->rewriter.applied = grammar->count;
    for (; depth > 0 && deriver->rewriter.applied; depth -= at_once)
        if (!spend(deriver, context_work(grammar, word)) ||
            !check_status(deriver, "rewrite_to_depth",
                          rewrite_to_depth(word, grammar, at_once, &deriver->rewriter), word))
            return false;
    return true;
}

static bool decompose(Deriver *deriver, Word *word) {
    const System *system = deriver->system;
    if (!expand_to_depth(deriver, word, &system->decomposition, KEY_DECOMPOSITION_DEPTH))
        return false;
    const Rule *last = deriver->rewriter.culprit;
    return !deriver->rewriter.applied || system_has(system, KEY_DECOMPOSITION_DEPTH) ||
           report_error(
               deriver->problems, last ? last->offset : NOWHERE,
               "decomposition goes on until no rule fits, and this one still does after %s rounds; "
               "give it a condition, or add a limit such as `decomposition_depth: 3`",
               count_text(MAX_DEPTH).text);
}

static void exchange(Word *a, Word *b) {
    Word old = *a;
    *a = *b;
    *b = old;
}

/* Drops what each % cuts off, into `spare`, whose memory is then that of the old word. */
static bool cut(Deriver *deriver, Word *word, Word *spare) {
    static const Grammar no_rules;
    spare->count = spare->number_count = 0;
    Status status = rewrite_all(word, &no_rules, true, &deriver->rewriter, spare);
    exchange(word, spare);
    return check_status(deriver, "rewrite_all", status, word);
}

/* Drawing has a generator of its own, so that looking at a plant does not change how it grows. */
static bool interpret_to_depth(Deriver *deriver, Word *word) {
    const System *system = deriver->system;
    Random growing = deriver->rewriter.random;
    deriver->rewriter.random = (Random){system->seed + 1};
    deriver->rewriter.turtle = &deriver->turtle;
    bool done = expand_to_depth(deriver, word, &system->interpretation, KEY_INTERPRETATION_DEPTH);
    deriver->rewriter.turtle = &deriver->growing;
    deriver->rewriter.random = growing;
    return done;
}

/* The index of the last module of the next query from `index` on, or word->count. */
static size_t next_query(const Deriver *deriver, const Word *word, size_t index) {
    while (index < word->count) {
        Command command = command_at(word, index, &deriver->turtle);
        index += command.length;
        if (command.kind == COMMAND_QUERY)
            return index - 1;
    }
    return word->count;
}

/* Turns leave rounding errors, which must not decide a condition such as y < 3. */
static double without_noise(double answer) {
    return fabs(answer) < 1e5 ? round(answer * 1e10) / 1e10 + 0.0 : answer;
}

static double as_in_cpfg(double answer, unsigned char query) {
    return fabs(answer) < 1e30
               ? (float)(query == 'U' ? -without_noise(answer) : without_noise(answer))
               : answer;
}

static bool copy_answers(const Deriver *deriver, const Word *drawn, Word *word) {
    size_t from = next_query(deriver, drawn, 0), to = next_query(deriver, word, 0);
    while (from < drawn->count && to < word->count &&
           drawn->modules[from].symbol == word->modules[to].symbol &&
           drawn->modules[from].count == word->modules[to].count) {
        for (size_t k = 0; k < word->modules[to].count; k++) {
            double answer = word_parameters(drawn, from)[k];
            if (!isfinite(answer))
                return report_not_finite(NULL, deriver->generation, deriver->problems);
            word->numbers[word->modules[to].first + k] =
                deriver->system->cpfg ? as_in_cpfg(answer, word->modules[to].symbol)
                                      : without_noise(answer);
        }
        from = next_query(deriver, drawn, from + 1);
        to = next_query(deriver, word, to + 1);
    }
    return (from == drawn->count && to == word->count) ||
           report_error(deriver->problems, NOWHERE,
                        "an interpretation rule makes or removes a query such as ?P; leave queries "
                        "to the other rules");
}

/* The turtle answers on the word as it would be drawn. */
static bool answer(Deriver *deriver, Word *word) {
    enum { READS_PER_MOVE = 4 };
    const System *system = deriver->system;
    Word drawn = {.limit = MAX_MODULES};
    bool copied = true;
    for (size_t i = 0; copied && i < word->count; i++)
        copied = word_push_copy(&drawn, word, i);
    long deepest;
    bool answered =
        (copied || report_status("", STATUS_NO_MEMORY, deriver->problems)) &&
        interpret_to_depth(deriver, &drawn) &&
        spend(deriver, READS_PER_MOVE * (double)drawn.count) &&
        check_word_brackets(system, &drawn, "[]", &deepest, deriver->problems) &&
        (!system->cpfg || translate_cpfg(system, &drawn) ||
         check_status(deriver, "", STATUS_NO_MEMORY, &drawn)) &&
        check_polygons(system, &drawn, deriver->problems) &&
        check_status(deriver, "answer_queries", answer_queries(&drawn, &deriver->turtle), &drawn) &&
        copy_answers(deriver, &drawn, word);
    word_free(&drawn);
    return answered;
}

static bool prune(Deriver *deriver, Word *word) {
    const System *system = deriver->system;
    Word pruned = {.limit = MAX_MODULES};
    bool done = prune_word(word, &deriver->turtle, system->regions, system->region_count,
                           system->stump, &pruned);
    word_free(word);
    *word = pruned;
    return done || report_status("prune_word", STATUS_NO_MEMORY, deriver->problems);
}

/* What follows the axiom and each step. */
static bool answer_and_prune(Deriver *deriver, Word *word) {
    const System *system = deriver->system;
    return (!system->has_queries || answer(deriver, word)) &&
           (!system->region_count || prune(deriver, word));
}

/* `older` is the generation before, whose memory is used again. */
static bool step(Deriver *deriver, Word *word, Word *older) {
    const Grammar *grammar = &deriver->system->grammar;
    bool sequential = system_choice(deriver->system, KEY_REWRITING) == REWRITING_SEQUENTIAL;
    if (!spend(deriver, (double)word->count + context_work(grammar, word)) ||
        (sequential && deriver->system->uses['%'] && !cut(deriver, word, older)))
        return false;
    reserve_next_generation(older, word);
    Status status = sequential ? rewrite_one(word, grammar, &deriver->rewriter, older)
                               : rewrite_all(word, grammar, true, &deriver->rewriter, older);
    exchange(word, older);
    return check_status(deriver, sequential ? "rewrite_one" : "rewrite_all", status, word);
}

static void draw_chance(Deriver *deriver) {
    deriver->rewriter.bindings.value[CHANCE_VARIABLE] = random_unit(&deriver->rewriter.random);
}

/* Only a cpfg model has such blocks. */
static bool run_block(Deriver *deriver, const Assignments *block) {
    double work = 0;
    for (size_t i = 0; i < block->count; i++)
        work += (double)block->items[i].value.length;
    if (block->count) {
        draw_chance(deriver);
        run_assignments(block, &deriver->rewriter.bindings);
    }
    return spend(deriver, work);
}

/* cpfg does not decompose its axiom. */
static bool begin(Deriver *deriver, Word *word) {
    const System *system = deriver->system;
    Rewriter *rewriter = &deriver->rewriter;
    rewriter->culprit = &system->axiom;
    rewriter->bindings.value[STEPS_VARIABLE] = system->generations;
    bool begun = run_block(deriver, &system->extras.start);
    if (system->axiom.is_random)
        draw_chance(deriver);
    return begun &&
           check_status(deriver, "produce",
                        produce(&system->axiom, &rewriter->bindings, 0, 0, word), word) &&
           (system->cpfg || decompose(deriver, word)) && answer_and_prune(deriver, word);
}

bool derive_extended(const System *system, Word *out, uint64_t *symbols, Problems *problems) {
    const CpfgExtras *extras = &system->extras;
    Deriver deriver = {.system = system, .problems = problems, .turtle = turtle_settings(system)};
    deriver.growing = deriver.turtle;
    if (system->cpfg)
        memset(deriver.growing.is_ordinary, true, sizeof deriver.growing.is_ordinary);
    deriver.rewriter = (Rewriter){.random = {system->seed},
                                  .left = extras->is_ring ? ring_left_context : left_context,
                                  .right = extras->is_ring ? ring_right_context
                                           : system->cpfg  ? cpfg_right_context
                                                           : right_context,
                                  .turtle = &deriver.growing,
                                  .budget = MAX_WORK};
    Word older = {.limit = MAX_MODULES};
    out->limit = MAX_MODULES;
    bool derived = begin(&deriver, out);
    while (derived && deriver.generation < system->generations) {
        deriver.rewriter.bindings.value[GENERATION_VARIABLE] = ++deriver.generation;
        derived = run_block(&deriver, &extras->start_each) && step(&deriver, out, &older) &&
                  decompose(&deriver, out) && run_block(&deriver, &extras->end_each) &&
                  answer_and_prune(&deriver, out);
    }
    if (symbols)
        *symbols = out->count;
    derived = derived && run_block(&deriver, &extras->end) &&
              (!symbols || !extras->hides_cut || cut(&deriver, out, &older));
    word_free(&older);
    return derived && (!symbols || interpret_to_depth(&deriver, out));
}
