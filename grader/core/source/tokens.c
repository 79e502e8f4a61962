#include "tokens.h"

#include "lsystems/support/memory.h"
#include "sources.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

bool token_is_name(const Token *token) {
    return is_name_letter(*token->text) && !isdigit((unsigned char)*token->text);
}

bool token_among(const Token *token, const char *words) {
    size_t length = strlen(token->text);
    for (const char *at = words; length && (at = strstr(at, token->text)); at++)
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || !at[length]))
            return true;
    return false;
}

static size_t token_length(const char *code) {
    static const char pairs[] = "->++--<=>===!=&&||+=-=*=/=<<>>";
    bool number = isdigit((unsigned char)*code);
    size_t length = 0;
    while (is_name_letter(code[length]) || (number && code[length] == '.') ||
           (number && code[length] == '-' && code[length - 1] == 'e'))
        length++;
    for (const char *pair = pairs; !length && *pair; pair += 2)
        length = strncmp(code, pair, 2) == 0 ? 2 : 0;
    return length ? length : 1;
}

static void add_token(Tokens *tokens, const char *code, size_t start, size_t length) {
    tokens->items = make_room(tokens->items, tokens->count, sizeof(Token));
    tokens->items[tokens->count] =
        (Token){copy_bytes(code + start, length), start, start + length, tokens->count, false};
    tokens->count++;
}

static void pair_brackets(Tokens *tokens) {
    size_t *open = allocate(tokens->count + 1, sizeof *open), depth = 0;
    for (size_t i = 1; i <= tokens->count; i++) {
        Token *token = &tokens->items[i];
        const Token *outermost = &tokens->items[open[0]];
        token->in_function = depth && *outermost->text == '{' && *outermost[-1].text == ')';
        if (token_among(token, "( [ {")) {
            open[depth++] = i;
        } else if (depth && token_among(token, ") ] }")) {
            token->partner = open[--depth];
            tokens->items[token->partner].partner = i;
        }
    }
    free(open);
}

Tokens tokens_read(const char *source) {
    char *code = source_code_only(source);
    Tokens tokens = {0};
    size_t at = 0;
    add_token(&tokens, code, 0, 0);
    while (code[at]) {
        bool skipped = code[at] == '#' || isspace((unsigned char)code[at]);
        size_t length = code[at] == '#' ? strcspn(code + at, "\n") : token_length(code + at);
        if (!skipped)
            add_token(&tokens, code, at, length);
        at += length;
    }
    add_token(&tokens, code, at, 0);
    add_token(&tokens, code, at, 0);
    tokens.count -= 3;
    pair_brackets(&tokens);
    free(code);
    return tokens;
}

void tokens_free(Tokens *tokens) {
    for (size_t i = 0; i < tokens->count + 3; i++)
        free(tokens->items[i].text);
    free(tokens->items);
}
