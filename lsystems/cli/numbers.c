#include "numbers.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Writes units · 10^-decimals. */
static size_t write_units(char *text, uint64_t units, int decimals) {
    char digits[NUMBER_ROOM];
    int count = 0;
    for (; units > 0 || count <= decimals; units /= 10)
        digits[count++] = (char)('0' + units % 10);
    size_t length = 0;
    while (count > 0) {
        if (count == decimals)
            text[length++] = '.';
        text[length++] = digits[--count];
    }
    text[length] = '\0';
    return length;
}

#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 Wide;

static Wide power_of(unsigned base, int exponent) {
    Wide power = 1;
    for (Wide square = base; exponent > 0; exponent /= 2, square *= square)
        power *= exponent % 2 ? square : 1;
    return power;
}

/* Writes digits · 10^(exponent + 1 - count) as %g does, for an exponent from -99 to 14. */
static size_t write_digits(char *text, uint64_t digits, int count, int exponent) {
    for (; digits % 10 == 0; digits /= 10)
        count--;
    if (exponent >= -4)
        return write_units(text, digits, count - 1 - exponent);
    size_t length = write_units(text, digits, count - 1);
    memcpy(text + length,
           (char[]){'e', '-', (char)('0' - exponent / 10), (char)('0' - exponent % 10), '\0'}, 5);
    return length + 4;
}

/* The same as the loop below, for a positive number that is not whole, but in exact arithmetic on
 * whole numbers. The number is m / 2^shift. Scaled by 10^k it is m · 5^k / 2^(shift - k), and the
 * next double is 5^k further on in that numerator. Returns 0 for what is out of its range. */
static size_t write_fraction(char *text, double number) {
    enum { MANTISSA_BITS = 53 };
    if (!(number > 1e-14 && number < 1e14))
        return 0;
    int binary, exponent = (int)floor(log10(number));
    uint64_t mantissa = (uint64_t)(frexp(number, &binary) * 0x1p53), least = 100000000000000;
    Wide gap = power_of(5, 14 - exponent);
    for (int count = 15; count <= 17; count++, gap *= 5, least *= 10) {
        int shift = MANTISSA_BITS - binary - (count - 1 - exponent);
        Wide scaled = gap * mantissa, unit = (Wide)1 << shift, rest = scaled & (unit - 1);
        uint64_t digits = (uint64_t)(scaled >> shift);
        if (digits < least || digits + 1 >= 10 * least) /* too near a power of ten to trust log10 */
            return 0;
        bool rounds_up = 2 * rest > unit || (2 * rest == unit && digits % 2);
        /* Below a power of two, doubles lie twice as close. */
        Wide error = rounds_up ? unit - rest : rest * (mantissa == (uint64_t)1 << 52 ? 2 : 1);
        if (2 * error < gap || count == 17)
            return write_digits(text, digits + rounds_up, count, exponent);
    }
    return 0;
}
#else
static size_t write_fraction(char *text, double number) {
    (void)text, (void)number;
    return 0;
}
#endif

size_t write_exact(char text[NUMBER_ROOM], double number) {
    if (number == floor(number) && fabs(number) < 1e15)
        return write_rounded(text, number, 0);
    *text = '-';
    size_t quick = write_fraction(text + (number < 0), fabs(number));
    if (quick)
        return quick + (number < 0);
    int length = 0;
    for (int digits = fabs(number) < 1e-307 ? 1 : 15; digits <= 17; digits++) {
        length = snprintf(text, NUMBER_ROOM, "%.*g", digits, number);
        if (strtod(text, NULL) == number)
            break;
    }
    return (size_t)length;
}

size_t write_rounded(char text[NUMBER_ROOM], double number, int decimals) {
    static const double powers[] = {1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    if (decimals > 15 || !(fabs(number) * powers[decimals] < 9e18))
        return (size_t)snprintf(text, NUMBER_ROOM, "%.12g", number + 0.0);
    uint64_t units = (uint64_t)llround(fabs(number) * powers[decimals]);
    size_t length = 0;
    if (number < 0 && units > 0)
        text[length++] = '-';
    for (; decimals > 0 && units % 10 == 0; decimals--)
        units /= 10;
    return length + write_units(text + length, units, decimals);
}
