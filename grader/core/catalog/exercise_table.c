#include "exercise_table.h"

#include "lsystems/support/escape.h"

#include <stdlib.h>
#include <string.h>

enum { MESSAGE_LINES = 8, MESSAGE_COLUMNS = 140 };

/* Warnings may stand before it. */
static const char *first_error_in(const char *problem) {
    const char *error = strstr(problem, "error: ");
    if (!error)
        return problem;
    while (error > problem && error[-1] != '\n')
        error--;
    return error;
}

static void add_message(Text *source, const char *problem) {
    Text message = {0}, printable = {0};
    const char *line = first_error_in(problem);
    for (int count = 0; *line && count < MESSAGE_LINES; count++) {
        size_t length = strcspn(line, "\n");
        text_printf(&message, "%.*s\n", length < MESSAGE_COLUMNS ? (int)length : MESSAGE_COLUMNS,
                    line);
        line += length + (line[length] != '\0');
    }
    text_add_printable(&printable, text_string(&message));
    text_add_char(source, '"');
    for (size_t i = 0; i < printable.length; i++)
        text_printf(source, "\\%03o", (unsigned char)printable.bytes[i]);
    text_add_char(source, '"');
    text_free(&printable);
    text_free(&message);
}

void add_exercise_table(Text *source, const Catalog *catalog, const Standing *standings) {
    text_add(source, "#include \"lsystems/answers/exercises.h\"\nconst ExerciseFunction "
                     "EXERCISE_FUNCTIONS[] = {\n");
    for (size_t i = 0; i < catalog->count; i++) {
        const Exercise *exercise = &catalog->exercises[i];
        for (size_t k = 0; k < exercise->functions.count; k++) {
            text_printf(source, "{\"%s\", \"%s\", \"%s\", \"%s\", \" ",
                        exercise->functions.items[k], exercise->name, exercise->number,
                        exercise->set->name);
            for (size_t other = 0; other < i; other++)
                if (catalog_needs(catalog, exercise, &catalog->exercises[other]))
                    text_printf(source, "%s ", catalog->exercises[other].name);
            text_printf(source, "\", EXERCISE_%s, ", standings[i].state);
            add_message(source, standings[i].problem);
            text_add(source, "},\n");
        }
    }
    text_add(source, "{0}};\n");
}
