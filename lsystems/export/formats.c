#include "formats.h"

#include "dxf.h"
#include "gif.h"
#include "glb.h"
#include "obj.h"
#include "picture.h"
#include "stl.h"
#include "svg.h"

#include <strings.h>

static const Format FORMATS[] = {
    {".png", write_png, .content = CONTENT_PICTURE},
    {".svg", write_svg, .content = CONTENT_LINES},
    {".gif", write_gif, .content = CONTENT_PICTURE, .is_animated = true},
    {".obj", write_obj, .content = CONTENT_MODEL, .is_3d = true},
    {".glb", write_glb, .content = CONTENT_MODEL, .is_3d = true, .shares_shapes = true},
    {".stl", write_stl, .content = CONTENT_MODEL, .is_3d = true, .printable = true},
    {".dxf", write_dxf, .content = CONTENT_LINES, .is_3d = true},
};

enum { FORMAT_COUNT = sizeof FORMATS / sizeof *FORMATS };

const Format *format_of(const char *path) {
    const char *ending = strrchr(path_name(path), '.');
    for (size_t i = 0; ending && i < FORMAT_COUNT; i++)
        if (strcasecmp(ending, FORMATS[i].ending) == 0)
            return &FORMATS[i];
    return NULL;
}

FormatEndings format_endings(void) {
    FormatEndings endings = {""};
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        size_t length = strlen(endings.text);
        snprintf(endings.text + length, sizeof endings.text - length, "%s%s",
                 i == 0                 ? ""
                 : i + 1 < FORMAT_COUNT ? ", "
                                        : " or ",
                 FORMATS[i].ending);
    }
    return endings;
}
