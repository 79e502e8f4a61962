#include "blame.h"

#include "cards.h"
#include "lsystems/answers/exercises.h"
#include "lsystems/engine/turtles.h"
#include "lsystems/engine/words.h"
#include "lsystems/read/limits.h"

#include <stdio.h>

PRINTF_LIKE(3, 4) static void say(Message *message, Topic topic, const char *pattern, ...) {
    *message = (Message){.failed = message->failed, .topic = topic, .offset = NOWHERE};
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(message->text, sizeof message->text, pattern, arguments);
    va_end(arguments);
}

static const ExerciseFunction *turtle_of(const System *system) {
    if (is_plain(system))
        return exercise_with(system_has(system, KEY_RANDOMNESS) ? "axiom_to_line3d_rand"
                             : system_uses_any(system, "&^<>")  ? "axiom_to_line3d"
                                                                : "axiom_to_line2d");
    return exercise_with(system_choice(system, KEY_TURTLE) == TURTLE_LATTICE ? "lattice_walk"
                         : system->extended_turtle                           ? "model_walk"
                                                                             : "turtle_walk");
}

static const ExerciseFunction *rewriter_of(const System *system) {
    return exercise_with(system->extended_rules ? "rewrite_to_depth"
                         : !system->simple      ? "derive_step"
                         : system_choice(system, KEY_REWRITING) == REWRITING_SEQUENTIAL
                             ? "rewrite_once"
                             : "generation");
}

/* With no system, any exercise may be meant. */
static bool blame_card(Message *message, const Cards *cards, const System *system) {
    for (const ExerciseFunction *each = EXERCISE_FUNCTIONS; each->function; each++) {
        const Card *card = card_of(cards, each->exercise);
        if (card && card->state == CARD_FAULTY &&
            (!system || exercise_rests_on(turtle_of(system), each) ||
             exercise_rests_on(rewriter_of(system), each))) {
            say(message, ABOUT_FAULT, "%s", card->fault);
            return true;
        }
    }
    return false;
}

/* Names the first that does not compile, among those that `user` rests on unless that is NULL. */
static bool blame_compiler(Message *message, const ExerciseFunction *user) {
    for (const ExerciseFunction *each = EXERCISE_FUNCTIONS; each->function; each++) {
        if (each->state == EXERCISE_BROKEN && (!user || exercise_rests_on(user, each))) {
            say(message, ABOUT_FAULT, "%s %s does not compile.", each->number, each->exercise);
            snprintf(message->details, sizeof message->details, "%s", each->compiler_message);
            return true;
        }
    }
    return false;
}

static void name_next_step(Message *message, const ExerciseFunction *missing) {
    const ExerciseFunction *next = EXERCISE_FUNCTIONS;
    while (next < missing &&
           (next->state != EXERCISE_UNWRITTEN || !exercise_rests_on(missing, next)))
        next++;
    say(message, ABOUT_NEXT_STEP,
        "%s %s is not written yet. Write it in lab/%s/%s.c, and try it with make test-%s",
        next->number, next->exercise, next->set, next->exercise, next->exercise);
}

/* It died outside the student's functions. The last that they have written is the likeliest cause.
 */
static void blame_latest(Message *message, const CrashReport *crash) {
    const ExerciseFunction *latest = NULL;
    for (const ExerciseFunction *each = EXERCISE_FUNCTIONS; each->function; each++)
        if (each->state == EXERCISE_WRITTEN && !exercise_in_focus(latest))
            latest = each;
    say(message, ABOUT_FAULT,
        "The program %s, probably over what one of your functions gave it. Run: make test%s%s",
        *crash->event ? crash->event : "ended unexpectedly", latest ? "-" : "",
        latest ? latest->set : "");
}

static void blame_crash(Message *message, const CrashReport *crash) {
    const ExerciseFunction *culprit = exercise_with(crash->culprit);
    if (culprit)
        say(message, ABOUT_FAULT, "%s %s %s. Run: make test-%s", culprit->number, culprit->function,
            crash->event, culprit->exercise);
    else
        blame_latest(message, crash);
}

void blame_death(Message *message, const CrashReport *crash, const System *system,
                 const Cards *cards) {
    const ExerciseFunction *missing = exercise_with(crash->unwritten);
    message->failed = true;
    if (!runs_students_code())
        say(message, ABOUT_SYSTEM,
            "The process that draws has ended unexpectedly, perhaps for lack of memory.");
    else if (*crash->unwritten && !missing)
        say(message, ABOUT_NEXT_STEP,
            "This system needs %s, from a set of exercises that is not in this kit.",
            crash->unwritten);
    else if (!missing && !(system && blame_card(message, cards, system)))
        blame_crash(message, crash);
    /* What has just been saved, and is wrong, comes before what is still to be written. */
    else if (missing && !blame_compiler(message, missing) && !blame_compiler(message, NULL) &&
             !blame_card(message, cards, NULL))
        name_next_step(message, missing);
}

/* The student's own functions that `user` rests on within its set. False if there is none. */
static bool blame_own(Message *message, const ExerciseFunction *user, const char *event) {
    const ExerciseFunction *first = NULL, *last = NULL;
    for (const ExerciseFunction *each = EXERCISE_FUNCTIONS; each->function; each++) {
        if (each->state == EXERCISE_WRITTEN && exercise_rests_on(user, each) &&
            equal(each->set, user->set)) {
            first = first ? first : each;
            last = each;
        }
    }
    if (last && equal(first->exercise, last->exercise))
        say(message, ABOUT_FAULT, "%s %s %s. Run: make test-%s", last->number, last->exercise,
            event, last->exercise);
    else if (last)
        say(message, ABOUT_FAULT,
            "%s %s, or a function of yours that it calls, %s. Run: make test-%s", last->number,
            last->exercise, event, last->set);
    return last != NULL;
}

static size_t count_drawing_symbols(const System *system) {
    Word word = {0};
    Problems problems = {0};
    size_t count = 0;
    bool derived = derive_for_turtle(system, &word, &(uint64_t){0}, &problems);
    for (size_t i = 0; derived && i < word.count; i++)
        count += system->draws[word.modules[i].symbol];
    word_free(&word);
    problems_free(&problems);
    return count;
}

static bool stands_still(const Drawing *drawing) {
    for (size_t i = 1; i < drawing->segment_count; i++)
        if (norm(minus(drawing->segments[i].from, drawing->segments[0].from)) != 0)
            return false;
    return drawing->segment_count > 1;
}

/* No line at all, or more than fit, is the turtle's doing if the word calls for some but fewer. */
static bool blame_turtle(Message *message, const Plant *plant, bool as_bundled) {
    const System *system = plant->system;
    const ExerciseFunction *turtle = turtle_of(system);
    if (plant->summarised || system->fractint || system_has(system, KEY_FOREST))
        return false;
    if (as_bundled && !message->failed && stands_still(&plant->drawing))
        return blame_own(message, turtle,
                         "never moves its turtle on: all lines start at one point");
    bool none = !message->failed && plant->drawing.segment_count == 0 && *message->text,
         endless = plant->drawing.segment_count >= MAX_SEGMENTS && !system_has(system, KEY_REVOLVE);
    size_t count = none || endless ? count_drawing_symbols(system) : 0;
    char event[128];
    snprintf(event, sizeof event, "%s for a word with %s symbols that draw",
             none ? "pushes no line" : "pushes lines without end", count_text((double)count).text);
    return count > 0 && count < MAX_SEGMENTS && blame_own(message, turtle, event);
}

static void blame_any(Message *message, const System *system) {
    char *event = format("keeps this example from growing as it does with right answers (%.200s)",
                         message->text);
    if (!blame_own(message, rewriter_of(system), event) &&
        !blame_own(message, turtle_of(system), event))
        say(message, ABOUT_FAULT,
            "A function of yours %s. `make list` names the tests of each set.", event);
    free(event);
}

void blame_growth(Message *message, const Plant *plant, bool as_bundled, const Cards *cards) {
    if (!runs_students_code() || blame_card(message, cards, plant->system) ||
        blame_turtle(message, plant, as_bundled))
        return;
    if (strstr(message->text, "make test-")) /* the engine has named the function already */
        message->topic = ABOUT_FAULT;
    else if (*message->text && as_bundled)
        blame_any(message, plant->system);
    else if (!*message->text && !blame_compiler(message, NULL))
        blame_card(message, cards, NULL);
}

void name_need(Message *message, const CrashReport *crash, const System *system) {
    const ExerciseFunction *missing = exercise_with(crash->unwritten),
                           *turtle = system ? turtle_of(system) : missing;
    if (!*crash->unwritten)
        return;
    if (!missing || !turtle || (system && !rewriter_of(system)))
        say(message, ABOUT_NEXT_STEP, "not in this kit");
    else
        say(message, ABOUT_NEXT_STEP, "needs %s",
            (function_exists(turtle->function) ? missing : turtle)->number);
}

static bool is_borrowed_after(const ExerciseFunction *each, const ExerciseFunction *before) {
    return each->function && each->state == EXERCISE_BORROWED && equal(each->set, before->set);
}

void name_borrowed(char *names, size_t room, const Scene *scene) {
    const System *system = scene->plant.system;
    Text text = {0};
    bool by_practical = !scene->solid && !scene->plant.summarised && is_plain(system) &&
                        system_choice(system, KEY_REWRITING) == REWRITING_PARALLEL &&
                        !exercises_written("generation_by_copying count_symbols");
    for (const ExerciseFunction *first = EXERCISE_FUNCTIONS; !by_practical && first->function;
         first++) {
        const ExerciseFunction *last = first;
        if (first->state != EXERCISE_BORROWED)
            continue;
        while (is_borrowed_after(last + 1, last))
            last++;
        text_printf(&text, "%s%s", text.length ? ", " : "", first->number);
        if (!equal(first->number, last->number))
            text_printf(&text, "–%s", last->number);
        first = last;
    }
    snprintf(names, room, "%s", text_string(&text));
    text_free(&text);
}
