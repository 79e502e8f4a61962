#include "step.h"

static Status call(Step step, const char *word, const char *rules, Word *out,
                   const Rule **culprit) {
    calling("%s(%s, {%s}, 5, random, out, culprit)", step.name, word, rules);
    return step.run(word_from(word), grammar_from(rules, ""), 5, &(Random){0}, out, culprit);
}

const Word *after_step(Step step, const char *word, const char *rules) {
    Word *out = word_from("");
    const Rule *culprit = NULL;
    expect_status(call(step, word, rules, out, &culprit), STATUS_OK);
    return out;
}

void expect_trouble_reported(Step step) {
    const Rule *culprit = NULL;
    Status status = call(step, "AB(0)A", "A -> C; B(x) -> B(1/x)", word_from(""), &culprit);
    expect_status(status, STATUS_NOT_FINITE);
    expect_text("*culprit:", culprit ? show("rule %u", culprit->line).text : "not set", "rule 2");
    expect_status(call(step, "B(0)", "B(x) -> B(1/x)A", word_from(""), &culprit),
                  STATUS_NOT_FINITE);
    Word *full = word_from("");
    full->limit = 2;
    expect_status(call(step, "XYZ", "A -> C", full, &culprit), STATUS_NO_MEMORY);
}
