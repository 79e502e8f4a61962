#include "request.h"

bool options_want_solid(GrowOptions options, bool as_written) {
    return !options.stepping &&
           (options.style == STYLE_AS_WRITTEN ? as_written : options.style == STYLE_FORCE_SOLID);
}

void subject_copy(Subject *to, const Subject *from) {
    subject_free(to);
    *to = (Subject){from->id, .options = from->options};
    text_add(&to->name, text_string(&from->name));
    text_add(&to->path, text_string(&from->path));
    text_add(&to->text, text_string(&from->text));
    text_add(&to->entry, text_string(&from->entry));
}

void subject_free(Subject *subject) {
    text_free(&subject->name);
    text_free(&subject->path);
    text_free(&subject->text);
    text_free(&subject->entry);
    *subject = (Subject){0};
}
