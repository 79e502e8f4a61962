#include "macros.h"

#include "lsystems/read/limits.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static size_t length_of(Span text) {
    return (size_t)(text.end - text.at);
}

Span first_token(Span text) {
    const char *end = span_name(text).end;
    if (*text.at == '"') {
        end = memchr(text.at + 1, '"', length_of(text) - 1);
        return (Span){text.at, end ? end + 1 : text.at + 1};
    }
    if (isdigit((unsigned char)*text.at))
        while (end < text.end && (isalnum((unsigned char)*end) || *end == '.' || *end == '_'))
            end++;
    return (Span){text.at, end > text.at ? end : text.at + 1};
}

static Macro *find(const Macros *macros, Span name) {
    for (size_t i = 0; name.at < name.end && i < macros->count; i++)
        if (*macros->items[i].name == *name.at && span_is(name, macros->items[i].name))
            return &macros->items[i];
    return NULL;
}

bool macros_have(const Macros *macros, Span name) {
    return find(macros, name) != NULL;
}

static void macro_free(Macro *macro) {
    free(macro->name);
    free(macro->body);
    list_free(&macro->parameters);
}

void macros_undefine(Macros *macros, Span name) {
    Macro *macro = find(macros, name);
    if (!macro)
        return;
    macro_free(macro);
    *macro = macros->items[--macros->count];
}

/* Splits what stands between parentheses at its commas. */
static List arguments_of(Span inside) {
    List arguments = {0};
    for (bool more = !span_is_blank(inside); more;) {
        const char *comma = span_find(inside, ',');
        Span argument = span_trimmed((Span){inside.at, comma});
        list_take(&arguments, copy_bytes(argument.at, length_of(argument)));
        more = comma < inside.end;
        inside.at = comma + more;
    }
    return arguments;
}

bool macros_define(Macros *macros, Span text) {
    enum { MOST_PARAMETERS = 64 };
    text = span_trimmed(text);
    Span name = span_name(text);
    bool takes_arguments = name.end < text.end && *name.end == '(';
    const char *close = takes_arguments ? span_find((Span){name.end + 1, text.end}, ')') : name.end;
    if (name.at == name.end || (takes_arguments && close == text.end))
        return report_error(macros->problems, macros->offset,
                            "expected a name and a value, as in `#define STEPS 5`");
    macros_undefine(macros, name);
    if (macros->count == MAX_MACROS)
        return report_error(macros->problems, macros->offset, "a model can have at most %d macros",
                            MAX_MACROS);
    Span body = span_trimmed((Span){close + takes_arguments, text.end});
    Macro macro = {copy_bytes(name.at, length_of(name)), copy_bytes(body.at, length_of(body)),
                   takes_arguments,
                   takes_arguments ? arguments_of((Span){name.end + 1, close}) : (List){0}, false};
    macros->items = reallocate(macros->items, (macros->count + 1) * sizeof macro);
    macros->items[macros->count++] = macro;
    return macro.parameters.count <= MOST_PARAMETERS ||
           report_error(macros->problems, macros->offset, "a macro can have at most %d parameters",
                        MOST_PARAMETERS);
}

/* Even writing nothing counts, since a macro can expand to millions of empty ones. */
static bool write_span(Macros *macros, Span text, Text *out) {
    macros->written += length_of(text) + 1;
    text_add_bytes(out, text.at, length_of(text));
    return macros->written <= MAX_EXPANDED_BYTES ||
           report_error(macros->problems, macros->offset,
                        "the macros expand to more than the limit of %d MB",
                        MAX_EXPANDED_BYTES >> 20);
}

static bool expand_text(Macros *macros, Span text, int depth, Text *out);

/* The body, with each parameter replaced by its expanded argument. */
static bool substitute(Macros *macros, const Macro *macro, const List *arguments, int depth,
                       Text *out) {
    if (arguments->count != macro->parameters.count)
        return report_error(macros->problems, macros->offset,
                            "the macro %s takes %zu arguments, not %zu", macro->name,
                            macro->parameters.count, arguments->count);
    bool written = write_span(macros, span_of(""), out);
    for (Span rest = span_of(macro->body), token; written && rest.at < rest.end;
         rest.at = token.end) {
        token = first_token(rest);
        size_t i = 0;
        while (i < arguments->count && !span_is(token, macro->parameters.items[i]))
            i++;
        written = i < arguments->count
                      ? expand_text(macros, span_of(arguments->items[i]), depth + 1, out)
                      : write_span(macros, token, out);
    }
    return written;
}

/* Expands the first token of `text`, and moves past it and any arguments. */
static bool expand_token(Macros *macros, Span *text, int depth, Text *out) {
    Span token = first_token(*text), after = {token.end, text->end};
    Macro *macro = find(macros, token);
    text->at = token.end;
    after = macro && macro->takes_arguments ? span_trimmed(after) : after;
    if (!macro || macro->is_expanding ||
        (macro->takes_arguments && (after.at == after.end || *after.at != '(')))
        return write_span(macros, token, out);
    List arguments = {0};
    if (macro->takes_arguments) {
        const char *close = span_find((Span){after.at + 1, after.end}, ')');
        if (close == after.end)
            return report_error(
                macros->problems, macros->offset,
                "the arguments of %s are never closed; end a line that goes on with a \\",
                macro->name);
        arguments = arguments_of((Span){after.at + 1, close});
        macros->written += (size_t)(close - after.at);
        text->at = close + 1;
    }
    Text body = {0};
    bool expanded = substitute(macros, macro, &arguments, depth, &body);
    macro->is_expanding = true;
    expanded = expanded && expand_text(macros, span_of(text_string(&body)), depth + 1, out);
    macro->is_expanding = false;
    text_free(&body);
    list_free(&arguments);
    return expanded;
}

static bool expand_text(Macros *macros, Span text, int depth, Text *out) {
    if (depth > MAX_MACRO_DEPTH)
        return report_error(macros->problems, macros->offset,
                            "macros nest deeper than the limit of %d", MAX_MACRO_DEPTH);
    while (text.at < text.end)
        if (!expand_token(macros, &text, depth, out))
            return false;
    return true;
}

bool macros_expand(Macros *macros, Span text, Text *out) {
    return expand_text(macros, text, 0, out);
}

void macros_free(Macros *macros) {
    for (size_t i = 0; i < macros->count; i++)
        macro_free(&macros->items[i]);
    free(macros->items);
    *macros = (Macros){0};
}
