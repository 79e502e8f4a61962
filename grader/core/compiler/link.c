#include "link.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

/* Never replaces a program: one that another make has just started may still read its own file. */
static bool publish(const char *part, const char *path) {
    bool published = link(part, path) == 0 || errno == EEXIST || rename(part, path) == 0;
    remove(part);
    return published;
}

void links_run(Builder *builder, Link *links, size_t count) {
    Command *commands = allocate(count, sizeof *commands);
    size_t *indices = allocate(count, sizeof *indices), needed = 0;
    for (size_t i = 0; i < count; i++) {
        Link *link = &links[i];
        char *folder =
            format("%s/%.32s", builder->cache,
                   digest_finish(builder_key(builder, link->name, &link->arguments)).hex);
        link->path = format("%s/%s", folder, link->name);
        if (!file_exists(link->path)) {
            folder_make(folder);
            indices[needed] = i;
            Command *command = &commands[needed++];
            *command = builder_compiler(builder);
            list_add_all(&command->arguments, &link->arguments);
            list_add(&command->arguments, "-o");
            list_take(&command->arguments, part_path(link->path, i));
        }
        free(folder);
    }
    builder_run(builder, commands, needed);
    for (size_t i = 0; i < needed; i++) {
        Link *link = &links[indices[i]];
        const List *arguments = &commands[i].arguments;
        if (commands[i].exit_status != 0 ||
            !publish(arguments->items[arguments->count - 1], link->path)) {
            builder_fault(builder, "Linking %s failed:\n%.1500s", link->name,
                          text_string(&commands[i].errors));
            free(link->path);
            link->path = NULL;
        }
        command_free(&commands[i]);
    }
    free(indices);
    free(commands);
}

void link_free(Link *link) {
    list_free(&link->arguments);
    free(link->path);
}
