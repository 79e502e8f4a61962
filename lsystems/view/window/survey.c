#include "survey.h"

#include "lsystems/answers/exercises.h"
#include "lsystems/read/bundle.h"

void survey_restart(Survey *survey) {
    link_stop(&survey->link);
    survey->next = 0;
}

bool survey_is_done(const Survey *survey, const Gallery *gallery) {
    return !runs_students_code() || survey->next == gallery->names.count;
}

bool survey_attend(Survey *survey, Gallery *gallery) {
    Reply reply;
    bool changed =
        link_receive(&survey->link, 0, &reply, NULL) &&
        gallery_set_need(gallery, survey->next++, reply.crashed ? "" : reply.message.text);
    if (survey_is_done(survey, gallery)) {
        link_stop(&survey->link);
    } else if (!survey->link.busy) {
        Subject subject = {1, .treatment.generations = OWN_GENERATIONS};
        text_add(&subject.name, gallery->names.items[survey->next]);
        text_add(&subject.text, bundle_find(subject.name.bytes, ".lsys"));
        link_send(&survey->link, &subject, &(Request){.ask = ASK_NEEDS});
        subject_free(&subject);
    }
    return changed;
}
