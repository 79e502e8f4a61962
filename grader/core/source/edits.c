#include "edits.h"

#include "lsystems/support/list.h"
#include "lsystems/support/memory.h"
#include "lsystems/support/text.h"
#include "sources.h"
#include "tokens.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char *const OPERATORS[][2] = {
    {"<", "<="},  {"<=", "<"},  {">", ">="},  {">=", ">"},  {"==", "!="}, {"!=", "=="},
    {"&&", "||"}, {"||", "&&"}, {"+", "-"},   {"-", "+"},   {"*", "/"},   {"/", "*"},
    {"%", "/"},   {"+=", "="},  {"-=", "+="}, {"++", "--"}, {"--", "++"}};

/* Names that are easily written for each other. */
static const char *const KINDRED[] = {"x y z",
                                      "rows cols",
                                      "from to",
                                      "sin cos",
                                      "r_u r_l r_h",
                                      "left_angle right_angle",
                                      "down_angle up_angle",
                                      "roll_right_angle roll_left_angle",
                                      "break continue",
                                      "STATUS_OK STATUS_UNBALANCED STATUS_NO_MEMORY"};

static const char WHOLE_TYPES[] = "int unsigned long size_t";
static const char KEYWORDS[] = "if else for while do switch case default return sizeof goto";

typedef struct {
    const char *source;
    Tokens tokens;
    const Token *body; /* the opening brace of the function at hand */
    Edits edits;
} Editing;

/* Replaces the tokens from `first` to `last`, and takes `text`. */
static void add_edit(Editing *file, EditKind kind, const Token *first, const Token *last,
                     char *text) {
    Edits *edits = &file->edits;
    edits->items = make_room(edits->items, edits->count, sizeof(Edit));
    edits->items[edits->count++] =
        (Edit){kind, first->start,      last->end,
               text, file->body->start, file->tokens.items[file->body->partner].end};
}

static void replace(Editing *file, EditKind kind, const Token *token, const char *text) {
    add_edit(file, kind, token, token, copy_string(text));
}

/* Exchanges what is on either side of the tokens between `a_last` and `b_first`. */
static void exchange(Editing *file, const Token *a_first, const Token *a_last, const Token *b_first,
                     const Token *b_last) {
    const char *source = file->source;
    add_edit(file, EDIT_ORDER, a_first, b_last,
             format("%.*s%.*s%.*s", (int)(b_last->end - b_first->start), source + b_first->start,
                    (int)(b_first->start - a_last->end), source + a_last->end,
                    (int)(a_last->end - a_first->start), source + a_first->start));
}

static const Token *partner_of(const Editing *file, const Token *token) {
    return &file->tokens.items[token->partner];
}

/* The first comma, semicolon or closing bracket from here on that is within no brackets. */
static const Token *end_of_part(const Editing *file, const Token *token) {
    while (*token->text && !token_among(token, ", ; ) ] }"))
        token = partner_of(file, token) + 1;
    return token;
}

static bool is_plain_name(const Token *token) {
    return token_is_name(token) && !token_among(token, KEYWORDS);
}

static bool is_type(const Token *token) {
    return token_among(token, "char float double bool uint64_t") ||
           token_among(token, WHOLE_TYPES) ||
           (isupper((unsigned char)token->text[0]) && islower((unsigned char)token->text[1]));
}

/* If `name` is declared here, a new string for its type. All whole numbers count as one type. */
static char *declared_type(const Editing *file, const Token *name) {
    if (!is_plain_name(name) || is_type(name) || !token_among(name + 1, "= , ; )"))
        return NULL;
    const Token *type = name - 1;
    while (*type->text == '*')
        type--;
    ptrdiff_t stars = name - 1 - type;
    if (*type->text == ',') { /* the type starts the statement */
        while (*type[-1].text && !token_among(type - 1, "; { ( [") &&
               !(*type[-1].text == '}' && *type->text != ','))
            type = partner_of(file, type - 1) < type ? partner_of(file, type - 1) : type - 1;
        type += token_among(type, "const");
    }
    return is_type(type)
               ? format("%s%td", token_among(type, WHOLE_TYPES) ? "int" : type->text, stars)
               : NULL;
}

/* The last token of the block or the `for` loop that starts here, or else the token itself. */
static const Token *end_of_scope(const Editing *file, const Token *token) {
    if (!token_among(token, "{ for"))
        return token;
    bool is_loop = *token->text != '{';
    for (; *token->text; token++) {
        token = partner_of(file, token) > token ? partner_of(file, token) : token;
        if (token_among(token, "} ;") && !(is_loop && token_among(token + 1, "else")))
            break;
    }
    return token;
}

/* The variables that are in scope there, and that have the same type as it. */
static void edit_variable(Editing *file, const Token *use) {
    List names = {0}, types = {0};
    const char *own = NULL;
    for (const Token *token = partner_of(file, file->body - 1); token < use; token++) {
        token = end_of_scope(file, token) < use ? end_of_scope(file, token) : token;
        char *type = declared_type(file, token);
        if (!type)
            continue;
        list_add(&names, token->text);
        list_take(&types, type);
        own = equal(token->text, use->text) ? type : own;
    }
    List tried = {0};
    list_add(&tried, use->text);
    for (size_t i = names.count; own && i-- > 0;) {
        if (equal(types.items[i], own) && !list_has(&tried, names.items[i])) {
            replace(file, EDIT_NAME, use, names.items[i]);
            list_add(&tried, names.items[i]);
        }
    }
    list_free(&tried);
    list_free(&names);
    list_free(&types);
}

static void edit_name(Editing *file, const Token *token) {
    bool member = token_among(token - 1, ". ->");
    char *type = declared_type(file, token);
    if (!member && !type)
        edit_variable(file, token);
    for (size_t i = 0; !type && i < sizeof KINDRED / sizeof *KINDRED; i++) {
        List kin = {0};
        if (token_among(token, KINDRED[i]) &&
            (member || !token_among(token, "x y z from to rows cols")))
            list_add_split(&kin, KINDRED[i], " ");
        for (size_t k = 0; k < kin.count; k++)
            if (!equal(kin.items[k], token->text))
                replace(file, EDIT_NAME, token, kin.items[k]);
        list_free(&kin);
    }
    free(type);
}

static void edit_value(Editing *file, const Token *token) {
    if (token_among(token, "true false")) {
        replace(file, EDIT_VALUE, token, *token->text == 't' ? "false" : "true");
    } else if (*token[-1].text == '[' && *token[1].text == ']' &&
               islower((unsigned char)*token->text)) {
        replace(file, EDIT_VALUE, token, "0");
    } else if (!token->text[strspn(token->text, "0123456789")]) {
        long number = strtol(token->text, NULL, 10);
        add_edit(file, EDIT_VALUE, token, token, format("%ld", number ? number - 1 : 1));
    }
}

static void edit_step(Editing *file, const Token *sign) {
    const Token *name = token_is_name(sign + 1) ? sign + 1 : sign - 1;
    const Token *first = name < sign ? name : sign;
    if (token_is_name(name) && token_among(first - 1, "( ,") && token_among(first + 2, ", )"))
        add_edit(file, EDIT_STEP, first, first + 1, format("%s %c 1", name->text, *sign->text));
}

static void edit_operator(Editing *file, const Token *token) {
    const Token *before = token - 1;
    bool after_value =
        token_among(before, ") ] ' ++ --") ||
        (is_name_letter(*before->text) && !token_among(before, KEYWORDS) && !is_type(before));
    if (token_among(token, "++ --"))
        edit_step(file, token);
    if (token_among(token, "! -") && !after_value)
        replace(file, EDIT_OPERATOR, token, "");
    for (size_t i = 0; i < sizeof OPERATORS / sizeof *OPERATORS; i++)
        if (equal(token->text, OPERATORS[i][0]) && (after_value || token->text[1]))
            replace(file, EDIT_OPERATOR, token, OPERATORS[i][1]);
}

static void drop_last_operand(Editing *file, const Token *open) {
    const Token *close = partner_of(file, open), *last = NULL;
    for (const Token *token = open + 1; token < close; token++) {
        last = token_among(token, "&& ||") ? token : last;
        token = partner_of(file, token) > token ? partner_of(file, token) : token;
    }
    if (last)
        add_edit(file, EDIT_CONDITION, last, close - 1, copy_string(""));
}

static void edit_brackets(Editing *file, const Token *open) {
    const Token *close = partner_of(file, open), *first_end = end_of_part(file, open + 1);
    if (close <= open + 1)
        return;
    drop_last_operand(file, open);
    if (*open->text == '[' && *close[1].text == '[' && partner_of(file, close + 1) > close + 2)
        exchange(file, open + 1, close - 1, close + 2, partner_of(file, close + 1) - 1);
    else if (*open->text == '(' && equal(open[-1].text, "if"))
        add_edit(file, EDIT_CONDITION, open + 1, close - 1, copy_string("0"));
    else if (*open->text == '(' && is_plain_name(open - 1) && *first_end->text == ',')
        exchange(file, open + 1, first_end - 1, first_end + 1,
                 end_of_part(file, first_end + 1) - 1);
    else if (token_among(open - 1, "r2d r_u r_l r_h") && token_is_name(open + 1))
        replace(file, EDIT_SIGN, open, "(-");
}

/* The semicolon of the call, assignment or jump that starts here. NULL for anything else. */
static const Token *simple_statement(const Editing *file, const Token *first) {
    const Token *before = first - 1, *end = end_of_part(file, first);
    bool starts =
        token_among(before, "; { } : else") ||
        (*before->text == ')' && token_among(partner_of(file, before) - 1, "if for while"));
    bool simple =
        token_among(first, "* ++ -- (") || (is_plain_name(first) && !is_type(first) &&
                                            !token_is_name(first + 1) && *first[1].text != ':');
    return starts && simple && *end->text == ';' ? end : NULL;
}

static void edit_statement(Editing *file, const Token *first) {
    const Token *end = simple_statement(file, first);
    const Token *next_end = end && end[1].in_function ? simple_statement(file, end + 1) : NULL;
    if (end)
        add_edit(file, EDIT_DROP, first, end - 1, copy_string(""));
    if (next_end)
        exchange(file, first, end, end + 1, next_end);
}

Edits edits_of(const char *source) {
    Editing file = {source, tokens_read(source), NULL, {0}};
    const Token *tokens = file.tokens.items, *parentheses_end = tokens;
    for (const Token *token = tokens + 1; token <= tokens + file.tokens.count; token++) {
        if (!token->in_function) {
            file.body = token;
            continue;
        }
        if (!file.body || partner_of(&file, file.body) < token)
            break; /* the braces do not pair up, as #if allows */
        if (token_among(token, "int float"))
            replace(&file, EDIT_TYPE, token, "double");
        if (token > parentheses_end)
            edit_statement(&file, token);
        if (token > parentheses_end && *token->text == '(')
            parentheses_end = partner_of(&file, token);
        if (token_is_name(token))
            edit_name(&file, token);
        if (is_name_letter(*token->text))
            edit_value(&file, token);
        else if (token_among(token, "( ["))
            edit_brackets(&file, token);
        else
            edit_operator(&file, token);
    }
    tokens_free(&file.tokens);
    return file.edits;
}

void edits_free(Edits *edits) {
    for (size_t i = 0; i < edits->count; i++)
        free(edits->items[i].text);
    free(edits->items);
}

char *edit_apply(const char *source, const Edit *edit) {
    return format("%.*s%s%s", (int)edit->start, source, edit->text, source + edit->end);
}
