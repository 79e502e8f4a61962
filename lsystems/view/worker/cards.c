#include "cards.h"

#include "geometry_figures.h"
#include "isolate.h"
#include "lsystems/answers/exercises.h"
#include "turtle_figures.h"
#include "word_rows.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static const double CPU_SECONDS = 0.5;

typedef struct {
    const char *number, *exercise, *function;
    bool is_turtle; /* its real picture is a plant */
} CardName;

static const struct {
    CardName name;
    void (*build)(FigureBuilder *builder);
} FIGURES[FIGURE_COUNT] = {
    {{"W3", "degree_to_rad", "degree_to_rad", false}, figure_degree_to_rad},
    {{"W4", "mult_mat_vector", "mult_mat_vector", false}, figure_mult_mat_vector},
    {{"W5", "mult_mat", "mult_mat", false}, figure_mult_mat},
    {{"W6", "r2d", "r2d", false}, figure_r2d},
    {{"W7", "move2d", "move2d", false}, figure_move2d},
    {{"W8", "axiom_to_line2d", "axiom_to_line2d", true}, figure_axiom_to_line2d},
    {{"W9", "rotations", "r_u", false}, figure_rotations},
    {{"W10", "move3d", "move3d", false}, figure_move3d},
    {{"W11", "axiom_to_line3d", "axiom_to_line3d", true}, figure_axiom_to_line3d},
    {{"W12", "axiom_to_line3d_rand", "axiom_to_line3d_rand", true}, figure_axiom_to_line3d_rand}};

/* CARD_DRAWN means for now that there is something to call. */
static Card card_for(CardName name) {
    const ExerciseFunction *exercise = exercise_with(name.function);
    Card card = {.in_focus = exercise_in_focus(exercise) && !name.is_turtle};
    card.state = function_exists(name.function)                   ? CARD_DRAWN
                 : exercise && exercise->state == EXERCISE_BROKEN ? CARD_BROKEN
                                                                  : CARD_UNWRITTEN;
    snprintf(card.number, sizeof card.number, "%s", name.number);
    snprintf(card.exercise, sizeof card.exercise, "%s", name.exercise);
    return card;
}

static void note_fault(Card *card, const Text *fault) {
    if (!fault->length)
        return;
    card->state = CARD_FAULTY;
    snprintf(card->fault, sizeof card->fault, "%s %s %s. Run: make test-%s", card->number,
             card->exercise, fault->bytes, card->exercise);
    snprintf(card->caption, sizeof card->caption, "not as expected");
}

/* The card's own function answers for it, wherever the process stood. Those that it calls have
 * their own cards, which come first. */
static void note_death(Card *card, const CrashReport *crash) {
    const ExerciseFunction *awaited = exercise_with(crash->unwritten);
    if (*crash->unwritten) {
        card->state = CARD_WAITING;
        snprintf(card->caption, sizeof card->caption, "waits for %s",
                 awaited ? awaited->number : "another");
        return;
    }
    Text fault = {0};
    text_add(&fault, !*crash->event    ? "does not return"
                     : *crash->culprit ? crash->event
                                       : "crashed the program with what it left in memory");
    note_fault(card, &fault);
    text_free(&fault);
}

typedef struct {
    Task task;
    void (*build)(FigureBuilder *builder);
    double angle;
    Figure figure;
} FigureTask;

static void build_figure(Task *task) {
    FigureTask *own = (FigureTask *)task;
    FigureBuilder builder = {&own->figure, own->figure.card.state == CARD_DRAWN, own->angle, {0}};
    own->build(&builder);
    note_fault(&own->figure.card, &builder.fault);
    text_free(&builder.fault);
}

static void make_figure(Figure *figure, size_t index, double angle) {
    const Card card = card_for(FIGURES[index].name);
    FigureTask own = {{build_figure, sizeof own, CPU_SECONDS, false},
                      FIGURES[index].build,
                      angle,
                      {.card = card}};
    CrashReport crash;
    if (card.state != CARD_DRAWN) {
        build_figure(&own.task);
    } else if (!run_isolated(&own.task, &crash)) {
        own = (FigureTask){.build = FIGURES[index].build, .angle = angle, .figure.card = card};
        own.figure.card.state = CARD_UNWRITTEN;
        build_figure(&own.task);
        note_death(&own.figure.card, &crash);
    }
    *figure = own.figure;
}

typedef struct {
    Task task;
    const System *system;
    bool many_steps;
    Words words;
} WordsTask;

static void derive_rows(Task *task) {
    WordsTask *own = (WordsTask *)task;
    Text fault = {0};
    (own->many_steps ? words_from_generation : words_from_derivation)(&own->words, own->system,
                                                                      &fault);
    note_fault(own->many_steps ? &own->words.steps : &own->words.step, &fault);
    text_free(&fault);
}

static void add_rows(Words *words, const System *system, bool many_steps) {
    WordsTask own = {{derive_rows, sizeof own, 4 * CPU_SECONDS, false}, system, many_steps, *words};
    CrashReport crash;
    if (run_isolated(&own.task, &crash))
        *words = own.words;
    else
        note_death(many_steps ? &words->steps : &words->step, &crash);
}

static void make_words(Words *words, const System *system) {
    words->step = card_for((CardName){"W1", "derivation", "derivation", false});
    words->steps = card_for((CardName){"W2", "generation", "generation", false});
    if (system)
        words_begin(words, system);
    if (words->row_count == 0)
        return;
    if (words->step.state == CARD_DRAWN)
        add_rows(words, system, false);
    if (words->steps.state == CARD_DRAWN && words->step.state != CARD_FAULTY)
        add_rows(words, system, true);
}

void cards_make(Cards *cards, const System *system) {
    double angle = system ? system_angle(system, '+') : 30;
    memset(cards, 0, sizeof *cards);
    cards->known = true;
    make_words(&cards->words, system);
    cards->unfinished =
        cards->words.step.state != CARD_DRAWN || cards->words.steps.state != CARD_DRAWN;
    for (size_t i = 0; i < FIGURE_COUNT; i++) {
        make_figure(&cards->figures[i], i, fabs(angle) <= 360 ? angle : fmod(angle, 360));
        cards->unfinished |= i + 1 < FIGURE_COUNT && cards->figures[i].card.state != CARD_DRAWN;
    }
}

const Card *card_of(const Cards *cards, const char *exercise) {
    for (size_t i = 0; i < FIGURE_COUNT; i++)
        if (equal(cards->figures[i].card.exercise, exercise))
            return &cards->figures[i].card;
    return equal(cards->words.step.exercise, exercise)    ? &cards->words.step
           : equal(cards->words.steps.exercise, exercise) ? &cards->words.steps
                                                          : NULL;
}
