#include "support/cases.h"

TestSuite(answer_queries, .init = guard_begin, .fini = guard_end);

static void expect_answers(const char *text, Status status, const char *expected) {
    Word *word = modules(text);
    calling("answer_queries(%s, settings)\nheading along y with L = -x", text);
    expect_status(answer_queries(word, upright()), status);
    for (size_t i = 0; i < word->number_count; i++)
        word->numbers[i] = round(word->numbers[i] * 1e6) / 1e6;
    if (expected)
        expect_modules_as(word, expected);
}

Test(answer_queries, tells_the_position) {
    expect_answers("?P(7,7,7)F(2)-F?P(7,7,7)", STATUS_OK, "?P(0,0,0)F(2)-F?P(1,2,0)");
    expect_answers("[&F(3)?P(7,7,7)]@D(2)F?P(7,7,7)", STATUS_OK,
                   "[&F(3)?P(0,0,-3)]@D(2)F?P(0,2,0)");
}

Test(answer_queries, tells_the_axes) {
    expect_answers("F?H(7,7,7)?L(7,7,7)?U(7,7,7)", STATUS_OK, "F?H(0,1,0)?L(-1,0,0)?U(0,0,1)");
    expect_answers("-?H(7,7,7)", STATUS_OK, "-?H(1,0,0)");
}

Test(answer_queries, writes_only_where_it_is_asked) {
    expect_answers("F?P(7,7)A(7)?PA(7)P(7,7)?P(7,7,7,7)", STATUS_OK,
                   "F?P(0,1)A(7)?PA(7)P(7,7)?P(0,1,0,7)");
    expect_answers("@GsF?P(7,7)", STATUS_OK, "@GsF?P(0,1)");
}

Test(answer_queries, reports_trouble) {
    expect_answers("F]F?P(7,7)", STATUS_UNBALANCED, NULL);
    expect_answers("[F?P(7,7)", STATUS_OK, "[F?P(0,1)");
}
