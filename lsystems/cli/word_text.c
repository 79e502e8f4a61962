#include "word_text.h"

#include "lsystems/support/memory.h"
#include "numbers.h"

#include <stdlib.h>
#include <string.h>

enum {
    REMEMBERED_BITS = 10,
    BLOCK = 1 << 16,
    LONGEST_MODULE = 2 + MAX_PARAMETERS * (NUMBER_ROOM + 1)
};

/* A plant repeats itself, so most numbers have been written a moment ago. */
typedef struct {
    uint64_t bits;
    size_t length; /* 0 while it holds none */
    char text[NUMBER_ROOM];
} Remembered;

/* Copies all of NUMBER_ROOM, which is quicker than a part of it. Returns the number's length. */
static size_t write_number(char *text, double number, Remembered *memory) {
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    Remembered *known =
        &memory[(bits ^ bits >> 32) * 0x9e3779b97f4a7c15U >> (64 - REMEMBERED_BITS)];
    if (known->bits != bits || known->length == 0) {
        known->bits = bits;
        known->length = write_exact(known->text, number);
    }
    memcpy(text, known->text, NUMBER_ROOM);
    return known->length;
}

void write_modules(const Word *word, size_t from, size_t end, FILE *file) {
    Remembered *memory = allocate((size_t)1 << REMEMBERED_BITS, sizeof *memory);
    char block[BLOCK + LONGEST_MODULE];
    while (from < end && !ferror(file)) {
        size_t length = 0;
        for (; from < end && length < BLOCK; from++) {
            Module module = word->modules[from];
            block[length++] = (char)module.symbol;
            for (size_t k = 0; k < module.count; k++) {
                block[length++] = k ? ',' : '(';
                length += write_number(block + length, word_parameters(word, from)[k], memory);
            }
            if (module.count)
                block[length++] = ')';
        }
        fwrite(block, 1, length, file);
    }
    free(memory);
}
