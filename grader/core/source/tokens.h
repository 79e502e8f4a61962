/* The words and signs of a C file, however it is laid out. Comments, the insides of quotes and the
 * preprocessor's lines give none. */
#ifndef SOURCE_TOKENS_H
#define SOURCE_TOKENS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char *text;
    size_t start, end; /* offsets in the file */
    size_t partner;    /* of a bracket, the index of the other one; otherwise its own */
    bool in_function;
} Token;

typedef struct {
    Token *items; /* with an empty one before the first, and two after the last */
    size_t count; /* so the real ones are items[1] to items[count] */
} Tokens;

Tokens tokens_read(const char *source);
void tokens_free(Tokens *tokens);

bool token_is_name(const Token *token);

/* Whether it is one of `words`, which have spaces between them. */
bool token_among(const Token *token, const char *words);

#endif
