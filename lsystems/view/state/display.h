/* What the worker has been asked for, and what it has answered. Start with zeros. */
#ifndef STATE_DISPLAY_H
#define STATE_DISPLAY_H

#include "document.h"
#include "lsystems/view/protocol/reply.h"
#include "lsystems/view/protocol/request.h"

/* All that decides how a grown plant is drawn. */
typedef struct {
    int width, height;
    unsigned view_revision, step_revision;
} Framing;

typedef struct {
    bool paused; /* edits wait for display_renew */

    /* As they were last seen. */
    unsigned opening, text_revision;
    GrowOptions options;
    Framing framing;

    Subject wanted, good; /* the newest, and the last that grew */
    unsigned asked_id, last_id;
    bool subject_stale, picture_stale, values_stale, waiting, asked_draft;
    double moved_at;

    Reply shown; /* that came with the picture */
    Canvas picture;
    bool picture_is_foreign; /* it shows the system that was open before */
    Message message;
    Cards cards;
    bool saw_unfinished_cards;
} Display;

void display_free(Display *display);

/* Notes what has changed since the last call. */
void display_follow(Display *display, const Document *document, GrowOptions options,
                    Framing framing, double now);

/* Has the system grown again, as it stands. */
void display_renew(Display *display);
void display_toggle_pause(Display *display);

/* Something is being dragged, so a quick draft is better than a late picture. */
void display_hurry(Display *display, double now);

/* The picture is the final one for all that has been asked. */
bool display_is_settled(const Display *display);

/* What to ask an idle worker for, or NULL. It sets the request's `ask`, and whether it is a draft.
 */
const Subject *display_next_subject(Display *display, const Document *document, double now,
                                    Request *request);

/* Whether the reply that is on its way describes the text as it stands. */
bool display_awaits_current_text(const Display *display);

/* A picture that comes with the reply is in display->picture already. True if it is to be shown. */
bool display_receive(Display *display, const Reply *reply);

#endif
