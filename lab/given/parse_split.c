#include "parse_split.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

const char *end_of_split(Span body) {
    Span kind = span_name(span_trimmed(body)),
         axis = span_name(span_trimmed((Span){kind.end, body.end})),
         rest = span_trimmed((Span){axis.end, body.end});
    bool splits = (span_is(kind, "split") || span_is(kind, "repeat")) && axis.at < axis.end &&
                  rest.at < rest.end && *rest.at == '{';
    return splits ? span_find(rest, '}') : NULL;
}

/* The part's module has three parameters, like the box that it is cut from. */
static bool add_module(Rule *rule, char symbol) {
    Expression *sizes = calloc(3, sizeof *sizes);
    if (!sizes)
        return false;
    rule->successor[rule->successor_count++] = (Template){(unsigned char)symbol, 3, sizes};
    for (size_t i = 0; i < 3; i++) {
        sizes[i] = (Expression){malloc(sizeof(Instruction)), 1};
        if (!sizes[i].code)
            return false;
        *sizes[i].code =
            (Instruction){OP_VARIABLE, .variable = rule->predecessor.first_variable + i};
    }
    return true;
}

/* part = ["~"] expression ":" letter */
static bool parse_part(Notation *notation, Span text, Rule *rule) {
    text = span_trimmed(text);
    const char *colon = span_find(text, ':');
    Span symbol = span_trimmed((Span){colon + (colon < text.end), text.end});
    if (symbol.end - symbol.at != 1 || !isalnum((unsigned char)*symbol.at))
        return notation_error(notation, text.at,
                              "a part is a size and one letter, such as `2: A` or `~1: A`");
    if (rule->successor_count == (rule->split.kind == SPLIT_REPEAT ? 1 : MAX_SPLIT_PARTS))
        return notation_error(notation, text.at,
                              "a split has at most %d parts, and a repeat has one",
                              MAX_SPLIT_PARTS);
    SplitPart *part = &rule->split.parts[rule->successor_count];
    part->stretches = *text.at == '~';
    return parse_expression(notation, (Span){text.at + part->stretches, colon}, &part->size) &&
           (add_module(rule, *symbol.at) || notation_error(notation, text.at, "out of memory"));
}

/* split = ("split" | "repeat") ("x" | "y" | "z") "{" part {"|" part} "}" */
bool parse_split(Notation *notation, Span text, Rule *rule) {
    text = span_trimmed(text);
    Span kind = span_name(text), axis = span_name(span_trimmed((Span){kind.end, text.end}));
    Span rest = {span_find(text, '{'), span_find(text, '}')};
    if (rest.end + 1 != text.end)
        return notation_error(notation, rest.end,
                              "a split ends with `}`, and is the whole successor");
    if (axis.end - axis.at != 1 || !strchr("xyz", *axis.at))
        return notation_error(notation, axis.at, "the axis of a split is x, y or z");
    if (rule->predecessor.count != 3)
        return notation_error(notation, kind.at,
                              "what is split is a box with three sizes, as in `%c(w,h,d) -> ...`",
                              rule->predecessor.symbol);
    rule->split = (Split){span_is(kind, "split") ? SPLIT_SIZES : SPLIT_REPEAT,
                          (size_t)(*axis.at - 'x'), calloc(MAX_SPLIT_PARTS, sizeof(SplitPart))};
    rule->successor = calloc(MAX_SPLIT_PARTS, sizeof(Template));
    if (!rule->split.parts || !rule->successor)
        return notation_error(notation, kind.at, "out of memory");
    while (rest.at < rest.end) {
        Span part = {rest.at + 1, span_find((Span){rest.at + 1, rest.end}, '|')};
        if (!parse_part(notation, part, rule))
            return false;
        rest.at = part.end;
    }
    return true;
}
