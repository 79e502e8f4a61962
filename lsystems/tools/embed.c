/* embed OUT.c FILE...: writes the table of lsystems/read/bundle.h, so that the program carries its
 * examples with it. */
#include "lsystems/support/files.h"

#include <stdlib.h>

static bool add_file(Text *code, const char *path) {
    Text contents = {0};
    bool read = file_read(path, SIZE_MAX, &contents);
    text_printf(code, "{\"%s\", \"", path_name(path));
    for (size_t i = 0; i < contents.length; i++) {
        unsigned char byte = (unsigned char)contents.bytes[i];
        if (byte == '\n')
            text_add(code, "\\n\"\n\"");
        else
            text_printf(code,
                        byte < ' ' || byte > '~' || byte == '"' || byte == '\\' || byte == '?'
                            ? "\\%03o"
                            : "%c",
                        byte);
    }
    text_printf(code, "\", %zu},\n", contents.length);
    text_free(&contents);
    return read;
}

int main(int argc, char **argv) {
    Text code = {0};
    text_add(&code, "#include \"lsystems/read/bundle.h\"\nconst BundledFile BUNDLE[] = {\n");
    const char *failed = argc < 2 ? "usage: embed OUT.c FILE..." : NULL;
    for (int i = 2; i < argc && !failed; i++)
        failed = add_file(&code, argv[i]) ? NULL : argv[i];
    text_add(&code, "{0}};\n");
    if (!failed && !file_write(argv[1], code.bytes, code.length))
        failed = argv[1];
    if (failed)
        perror(failed);
    text_free(&code);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
