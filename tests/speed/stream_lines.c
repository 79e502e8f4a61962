#include "support/systems.h"

#include "tests/harness/check_limits.h"

TestSuite(stream_lines, .init = guard_begin, .fini = guard_end);

static const Drawing *streamed(const Sample *sample, unsigned n, size_t limit, Status expected) {
    Recorder *recorder = new_recorder(limit);
    calling("stream_lines(\"%s\", %s, %u, walker), with angles of 90", sample->axiom, sample->text,
            n);
    expect_status(stream_lines(sample->axiom, &sample->rules, n, &recorder->walker), expected);
    return recorder->drawing;
}

Test(stream_lines, acts_on_each_symbol) {
    Recorder *recorder = new_recorder(0);
    calling("walker_act on each symbol of fF[+&FX]-F, with angles of 90");
    for (const char *symbol = "fF[+&FX]-F"; *symbol; symbol++)
        expect_status(walker_act(&recorder->walker, (unsigned char)*symbol), STATUS_OK);
    const Drawing *drawing = recorder->drawing;
    expect_text(NULL, show_segments(drawing).text,
                "(1, 0, 0) to (2, 0, 0); (2, 0, 0) to (2, 0, -1); (2, 0, 0) to (2, -1, 0)");
    expect_field(drawing, "depth", "0 1 0");
    recorder = new_recorder(0);
    calling("walker_act on each symbol of &+&F, with angles of 90");
    for (const char *symbol = "&+&F"; *symbol; symbol++)
        expect_status(walker_act(&recorder->walker, (unsigned char)*symbol), STATUS_OK);
    expect_text(NULL, show_segments(recorder->drawing).text, "(0, 0, 0) to (-1, 0, 0)");
    recorder = new_recorder(0);
    calling("walker_act on each symbol of &+F, with angles of 90");
    for (const char *symbol = "&+F"; *symbol; symbol++)
        expect_status(walker_act(&recorder->walker, (unsigned char)*symbol), STATUS_OK);
    expect_text(NULL, show_segments(recorder->drawing).text, "(0, 0, 0) to (0, 1, 0)");
    recorder = new_recorder(0);
    calling("walker_act on each symbol of ++F, with angles of 90");
    for (const char *symbol = "++F"; *symbol; symbol++)
        expect_status(walker_act(&recorder->walker, (unsigned char)*symbol), STATUS_OK);
    expect_text(NULL, show_segments(recorder->drawing).text, "(0, 0, 0) to (-1, 0, 0)");
    calling("walker_act on ] with an empty stack");
    expect_status(walker_act(&recorder->walker, ']'), STATUS_UNBALANCED);
}

Test(stream_lines, takes_the_step_from_the_table) {
    ActionTable table = *test_table();
    table.step = 2.5;
    Recorder *recorder = new_recorder(0);
    recorder->walker.table = &table;
    calling("stream_lines(\"fF\", no rules, 0, walker), with table->step = 2.5");
    expect_status(stream_lines("fF", &(Rules){{0}}, 0, &recorder->walker), STATUS_OK);
    expect_text(NULL, show_segments(recorder->drawing).text, "(2.5, 0, 0) to (5, 0, 0)");
    calling("stream_lines(\"F\", no rules, 0, walker) after that, with table->step = -1");
    table.step = -1;
    expect_status(stream_lines("F", &(Rules){{0}}, 0, &recorder->walker), STATUS_OK);
    expect_point("The line's end:", recorder->drawing->segments[1].to, (Point3){4, 0, 0});
}

Test(stream_lines, walks_the_word) {
    expect_text(NULL, show_segments(streamed(&DOUBLING, 1, 0, STATUS_OK)).text,
                "(0, 0, 0) to (1, 0, 0); (1, 0, 0) to (2, 0, 0)");
    expect_field(streamed(&PLANT, 2, 0, STATUS_OK), "depth", "0 0 1 1 1 1 0 0 0 0");
    expect_count("The number of lines:", streamed(&DOUBLING, 0, 0, STATUS_OK)->segment_count, 1);
}

Test(stream_lines, lets_brackets_span_rules) {
    const Sample split = {"AFBF", "{A -> [+, B -> ]}", {{['A'] = "[+", ['B'] = "]"}}};
    expect_text(NULL, show_segments(streamed(&split, 2, 0, STATUS_OK)).text,
                "(0, 0, 0) to (0, 1, 0); (0, 0, 0) to (1, 0, 0)");
    streamed(&(Sample){"BF", split.text, split.rules}, 1, 0, STATUS_UNBALANCED);
    streamed(&(Sample){"C", "{C -> ]F}", {{['C'] = "]F"}}}, 1, 0, STATUS_UNBALANCED);
}

Test(stream_lines, stops_when_the_sink_is_full) {
    expect_count("The lines taken:", streamed(&PLANT, 60, 1000, STATUS_NO_MEMORY)->segment_count,
                 1000);
}

static size_t attempt(void) {
    Recorder *recorder = new_recorder(0);
    refuse_memory_soon();
    bool had_memory = stream_lines("[F]", &(Rules){{0}}, 0, &recorder->walker) != STATUS_NO_MEMORY;
    allow_memory();
    size_t made = had_memory ? recorder->drawing->segment_count : OUT_OF_MEMORY;

    return made;
}

Test(stream_lines, copes_when_memory_runs_out) {
    expect_coping_without_memory("stream_lines(\"[F]\", no rules, 0, walker)", attempt, 1);
}
