/* What the machine has: a clock, cores and perhaps a terminal. */
#ifndef SUPPORT_MACHINE_H
#define SUPPORT_MACHINE_H

#include <stdbool.h>
#include <stdio.h>

/* Seconds since some fixed moment. It never runs backwards. */
double seconds_now(void);

void sleep_seconds(double seconds);
unsigned core_count(void);

/* Whether `stream` is a terminal that shows colour, and NO_COLOR is not set. */
bool wants_colour(FILE *stream);

#endif
