#include "bundle.h"

#include "lsystems/support/memory.h"
#include "lsystems/support/text.h"

#include <stdlib.h>
#include <string.h>

const BundledFile *bundle_file(const char *name, const char *suffix) {
    for (const BundledFile *file = BUNDLE; file->name; file++)
        if (starts_with(file->name, name) && equal(file->name + strlen(name), suffix))
            return file;
    return NULL;
}

const char *bundle_find(const char *name, const char *suffix) {
    const BundledFile *file = bundle_file(name, suffix);
    return file ? file->contents : NULL;
}

List example_names(void) {
    List names = {0}, lines = {0};
    list_add_split(&lines, bundle_find("order", ".txt"), "\n");
    for (size_t i = 0; i < lines.count; i++)
        if (lines.items[i][0] != '#')
            list_add_split(&names, lines.items[i], " ");
    list_free(&lines);
    for (const BundledFile *file = BUNDLE; file->name; file++) {
        char *name =
            copy_bytes(file->name,
                       strlen(file->name) - (ends_with(file->name, ".lsys") ? strlen(".lsys") : 0));
        if (ends_with(file->name, ".lsys") && !list_has(&names, name))
            list_add(&names, name);
        free(name);
    }
    return names;
}

char *example_title(const char *name) {
    const char *contents = bundle_find(name, ".lsys");
    const char *title = contents ? strstr(contents, "name: ") : NULL;
    title = title ? title + strlen("name: ") : "";
    return copy_bytes(title, strcspn(title, "\n"));
}
