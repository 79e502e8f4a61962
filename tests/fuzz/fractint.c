#include "grow.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Source source;
    if (!try_system(bytes, size, "input.l", &source))
        return 0;
    List entries = fractint_entries(&source);
    list_free(&entries);
    source_free(&source);
    return 0;
}
