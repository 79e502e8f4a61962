#include "rules.h"

#include "expressions.h"
#include "lsystems/support/memory.h"
#include "macros.h"
#include "statements.h"

#include <string.h>

const char *find_sign(Span text, const char *sign) {
    size_t length = strlen(sign);
    for (long open = 0; text.at < text.end;
         text.at = *text.at == '"' ? first_token(text).end : text.at + 1) {
        if (open == 0 && (size_t)(text.end - text.at) >= length &&
            memcmp(text.at, sign, length) == 0)
            break;
        open += (*text.at == '(') - (*text.at == ')' && open > 0);
    }
    return text.at;
}

typedef struct {
    unsigned char symbol;
    size_t count;
    Span parameters[MAX_PARAMETERS];
} Written;

static bool fail(const Compiler *compiler, const char *message) {
    return report_error(compiler->problems, compiler->offset, "%s", message);
}

/* module = character ["(" parameter {"," parameter} ")"]   One with a string keeps no parameters.
 */
static bool take_module(const Compiler *compiler, Span *text, Written *module) {
    *text = span_trimmed(*text);
    *module = (Written){.symbol = (unsigned char)*text->at};
    if (module->symbol <= ' ' || module->symbol > '~' || strchr("()", module->symbol))
        return fail(compiler,
                    "expected a module: an ASCII letter, digit or sign, perhaps with parameters");
    *text = span_trimmed((Span){text->at + 1, text->end});
    if (text->at == text->end || *text->at != '(')
        return true;
    Span inside = {text->at + 1, find_sign((Span){text->at + 1, text->end}, ")")};
    if (inside.end == text->end)
        return fail(compiler, "a `(` is never closed");
    text->at = inside.end + 1;
    for (bool more =
             !span_is_blank(inside) && !memchr(inside.at, '"', (size_t)(inside.end - inside.at));
         more;) {
        if (module->count == MAX_PARAMETERS)
            return report_error(compiler->problems, compiler->offset,
                                "a module can have at most %d parameters here", MAX_PARAMETERS);
        const char *comma = span_find(inside, ',');
        module->parameters[module->count++] = span_trimmed((Span){inside.at, comma});
        more = comma < inside.end;
        inside.at = comma + more;
    }
    return true;
}

static bool is_star(Span text) {
    return span_is(span_trimmed(text), "*");
}

bool compile_modules(Compiler *compiler, Span text, Rule *rule) {
    size_t random_calls = compiler->random_calls;
    for (text.at = is_star(text) ? text.end : text.at; !span_is_blank(text);) {
        Written module;
        if (!take_module(compiler, &text, &module))
            return false;
        Template template = {module.symbol, module.count,
                             module.count ? allocate(module.count, sizeof(Expression)) : NULL};
        rule->successor = make_room(rule->successor, rule->successor_count, sizeof template);
        rule->successor[rule->successor_count++] = template;
        for (size_t i = 0; i < module.count; i++)
            if (!compile_parameter(compiler, module.parameters[i], &template.parameters[i]))
                return false;
    }
    rule->is_random = compiler->random_calls > random_calls;
    return true;
}

static bool take_pattern(Compiler *compiler, Span *text, Pattern *pattern) {
    Written module;
    if (!take_module(compiler, text, &module))
        return false;
    *pattern = (Pattern){module.symbol, module.count, compiler->locals + 1};
    for (size_t i = 0; i < module.count; i++) {
        Span name = module.parameters[i];
        if (name.at == name.end || span_name(name).end != name.end)
            return fail(
                compiler,
                "on the left of the arrow a parameter is just a name; is it also a macro's?");
        if (!declare_local(compiler, name))
            return false;
    }
    return true;
}

static bool compile_patterns(Compiler *compiler, Span text, Pattern **patterns, size_t *count) {
    enum { MOST_PATTERNS = 128 };
    while (!span_is_blank(text)) {
        if (*count == MOST_PATTERNS)
            return report_error(compiler->problems, compiler->offset,
                                "a context or a predecessor can have at most %d modules",
                                MOST_PATTERNS);
        *patterns = make_room(*patterns, *count, sizeof **patterns);
        if (!take_pattern(compiler, &text, &(*patterns)[(*count)++]))
            return false;
    }
    return true;
}

/* head = [modules "<"] modules [">" modules] */
static bool compile_head(Compiler *compiler, Span text, Rule *rule) {
    const char *less = span_find(text, '<');
    Span left = {text.at, less < text.end ? less : text.at},
         own = {less < text.end ? less + 1 : text.at, text.end};
    own.end = span_find(own, '>');
    Span right = {own.end + (own.end < text.end), text.end};
    if (span_is_blank(own))
        return fail(compiler, "the module that this rule rewrites is missing before the arrow");
    if (span_find(left, '[') < left.end || span_find(left, ']') < left.end)
        return report_missing_feature(compiler->problems, compiler->offset,
                                      "brackets in a left context");
    return (is_star(left) || compile_patterns(compiler, left, &rule->left, &rule->left_count)) &&
           take_pattern(compiler, &own, &rule->predecessor) &&
           compile_patterns(compiler, own, &rule->more, &rule->more_count) &&
           (is_star(right) || compile_patterns(compiler, right, &rule->right, &rule->right_count));
}

/* condition = [block] [expression | "*"] [block] */
static bool compile_condition(Compiler *compiler, Span text, Rule *rule) {
    text = span_trimmed(text);
    if (text.at < text.end && *text.at == '{' && !compile_block(compiler, &text, &rule->before))
        return false;
    Span after = {span_find(text, '{'), text.end}, test = {text.at, after.at};
    return (span_is_blank(test) || is_star(test) ||
            compile_expression(compiler, test, &rule->condition)) &&
           (after.at == after.end || compile_block(compiler, &after, &rule->after)) &&
           (span_is_blank(after) || fail(compiler, "expected --> after the rule's statements"));
}

bool compile_rule(Compiler *compiler, Span text, Rule *rule) {
    *rule = (Rule){.offset = compiler->offset};
    compiler->locals = 0;
    size_t random_calls = compiler->random_calls;
    Span head = {text.at, find_sign(text, "-->")};
    if (head.end == text.end)
        return find_sign(text, "-o>") < text.end || find_sign(text, "-O>") < text.end
                   ? report_missing_feature(compiler->problems, compiler->offset,
                                            "object productions (-o>)")
                   : fail(compiler, "this is no rule, as it has no -->; a line that goes on with "
                                    "the one above starts with a tab");
    Span body = {head.end + strlen("-->"), text.end};
    const char *colon = find_sign(head, ":"), *weight = find_sign(body, ":");
    bool compiled =
        compile_head(compiler, (Span){head.at, colon}, rule) &&
        compile_condition(compiler, (Span){colon + (colon < head.end), head.end}, rule) &&
        compile_modules(compiler, (Span){body.at, weight}, rule) &&
        (weight == body.end ||
         compile_expression(compiler, (Span){weight + 1, body.end}, &rule->weight));
    rule->is_random = compiler->random_calls > random_calls;
    return compiled;
}
