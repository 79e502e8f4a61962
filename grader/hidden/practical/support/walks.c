#include "walks.h"

enum { LONGEST_WALK = 16, DEEPEST = 1000, LONGEST_PLANT = 1 << 13 };

static char draw_stranger(Draw *draw, Dimensions dimensions) {
    char symbol = (char)(1 + ('X' - 1 + draw_between(draw, 0, 254)) % 255);
    return (char)(strchr(dimensions == FLAT ? "FG+-[]" : "FG+-[]&^<>", symbol) ? 'X' : symbol);
}

/* `word` has room for twice LONGEST_WALK. */
static void draw_walk(Draw *draw, const WalkRecipe *recipe, char *word) {
    unsigned open = 0, turns = 0;
    for (unsigned i = 0; i < LONGEST_WALK && draw_more(draw); i++) {
        char symbol = draw_symbol(draw, recipe->symbols);
        unsigned twist = recipe->depth || recipe->strangers ? draw_between(draw, 0, 3) : 0;
        if (recipe->strangers && twist > 1)
            symbol = draw_stranger(draw, recipe->walker->dimensions);
        else if (twist == 2 && open < recipe->depth)
            symbol = '[', open++;
        else if (twist == 3 && open > 0)
            symbol = ']', open--;
        else if (recipe->one_turn && symbol != 'F' && turns++ > 0)
            symbol = 'F';
        if (symbol != 'F' || !recipe->one_line)
            *word++ = symbol;
    }
    if (recipe->one_line)
        *word++ = 'F';
    memset(word, ']', open);
    word[open] = '\0';
}

static TurtleCase draw_settings(Draw *draw, const WalkRecipe *recipe) {
    TurtleCase test = {0};
    bool flat = recipe->walker->dimensions == FLAT;
    double *angles[] = {&test.left, &test.right,      &test.down,
                        &test.up,   &test.roll_right, &test.roll_left};
    for (size_t i = 0; i < (flat ? 2U : 6U); i++)
        *angles[i] =
            i == 0 || recipe->own_angles ? 5 + (85 + draw_between(draw, 0, 169)) % 170 : test.left;
    if (recipe->placed) {
        test.start.x = draw_whole(draw, 9);
        test.start.y = draw_whole(draw, 9);
        test.start.z = flat ? 0 : draw_whole(draw, 9);
        test.init = draw_between(draw, 0, 359);
        test.distance = draw_between(draw, 2, 8) / 2.0;
    }
    return test;
}

/* Rounding adds up along a walk. How many digits an answer keeps is for the public tests to say. */
static void forgive(Point3 *actual, Point3 expected) {
    if (fabs(actual->x - expected.x) + fabs(actual->y - expected.y) + fabs(actual->z - expected.z) <
        1e-6)
        *actual = expected;
}

static Status walk_both(const Walker *walker, const TurtleCase *test, Lines3d *actual,
                        Lines3d *expected, Status *status) {
    Status wanted = walker->solution(test, expected);
    *status = run_turtle(test, walker->dimensions, actual);
    for (size_t i = 0; i < actual->count && i < expected->count; i++) {
        forgive(&actual->items[i].from, expected->items[i].from);
        forgive(&actual->items[i].to, expected->items[i].to);
    }
    return wanted;
}

/* The contract says nothing of the lines after an error, or of which of two errors is told. */
static void expect_same_walk(const WalkRecipe *recipe, const TurtleCase *test, size_t limit) {
    Lines3d actual = {.limit = limit}, expected = {.limit = limit};
    Status status, wanted = walk_both(recipe->walker, test, &actual, &expected, &status);
    if (limit && status != wanted)
        fail_comparison(
            show("Here `out` has room for %zu line%s.", limit, limit == 1 ? "" : "s").text,
            status_name(wanted), status_name(status));
    expect_status(status, wanted);
    if (!limit && !strchr(recipe->symbols, '['))
        expect_lines(&actual, &expected,
                     (LineSource){test->word, recipe->walker->dimensions == FLAT});
    lines3d_free(&actual);
    lines3d_free(&expected);
}

void walk_agrees(Draw *draw, const void *context) {
    const WalkRecipe *recipe = context;
    char word[2 * LONGEST_WALK + 1];
    TurtleCase test = draw_settings(draw, recipe);
    size_t limit = recipe->cramped ? draw_between(draw, 1, 6) : 0;
    draw_walk(draw, recipe, word);
    test.word = word;
    expect_same_walk(recipe, &test, limit);
}

void nesting_agrees(Draw *draw, const void *context) {
    const WalkRecipe *recipe = context;
    size_t levels = draw_between(draw, 1, recipe->depth < DEEPEST ? recipe->depth : DEEPEST);
    char word[4 * DEEPEST + 1] = "";
    for (size_t i = 0; i < 2 * levels; i++) {
        word[2 * i] = i < levels ? '[' : ']';
        word[2 * i + 1] = 'F';
    }
    expect_same_walk(recipe, &(TurtleCase){.word = word}, 0);
}

static char *grow(const Plant *plant, const char *word, unsigned generations, char *end) {
    for (; *word; word++) {
        const char *successor = *word == 'X' ? plant->x : *word == 'F' ? plant->f : NULL;
        if (successor && generations > 0)
            end = grow(plant, successor, generations - 1, end);
        else
            *end++ = *word;
    }
    return end;
}

void attach_plant(const Walker *walker, const Plant *plant) {
    guard_allow_long_run();
    char word[LONGEST_PLANT] = "";
    grow(plant, "X", plant->generations, word);
    double turn = plant->angle;
    TurtleCase test = {word,
                       .left = turn,
                       .right = turn - 1,
                       .down = turn,
                       .up = turn - 3,
                       .roll_right = plant->roll,
                       .roll_left = plant->roll / 2,
                       .init = 90};
    Lines3d actual = {0}, expected = {0};
    Status status;
    walk_both(walker, &test, &actual, &expected, &status);
    attach_picture(&actual, &expected, walker->dimensions == FLAT);
    lines3d_free(&actual);
    lines3d_free(&expected);
}
