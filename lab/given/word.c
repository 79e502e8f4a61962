#include "word.h"

#include "array.h"

#include <stdlib.h>

bool word_reserve(Word *word, size_t modules, size_t numbers) {
    if (word->number_count + numbers > UINT32_MAX)
        return false;
    Module *more_modules =
        array_reserve(word->modules, &word->capacity, word->count + modules, sizeof(Module));
    if (!more_modules)
        return false;
    word->modules = more_modules;
    double *more_numbers = array_reserve(word->numbers, &word->number_capacity,
                                         word->number_count + numbers, sizeof(double));
    if (!more_numbers)
        return false;
    word->numbers = more_numbers;
    return true;
}

void word_free(Word *word) {
    free(word->modules);
    free(word->numbers);
    *word = (Word){0};
}
