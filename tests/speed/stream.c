#include "support/systems.h"

#include "tests/harness/check_limits.h"

TestSuite(stream, .init = guard_begin, .fini = guard_end);

static void expect_read(const Sample *sample, unsigned n, const char *expected, bool ends) {
    Stream stream = {0};
    calling("stream_open(stream, \"%s\", %s, %u), then stream_next", sample->axiom, sample->text,
            n);
    expect_bool(stream_open(&stream, sample->axiom, &sample->rules, n), true);
    char actual[80] = "";
    for (size_t i = 0; i < strlen(expected) + (ends ? 9 : 0) && (actual[i] = stream_next(&stream));)
        i++;
    expect_text(NULL, show_word(actual).text, show_word(expected).text);
    for (int i = 0; ends && i < 3; i++)
        expect_count("A call after the end:", (unsigned char)stream_next(&stream), 0);
    free(stream.cursors);
}

Test(stream, reads_the_word_of_w2) {
    expect_read(&ALGAE, 0, "A", true);
    expect_read(&ALGAE, 4, "ABAABABA", true);
    expect_read(&PLANT, 2, "FF[+F[+X][-X]FX][-F[+X][-X]FX]FFF[+X][-X]FX", true);
}

Test(stream, reads_past_what_is_erased) {
    expect_read(&ERASING, 3,
                "eeB\xe9"
                "AB+",
                true);
    expect_read(&(Sample){"XAXXB", "{X -> \"\"}", {{['X'] = ""}}}, 1, "AB", true);
}

Test(stream, starts_a_word_that_fits_in_no_memory) {
    expect_read(&ALGAE, 5000, "ABAABABAABAAB", false);
}

static size_t attempt(void) {
    Stream stream = {0};
    refuse_memory_soon();
    bool had_memory = stream_open(&stream, ALGAE.axiom, &ALGAE.rules, 4);
    allow_memory();
    size_t made = had_memory ? stream_next(&stream) == 'A' : OUT_OF_MEMORY;
    free(stream.cursors);
    return made;
}

Test(stream, copes_when_memory_runs_out) {
    expect_coping_without_memory("stream_open(stream, \"A\", {A -> AB, B -> A}, 4)", attempt, 1);
}
