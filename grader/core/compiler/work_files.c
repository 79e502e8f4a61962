#include "work_files.h"

#include <string.h>

size_t work_file_of(const Work *work, const Exercise *exercise) {
    for (size_t i = 0; i < work->count; i++)
        if (work->files[i].exercise == exercise)
            return i;
    return SIZE_MAX;
}

bool work_file_is_unwritten(const Work *work, size_t file) {
    return file == SIZE_MAX || list_has(&work->units[file].undefined, "not_started");
}

void work_restore_names(char *text) {
    while ((text = strstr(text, OWN_COPY))) {
        const char *rest = text + strlen(OWN_COPY);
        rest += strspn(rest, "0123456789");
        memmove(text, rest, strlen(rest) + 1);
    }
}
