#include "listing.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "names.h"
#include "unpack.h"
#include "upload.h"

#include <stdlib.h>
#include <string.h>

enum { DEEPEST_LISTED = 6 };

bool is_paperwork(const char *path) {
    static const char *const endings[] = {".csv", ".xlsx", ".ods", ".ini", ".md", ".txt", ".json"};
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++)
        if (ends_with(path, endings[i]) && !strchr(path, '/'))
            return true;
    return false;
}

List list_folder(const char *folder, const char *skip) {
    List names = folder_list(folder, ""), kept = {0};
    for (size_t i = 0; i < names.count; i++) {
        char *path = format("%s/%s", folder, names.items[i]), *real = realpath(path, NULL);
        if (!is_litter(names.items[i]) && !(real && equal(real, skip)))
            list_take(&kept, format("%s%s", names.items[i], is_folder(path) ? "/" : ""));
        free(real);
        free(path);
    }
    list_free(&names);
    return kept;
}

static List list_archive(const char *path) {
    List paths = {0};
    Archive archive;
    archive_from_file(&archive, path);
    uint64_t bytes = 0;
    for (size_t seen = 0; seen < MOST_ENTRIES && bytes <= (uint64_t)MOST_UNPACKED_MEGABYTES << 20 &&
                          archive_next(&archive);
         seen++) {
        if (archive.kind == ENTRY_FILE && !is_litter(archive.path))
            list_add(&paths, archive.path);
        bytes += archive.size;
    }
    archive_end(&archive);
    return paths;
}

static void add_files(List *paths, const char *top, const char *inner, const char *skip,
                      int depth) {
    char *folder = format("%s/%s", top, inner);
    List names = list_folder(folder, skip);
    for (size_t i = 0; i < names.count && paths->count < MOST_ENTRIES; i++) {
        char *path = format("%s%s", inner, names.items[i]);
        list_add(paths, path);
        if (ends_with(path, "/") && depth < DEEPEST_LISTED)
            add_files(paths, top, path, skip, depth + 1);
        free(path);
    }
    list_free(&names);
    free(folder);
}

List list_files(const char *folder_or_archive, const char *skip) {
    if (!is_folder(folder_or_archive))
        return list_archive(folder_or_archive);
    List paths = {0};
    add_files(&paths, folder_or_archive, "", skip, 1);
    return paths;
}

char *find_wrapper(const List *paths) {
    char *wrapper = NULL;
    for (size_t i = 0; i < paths->count; i++) {
        const char *path = paths->items[i];
        if (ends_with(path, "/") || is_paperwork(path))
            continue;
        wrapper = wrapper ? wrapper : copy_string(path);
        size_t shared = 0;
        for (size_t k = 0; wrapper[k] && wrapper[k] == path[k]; k++)
            shared = path[k] == '/' ? k + 1 : shared;
        wrapper[shared] = '\0';
    }
    return wrapper ? wrapper : copy_string("");
}
