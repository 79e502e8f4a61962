/* The text of a person's files. It is read once, before any of their code runs, and feedback quotes
 * nothing else: a path in a compiler's or a sanitizer's message is never opened. */
#ifndef CORE_SOURCES_H
#define CORE_SOURCES_H

#include "lsystems/support/list.h"
#include "lsystems/support/text.h"

typedef struct {
    char *path; /* relative to the root */
    Text text;
} SourceFile;

typedef struct {
    SourceFile *files;
    size_t count;
} Sources;

/* Adds the .c and .h files of a folder under `root`. */
void sources_add_folder(Sources *sources, const char *root, const char *folder);
void sources_free(Sources *sources);

/* The file that a tool means by `path`, which may be absolute or a bare name. NULL if none. */
const SourceFile *sources_find(const Sources *sources, const char *path);

/* A new string: what a file of this name would test, such as "r2d" for r2d_test.c or test_r2d.c.
 * NULL for any other name. */
char *source_test_subject(const char *file_name);

/* Whether it holds Criterion tests of the person's own, which are no part of their answers. */
bool source_is_test(const SourceFile *file);

/* A new string: that line, counted from 1, without its end. */
char *source_line(const char *text, unsigned line);

/* The number of the line that holds the byte at `offset`. */
unsigned source_line_at(const char *text, size_t offset);

/* A new string of the same length, with spaces for comments and for what stands between quotes. */
char *source_code_only(const char *text);

bool is_name_letter(char letter);

/* The first place in `code` where `name` stands as a whole word, or NULL. */
const char *source_find_name(const char *code, const char *name);

#endif
