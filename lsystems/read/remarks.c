#include "remarks.h"

#include "lab/given/notation.h"
#include "lsystems/support/text.h"

#include <ctype.h>
#include <string.h>

#define LOWER_CASE "abcdefghijklmnopqrstuvwxyz"

/* No more of a line than this is searched, so that a huge one takes linear time. */
enum { SEARCHED = 400 };

Remarks remarks_in(const char *text) {
    bool has_star_rule = false;
    for (const char *line = text; *line; line += strcspn(line, "\n")) {
        line += strspn(line, " \t\n");
        const char *after = *line == '*' ? line + 1 + strspn(line + 1, " \t") : "";
        has_star_rule |= *after == '=' || starts_with(after, "->") || starts_with(after, "-->") ||
                         starts_with(after, "→");
    }
    return (Remarks){text, strstr(text, "lattice") != NULL, has_star_rule, false};
}

static Span line_before(const Remarks *remarks, const char *at) {
    const char *start = at;
    while (start > remarks->text && start[-1] != '\n' && at - start < SEARCHED)
        start--;
    return (Span){start, at};
}

static Span line_after(const char *at) {
    const char *end = at;
    while (*end && *end != '\n' && end - at < SEARCHED)
        end++;
    return (Span){at, end};
}

static bool holds(Span text, const char *part, size_t length) {
    for (; (size_t)(text.end - text.at) >= length; text.at++)
        if (memcmp(text.at, part, length) == 0)
            return true;
    return false;
}

static bool is_indentation(Span text) {
    return strspn(text.at, " \t") >= (size_t)(text.end - text.at);
}

static bool is_prose(const char *at) {
    return isalpha((unsigned char)*at) && strspn(at + 1, LOWER_CASE) >= 2 &&
           strspn(at + 1, "f") < 2;
}

/* The book writes `#define a 45` and `#ignore: +-`. */
static bool is_directive(const char *at) {
    static const char *const directives[] = {"#define", "#ignore", "#consider"};
    for (size_t i = 0; i < sizeof directives / sizeof *directives; i++) {
        const char *after = at + strlen(directives[i]);
        if (starts_with(at, directives[i]) && *after && strchr(i ? ": \t" : " \t", *after))
            return true;
    }
    return false;
}

/* Whether there is nothing but modules, and perhaps another remark, in `rest`. */
static bool has_no_prose(Span rest) {
    for (const char *blank;
         (blank = span_find(rest, ' ')) < rest.end && blank < span_find(rest, '#');
         rest.at = blank + 1) {
        if (blank[1] == ':' || blank[1] == ';' || blank[1] == '/')
            return true;
        if (is_prose(blank + 1))
            return false;
    }
    return true;
}

/* A remark in parentheses has words side by side, or is one word that the file has not used. */
static bool is_expression(const Remarks *remarks, Span inside) {
    enum { LOOKED_BACK = 20000 };
    inside = span_trimmed(inside);
    Span name = span_name(inside), next = span_trimmed((Span){name.end, inside.end});
    Span before = {inside.at - remarks->text > LOOKED_BACK ? inside.at - LOOKED_BACK
                                                           : remarks->text,
                   inside.at};
    if (name.at == name.end)
        return inside.at < inside.end && has_no_prose(inside);
    return next.at < next.end
               ? !isalnum((unsigned char)*next.at)
               : !is_prose(name.at) || holds(before, name.at, (size_t)(name.end - name.at));
}

/* #(w) sets the width where it stands in a word, or is what a rule rewrites. */
static bool is_width(const Remarks *remarks, const char *at) {
    if (at[1] != '(')
        return false;
    Span before = line_before(remarks, at), rest = line_after(at + 2);
    const char *close = span_find(rest, ')');
    Span after = span_trimmed((Span){close + (close < rest.end), rest.end});
    if (close == rest.end)
        return false;
    if (is_indentation(before) && (starts_with(after.at, "->") || starts_with(after.at, "-->") ||
                                   starts_with(after.at, "→") || *after.at == ':'))
        return span_name(rest).end == close || *span_name(rest).end == ',';
    /* By itself at the end of a line, it numbers or letters the rule. */
    Span inside = {rest.at, close};
    bool is_label = strspn(inside.at, "0123456789") == (size_t)(close - inside.at) ||
                    (close - inside.at == 1 && !holds(before, inside.at, 2) &&
                     !holds(before, (char[]){*inside.at, ','}, 2));
    if (after.at == after.end && is_label && before.at < at && strchr(" \t", at[-1]))
        return false;
    Span key = span_name(span_trimmed(before));
    bool is_setting = key.end - key.at > 2 && is_prose(key.at) && !holds(key, "xiom", 4) &&
                      !holds(key, "tart", 4) && !holds(key, "ule", 3) && !holds(key, "remise", 6) &&
                      span_is_blank((Span){key.end, key.end + strcspn(key.end, ":=#")});
    return before.at < at && !is_setting && is_expression(remarks, inside) && has_no_prose(after);
}

/* // and ; start a remark only after a space and before an ordinary word. */
static bool is_trailing_remark(const char *at) {
    if (*at != ';' && !starts_with(at, "//"))
        return false;
    at += *at == ';' ? 1 : 2;
    at += strspn(at, " \t");
    return is_prose(at) && strchr("\n", at[strcspn(at, "\n:=[];/")]);
}

/* It ends at the first closing sign. Where it could be symbols instead, it has to look like words.
 */
static size_t c_comment_length(Remarks *remarks, const char *at, bool after_space) {
    if (remarks->none_closes || !starts_with(at, "/*"))
        return 0;
    bool is_spaced = at[2] && strchr(" \t\n", at[2]);
    bool is_wordy = isalpha((unsigned char)at[2]) && islower((unsigned char)at[3]) && at[3] != 'f';
    bool closes_soon = !remarks->has_star_rule && holds(line_after(at + 2), "*/", 2);
    if (!(remarks->has_lattice ? after_space && (is_spaced || is_wordy)
                               : closes_soon || after_space || is_spaced || is_wordy ||
                                     at[2] == '*' || isdigit((unsigned char)at[2])))
        return 0;
    const char *end = strstr(at + 2, "*/");
    remarks->none_closes = !end;
    return end ? (size_t)(end - at) + 2 : 0;
}

size_t remark_length(Remarks *remarks, const char *at) {
    if (!strchr("#/;", *at))
        return 0;
    bool starts_line = at == remarks->text || at[-1] == '\n',
         after_space = starts_line || at[-1] == ' ' || at[-1] == '\t';
    if (*at == '#' && is_directive(at) && is_indentation(line_before(remarks, at)))
        return 1;
    if (*at == '#' ? !is_width(remarks, at)
                   : (after_space && is_trailing_remark(at)) ||
                         (starts_line && starts_with(at, "// ") && !starts_with(at, "// -")))
        return strcspn(at, "\n");
    return c_comment_length(remarks, at, after_space);
}
