#include "encoding.h"

#include "escape.h"
#include "memory.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

static bool is_utf8(const char *string, size_t length) {
    uint32_t character;
    for (size_t at = 0, step; at < length; at += step)
        if ((step = utf8_decode(string + at, &character)) == 0)
            return false;
    return true;
}

/* Also moves past a byte-order mark. */
static const char *detect(char **bytes, size_t *length) {
    static const struct {
        const char *mark, *name;
        size_t size;
    } marks[] = {{"\xff\xfe\0\0", "UTF-32LE", 4},
                 {"\0\0\xfe\xff", "UTF-32BE", 4},
                 {"\xff\xfe", "UTF-16LE", 2},
                 {"\xfe\xff", "UTF-16BE", 2},
                 {"\xef\xbb\xbf", NULL, 3}};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        if (*length < marks[i].size || memcmp(*bytes, marks[i].mark, marks[i].size) != 0)
            continue;
        *bytes += marks[i].size;
        *length -= marks[i].size;
        if (marks[i].name)
            return marks[i].name;
    }
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < *length; i++)
        zeros[i % 2] += (*bytes)[i] == '\0';
    if (zeros[1] > *length / 4 && zeros[0] <= zeros[1] / 8)
        return "UTF-16LE";
    if (zeros[0] > *length / 4 && zeros[1] <= zeros[0] / 8)
        return "UTF-16BE";
    return is_utf8(*bytes, *length) ? "UTF-8" : "WINDOWS-1252";
}

static bool convert(const char *encoding, char *bytes, size_t length, Text *utf8) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;
    bool converted = true;
    while (converted && length > 0) {
        char block[4096], *end = block;
        size_t room = sizeof block;
        bool stuck = iconv(converter, &bytes, &length, &end, &room) == (size_t)-1 && errno != E2BIG;
        text_add_bytes(utf8, block, (size_t)(end - block));
        if (stuck && equal(encoding, "WINDOWS-1252")) { /* five of its bytes mean nothing */
            text_add(utf8, "\xef\xbf\xbd");
            bytes++, length--;
        } else if (stuck) {
            converted = false;
        }
    }
    iconv_close(converter);
    return converted;
}

const char *text_decode(const char *bytes, size_t length, Text *utf8) {
    char *copy = copy_bytes(bytes, length), *start = copy;
    size_t before = utf8->length;
    const char *encoding = detect(&start, &length);
    bool decoded = true;
    if (equal(encoding, "UTF-8"))
        text_add_bytes(utf8, start, length);
    else
        decoded = convert(encoding, start, length, utf8);
    free(copy);
    return decoded && !memchr(text_string(utf8) + before, '\0', utf8->length - before) ? encoding
                                                                                       : NULL;
}
