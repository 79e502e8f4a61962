/* Numbers as text. */
#ifndef CLI_NUMBERS_H
#define CLI_NUMBERS_H

#include <stddef.h>

enum { NUMBER_ROOM = 32 };

/* These write a terminated string, and return its length. */

/* The shortest text that reads back as the same double: 9, 4.2, 0.30000000000000004. */
size_t write_exact(char text[NUMBER_ROOM], double number);

/* Rounded to a multiple of 10^-decimals, with no zeros at the end and never as -0. Several times
 * quicker than printf. A number too large for that, or a `decimals` above 15, gets 12 digits. */
size_t write_rounded(char text[NUMBER_ROOM], double number, int decimals);

#endif
