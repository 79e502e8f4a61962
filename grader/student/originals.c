#include "originals.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <unistd.h>

static const char KIT_ORIGINALS[] = ".originals";

List given_files(const Session *session, const char *folder) {
    char *given = format("%s/given", folder);
    List names = folder_list(given, ""), files = {0};
    for (size_t i = 0; i < names.count; i++)
        if (ends_with(names.items[i], ".c") || ends_with(names.items[i], ".h"))
            list_take(&files, format("given/%s", names.items[i]));
    for (size_t i = 0; i < session->catalog.set_count; i++) {
        const char *set = session->catalog.sets[i].name;
        char *header = format("%s/%s/%s.h", folder, set, set);
        if (file_exists(header))
            list_take(&files, format("%s/%s.h", set, set));
        free(header);
    }
    list_free(&names);
    free(given);
    return files;
}

/* Runs the words of `start`, and then the two arguments if they are not NULL. */
static bool run(const char *start, const char *first, const char *second, Text *output) {
    Command command = {.wall_seconds = 20};
    list_add_split(&command.arguments, start, " ");
    if (first)
        list_add(&command.arguments, first);
    if (second)
        list_add(&command.arguments, second);
    bool ran = command_run(&command);
    if (ran && output)
        text_add(output, text_string(&command.output));
    command_free(&command);
    return ran;
}

static bool unpack_commit(const char *tree, const char *folder) {
    char *archive = format("%s/tree.tar", folder), *into = format("-C%s", folder);
    bool unpacked =
        run("git archive -o", archive, tree, NULL) && run("tar -xf", archive, into, NULL);
    remove(archive);
    free(into);
    free(archive);
    return unpacked;
}

static bool copy_given(const Session *session, const char *folder) {
    List files = given_files(session, "lab");
    bool copied = true;
    for (size_t i = 0; copied && i < files.count; i++) {
        char *from = format("lab/%s", files.items[i]),
             *to = format("%s/%s", folder, files.items[i]), *above = path_folder(to);
        Text contents = {0};
        copied = file_read(from, SIZE_MAX, &contents) && folder_make(above) &&
                 file_write(to, text_string(&contents), contents.length);
        text_free(&contents);
        free(above);
        free(to);
        free(from);
    }
    list_free(&files);
    return copied;
}

char *originals_folder(const Session *session) {
    if (is_folder(KIT_ORIGINALS))
        return copy_string(KIT_ORIGINALS);
    Text id = {0};
    const char *tree = file_exists(".git") &&
                               run("git rev-parse --verify -q HEAD:lab", NULL, NULL, &id) &&
                               id.length
                           ? trim(id.bytes)
                           : NULL;
    char *folder = format("%s/originals/%s", session->build, tree ? tree : "first"),
         *part = format("%s-%ld", folder, (long)getpid());
    if (!is_folder(folder) &&
        !(folder_make(part) && (tree ? unpack_commit(tree, part) : copy_given(session, part)) &&
          rename(part, folder) == 0))
        remove_tree(part);
    free(part);
    text_free(&id);
    if (is_folder(folder))
        return folder;
    free(folder);
    return NULL;
}
