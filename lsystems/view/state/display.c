#include "display.h"

static const double SETTLE_SECONDS = 0.18; /* after the last move, until a draft is drawn in full */
static const double QUICK_SECONDS = 0.016; /* what takes no longer needs no draft */

void display_free(Display *display) {
    subject_free(&display->wanted);
    subject_free(&display->good);
    canvas_free(&display->picture);
}

static bool same_options(GrowOptions a, GrowOptions b) {
    return a.style == b.style && a.generations == b.generations && a.stepping == b.stepping &&
           a.comparing == b.comparing && a.wants_cards == b.wants_cards &&
           a.has_seed == b.has_seed && a.seed == b.seed;
}

void display_follow(Display *display, const Document *document, GrowOptions options,
                    Framing framing, double now) {
    if (display->opening != document->opening) {
        subject_free(&display->good);
        subject_free(&display->wanted);
        display->subject_stale = display->picture_is_foreign = true;
        if (display->message.topic == ABOUT_SYSTEM) /* one about code is likely to come again */
            display->message = (Message){.offset = NOWHERE};
    }
    if (display->text_revision != document->editor.revision)
        *(display->paused ? &display->values_stale : &display->subject_stale) = true;
    display->subject_stale |= !same_options(options, display->options);
    display->picture_stale |= memcmp(&framing, &display->framing, sizeof framing) != 0 ||
                              (display->asked_draft && now > display->moved_at + SETTLE_SECONDS);
    display->opening = document->opening;
    display->text_revision = document->editor.revision;
    display->options = options;
    display->framing = framing;
}

void display_renew(Display *display) {
    display->subject_stale = true;
}

void display_toggle_pause(Display *display) {
    display->paused = !display->paused;
    display->subject_stale |= !display->paused;
}

void display_hurry(Display *display, double now) {
    display->moved_at = now;
}

bool display_is_settled(const Display *display) {
    return !display->subject_stale && !display->picture_stale && !display->values_stale &&
           !display->waiting && !display->asked_draft;
}

static void describe_subject(Display *display, const Document *document) {
    Subject *subject = &display->wanted;
    subject_free(subject);
    *subject = (Subject){++display->last_id, .options = display->options};
    text_add(&subject->name, document->name);
    text_add(&subject->path, document->path ? document->path : "");
    text_add(&subject->text, text_string(&document->editor.text));
    text_add(&subject->entry,
             document->entries.count ? document->entries.items[document->entry] : "");
}

const Subject *display_next_subject(Display *display, const Document *document, double now,
                                    Request *request) {
    bool is_new = display->subject_stale || display->values_stale;
    if (!is_new && !display->picture_stale)
        return NULL;
    if (is_new)
        describe_subject(display, document);
    /* While the text has an error, or waits to be drawn, the last good picture can still be turned.
     */
    const Subject *subject = is_new ? &display->wanted : &display->good;
    request->ask = display->values_stale && !display->subject_stale ? ASK_VALUES : ASK_PICTURE;
    display->values_stale = false;
    display->asked_id = subject->id;
    display->waiting = subject->id != 0;
    if (request->ask == ASK_PICTURE) {
        bool quick = display->shown.draw_seconds < QUICK_SECONDS && !display->asked_draft;
        display->asked_draft = request->shot.look.draft =
            now < display->moved_at + SETTLE_SECONDS && !quick && subject->id;
        display->subject_stale = display->picture_stale = false;
    }
    return subject->id ? subject : NULL;
}

static bool awaits_newest(const Display *display) {
    return display->asked_id == display->wanted.id && display->asked_id != display->good.id;
}

bool display_awaits_current_text(const Display *display) {
    return awaits_newest(display) && !display->subject_stale && !display->values_stale;
}

static void take_failure(Display *display, const Reply *reply, bool is_newest) {
    bool about_code = reply->message.topic != ABOUT_SYSTEM;
    display->asked_draft = false;
    if (reply->crashed || about_code || !is_newest) /* asking again would only fail again */
        subject_free(&display->good);
    if (display->picture_is_foreign || about_code) /* an older picture would be of other code */
        canvas_free(&display->picture);
}

bool display_receive(Display *display, const Reply *reply) {
    bool is_newest = awaits_newest(display);
    display->waiting = reply->in_progress;
    if (reply->in_progress || (!is_newest && display->picture_is_foreign))
        return false; /* the latter is about the system that was open before */
    if (is_newest || reply->message.failed)
        display->message = reply->message;
    if (reply->cards.known) {
        display->cards = reply->cards;
        display->saw_unfinished_cards |= reply->cards.unfinished;
    }
    if (reply->message.failed)
        take_failure(display, reply, is_newest);
    if (reply->message.failed || !reply->width)
        return false;
    if (is_newest)
        subject_copy(&display->good, &display->wanted);
    display->shown = *reply;
    display->picture_is_foreign = false;
    return true;
}
