#include "recordings.h"

#include "lsystems/draw/image.h"
#include "lsystems/read/bundle.h"

#include <stdlib.h>
#include <string.h>

/* The file has the line "generation N", and then the output of `lsystems lines`. */
int recorded_generation(const char *example) {
    const char *recording = bundle_find(example, ".lines");
    return recording ? (int)strtol(recording + strlen("generation "), NULL, 10) : -1;
}

const char *recorded_word(const char *example) {
    return bundle_find(example, ".word");
}

Lines3d recorded_lines(const char *example) {
    const char *recording = bundle_find(example, ".lines");
    Lines3d lines = {0};
    for (char *at = recording ? strchr(recording, '\n') : NULL; at && at[1];) {
        double n[8];
        for (size_t i = 0; i < 8; i++)
            n[i] = strtod(at, &at);
        lines3d_push(&lines, (Line3d){{n[0], n[1], n[2]}, {n[3], n[4], n[5]}, (int)n[6]});
    }
    return lines;
}

bool recorded_picture(const char *example, Canvas *picture) {
    const BundledFile *file = bundle_file(example, ".png");
    Text error = {0};
    bool decoded = file && image_decode(file->contents, file->length, picture, &error);
    text_free(&error);
    return decoded;
}
