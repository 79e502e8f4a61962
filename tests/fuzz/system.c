#include "grow.h"

#include "lsystems/view/state/settings.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Source source;
    if (!try_system(bytes, size, "input.lsys", &source))
        return 0;
    /* The viewer's sliders edit text that may be in any state. */
    Editor editor = {0};
    editor_reset(&editor, text_string(&source.text));
    write_setting(&editor, size % 2 ? KEY_ANGLE : KEY_DEFINE, size % 2 ? NULL : "r", "30",
                  GESTURE_SINGLE);
    editor_free(&editor);
    source_free(&source);
    return 0;
}
