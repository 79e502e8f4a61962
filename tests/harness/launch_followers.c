#include "launch_followers.h"

#include "heap.h"
#include "image.h"
#include "statics.h"

#include <unistd.h>

Followers followers_allow(const Entry *entries, size_t count, const char *token) {
    Image library = image_of_library();
    if (!library.data_words || library.may_have_thread_data)
        return (Followers){0};
    statics_reset();
    return (Followers){entries, count, journals_share(count), token};
}

static bool note_if_traceless(Journal *journal, const char *token) {
    journal->left_no_trace =
        notes_are_right(&journal->notes, token) && heap_is_at_rest() && statics_reset().count == 0;
    return journal->left_no_trace;
}

static bool forget_output(void) {
    return lseek(STDOUT_FILENO, 0, SEEK_CUR) == 0 ||
           (ftruncate(STDOUT_FILENO, 0) == 0 && lseek(STDOUT_FILENO, 0, SEEK_SET) == 0);
}

void followers_run(const Followers *followers, const Entry *first, Journal *its_journal,
                   void (*run)(const Entry *entry, Journal *journal)) {
    if (!followers->journals || !note_if_traceless(its_journal, followers->token))
        return;
    for (size_t i = (size_t)(first - followers->entries) + 1; i < followers->count; i++) {
        Journal *journal = &followers->journals[i];
        if (followers->entries[i].dropped)
            continue;
        if (journal->follows || !forget_output())
            return;
        journal->follows = true;
        run(&followers->entries[i], journal);
        if (!note_if_traceless(journal, followers->token))
            return;
    }
}

const Journal *followers_passed(const Followers *followers, const Entry *entry) {
    const Journal *journal =
        followers->journals ? &followers->journals[entry - followers->entries] : NULL;
    return journal && journal->left_no_trace ? journal : NULL;
}
