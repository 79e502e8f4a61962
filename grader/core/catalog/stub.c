#include "stub.h"

#include "grader/core/source/sources.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_FILE = 1 << 20 };

/* A new string: the declaration of `function`, which starts a line, without its semicolon. */
static char *find_declaration(const char *header, const char *function) {
    size_t length = strlen(function);
    for (const char *name = header; (name = strstr(name, function)); name += length) {
        const char *line = name;
        while (line > header && line[-1] != '\n')
            line--;
        if (name > line && !is_name_letter(name[-1]) && name[length] == '(' &&
            is_name_letter(*line))
            return copy_bytes(line, strcspn(line, ";"));
    }
    return NULL;
}

/* Adds "(void)a, (void)b;", which keeps the compiler quiet about unused parameters. */
static void add_unused(Text *stub, const char *declaration) {
    List parameters = {0}, casts = {0};
    list_add_split(&parameters, strchr(declaration, '(') + 1, ",)");
    for (size_t i = 0; i < parameters.count; i++) {
        char *parameter = parameters.items[i];
        parameter[strcspn(parameter, "[")] = '\0';
        const char *name = parameter + strlen(parameter);
        while (name > parameter && is_name_letter(name[-1]))
            name--;
        if (*name && !equal(name, "void"))
            list_take(&casts, format("(void)%s", name));
    }
    char *joined = list_join(&casts, ", ");
    if (casts.count)
        text_printf(stub, "    %s;\n", joined);
    free(joined);
    list_free(&parameters);
    list_free(&casts);
}

static bool read_header(const char *root, const ExerciseSet *set, Text *header) {
    char *path = format("%s/lab/%s/%s.h", root, set->name, set->name);
    bool read = file_read(path, LARGEST_FILE, header);
    free(path);
    return read;
}

char *stub_declaration(const char *root, const Exercise *exercise, const char *function) {
    Text header = {0};
    read_header(root, exercise->set, &header);
    char *declaration = find_declaration(text_string(&header), function);
    text_free(&header);
    return declaration;
}

char *stub_source(const char *root, const Exercise *exercise) {
    const ExerciseSet *set = exercise->set;
    Text header = {0}, stub = {0};
    bool complete = read_header(root, set, &header);
    text_printf(&stub,
                "/* %s%s%s.\n * The contract is in %s.h, and %s has an example.\n"
                " * Test:  make test-%s\n * Hints: make hint-%s */\n#include \"%s.h\"\n",
                exercise->number, *exercise->number ? ". " : "", exercise->title, set->name,
                path_name(set->handout), exercise->name, exercise->name, set->name);
    for (size_t i = 0; complete && i < exercise->functions.count; i++) {
        char *declaration = find_declaration(text_string(&header), exercise->functions.items[i]);
        complete = declaration != NULL;
        if (declaration) {
            text_printf(&stub, "\n%s {\n    /* Replace all of this body with your answer. */\n",
                        declaration);
            add_unused(&stub, declaration);
            text_add(&stub, "    not_started(__func__);\n}\n");
        }
        free(declaration);
    }
    text_free(&header);
    if (complete)
        return text_take(&stub);
    text_free(&stub);
    return NULL;
}

bool stub_is_untouched(const char *root, const Exercise *exercise, const char *source) {
    char *stub = stub_source(root, exercise);
    bool same = stub != NULL;
    for (const char *expected = stub; same; expected++, source++) {
        expected += strspn(expected, " \t\r\n");
        source += strspn(source, " \t\r\n");
        same = *expected == *source;
        if (!*expected)
            break;
    }
    free(stub);
    return same;
}

bool stub_file_is_untouched(const char *root, const Exercise *exercise, const char *path) {
    char *whole = format("%s/%s", root, path);
    Text source = {0};
    bool untouched = file_read(whole, LARGEST_FILE, &source) &&
                     stub_is_untouched(root, exercise, text_string(&source));
    text_free(&source);
    free(whole);
    return untouched;
}
