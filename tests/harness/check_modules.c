#include "check_modules.h"

#include <stdlib.h>
#include <string.h>

/* Kept where the leak checker can see them, so that tests need not tidy up. */
enum { MOST_WORDS = 128, MOST_GRAMMARS = 48 };

void word_parse(Word *word, const char *text) {
    word_reserve(word, 1, 1);
    while (*text) {
        unsigned char symbol = (unsigned char)*text++;
        double parameters[MAX_PARAMETERS] = {0};
        size_t count = 0;
        char *end;
        for (; *text == (count ? ',' : '(') && count < MAX_PARAMETERS; text = end)
            parameters[count++] = strtod(text + 1, &end);
        text += count > 0;
        bool born = *text == '@';
        word_push(word, symbol, parameters, count, born ? (unsigned)(text[1] - '0') : 0);
        text += born ? 2 : 0;
    }
}

Word *word_from(const char *text) {
    static Word words[MOST_WORDS];
    static size_t used;
    if (used == MOST_WORDS)
        fail("The test itself makes too many words.");
    Word *word = &words[used++];
    word_parse(word, text);
    word->modules = without_spare_room(word->modules, word->count, &word->capacity, sizeof(Module));
    return word;
}

Grammar *grammar_from(const char *rules, const char *ignored) {
    static Grammar grammars[MOST_GRAMMARS];
    static size_t used;
    if (used == MOST_GRAMMARS)
        fail("The test itself makes too many grammars.");
    Grammar *grammar = &grammars[used++];
    for (; *ignored; ignored++)
        grammar->ignored[(unsigned char)*ignored] = true;
    for (unsigned line = 1; *rules; line++) {
        const char *end = rules + strcspn(rules, ";"), *arrow = strstr(rules, " ->");
        Notation notation = {0};
        Rule rule = {0};
        if (!arrow || !parse_rule(&notation, (Span){rules, arrow}, (Span){arrow + 3, end}, &rule))
            fail("The test's own rule is wrong: %s", notation.error);
        rule.line = line;
        grammar_add(grammar, rule);
        rules = end + (*end == ';');
    }
    for (RuleList *list = grammar->of; list < grammar->of + 256; list++)
        list->rules = without_spare_room(list->rules, list->count, &list->capacity, sizeof(Rule));
    return grammar;
}

const Rule *rule_from(const char *rule) {
    const RuleList *list = grammar_from(rule, "")->of;
    while (list->count == 0)
        list++;
    return list->rules;
}

Shown show_modules(const Word *word, bool with_births) {
    Shown shown = {""};
    for (size_t i = 0; i < word->count && i < sizeof shown.text; i++) {
        Module module = word->modules[i];
        show_more(&shown, "%c", module.symbol);
        for (size_t k = 0; k < module.count; k++)
            show_more(&shown, "%c%.8g%s", k ? ',' : '(', word_parameters(word, i)[k] + 0.0,
                      k + 1 == module.count ? ")" : "");
        if (with_births)
            show_more(&shown, "@%u", module.birth);
    }
    return shown;
}

bool modules_are(const Word *actual, const char *text) {
    return strcmp(show_modules(actual, strchr(text, '@') != NULL).text, text) == 0;
}

void expect_modules(const Word *actual, const char *expected) {
    bool births = strchr(expected, '@') != NULL;
    expect_text(births ? "Each module is followed by @ and its birth." : NULL,
                show_modules(actual, births).text, expected);
}
