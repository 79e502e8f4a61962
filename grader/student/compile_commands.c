#include "compile_commands.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"

#include <stdlib.h>

static void add_folder(const Session *session, const char *root, const char *compiler,
                       const char *folder, Text *json) {
    const ExerciseSet *set = catalog_find_set(&session->catalog, path_name(folder));
    List names = folder_list(folder, "");
    for (size_t i = 0; i < names.count; i++) {
        char *path = format("%s/%s", folder, names.items[i]);
        if (is_folder(path)) {
            add_folder(session, root, compiler, path, json);
        } else if (ends_with(path, ".c")) {
            char *command = format("%s -Ilab/%s -c \"%s\"", compiler,
                                   set ? set->name : session->catalog.sets[0].name, path);
            const char *const fields[][2] = {
                {"directory", root}, {"file", path}, {"command", command}};
            for (size_t k = 0; k < 3; k++) {
                text_printf(json, "%s\"%s\": ",
                            k              ? ", "
                            : json->length ? ",\n{"
                                           : "[\n{",
                            fields[k][0]);
                text_add_json(json, fields[k][1]);
            }
            text_add(json, "}");
            free(command);
        }
        free(path);
    }
    list_free(&names);
}

int command_compile_commands(Session *session, const char *compiler) {
    static const char *const folders[] = {"lab", "solutions", "tests", "grader", "lsystems"};
    char *root = realpath(".", NULL);
    Text json = {0};
    for (size_t i = 0; root && compiler && i < sizeof folders / sizeof *folders; i++)
        add_folder(session, root, compiler, folders[i], &json);
    text_add(&json, "\n]\n");
    bool written = root && compiler && file_write("compile_commands.json", json.bytes, json.length);
    if (!written)
        perror("compile_commands.json");
    text_free(&json);
    free(root);
    return written ? EXIT_SUCCESS : EXIT_FAILURE;
}
