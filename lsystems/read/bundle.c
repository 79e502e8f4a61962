#include "bundle.h"

#include "lsystems/support/memory.h"
#include "lsystems/support/text.h"

#include <string.h>

const char *bundle_find(const char *name, const char *suffix) {
    for (const BundledFile *file = BUNDLE; file->name; file++)
        if (starts_with(file->name, name) && equal(file->name + strlen(name), suffix))
            return file->contents;
    return NULL;
}

List example_names(void) {
    List names = {0};
    for (const BundledFile *file = BUNDLE; file->name; file++)
        if (ends_with(file->name, ".lsys"))
            list_take(&names, copy_bytes(file->name, strlen(file->name) - strlen(".lsys")));
    list_sort(&names);
    return names;
}

char *example_title(const char *name) {
    const char *contents = bundle_find(name, ".lsys");
    const char *title = contents ? strstr(contents, "name: ") : NULL;
    title = title ? title + strlen("name: ") : "";
    return copy_bytes(title, strcspn(title, "\n"));
}
