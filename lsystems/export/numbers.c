#include "numbers.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

size_t write_exact(char text[NUMBER_ROOM], double number) {
    if (number == floor(number) && fabs(number) < 1e15)
        return write_rounded(text, number, 0);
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
    char digits[NUMBER_ROOM];
    int count = 0;
    for (; units > 0 || count <= decimals; units /= 10)
        digits[count++] = (char)('0' + units % 10);
    while (count > 0) {
        if (count == decimals)
            text[length++] = '.';
        text[length++] = digits[--count];
    }
    text[length] = '\0';
    return length;
}
