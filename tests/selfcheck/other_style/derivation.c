/* This folder is a right answer in another style than the solutions: growing buffers, recursion,
 * angles in place of matrices, a helper file, names that clash, debugging output and a main(). */
#include "practical.h"

#include <stdio.h>

char *derivation(const char *word, const Rules *rules) {
    char *out = calloc(1, 1);
    size_t used = 0;
    for (size_t i = 0; out && word[i]; i++) {
        const char itself[] = {word[i], '\0'};
        const char *piece = rules->successor[word[i] & 0xff];
        piece = piece ? piece : itself;
        printf("%zu: %c\n", i, word[i]);
        size_t length = strlen(piece);
        char *larger = realloc(out, used + length + 1);
        if (larger)
            memcpy(larger + used, piece, length + 1);
        else
            free(out);
        out = larger;
        used += length;
    }
    return out;
}

int main(void) {
    return 0;
}
