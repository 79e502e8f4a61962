#include "show.h"

#include "report.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_WORD_SHOWN = 60 };
_Static_assert(4 * LONGEST_WORD_SHOWN + 2 < sizeof(Shown),
               "a word fits even if all of it is escaped");

__attribute__((format(printf, 2, 0))) static void append(Shown *shown, const char *pattern,
                                                         va_list arguments) {
    size_t used = strlen(shown->text), room = sizeof shown->text - used;
    if (vsnprintf(shown->text + used, room, pattern, arguments) >= (int)room)
        memcpy(shown->text + sizeof shown->text - 4, "...", 4);
}

Shown show(const char *pattern, ...) {
    Shown shown = {""};
    va_list arguments;
    va_start(arguments, pattern);
    append(&shown, pattern, arguments);
    va_end(arguments);
    return shown;
}

void show_more(Shown *shown, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    append(shown, pattern, arguments);
    va_end(arguments);
}

Shown show_number(double number) {
    /* clang fills a double that has no value with a NaN of all ones. It is shown as gcc's fill. */
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    if (bits << 1 == UINT64_MAX << 1)
        memset(&number, UNSET_BYTE, sizeof number);
    return show("%.10g", fabs(number) < 1e-12 ? 0 : number);
}

Shown show_word(const char *word) {
    Shown shown = {"\""};
    size_t length = strlen(word);
    char *end = shown.text + 1;
    for (size_t i = 0; i < length && i < LONGEST_WORD_SHOWN; i++) {
        unsigned char symbol = (unsigned char)word[i];
        if (symbol < ' ' || symbol > '~')
            end += snprintf(end, sizeof "\\xff", "\\x%02x", symbol);
        else
            *end++ = (char)symbol;
    }
    show_more(&shown, "\"");
    if (length > LONGEST_WORD_SHOWN)
        show_more(&shown, "... (%zu symbols)", length);
    return shown;
}

Shown show_point(Point3 point) {
    return show("(%s, %s, %s)", show_number(point.x).text, show_number(point.y).text,
                show_number(point.z).text);
}

static Shown show_row(const double *numbers, size_t count) {
    Shown shown = {"["};
    for (size_t i = 0; i < count; i++)
        show_more(&shown, "%s%s", i ? ", " : "", show_number(numbers[i]).text);
    show_more(&shown, "]");
    return shown;
}

Shown show_vector(Vector vector) {
    if (vector.size == 0 || vector.size > MAX_DIM)
        return show("a Vector of size %zu", vector.size);
    return show_row(vector.at, vector.size);
}

Shown show_matrix(Matrix matrix) {
    if (matrix.rows == 0 || matrix.cols == 0 || matrix.rows > MAX_DIM || matrix.cols > MAX_DIM)
        return show("a %zu x %zu Matrix", matrix.rows, matrix.cols);
    Shown shown = {"["};
    for (size_t row = 0; row < matrix.rows; row++)
        show_more(&shown, "%s%s", row ? ", " : "", show_row(matrix.at[row], matrix.cols).text);
    show_more(&shown, "]");
    return shown;
}
