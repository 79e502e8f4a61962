#include "needs_scan.h"

#include "lsystems/answers/exercises.h"
#include "lsystems/read/bundle.h"

void needs_scan_restart(NeedsScan *scan) {
    link_stop(&scan->link);
    scan->next = 0;
}

bool needs_scan_is_done(const NeedsScan *scan, const Gallery *gallery) {
    return !runs_students_code() || scan->next == gallery->names.count;
}

bool needs_scan_poll(NeedsScan *scan, Gallery *gallery) {
    Reply reply;
    bool changed = link_receive(&scan->link, 0, &reply, NULL) &&
                   gallery_set_need(gallery, scan->next++, reply.crashed ? "" : reply.message.text);
    if (needs_scan_is_done(scan, gallery)) {
        link_stop(&scan->link);
    } else if (!scan->link.busy) {
        Subject subject = {1, .options.generations = OWN_GENERATIONS};
        text_add(&subject.name, gallery->names.items[scan->next]);
        text_add(&subject.text, bundle_find(subject.name.bytes, ".lsys"));
        link_send(&scan->link, &subject, &(Request){.ask = ASK_NEEDS});
        subject_free(&subject);
    }
    return changed;
}
