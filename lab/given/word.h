/* A word of modules. A module is a symbol with numbers, such as F(2.5) or A(1,10).
 * Start with `Word word = {0};` and end with word_free(&word). */
#ifndef LAB_WORD_H
#define LAB_WORD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MAX_PARAMETERS = 12 };

typedef struct {
    unsigned char symbol;
    uint8_t count;  /* of its parameters */
    uint16_t birth; /* the generation in which it appeared; 0 in the axiom */
    uint32_t first; /* where its parameters are; word_parameters finds them for you */
} Module;

typedef struct {
    Module *modules;
    size_t count, capacity;
    double *numbers;
    size_t number_count, number_capacity;
    size_t limit; /* unless 0, the word acts as if memory ran out at this many modules */
} Word;

/* The parameters of module `index`. They move when this word grows. */
static inline const double *word_parameters(const Word *word, size_t index) {
    return word->numbers + word->modules[index].first;
}

/* The first parameter of module `index`, or `otherwise` if it has none. */
static inline double word_first_or(const Word *word, size_t index, double otherwise) {
    return word->modules[index].count ? *word_parameters(word, index) : otherwise;
}

/* Makes room for that many more modules and numbers. word_push does this by itself. */
bool word_reserve(Word *word, size_t modules, size_t numbers);

/* Appends a module with a copy of `count` parameters. False: out of memory. */
static inline bool word_push(Word *word, unsigned char symbol, const double *parameters,
                             size_t count, unsigned birth) {
    bool full = word->count == word->capacity || word->number_count + count > word->number_capacity;
    if ((word->limit && word->count >= word->limit) || (full && !word_reserve(word, 1, count)))
        return false;
    word->modules[word->count++] =
        (Module){symbol, (uint8_t)count, (uint16_t)birth, (uint32_t)word->number_count};
    for (size_t i = 0; i < count; i++)
        word->numbers[word->number_count++] = parameters[i];
    return true;
}

/* Appends module `index` of another word, just as it is. False: out of memory. */
static inline bool word_push_copy(Word *word, const Word *other, size_t index) {
    Module module = other->modules[index];
    return word_push(word, module.symbol, word_parameters(other, index), module.count,
                     module.birth);
}

void word_free(Word *word);

#endif
