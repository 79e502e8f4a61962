#include "grader/core/catalog/course.h"
#include "lsystems/support/memory.h"

#include <stdint.h>
#include <stdlib.h>

/* It runs in the project's root. Parsing changes only the catalog's points, so one will do for all.
 */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static Catalog catalog;
    Text error = {0};
    if (!catalog.count && !catalog_load(&catalog, ".", &error))
        abort();
    char *text = copy_bytes((const char *)bytes, size);
    Course course;
    if (!course_parse(&course, &catalog, "course.ini", text, &error) && !error.length)
        abort(); /* a refusal must say why */
    course_free(&course);
    text_free(&error);
    free(text);
    return 0;
}
