#include "words.h"

#include "context_work.h"
#include "extended_rules.h"
#include "forecast.h"
#include "lab/grammars/grammars.h"
#include "lab/speed/speed.h"
#include "lsystems/answers/exercises.h"
#include "lsystems/read/limits.h"
#include "reserve.h"

/* Each step applies one rule at one place, which the seed picks. */
static char *derive_in_sequence(const System *system, Problems *problems) {
    const char *const *successor = system->rules.successor;
    Random random = {system->seed};
    char *word = strdup(system->axiom_text);
    size_t work = 0;
    for (unsigned step = 1; word && step <= system->generations; step++) {
        size_t counts[256] = {0}, places = 0, length = 0;
        for (; word[length]; length++)
            counts[(unsigned char)word[length]]++;
        for (size_t symbol = 0; symbol < 256; symbol++)
            places += successor[symbol] ? counts[symbol] : 0;
        if (places == 0)
            break;
        size_t place = (size_t)(random_unit(&random) * (double)places), symbol = 0;
        for (; !successor[symbol] || place >= counts[symbol]; symbol++)
            place -= successor[symbol] ? counts[symbol] : 0;
        char *next = (work += length) <= MAX_WORK
                         ? rewrite_once(word, (char)symbol, successor[symbol], place)
                         : NULL;
        if (work > MAX_WORK)
            report_too_long(system, step, MAX_WORK, "symbols read in all", problems);
        free(word);
        word = next;
    }
    if (!word)
        report_status("rewrite_once", STATUS_NO_MEMORY, problems);
    return word;
}

char *derive_text(const System *system, Problems *problems) {
    if (system_choice(system, KEY_REWRITING) == REWRITING_SEQUENTIAL)
        return derive_in_sequence(system, problems);
    if (!forecast_fits(system, MAX_STORED_SYMBOLS, "for a word in memory", problems))
        return NULL;
    bool copying = exercises_written("generation_by_copying count_symbols");
    char *word = (copying ? generation_by_copying : generation)(system->axiom_text, &system->rules,
                                                                system->generations);
    if (!word)
        report_status(copying ? "generation_by_copying" : "generation", STATUS_NO_MEMORY, problems);
    return word;
}

static bool derive_general(const System *system, Word *word, Problems *problems) {
    Status status = produce(&system->axiom, &(Bindings){{0}}, 0, 0, word);
    if (status != STATUS_OK)
        return status == STATUS_NOT_FINITE ? report_not_finite(&system->axiom, 0, problems)
                                           : report_status("produce", status, problems);
    Random random = {system->seed};
    Word next = {.limit = MAX_MODULES}; /* the two words take turns */
    double work = 0;
    bool derived = true;
    for (unsigned generation = 1; derived && generation <= system->generations; generation++) {
        const Rule *culprit = NULL;
        work += (double)word->count + context_work(&system->grammar, word);
        reserve_next_generation(&next, word);
        if (work > MAX_WORK)
            derived =
                report_too_long(system, generation, MAX_WORK, "modules read in all", problems);
        else if ((status = derive_step(word, &system->grammar, generation, &random, &next,
                                       &culprit)) == STATUS_NOT_FINITE)
            derived = report_not_finite(culprit, generation, problems);
        else if (status != STATUS_OK)
            derived = next.count >= MAX_MODULES
                          ? report_too_long(system, generation, MAX_MODULES, "modules", problems)
                          : report_status("derive_step", status, problems);
        Word old = *word;
        *word = next;
        next = old;
    }
    word_free(&next);
    return derived;
}

bool derive_modules(const System *system, Word *out, Problems *problems) {
    out->limit = MAX_MODULES;
    if (system->extended_rules)
        return derive_extended(system, out, NULL, problems);
    if (!forecast_fits(system, MAX_MODULES, "for this kind of system", problems))
        return false;
    /* Only the general way records births. */
    bool sequential = system_choice(system, KEY_REWRITING) == REWRITING_SEQUENTIAL;
    if (!system->simple || (system_choice(system, KEY_THICKNESS) == THICKNESS_AGE && !sequential))
        return derive_general(system, out, problems);
    char *text = derive_text(system, problems);
    bool converted = text && word_reserve(out, strlen(text), 0);
    for (const char *symbol = text; converted && *symbol; symbol++)
        converted = word_push(out, (unsigned char)*symbol, NULL, 0, 0);
    free(text);
    return converted || report_status("", STATUS_NO_MEMORY, problems);
}

static bool apply_interpretation(const System *system, Word *word, Problems *problems) {
    if (system->interpretation.count == 0)
        return true;
    Word drawn = {.limit = MAX_MODULES};
    const Rule *culprit = NULL;
    Status status = context_work(&system->interpretation, word) > MAX_WORK
                        ? STATUS_OVERFLOW
                        : interpret(word, &system->interpretation, system->generations,
                                    &(Random){system->seed + 1}, &drawn, &culprit);
    word_free(word);
    *word = drawn;
    if (status == STATUS_NOT_FINITE)
        return report_not_finite(culprit, system->generations, problems);
    if (status == STATUS_OVERFLOW || (status != STATUS_OK && drawn.count >= MAX_MODULES))
        return report_error(
            problems, system->settings[KEY_ITERATIONS].offset,
            "the interpretation rules pass the limit of %s modules; try fewer generations",
            count_text(MAX_MODULES).text);
    return status == STATUS_OK || report_status("interpret", status, problems);
}

bool derive_for_turtle(const System *system, Word *out, uint64_t *symbols, Problems *problems) {
    if (system->extended_rules)
        return derive_extended(system, out, symbols, problems);
    bool derived = derive_modules(system, out, problems);
    *symbols = out->count;
    return derived && apply_interpretation(system, out, problems);
}
