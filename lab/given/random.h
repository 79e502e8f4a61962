/* Seeded random numbers. Unlike rand(), the same seed gives the same numbers on every platform.
 * The generator is SplitMix64 (Steele, Lea and Flood, 2014). */
#ifndef LAB_RANDOM_H
#define LAB_RANDOM_H

#include <stdint.h>

/* Start one with `Random random = {seed};`. */
typedef struct {
    uint64_t state;
} Random;

/* The next 64 random bits. */
uint64_t random_bits(Random *random);

/* The next number from 0 up to, but not including, 1. */
double random_unit(Random *random);

/* The next number from -1 up to 1. */
double random_signed(Random *random);

#endif
