#include "preprocess.h"

#include "expressions.h"
#include "lab/grammars/grammars.h"
#include "lsystems/read/limits.h"
#include "lsystems/support/memory.h"
#include "macros.h"
#include "model_files.h"

typedef enum { BRANCH_TAKEN, BRANCH_WANTED, BRANCH_PASSED } Branch;

typedef struct {
    const Source *source;
    CleanText *out;
    Macros macros;
    Branch branches[MAX_MACRO_DEPTH]; /* of each #if that is open */
    size_t open, includes;
} Preprocessor;

static bool fail(Preprocessor *state, const char *message) {
    return report_error(state->macros.problems, state->macros.offset, "%s", message);
}

/* Reads up to the end of a line that no \ joins to the next and no comment spans. NULL: a comment
 * is never closed. */
static const char *read_line(const char *at, Text *line) {
    text_clear(line);
    for (bool quoted = false; *at && *at != '\n';) {
        if (*at == '\\' && at[1] == '\n') {
            at += 2;
        } else if (!quoted && starts_with(at, "/*")) {
            at = strstr(at + 2, "*/");
            if (!at)
                return NULL;
            at += 2;
            text_add_char(line, ' ');
        } else if (!quoted && starts_with(at, "//")) {
            at += strcspn(at, "\n");
        } else {
            quoted ^= *at == '"';
            text_add_char(line, (char)(strchr("\t\f\v\x1a", *at) ? ' ' : *at));
            at++;
        }
    }
    return at + (*at == '\n');
}

/* `defined NAME` and `defined(NAME)` become 1 or 0. */
static void answer_defined(const Macros *macros, Span text, Text *out) {
    bool asked = false;
    for (Span token; text.at < text.end; text.at = token.end) {
        token = first_token(text);
        bool is_name = span_name(token).end > token.at;
        if (is_name && asked)
            text_add(out, macros_have(macros, token) ? "1" : "0");
        else if (!span_is(token, "defined"))
            text_add_bytes(out, token.at, (size_t)(token.end - token.at));
        asked = is_name ? span_is(token, "defined") : asked;
    }
}

/* A name that is no macro counts as 0. */
static bool test_condition(Preprocessor *state, Span text, bool *holds) {
    Text answered = {0}, expanded = {0};
    answer_defined(&state->macros, text, &answered);
    Compiler compiler = {
        .problems = state->macros.problems, .offset = state->macros.offset, .in_header = true};
    Expression condition = {0};
    bool tested = macros_expand(&state->macros, span_of(text_string(&answered)), &expanded) &&
                  compile_expression(&compiler, span_of(text_string(&expanded)), &condition);
    *holds = tested && evaluate(condition, (double[MAX_VARIABLES]){0}) != 0;
    free(condition.code);
    text_free(&answered);
    text_free(&expanded);
    return tested;
}

static bool is_skipping(const Preprocessor *state) {
    return state->open > 0 && state->branches[state->open - 1] != BRANCH_TAKEN;
}

typedef enum {
    IF,
    IFDEF,
    IFNDEF,
    ELIF,
    ELSE,
    ENDIF,
    DEFINE,
    UNDEF,
    INCLUDE,
    PRAGMA,
    NO_DIRECTIVE
} Directive;

static bool follow_branch(Preprocessor *state, Directive directive, Span rest) {
    if (directive <= IFNDEF) {
        if (state->open == MAX_MACRO_DEPTH)
            return fail(state, "conditions nest too deeply");
        Branch branch = is_skipping(state) ? BRANCH_PASSED : BRANCH_WANTED;
        state->branches[state->open++] = branch;
    }
    if (state->open == 0)
        return fail(state, "this has no #if before it");
    Branch *branch = &state->branches[state->open - 1];
    state->open -= directive == ENDIF;
    if (directive == ENDIF || *branch != BRANCH_WANTED) {
        *branch = BRANCH_PASSED;
        return true;
    }
    bool holds =
        directive == ELSE || macros_have(&state->macros, span_name(rest)) == (directive == IFDEF);
    bool tested = (directive != IF && directive != ELIF) || test_condition(state, rest, &holds);
    *branch = holds ? BRANCH_TAKEN : BRANCH_WANTED;
    return tested;
}

static bool read_text(Preprocessor *state, const char *text, bool is_included);

static bool include(Preprocessor *state, Span rest) {
    if (rest.end - rest.at < 3 || !strchr("\"<", *rest.at))
        return fail(state, "expected a file's name in quotes");
    if (state->includes++ == MAX_INCLUDES)
        return report_error(state->macros.problems, state->macros.offset,
                            "a model can include at most %d files", MAX_INCLUDES);
    char *name = copy_bytes(rest.at + 1, (size_t)(rest.end - rest.at) - 2);
    Source file;
    const char *reason;
    bool read = model_file_load(state->source, name, &file, &reason)
                    ? read_text(state, text_string(&file.text), true)
                    : report_error(state->macros.problems, state->macros.offset,
                                   "cannot read %s: %s", name, reason);
    source_free(&file);
    free(name);
    return read;
}

static bool write_line(Preprocessor *state, Span line, bool starts_with_tab) {
    Text expanded = {0};
    text_add(&expanded, starts_with_tab ? "\t" : "");
    bool written = macros_expand(&state->macros, line, &expanded);
    text_add_char(&expanded, '\n');
    clean_add(state->out, expanded.bytes, expanded.length, state->macros.offset);
    text_free(&expanded);
    return written;
}

/* A # that starts no directive is the turtle's. */
static bool process_line(Preprocessor *state, Span line, bool starts_with_tab) {
    static const char *const names[] = {"if",    "ifdef",  "ifndef", "elif",    "else",
                                        "endif", "define", "undef",  "include", "pragma"};
    line = span_trimmed(line);
    bool has_hash = line.at < line.end && *line.at == '#';
    Span name = span_name(span_trimmed((Span){line.at + has_hash, line.end})),
         rest = span_trimmed((Span){name.end, line.end});
    Directive directive = has_hash ? IF : NO_DIRECTIVE;
    while (directive < NO_DIRECTIVE && !span_is(name, names[directive]))
        directive++;
    if (directive <= ENDIF)
        return follow_branch(state, directive, rest);
    if (is_skipping(state) || directive == PRAGMA)
        return true;
    if (directive == UNDEF) {
        macros_undefine(&state->macros, span_name(rest));
        return true;
    }
    return directive == DEFINE    ? macros_define(&state->macros, rest)
           : directive == INCLUDE ? include(state, rest)
                                  : write_line(state, line, starts_with_tab);
}

static bool read_text(Preprocessor *state, const char *text, bool is_included) {
    Text line = {0};
    bool read = true;
    for (const char *at = text, *next; read && *at; at = next) {
        state->macros.offset =
            is_included ? state->macros.offset : (size_t)(at - text) + strspn(at, " \t");
        next = read_line(at, &line);
        read = next ? process_line(state, span_of(text_string(&line)), *at == '\t')
                    : fail(state, "a comment that starts in this line is never closed");
    }
    text_free(&line);
    return read;
}

bool preprocess(const Source *source, CleanText *out, Problems *problems) {
    *out = (CleanText){0};
    Preprocessor state = {.source = source, .out = out, .macros = {.problems = problems}};
    clean_add(out, "\n", 1, 0);
    bool read = read_text(&state, text_string(&source->text), false) &&
                (state.open == 0 || fail(&state, "an #if is never closed; add #endif"));
    macros_free(&state.macros);
    return read;
}
