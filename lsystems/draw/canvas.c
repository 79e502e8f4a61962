#include "canvas.h"

#include "lsystems/support/files.h"

#include <png.h>
#include <stdlib.h>

bool canvas_resize(Canvas *canvas, int width, int height) {
    if (canvas->pixels && canvas->width == width && canvas->height == height)
        return true;
    free(canvas->pixels);
    canvas->pixels = calloc((size_t)width * (size_t)height + 1, sizeof(Pixel));
    canvas->width = canvas->pixels ? width : 0;
    canvas->height = canvas->pixels ? height : 0;
    return canvas->pixels != NULL;
}

void canvas_free(Canvas *canvas) {
    free(canvas->pixels);
    *canvas = (Canvas){0};
}

bool png_encode(const Canvas *canvas, Text *out) {
    size_t count = (size_t)canvas->width * (size_t)canvas->height;
    bool opaque = true;
    for (size_t i = 0; i < count; i++)
        opaque &= canvas->pixels[i] >= OPAQUE;
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)canvas->width,
                       .height = (png_uint_32)canvas->height,
                       .format = opaque ? PNG_FORMAT_RGB : PNG_FORMAT_RGBA};
    png_alloc_size_t size =
        5 * count + 2 * (size_t)canvas->height + 4096; /* more than it can take */
    unsigned char *bytes = malloc(4 * count + 1), *next = bytes;
    char *file = malloc(size);
    for (size_t i = 0; bytes && i < count; i++, next += opaque ? 3 : 4) {
        Pixel pixel = canvas->pixels[i];
        next[0] = (unsigned char)(pixel >> 16), next[1] = (unsigned char)(pixel >> 8);
        next[2] = (unsigned char)pixel, next[3] = (unsigned char)(pixel >> 24);
    }
    bool encoded =
        bytes && file && png_image_write_to_memory(&image, file, &size, 0, bytes, 0, NULL);
    if (encoded)
        text_add_bytes(out, file, size);
    free(bytes);
    free(file);
    return encoded;
}

bool png_save(const Canvas *canvas, const char *path) {
    Text png = {0};
    bool saved = png_encode(canvas, &png) && file_write(path, png.bytes, png.length);
    text_free(&png);
    return saved;
}
