#include "output.h"

#include "lsystems/support/memory.h"

#include <errno.h>

bool report_unwritable(const char *path, Problems *problems) {
    return report_error(problems, NOWHERE, "cannot write %s: %s", path, strerror(errno));
}

FILE *output_open(Output *output, const char *path) {
    AtomicFile file;
    if (!atomic_open(&file, path)) {
        report_unwritable(path, output->problems);
        return NULL;
    }
    output->files = make_room(output->files, output->count, sizeof file);
    output->files[output->count++] = file;
    return file.stream;
}

bool report_no_memory(const Output *output, const char *what) {
    return report_error(output->problems, NOWHERE, "there is not enough memory for %s", what);
}

void put_words(FILE *file, const uint32_t *words, size_t count) {
    for (size_t i = 0; i < 4 * count; i++)
        putc_unlocked((unsigned char)(words[i / 4] >> 8 * (i % 4)), file);
}

void put_floats(FILE *file, const float *floats, size_t count) {
    for (size_t i = 0; i < count; i++) {
        uint32_t word;
        memcpy(&word, &floats[i], sizeof word);
        put_words(file, &word, 1);
    }
}

void output_progress(const Output *output, size_t done, size_t all) {
    if (done % 8192 == 0)
        progress_report(output->export->progress, "writing",
                        (double)done / (double)(all ? all : 1));
}

bool output_close(Output *output, bool written) {
    for (size_t i = 0; written && i < output->count; i++)
        if (fflush(output->files[i].stream) != 0 || ferror(output->files[i].stream))
            written = report_unwritable(output->files[i].path, output->problems);
    /* The main file goes last, so that it never refers to files that are not there. */
    while (output->count > 0) {
        AtomicFile *file = &output->files[--output->count];
        if (!written)
            atomic_discard(file);
        else if (!atomic_commit(file))
            written = report_unwritable(output->export->path, output->problems);
    }
    free(output->files);
    canvas_free(&output->photograph);
    return written;
}
