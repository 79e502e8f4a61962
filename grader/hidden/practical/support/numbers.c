#include "numbers.h"

double draw_angle(Draw *draw, const AngleRecipe *recipe) {
    double angle = recipe->step ? recipe->step * draw_whole(draw, recipe->most / recipe->step)
                                : draw_fraction(draw, recipe->most);
    return recipe->negative ? angle : fabs(angle);
}

static double draw_entry(Draw *draw, bool fractions) {
    return fractions ? draw_fraction(draw, 9) : draw_whole(draw, 9);
}

static Matrix draw_matrix(Draw *draw, const MatrixRecipe *recipe, size_t rows, size_t cols) {
    Matrix matrix = {.rows = rows, .cols = cols};
    for (size_t row = 0; row < MAX_DIM; row++)
        for (size_t col = 0; col < MAX_DIM; col++)
            matrix.at[row][col] = row < rows && col < cols ? draw_entry(draw, recipe->fractions)
                                                           : 9 * recipe->littered;
    return matrix;
}

void draw_factors(Draw *draw, const MatrixRecipe *recipe, bool column, Matrix *a, Matrix *b) {
    size_t sizes[4];
    for (size_t i = 0; i < 4; i++)
        sizes[i] = i > 0 && recipe->square ? sizes[0]
                                           : draw_between(draw, recipe->smallest, recipe->largest);
    if (recipe->misfit && sizes[2] == sizes[1]) /* other tests are about the shapes that fit */
        sizes[0] = sizes[3] = sizes[1];
    *a = draw_matrix(draw, recipe, sizes[0], sizes[1]);
    *b = draw_matrix(draw, recipe, sizes[recipe->misfit ? 2 : 1], column ? 1 : sizes[3]);
}

/* Turns r in the plane of two of its axes. */
static void turn(Matrix *r, size_t first, size_t second, double degrees, bool exact) {
    double c = cos(degrees * M_PI / 180), s = sin(degrees * M_PI / 180);
    c = exact ? round(c) : c;
    s = exact ? round(s) : s;
    for (size_t row = 0; row < r->rows; row++) {
        double a = r->at[row][first], b = r->at[row][second];
        r->at[row][first] = c * a + s * b;
        r->at[row][second] = c * b - s * a;
    }
}

Move draw_move(Draw *draw, size_t dimensions, Turning turning) {
    bool fractions = turning == ANY_TURN;
    Move move = {.r = {.rows = dimensions, .cols = dimensions}};
    for (size_t i = 0; i < dimensions; i++)
        move.r.at[i][i] = 1;
    for (size_t axis = 1; axis < dimensions && turning != UNTURNED; axis++)
        turn(&move.r, 0, axis, draw_angle(draw, &(AngleRecipe){180, fractions ? 1 : 90, true}),
             !fractions);
    move.from.x = draw_entry(draw, fractions);
    move.from.y = draw_entry(draw, fractions);
    move.from.z = dimensions == 3 ? draw_entry(draw, fractions) : 0;
    move.distance = fractions ? draw_fraction(draw, 5) : draw_between(draw, 1, 9);
    return move;
}

void expect_same_rotation(const char *name, Matrix (*actual)(double), Matrix (*solution)(double),
                          double degrees) {
    Matrix expected = solution(degrees);
    calling("%s(%g)", name, degrees);
    expect_matrix(actual(degrees), expected);
}
