#include "grow.h"

#include "lsystems/support/files.h"

/* What stands before a form feed is the model, and the rest its view and its surface. The model's
 * folder is a new one that holds nothing else. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const uint8_t *feed = memchr(bytes, '\f', size);
    size_t length = feed ? (size_t)(feed - bytes) : size;
    char *folder = feed ? folder_make_temporary("cpfg") : NULL;
    char *path = format("%s/input.l", folder ? folder : "/nowhere"),
         *view = format("%s/input.v", folder ? folder : "");
    FILE *file = folder ? fopen(view, "wb") : NULL;
    if (file) {
        fwrite(feed + 1, 1, size - length - 1, file);
        fclose(file);
    }
    Text model = {0};
    text_add(&model, "Lsystem: 1\n");
    text_add_bytes(&model, (const char *)bytes, length);
    text_add(&model, "\nendlsystem\n");
    Source source;
    if (try_system((const uint8_t *)model.bytes, model.length, path, &source))
        source_free(&source);
    if (folder)
        remove_tree(folder);
    text_free(&model);
    free(folder);
    free(path);
    free(view);
    return 0;
}
