#include "braces.h"

#include "excerpt.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    size_t offset, indent;
} Brace;

/* A statement that is broken within its ( ) counts with the line where it starts. */
static size_t indent_of(const char *code, size_t offset) {
    size_t start = offset;
    for (int open = 0; start > 0 && (code[start - 1] != '\n' || open > 0); start--)
        open += (code[start - 1] == ')') - (code[start - 1] == '(');
    size_t indent = 0;
    for (; code[start] == ' ' || code[start] == '\t'; start++)
        indent += code[start] == '\t' ? 4 : 1;
    return indent;
}

static bool starts_its_line(const char *code, size_t offset) {
    while (offset > 0 && (code[offset - 1] == ' ' || code[offset - 1] == '\t'))
        offset--;
    return offset == 0 || code[offset - 1] == '\n';
}

void explain_braces(Text *out, const SourceFile *file) {
    char *code = source_code_only(text_string(&file->text));
    Brace *open = allocate(strlen(code) + 1, sizeof *open);
    Place opening = {0}, closing = {0};
    long balance = 0;
    for (size_t i = 0, depth = 0; code[i]; i++) {
        balance += (code[i] == '{') - (code[i] == '}');
        if (code[i] == '{' && !closing.file)
            open[depth++] = (Brace){i, indent_of(code, i)};
        if (code[i] != '}' || closing.file || depth == 0)
            continue;
        Brace partner = open[--depth];
        if (starts_its_line(code, i) && indent_of(code, i) != partner.indent) {
            opening = (Place){file, source_line_at(code, partner.offset)};
            closing = (Place){file, source_line_at(code, i)};
        }
    }
    if (balance != 0 && closing.file) {
        text_printf(out,
                    "The `{` in line %u is closed by the `}` in line %u, which is indented "
                    "differently:\n",
                    opening.line, closing.line);
        excerpt_add(out, opening, 0, &closing, 1);
    }
    free(open);
    free(code);
}
