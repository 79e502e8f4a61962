#include "image.h"

#include "lsystems/read/bundle.h"
#include "lsystems/read/limits.h"
#include "lsystems/support/files.h"

#include <errno.h>
#include <jpeglib.h>
#include <png.h>
#include <setjmp.h>
#include <string.h>

#include <jerror.h> /* its numbers depend on the version, which jpeglib.h sets */

static bool make_canvas(Canvas *canvas, unsigned width, unsigned height, Text *error) {
    if (width > MAX_IMAGE_SIDE || height > MAX_IMAGE_SIDE)
        text_printf(error, "it is %u x %u pixels, and the limit is %d a side", width, height,
                    MAX_IMAGE_SIDE);
    else if (!canvas_resize(canvas, (int)width, (int)height))
        text_add(error, "there is not enough memory for it");
    else
        return true;
    return false;
}

static bool decode_png(const char *bytes, size_t length, Canvas *canvas, Text *error) {
    png_image image = {.version = PNG_IMAGE_VERSION};
    bool read = png_image_begin_read_from_memory(&image, bytes, length);
    if (read && !make_canvas(canvas, image.width, image.height, error)) {
        png_image_free(&image);
        return false;
    }
    image.format = PNG_FORMAT_RGBA;
    image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB; /* or libpng takes a 16-bit file to be linear */
    if (!read || !canvas->pixels || !png_image_finish_read(&image, NULL, canvas->pixels, 0, NULL)) {
        text_add(error, image.message);
        return false;
    }
    for (size_t i = 0; i < (size_t)image.width * image.height; i++) {
        const unsigned char *rgba = (const unsigned char *)&canvas->pixels[i];
        canvas->pixels[i] =
            (Pixel)rgba[3] << 24 | (Pixel)rgba[0] << 16 | (Pixel)rgba[1] << 8 | rgba[2];
    }
    return true;
}

/* libjpeg reports an error by a call that must not return. */
typedef struct {
    struct jpeg_error_mgr manager;
    jmp_buf way_out;
} JpegErrors;

static void leave_jpeg(j_common_ptr decoder) {
    longjmp(((JpegErrors *)decoder->err)->way_out, 1);
}

/* It would fill the rest of a file that was cut short with grey. */
static void on_jpeg_message(j_common_ptr decoder, int level) {
    if (level < 0 && decoder->err->msg_code == JWRN_JPEG_EOF)
        leave_jpeg(decoder);
}

/* The number of `size` bytes at `at` in an EXIF block, or 0 beyond its end. */
static size_t exif_number(const unsigned char *exif, size_t length, size_t at, size_t size) {
    size_t number = 0;
    for (size_t i = 0; at < length && size <= length - at && i < size; i++)
        number = number << 8 | exif[at + (exif[0] == 'I' ? size - 1 - i : i)];
    return number;
}

/* EXIF's number for how the camera was held, from 1 (upright) to 8. */
static size_t orientation_of(jpeg_saved_marker_ptr marker) {
    enum { ORIENTATION_TAG = 0x112, ENTRY_BYTES = 12, HEAD = sizeof "Exif\0" };
    while (marker && (marker->data_length <= HEAD || memcmp(marker->data, "Exif\0", HEAD) != 0))
        marker = marker->next;
    const unsigned char *exif = marker ? marker->data + HEAD : NULL;
    size_t length = marker ? marker->data_length - HEAD : 0, at = exif_number(exif, length, 4, 4);
    for (size_t left = exif_number(exif, length, at, 2); left > 0; left--, at += ENTRY_BYTES) {
        size_t value = exif_number(exif, length, at + 10, 2);
        if (exif_number(exif, length, at + 2, 2) == ORIENTATION_TAG && value >= 1 && value <= 8)
            return value;
    }
    return 1;
}

static bool read_jpeg(j_decompress_ptr decoder, Canvas *canvas, Text *error) {
    jpeg_save_markers(decoder, JPEG_APP0 + 1, 0xffff);
    jpeg_read_header(decoder, TRUE);
    size_t orientation = orientation_of(decoder->marker_list);
    bool transposed = orientation > 4, mirrored = orientation % 4 >= 2,
         flipped = (orientation - 1) % 4 >= 2;
    unsigned width = decoder->image_width, height = decoder->image_height;
    if (!make_canvas(canvas, transposed ? height : width, transposed ? width : height, error))
        return false;
    decoder->out_color_space = JCS_RGB;
    jpeg_start_decompress(decoder);
    JSAMPARRAY row = decoder->mem->alloc_sarray((j_common_ptr)decoder, JPOOL_IMAGE, 3 * width, 1);
    for (size_t y = 0; y < height && jpeg_read_scanlines(decoder, row, 1) == 1; y++) {
        for (size_t x = 0; x < width; x++) {
            size_t across = transposed ? y : x, down = transposed ? x : y;
            across = mirrored ? (size_t)canvas->width - 1 - across : across;
            down = flipped ? (size_t)canvas->height - 1 - down : down;
            const JSAMPLE *rgb = &row[0][3 * x];
            canvas->pixels[down * (size_t)canvas->width + across] =
                OPAQUE | (Pixel)rgb[0] << 16 | (Pixel)rgb[1] << 8 | rgb[2];
        }
    }
    return true;
}

static bool decode_jpeg(const char *bytes, size_t length, Canvas *canvas, Text *error) {
    JpegErrors errors;
    struct jpeg_decompress_struct decoder = {.err = jpeg_std_error(&errors.manager)};
    errors.manager.error_exit = leave_jpeg;
    errors.manager.emit_message = on_jpeg_message;
    if (setjmp(errors.way_out)) {
        char message[JMSG_LENGTH_MAX];
        errors.manager.format_message((j_common_ptr)&decoder, message);
        text_add(error, message);
        jpeg_destroy_decompress(&decoder);
        return false;
    }
    jpeg_create_decompress(&decoder);
    jpeg_mem_src(&decoder, (const unsigned char *)bytes, length);
    bool read = read_jpeg(&decoder, canvas, error);
    jpeg_destroy_decompress(&decoder);
    return read;
}

bool image_decode(const char *bytes, size_t length, Canvas *canvas, Text *error) {
    if (length > 4 && memcmp(bytes, "\x89PNG", 4) == 0)
        return decode_png(bytes, length, canvas, error);
    if (length > 2 && memcmp(bytes, "\xff\xd8", 2) == 0)
        return decode_jpeg(bytes, length, canvas, error);
    text_add(error, "it is neither a PNG nor a JPEG file; save it as one of those");
    return false;
}

bool image_load(const char *path, Canvas *canvas, Text *error) {
    const BundledFile *example = file_exists(path) ? NULL : bundle_file(path_name(path), "");
    if (example)
        return image_decode(example->contents, example->length, canvas, error);
    Text bytes = {0};
    bool read = file_read(path, MAX_IMAGE_BYTES, &bytes);
    if (!read)
        text_add(error, strerror(errno));
    read = read && image_decode(text_string(&bytes), bytes.length, canvas, error);
    text_free(&bytes);
    return read;
}
