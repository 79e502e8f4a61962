#include "support/tuned.h"

TestSuite(stream, .init = guard_begin, .fini = guard_end);

static void expect_read(const Sample *sample, unsigned n, const char *expected, bool ends,
                        const char *mistake) {
    Stream stream = {0};
    calling("stream_open(stream, \"%s\", %s, %u), then stream_next", sample->axiom, sample->text,
            n);
    expect_bool(stream_open(&stream, sample->axiom, &sample->rules, n), true);
    char actual[80] = "";
    for (size_t i = 0; i < strlen(expected) + (ends ? 9 : 0) && (actual[i] = stream_next(&stream));)
        i++;
    suspect(true, mistake);
    expect_text(NULL, show_word(actual).text, show_word(expected).text);
    for (int i = 0; ends && i < 3; i++)
        expect_count("A call after the end:", (unsigned char)stream_next(&stream), 0);
    free(stream.cursors);
}

Test(stream, reads_the_word_of_w2) {
    expect_read(&ALGAE, 0, "A", true, NULL);
    expect_read(&ALGAE, 4, "ABAABABA", true, NULL);
    expect_read(&PLANT, 2, "FF[+F[+X][-X]FX][-F[+X][-X]FX]FFF[+X][-X]FX", true, NULL);
}

Test(stream, reads_past_what_is_erased) {
    expect_read(&ERASING, 3,
                "eeB\xe9"
                "AB+",
                true,
                "An erased symbol ends the word. Go on until there is a symbol, or the axiom "
                "itself is used up.");
}

Test(stream, starts_a_word_that_fits_in_no_memory) {
    expect_read(&ALGAE, 5000, "ABAABABAABAAB", false, NULL);
}
