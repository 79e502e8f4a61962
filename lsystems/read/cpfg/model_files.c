#include "model_files.h"

#include "lsystems/support/files.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char *why_not(const Source *model, const char *name, const char *path) {
    char *folder = path_folder(model->path), *home = realpath(folder, NULL),
         *real = realpath(path, NULL);
    size_t length = home && !equal(home, "/") ? strlen(home) : 0;
    struct stat status;
    const char *reason = NULL;
    /* Whether a file outside exists is not the model's business either. */
    if (*name == '/' || strstr(name, "..") || !home ||
        (real && (strncmp(real, home, length) != 0 || real[length] != '/')))
        reason = "it is outside the model's folder";
    else if (!real)
        reason = "there is no such file";
    else if (stat(real, &status) != 0 || !S_ISREG(status.st_mode))
        reason = "it is not an ordinary file";
    free(folder);
    free(home);
    free(real);
    return reason;
}

bool model_file_load(const Source *model, const char *name, Source *file, const char **reason) {
    *file = (Source){0};
    *reason = "the model is not in a folder";
    if (!model->path)
        return false;
    char *path = source_neighbour(model, name);
    Problems problems = {0};
    *reason = why_not(model, name, path);
    if (!*reason && !source_load(file, path, NULL, &problems))
        *reason = "it is too large, unreadable or no plain text";
    problems_free(&problems);
    free(path);
    return !*reason;
}
