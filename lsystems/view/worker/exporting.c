#include "exporting.h"

#include "lsystems/answers/watchdog.h"
#include "lsystems/export/export.h"
#include "lsystems/support/machine.h"
#include "lsystems/view/protocol/channel.h"

#include <errno.h>

typedef struct {
    Progress progress;
    int channel;
    double next;
} ProgressSender;

static void send_progress(Progress *progress, const char *stage, double share) {
    ProgressSender *sender = (ProgressSender *)progress;
    watch_exercises();
    if (!sender->channel || (share > 0 && seconds_now() < sender->next))
        return;
    sender->next = seconds_now() + 0.1;
    Reply reply = {.in_progress = true};
    snprintf(reply.message.text, sizeof reply.message.text, share > 0 ? "%s %.0f%%" : "%s", stage,
             100 * share);
    send_reply(sender->channel, &reply, NULL);
}

/* A picture from close up shows the later generation, as the window does. False if it is none. */
static bool export_closeup(Grown *grown, const Request *request, Problems *problems) {
    if (format_of(request->export_path) != format_of(".png") || !request->own_view ||
        !can_summarise(&grown->system) ||
        !scene_grow(&grown->scene, &grown->system, GROW_PICTURE, problems))
        return false;
    Scene *scene = closeup_scene(&grown->closeup, &grown->scene, &request->shot);
    if (scene == &grown->scene)
        return false;
    Canvas picture = {0};
    if (scene_draw(scene, &request->shot, &picture, problems) &&
        !png_save(&picture, request->export_path))
        report_error(problems, NOWHERE, "cannot write %s: %s", request->export_path,
                     strerror(errno));
    canvas_free(&picture);
    return true;
}

void export_subject(int channel, Grown *grown, const Subject *subject, const Request *request,
                    Reply *reply) {
    ProgressSender sender = {{send_progress}, channel, 0};
    Problems problems = {0};
    bool solid = wants_solid(subject, &grown->system);
    if (solid || !export_closeup(grown, request, &problems))
        export_system(&grown->system,
                      &(Export){.path = request->export_path,
                                .solid = solid,
                                .own_view = request->own_view,
                                .shot = request->shot,
                                .progress = &sender.progress},
                      &problems);
    take_problems(&reply->message, &problems);
}
