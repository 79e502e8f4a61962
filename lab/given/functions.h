/* The functions that an expression can call. */
#ifndef LAB_FUNCTIONS_H
#define LAB_FUNCTIONS_H

#include "expression.h"

#include <stdbool.h>

/* The one that takes one value, or the one that takes two. Both are NULL if there is none. */
typedef struct {
    double (*call1)(double);
    double (*call2)(double, double);
} Function;

Function function_named(const char *name, size_t length);

/* An expression has no generator to draw from. Its random functions work out their numbers from
 * the value of CHANCE_VARIABLE, which is drawn once for each module, and a `site` that differs for
 * each call in the file. */
double chance_uniform(double chance, double site); /* from 0 up to 1 */
double chance_normal(double chance, double site);  /* with mean 0 and deviation 1 */

#endif
