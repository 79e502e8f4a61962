#include "arrow.h"

#include "lsystems/support/text.h"

#include <string.h>

static bool has_at(Span text, const char *at, const char *sign) {
    size_t length = strlen(sign);
    return (size_t)(text.end - at) >= length && memcmp(at, sign, length) == 0;
}

/* The length of the arrow that starts at `at`, or 0. */
static size_t arrow_at(Span rule, const char *at, bool in_condition, ArrowKind *kind) {
    static const char *const arrows[] = {"--->", "-->", "->", "==>", "=>", "::=", ":="};
    *kind = ARROW_PLAIN;
    for (size_t i = 0; i < sizeof arrows / sizeof *arrows; i++) {
        size_t length = strlen(arrows[i]);
        if (!has_at(rule, at, arrows[i]))
            continue;
        if (equal(arrows[i], "=>") && at + length < rule.end && at[length] != ' ')
            *kind = ARROW_TIGHT_DOUBLE;
        return length;
    }
    *kind = ARROW_EQUALS;
    return *at == '=' && !in_condition;
}

ArrowKind find_arrow(Span rule, Span *arrow) {
    rule = span_trimmed(rule);
    const char *spaced = NULL, *equals = NULL;
    bool in_condition = false;
    long depth = 0;
    /* The first character is the predecessor, or its context, whatever it is. */
    for (const char *at = rule.at + !has_at(rule, rule.at, "-> "); at < rule.end; at++) {
        depth += (*at == '(') - (*at == ')' && depth > 0);
        ArrowKind kind;
        size_t length = depth == 0 || *at == '-' ? arrow_at(rule, at, in_condition, &kind) : 0;
        if (length) {
            *arrow = (Span){at, at + length};
            return kind;
        }
        if (depth == 0 && *at == '=' && !strchr("=<>!", at[-1]) && at[1] != '=')
            equals = at;
        if (depth == 0 && !spaced && has_at(rule, at, "- >"))
            spaced = at;
        in_condition |= depth == 0 && *at == ':';
    }
    /* What is left: an arrow that a PDF has pulled apart, or an = after a condition. */
    *arrow = spaced ? (Span){spaced, spaced + 3} : (Span){equals, equals ? equals + 1 : NULL};
    return spaced ? ARROW_PLAIN : equals ? ARROW_EQUALS : ARROW_NONE;
}
