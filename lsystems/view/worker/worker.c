#include "worker.h"

#include "blame.h"
#include "cards.h"
#include "excerpts.h"
#include "isolate.h"
#include "lsystems/draw/palette.h"
#include "lsystems/engine/exercises.h"
#include "lsystems/export/export.h"
#include "lsystems/read/bundle.h"
#include "lsystems/read/fractint.h"
#include "lsystems/support/machine.h"
#include "lsystems/support/memory.h"
#include "lsystems/view/protocol/channel.h"
#include "stepping.h"
#include "values.h"
#include "watchdog.h"

#include <errno.h>
#include <signal.h>
#include <sys/resource.h>

static void grown_free(Grown *grown) {
    if (!grown)
        return;
    closeup_free(&grown->closeup);
    ground_free(&grown->ground);
    scene_free(&grown->scene);
    system_free(&grown->system);
    source_free(&grown->source);
    lines3d_free(&grown->recording.lines);
    free(grown);
}

void worker_free(Worker *worker) {
    grown_free(worker->grown);
    canvas_free(&worker->picture);
    *worker = (Worker){0};
}

/* An error takes the place of a warning, and otherwise the first stays. Frees the problems. */
static void take_problems(Message *message, Problems *problems) {
    const Problem *problem = first_error(problems) ? first_error(problems) : problems->items;
    if (problem && !message->failed && (problem->is_error || !*message->text)) {
        *message = (Message){.failed = problem->is_error, .offset = problem->offset};
        snprintf(message->text, sizeof message->text, "%s", problem->message);
    }
    problems_free(problems);
}

static bool wants_solid(const Subject *subject, const System *system) {
    return treatment_is_solid(subject->treatment, system_choice(system, KEY_STYLE) == STYLE_SOLID);
}

static Grown *read_subject(const Subject *subject, Reply *reply) {
    Grown *grown = allocate(1, sizeof *grown);
    grown->id = subject->id;
    grown->source = source_from_text(text_string(&subject->name),
                                     subject->path.length ? subject->path.bytes : NULL,
                                     text_string(&subject->text));
    int generations = subject->treatment.generations;
    Overrides overrides = {.has_generations = generations != OWN_GENERATIONS,
                           .generations = (unsigned)generations,
                           .has_seed = subject->treatment.has_seed,
                           .seed = subject->treatment.seed,
                           .entry = subject->entry.length && is_fractint(&grown->source)
                                        ? subject->entry.bytes
                                        : NULL};
    Problems problems = {0};
    if (system_read(&grown->system, &grown->source, overrides, &problems))
        reply->values = values_of(&grown->system, wants_solid(subject, &grown->system));
    take_problems(&reply->message, &problems);
    return grown;
}

static bool is_as_bundled(const Subject *subject) {
    const char *bundled =
        subject->path.length ? NULL : bundle_find(text_string(&subject->name), ".lsys");
    Treatment treatment = subject->treatment;
    return bundled && equal(bundled, text_string(&subject->text)) &&
           treatment.style == STYLE_AS_WRITTEN && treatment.generations == OWN_GENERATIONS &&
           !treatment.stepping;
}

static void grow_scene(Grown *grown, const Subject *subject, Problems *problems) {
    const System *system = &grown->system;
    bool stepping = subject->treatment.stepping;
    if (stepping && system_has(system, KEY_FOREST))
        report_error(problems, NOWHERE, "a forest has no word of its own to step through");
    else if (scene_grow(&grown->scene, system,
                        stepping                       ? GROW_STEPS
                        : wants_solid(subject, system) ? GROW_BRANCHES
                                                       : GROW_PICTURE,
                        problems) &&
             subject->treatment.comparing)
        grown->recording = recording_for(&grown->scene.plant, grown->source.name);
    grown->scene.plant.system = system;
}

static void grow(const Worker *worker, Grown *grown, const Subject *subject, Reply *reply) {
    /* The sliders can have their values now, also if growing takes long. */
    reply->in_progress = true;
    if (worker->channel)
        send_reply(worker->channel, reply, NULL);
    reply->in_progress = false;

    Problems problems = {0};
    Message growth = {.offset = NOWHERE};
    grow_scene(grown, subject, &problems);
    take_problems(&growth, &problems);
    if (runs_students_code() || subject->treatment.wants_cards)
        cards_make(&grown->cards, &grown->system);
    watch_exercises();
    blame_growth(&growth, &grown->scene.plant, is_as_bundled(subject), &grown->cards);
    if (growth.failed || growth.topic != ABOUT_SYSTEM || !*reply->message.text)
        reply->message = growth;
    reply->cards = grown->cards;
    grown->message = reply->message;
}

static uint32_t checksum_of(const Canvas *picture) {
    uint32_t sum = 0, count = (uint32_t)picture->width * (uint32_t)picture->height;
    for (uint32_t i = 0; i < count; i++)
        sum += picture->pixels[i] * (2 * i + 1);
    return sum;
}

static View first_view(const Scene *scene) {
    View view = scene_usual_view(scene);
    bool is_framed = scene->solid || system_has(scene->plant.system, KEY_CAMERA);
    return is_framed || (view.yaw == 0 && view.pitch == 0) ? view : view_with_ground(view);
}

static void describe_picture(const Scene *scene, const Camera *camera, Reply *reply) {
    const Plant *plant = &scene->plant;
    reply->derive_seconds = plant->derive_seconds;
    reply->interpret_seconds = plant->interpret_seconds;
    reply->figures = plant->figures;
    reply->generation = plant->system->generations;
    reply->flat = camera->lens.flat;
    reply->solid = scene->solid;
    if (!scene->solid && !has_own_colours(plant->system))
        reply->depths = visible_depths(plant, camera);
    if (plant->summarised && runs_students_code())
        reply->excerpts = excerpts_of(plant);
    name_borrowed(reply->borrowed, sizeof reply->borrowed, scene);
}

static void draw(Worker *worker, const Subject *subject, const Request *request, Reply *reply) {
    Grown *grown = worker->grown;
    bool stepping = subject->treatment.stepping;
    double start = seconds_now();
    Problems problems = {0};
    Shot shot = request->shot;
    shot.view = reply->view = request->own_view ? shot.view : first_view(&grown->scene);
    Scene *scene =
        request->own_view ? closeup_scene(&grown->closeup, &grown->scene, &shot) : &grown->scene;
    Camera camera = scene_camera(scene, &shot);
    bool ready = !stepping ||
                 step_to(&scene->plant, &grown->recording, request, &reply->stepping, &problems);
    shot.look.line_limit = stepping ? reply->stepping.probe.lines_drawn + 1 : 0;
    if (ready && scene_draw(scene, &shot, &worker->picture, &problems)) {
        if (!scene->solid) {
            Camera first = scene_camera(&grown->scene, &shot);
            ground_draw(&grown->ground, &grown->scene.plant, &first, &shot, &worker->picture);
        }
        if (stepping)
            mark_step(scene, &grown->recording, &shot, &reply->stepping, &worker->picture);
        reply->width = worker->picture.width;
        reply->height = worker->picture.height;
        reply->checksum = checksum_of(&worker->picture);
    }
    reply->draw_seconds = seconds_now() - start;
    describe_picture(scene, &camera, reply);
    reply->added_by_zoom = reply->generation - grown->system.generations;
    reply->values = values_of(&grown->system, scene->solid);
    reply->cards = grown->cards;
    reply->message = grown->message;
    take_problems(&reply->message, &problems);
}

typedef struct {
    Progress progress;
    int channel;
    double next;
} Courier;

static void send_progress(Progress *progress, const char *stage, double share) {
    Courier *courier = (Courier *)progress;
    watch_exercises();
    if (!courier->channel || (share > 0 && seconds_now() < courier->next))
        return;
    courier->next = seconds_now() + 0.1;
    Reply reply = {.in_progress = true};
    snprintf(reply.message.text, sizeof reply.message.text, share > 0 ? "%s %.0f%%" : "%s", stage,
             100 * share);
    send_reply(courier->channel, &reply, NULL);
}

/* A picture from close up shows the later generation, as the window does. False if it is none. */
static bool export_closeup(Grown *grown, const Request *request, Problems *problems) {
    if (format_of(request->export_path) != FORMAT_PNG || !request->own_view ||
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

static void export(const Worker *worker, Grown *grown, const Subject *subject,
                   const Request *request, Reply *reply) {
    Courier courier = {{send_progress}, worker->channel, 0};
    Problems problems = {0};
    bool solid = wants_solid(subject, &grown->system);
    if (solid || !export_closeup(grown, request, &problems))
        export_system(&grown->system,
                      &(Export){.path = request->export_path,
                                .solid = solid,
                                .own_view = request->own_view,
                                .shot = request->shot,
                                .progress = &courier.progress},
                      &problems);
    take_problems(&reply->message, &problems);
}

typedef struct {
    Task task;
    Grown *grown;
    const Subject *subject;
} Rehearsal;

static void rehearse(Task *task) {
    const Rehearsal *rehearsal = (const Rehearsal *)task;
    Problems problems = {0};
    grow_scene(rehearsal->grown, rehearsal->subject, &problems);
    problems_free(&problems);
}

/* A small plant calls what a large one does, and runs into a missing function at once. */
static void find_need(Grown *grown, const Subject *subject, Reply *reply) {
    enum { FEW_GENERATIONS = 4, LOW_PRIORITY = 15 };
    setpriority(PRIO_PROCESS, 0, LOW_PRIORITY);
    if (grown->system.generations > FEW_GENERATIONS)
        grown->system.generations = FEW_GENERATIONS;
    Rehearsal rehearsal = {{rehearse, sizeof rehearsal, 0.1, true}, grown, subject};
    LastWords last_words;
    reply->message = (Message){.offset = NOWHERE};
    if (!run_isolated(&rehearsal.task, &last_words))
        name_need(&reply->message, &last_words, &grown->system);
}

static void find_cause(const Grown *grown, const Request *request, Reply *reply) {
    if (runs_students_code())
        cards_make(&reply->cards, &grown->system);
    reply->crashed = true;
    blame_death(&reply->message, &request->last_words, &grown->system, &reply->cards);
}

static void attend_to(const Worker *worker, Grown *grown, const Subject *subject,
                      const Request *request, Reply *reply) {
    switch (request->ask) {
    case ASK_PICTURE: grow(worker, grown, subject, reply); break;
    case ASK_EXPORT: export(worker, grown, subject, request, reply); break;
    case ASK_NEEDS: find_need(grown, subject, reply); break;
    case ASK_CAUSE: find_cause(grown, request, reply); break;
    case ASK_VALUES: break;
    }
}

void worker_answer(Worker *worker, const Subject *subject, const Request *request, Reply *reply) {
    *reply = (Reply){.message.offset = NOWHERE};
    if (request->ask != ASK_PICTURE || !worker->grown || worker->grown->id != subject->id) {
        Grown *grown = read_subject(subject, reply);
        if (reply->values.known)
            attend_to(worker, grown, subject, request, reply);
        if (reply->message.failed || request->ask != ASK_PICTURE) {
            grown_free(grown);
            return;
        }
        grown_free(worker->grown);
        worker->grown = grown;
    }
    draw(worker, subject, request, reply);
}

int worker_main(void) {
    signal(SIGPIPE, SIG_IGN); /* an export goes on to its end when the window has closed */
    signal(SIGXFSZ, SIG_IGN);
    Worker worker = {.channel = WORKER_CHANNEL};
    Subject subject = {0};
    Request request;
    Reply reply;
    for (bool connected = true; connected && receive_request(WORKER_CHANNEL, &subject, &request);) {
        watch_exercises();
        worker_answer(&worker, &subject, &request, &reply);
        fflush(stdout);
        connected = send_reply(WORKER_CHANNEL, &reply, &worker.picture);
    }
    subject_free(&subject);
    worker_free(&worker);
    return EXIT_SUCCESS;
}
