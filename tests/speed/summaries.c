#include "support/systems.h"

#include "tests/harness/check_limits.h"

TestSuite(summaries, .init = guard_begin, .fini = guard_end);

static const Summaries *summarised(const Sample *sample, unsigned n) {
    static Summaries levels[41];
    calling("summarise_levels(%s, table with angles of 90, %u, levels)", sample->text, n);
    expect_bool(summarise_levels(&sample->rules, test_table(), n, levels), true);
    return levels;
}

static Shown show_summary(Summary summary) {
    if (!summary.known)
        return show("not known");
    Shown shown = show("to %s heading %s, ", show_rounded(summary.motion.position).text,
                       show_rounded(summary.motion.heading).text);
    show_more(&shown, summary.bounds.radius < 0 ? "no lines" : "ball %s radius %.6g",
              show_rounded(summary.bounds.centre).text, summary.bounds.radius);
    return shown;
}

static void expect_summary(const char *word, const char *expected) {
    const Summaries *below = summarised(&DOUBLING, 0);
    Summary summary = {0};
    calling("summarise(\"%s\", level 0, out), with angles of 90", word);
    expect_bool(summarise(word, below, &summary), true);
    expect_text(NULL, show_summary(summary).text, expected);
}

Test(summaries, start_from_the_table) {
    const Summary *of = summarised(&DOUBLING, 0)->of;
    expect_text("F:", show_summary(of['F']).text,
                "to (1, 0, 0) heading (1, 0, 0), ball (0.5, 0, 0) radius 0.5");
    expect_text("f:", show_summary(of['f']).text, "to (1, 0, 0) heading (1, 0, 0), no lines");
    expect_text("+:", show_summary(of['+']).text, "to (0, 0, 0) heading (0, 1, 0), no lines");
    expect_text("X:", show_summary(of['X']).text, "to (0, 0, 0) heading (1, 0, 0), no lines");
    expect_text("[:", show_summary(of['[']).text, "not known");
    expect_text("]:", show_summary(of[']']).text, "not known");
    expect_text("Symbol 255:", show_summary(of[255]).text,
                "to (0, 0, 0) heading (1, 0, 0), no lines");
}

Test(summaries, take_the_step_from_the_table) {
    static Summaries level;
    ActionTable table = *test_table();
    table.step = -3;
    calling("summarise_levels({F -> FF}, table with step -3, 0, levels)");
    expect_bool(summarise_levels(&DOUBLING.rules, &table, 0, &level), true);
    expect_text("F:", show_summary(level.of['F']).text,
                "to (-3, 0, 0) heading (1, 0, 0), ball (-1.5, 0, 0) radius 1.5");
    table.step = 2;
    calling("summarise_levels({F -> FF}, table with step 2, 0, levels)");
    expect_bool(summarise_levels(&DOUBLING.rules, &table, 0, &level), true);
    expect_text("f:", show_summary(level.of['f']).text, "to (2, 0, 0) heading (1, 0, 0), no lines");
    level.of['+'].motion.heading.y += 1e-13;
    Summary summary = {0};
    calling("summarise(\"+\", a level whose + has the heading (0, 1.0000000000001, 0), out)");
    expect_bool(summarise("+", &level, &summary), true);
    expect_text("Its heading's y:", show("%.15g", summary.motion.heading.y).text, "1");
}

Test(summaries, chain_motions_and_bounds) {
    expect_summary("FF", "to (2, 0, 0) heading (1, 0, 0), ball (1, 0, 0) radius 1");
    expect_summary("f+F&", "to (1, 1, 0) heading (0, 0, -1), ball (1, 0.5, 0) radius 0.5");
}

Test(summaries, know_what_brackets_do) {
    expect_summary("[+F]f", "to (1, 0, 0) heading (1, 0, 0), ball (0, 0.5, 0) radius 0.5");
    expect_summary("[F", "not known");
    expect_summary("]F[", "not known");
    const Sample split = {
        "X", "{X -> AB, A -> [, B -> ]}", {{['X'] = "AB", ['A'] = "[", ['B'] = "]"}}};
    expect_text("X at level 2:", show_summary(summarised(&split, 2)[2].of['X']).text, "not known");
    expect_summary("f[[F]+]", "to (1, 0, 0) heading (1, 0, 0), ball (1.5, 0, 0) radius 0.5");
    expect_summary("F]", "not known");
}

Test(summaries, climb_the_levels) {
    const Summaries *levels = summarised(&PLANT, 40);
    expect_text("F at level 3:", show_summary(levels[3].of['F']).text,
                "to (8, 0, 0) heading (1, 0, 0), ball (4, 0, 0) radius 4");
    expect_point("Where X leads at level 40:", levels[40].of['X'].motion.position,
                 (Point3){2199023255550, 0, 0});
    expect_text("+ at level 40:", show_summary(levels[40].of['+']).text,
                "to (0, 0, 0) heading (0, 1, 0), no lines");
}

static size_t attempt(void) {
    static Summaries levels[3];
    memset(levels, 0, sizeof levels);
    refuse_memory_soon();
    bool had_memory = summarise_levels(&PLANT.rules, test_table(), 2, levels);
    allow_memory();
    size_t made = had_memory ? levels[2].of['X'].known : OUT_OF_MEMORY;

    return made;
}

Test(summaries, copes_when_memory_runs_out) {
    expect_coping_without_memory("summarise_levels({X -> F[+X][-X]FX, F -> FF}, table, 2, levels)",
                                 attempt, 1);
}
