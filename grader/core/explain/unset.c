#include "unset.h"

#include "grader/core/source/sources.h"

#include <ctype.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* gcc's fill and clang's. A counter that starts there is still close to it. */
static const uint64_t FILLS[] = {0xfefefefefefefefeU, 0xaaaaaaaaaaaaaaaaU};
enum { NEAR_IN_32_BITS = 1 << 12, NEAR_IN_64_BITS = 1 << 24 };

static bool is_near(uint64_t value, uint64_t fill, uint64_t distance) {
    return value - fill + distance < 2 * distance;
}

static bool is_unset_integer(uint64_t value) {
    bool unset = false;
    for (size_t i = 0; i < sizeof FILLS / sizeof *FILLS; i++)
        unset |= is_near(value, FILLS[i], NEAR_IN_64_BITS) ||
                 is_near(value, FILLS[i] >> 32, NEAR_IN_32_BITS) ||
                 is_near(value, FILLS[i] | 0xffffffff00000000U, NEAR_IN_32_BITS);
    return unset;
}

/* The fill reads as the double -5.3e303, and as the float -1.7e38. */
static bool is_unset_real(double value) {
    return isfinite(value) && (fabs(value) > 1e280 || fabs(value / -1.6947395e38 - 1) < 1e-5);
}

/* The length of the number at `text` if it is unset, or else 0. */
static size_t unset_length(const char *text) {
    char *whole_end, *real_end;
    bool hexadecimal = starts_with(text, "0x");
    uint64_t whole = strtoull(text, &whole_end, hexadecimal ? 16 : 10);
    double real = strtod(text, &real_end);
    if (real_end > whole_end + (*whole_end == '.')) /* a full stop may end the sentence */
        return is_unset_real(real) ? (size_t)(real_end - text) : 0;
    return is_unset_integer(whole) ? (size_t)(whole_end - text) : 0;
}

bool name_unset_values(Text *out, const char *text) {
    bool found = false;
    for (const char *at = text; *at;) {
        bool starts = isdigit((unsigned char)at[*at == '-']) &&
                      (at == text || !(is_name_letter(at[-1]) || at[-1] == '.'));
        size_t length = starts ? unset_length(at) : 0;
        if (length)
            text_add(out, NEVER_SET);
        else
            text_add_char(out, *at);
        at += length ? length : 1;
        found |= length > 0;
    }
    return found;
}
