/* `lsystems derive` on a long parametric word, against printing it as the first release did. */
#include "bench.h"

#include "lsystems/cli/numbers.h"
#include "lsystems/cli/word_text.h"
#include "lsystems/engine/words.h"
#include "lsystems/support/machine.h"

/* The first release's way: printf, with more digits until they read back. */
static void print_plainly(const Word *word, size_t from, size_t end, FILE *file) {
    for (size_t i = from; i < end; i++) {
        putc(word->modules[i].symbol, file);
        for (size_t k = 0; k < word->modules[i].count; k++) {
            double number = word_parameters(word, i)[k];
            char text[NUMBER_ROOM];
            bool is_written = number == floor(number) && write_rounded(text, number, 0);
            for (int digits = 15; !is_written && digits <= 17; digits++)
                is_written = snprintf(text, sizeof text, "%.*g", digits, number) > 0 &&
                             strtod(text, NULL) == number;
            fprintf(file, "%c%s%s", k ? ',' : '(', text,
                    k + 1 == word->modules[i].count ? ")" : "");
        }
    }
}

static Word derived(unsigned generations) {
    Word word = {0};
    require(derive_modules(bench_system("abop-2.8b", generations, ""), &word, &(Problems){0}),
            "figure 2.8b");
    return word;
}

static double derive_and_print(unsigned plainly) {
    FILE *nowhere = fopen("/dev/null", "w");
    double start = seconds_now();
    Word word = derived(12);
    require(nowhere && word.count > 4000000, "a word of 4 million modules");
    (plainly ? print_plainly : write_modules)(&word, 0, word.count, nowhere);
    return seconds_now() - start;
}

static void require_the_same_text(void) {
    Word word = derived(9);
    char *texts[2];
    for (int plainly = 0; plainly < 2; plainly++) {
        size_t length;
        FILE *file = open_memstream(&texts[plainly], &length);
        require(file != NULL, "memory for the text");
        (plainly ? print_plainly : write_modules)(&word, 0, word.count, file);
        fclose(file);
    }
    require(equal(texts[0], texts[1]), "the printed word");
    free(texts[0]);
    free(texts[1]);
    word_free(&word);
}

void bench_printing(void) {
    require_the_same_text();
    double now = measure(derive_and_print, false, 5).seconds,
           plain = measure(derive_and_print, true, 3).seconds;
    report("Deriving and printing figure 2.8b, n = 12", "2× faster than with `printf`",
           plain >= 2 * now, "%.1f× faster (%.2f s)", plain / now, now);
}
