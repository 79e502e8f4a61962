#include "functions.h"

#include "random.h"

#include <math.h>
#include <string.h>

/* One degree, as the angle whose tangent is 1 over 45. */
static double degree(void) {
    return atan(1) / 45;
}

static double sine(double degrees) {
    return fmod(degrees, 180) == 0 ? 0 : sin(degrees * degree());
}

static double cosine(double degrees) {
    return fmod(fabs(degrees), 180) == 90 ? 0 : cos(degrees * degree());
}

static double tangent(double degrees) {
    return sine(degrees) / cosine(degrees);
}

static double arc_sine(double x) {
    return asin(x) / degree();
}

static double arc_cosine(double x) {
    return acos(x) / degree();
}

static double arc_tangent(double x) {
    return atan(x) / degree();
}

static double arc_tangent2(double y, double x) {
    return atan2(y, x) / degree();
}

static double sign(double x) {
    return (x > 0) - (x < 0);
}

static const struct {
    const char *name;
    double (*call1)(double);
    double (*call2)(double, double);
} FUNCTIONS[] = {{"sin", sine, NULL},
                 {"cos", cosine, NULL},
                 {"tan", tangent, NULL},
                 {"asin", arc_sine, NULL},
                 {"acos", arc_cosine, NULL},
                 {"atan", arc_tangent, NULL},
                 {"atan2", NULL, arc_tangent2},
                 {"sqrt", sqrt, NULL},
                 {"abs", fabs, NULL},
                 {"floor", floor, NULL},
                 {"ceil", ceil, NULL},
                 {"round", round, NULL},
                 {"trunc", trunc, NULL},
                 {"sign", sign, NULL},
                 {"exp", exp, NULL},
                 {"log", log, NULL},
                 {"ln", log, NULL},
                 {"log10", log10, NULL},
                 {"min", NULL, fmin},
                 {"max", NULL, fmax},
                 {"pow", NULL, pow},
                 {"mod", NULL, fmod}};

Function function_named(const char *name, size_t length) {
    for (size_t i = 0; i < sizeof FUNCTIONS / sizeof *FUNCTIONS; i++)
        if (strlen(FUNCTIONS[i].name) == length && memcmp(FUNCTIONS[i].name, name, length) == 0)
            return (Function){FUNCTIONS[i].call1, FUNCTIONS[i].call2};
    return (Function){NULL, NULL};
}

static Random generator_at(double chance, double site) {
    Random scrambler = {(uint64_t)site};
    return (Random){(uint64_t)(chance * 0x1p53) ^ random_bits(&scrambler)};
}

double chance_uniform(double chance, double site) {
    Random random = generator_at(chance, site);
    return random_unit(&random);
}

/* Box and Muller's method. */
double chance_normal(double chance, double site) {
    Random random = generator_at(chance, site);
    double radius = sqrt(-2 * log(1 - random_unit(&random)));
    return radius * cosine(360 * random_unit(&random));
}
