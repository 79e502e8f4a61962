#include "notice.h"

void notice_give(Notice *notice, const char *pattern, ...) {
    text_clear(&notice->text);
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&notice->text, pattern, arguments);
    va_end(arguments);
    notice->until = 0;
}

bool notice_tick(Notice *notice, double now) {
    if (!notice->text.length || (notice->until > 0 && now <= notice->until))
        return false;
    if (notice->until > 0)
        text_clear(&notice->text);
    else
        notice->until = now + 2 + (double)notice->text.length / 20;
    return true;
}

void notice_free(Notice *notice) {
    text_free(&notice->text);
}
