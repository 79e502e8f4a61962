#include "backup.h"

#include "lsystems/support/files.h"

#include <stdlib.h>
#include <string.h>

static const char BACKUPS[] = ".backups"; /* not under build/, which `make clean` removes */

char *backup_write(const char *path, const Text *contents) {
    const char *name = path_name(path), *dot = strrchr(name, '.'),
               *ending = dot ? dot : name + strlen(name);
    char *copy = NULL;
    for (unsigned number = 1; !copy || file_exists(copy); number++) {
        free(copy);
        copy = format("%s/%.*s-%u%s", BACKUPS, (int)(ending - name), name, number, ending);
    }
    if (folder_make(BACKUPS) && file_write(copy, text_string(contents), contents->length))
        return copy;
    free(copy);
    return NULL;
}
