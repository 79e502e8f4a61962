#include "rebuild.h"

#include "lsystems/support/files.h"

#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>

extern char **environ;

static uint64_t stamp_answers(void) {
    uint64_t stamp = 0;
    List sets = folder_list("lab", "");
    for (size_t i = 0; i < sets.count; i++) {
        char *folder = format("lab/%s", sets.items[i]);
        List names = folder_list(folder, "");
        for (size_t k = 0; k < names.count; k++) {
            char *path = format("%s/%s", folder, names.items[k]);
            stamp = ends_with(path, ".c") || ends_with(path, ".h") ? 31 * stamp + file_stamp(path)
                                                                   : stamp;
            free(path);
        }
        list_free(&names);
        free(folder);
    }
    list_free(&sets);
    return stamp;
}

Rebuilder rebuilder_start(const char *program) {
    char *folder = path_folder(program);
    Rebuilder rebuilder = {getenv("LSYSTEMS_REBUILD"), format("%s/libwork.so", folder), 0, 0};
    free(folder);
    return rebuilder; /* with no stamp, so that a save during the first build is not missed */
}

RebuildNews rebuilder_poll(Rebuilder *rebuilder) {
    int status = 0;
    if (!rebuilder->builder || (rebuilder->pid && waitpid(rebuilder->pid, &status, WNOHANG) == 0))
        return REBUILD_QUIET;
    if (rebuilder->pid) {
        rebuilder->pid = 0;
        return status == 0 ? REBUILD_DONE : REBUILD_FAILED;
    }
    uint64_t stamp = stamp_answers();
    if (stamp == rebuilder->stamp)
        return REBUILD_QUIET;
    rebuilder->stamp = stamp;
    char *const arguments[] = {(char *)rebuilder->builder, "library", rebuilder->library, NULL};
    if (posix_spawn(&rebuilder->pid, rebuilder->builder, NULL, NULL, arguments, environ) == 0)
        return REBUILD_STARTED;
    rebuilder->pid = 0;
    return REBUILD_FAILED;
}
