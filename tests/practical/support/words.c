#include "words.h"

#include "tests/harness/sanitizer.h"

Shown show_rules(const Rules *rules) {
    Shown shown = {"{"};
    for (int symbol = 1; symbol < 256; symbol++) {
        if (!rules->successor[symbol])
            continue;
        show_more(&shown, shown.text[1] ? ", " : "");
        show_more(&shown, symbol < ' ' || symbol > '~' ? "\\x%02x" : "%c", symbol);
        show_more(&shown, " -> %s", show_word(rules->successor[symbol]).text);
    }
    show_more(&shown, "}");
    return shown;
}

char *repeated(const char *piece, size_t times) {
    size_t length = strlen(piece);
    char *word = calloc(length * times + 1, 1);
    if (!word)
        abort();
    memcpy(word, piece, times ? length : 0);
    for (size_t done = length, total = length * times; done < total; done *= 2)
        memcpy(word + done, word, done < total - done ? done : total - done);
    return word;
}

/* With no sanitizer, nothing limits what the C library allocates for itself, as for a stream. */
void expect_out_of_memory(const char *actual) {
    if (actual && (sanitizer_is_on() || blocks_find(heap_blocks(), actual)))
        fail("In these tests malloc returns NULL for more than 64 MB, and the word needs 200 MB.\n"
             "Expected: NULL\nActual:   a string");
}
