#include "grader/class/intake/names.h"
#include "grader/class/intake/owner.h"
#include "lsystems/support/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    char *path = copy_bytes((const char *)bytes, size), *safe = safe_name(path);
    for (Layout layout = LAYOUT_MOODLE; layout <= LAYOUT_ONE; layout++) {
        Owner owner;
        if (owner_parse(&owner, layout, path))
            owner_free(&owner);
    }
    SourceName source;
    if (source_name_parse(&source, path))
        free(source.stem);
    is_archive_name(path);
    is_litter(path);
    if (strchr(safe, '/') || *safe == '.')
        abort(); /* it could leave its folder */
    free(safe);
    free(path);
    return 0;
}
