#include "request.h"

bool treatment_is_solid(Treatment treatment, bool as_written) {
    return !treatment.stepping &&
           (treatment.style == STYLE_AS_WRITTEN ? as_written
                                                : treatment.style == STYLE_FORCE_SOLID);
}

void subject_copy(Subject *to, const Subject *from) {
    subject_free(to);
    *to = (Subject){from->id, .treatment = from->treatment};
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
