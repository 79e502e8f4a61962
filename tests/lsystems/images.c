/* The user's own images, as cameras and paint programs save them. */
#include "systems.h"

#include "lsystems/draw/image.h"

#include <jpeglib.h>

/* A JPEG of 32 by 16 pixels: black, with a white square at its top left. */
static Text photograph(unsigned char orientation) {
    enum { WIDTH = 32, HEIGHT = 16, SQUARE = 8 };
    const unsigned char exif[] = {'E', 'x', 'i', 'f',  0, 0, 'M', 'M', 0, 42, 0, 0,           0, 8,
                                  0,   1,   1,   0x12, 0, 3, 0,   0,   0, 1,  0, orientation, 0, 0};
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct encoder = {.err = jpeg_std_error(&errors)};
    unsigned char *bytes = NULL, row[WIDTH];
    unsigned long length = 0;
    jpeg_create_compress(&encoder);
    jpeg_mem_dest(&encoder, &bytes, &length);
    encoder.image_width = WIDTH;
    encoder.image_height = HEIGHT;
    encoder.input_components = 1;
    encoder.in_color_space = JCS_GRAYSCALE;
    jpeg_set_defaults(&encoder);
    jpeg_start_compress(&encoder, TRUE);
    jpeg_write_marker(&encoder, JPEG_APP0 + 1, exif, sizeof exif);
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++)
            row[x] = x < SQUARE && y < SQUARE ? 255 : 0;
        jpeg_write_scanlines(&encoder, &(JSAMPROW){row}, 1);
    }
    jpeg_finish_compress(&encoder);
    jpeg_destroy_compress(&encoder);
    Text file = {0};
    text_add_bytes(&file, (char *)bytes, length);
    free(bytes);
    keep(file.bytes);
    return file;
}

Test(images, a_photograph_is_turned_upright) {
    const bool at_right[] = {0, 1, 1, 0, 0, 1, 1, 0}, at_bottom[] = {0, 0, 1, 1, 0, 0, 1, 1};
    for (unsigned char i = 0; i < 8; i++) {
        Text file = photograph(i + 1), error = {0};
        Canvas image = {0};
        cr_assert(image_decode(file.bytes, file.length, &image, &error), "%s", error.bytes);
        cr_expect_eq(image.width, i < 4 ? 32 : 16);
        int x = at_right[i] ? image.width - 1 : 0, y = at_bottom[i] ? image.height - 1 : 0;
        cr_expect_eq(image.pixels[y * image.width + x], 0xffffffff, "orientation %d", i + 1);
        canvas_free(&image);
    }
}

Test(images, what_is_cut_short_or_no_image_is_refused) {
    Text file = photograph(1), error = {0};
    Canvas image = {0};
    cr_expect_not(image_decode(file.bytes, file.length - 8, &image, &error));
    assert_contains(text_string(&error), "Premature end");
    cr_expect_not(image_decode("GIF89a", 6, &image, &error));
    assert_contains(text_string(&error), "neither a PNG nor a JPEG");
    canvas_free(&image);
    text_free(&error);
}
