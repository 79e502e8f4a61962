#include "worker.h"

#include "lsystems/draw/palette.h"
#include "lsystems/engine/exercises.h"
#include "lsystems/export/export.h"
#include "lsystems/support/machine.h"
#include "lsystems/support/memory.h"
#include "viewer.h"

#include <signal.h>

static void grown_free(Grown *grown) {
    if (!grown)
        return;
    scene_free(&grown->scene);
    system_free(&grown->system);
    source_free(&grown->source);
    lines3d_free(&grown->expected);
    problems_free(&grown->problems);
    free(grown);
}

void worker_free(Worker *worker) {
    grown_free(worker->grown);
    canvas_free(&worker->picture);
    *worker = (Worker){0};
}

static void note_values(const System *system, Values *values) {
    *values =
        (Values){true, system->fractint, .heading_count = system->settings[KEY_HEADING].count};
    for (Key key = 0; key < KEY_COUNT; key++) {
        values->given[key] = system_has(system, key);
        memcpy(values->numbers[key], system->settings[key].numbers, sizeof values->numbers[key]);
    }
    values->numbers[KEY_SEED][0] = (double)system->seed;
    for (size_t i = 0; i < system->constant_count && i < MOST_DEFINES_SHOWN;
         i++, values->define_count++) {
        snprintf(values->defines[i].name, sizeof values->defines[i].name, "%s",
                 system->constants[i].name);
        values->defines[i].value = system->constants[i].value;
    }
    snprintf(values->title, sizeof values->title, "%s",
             system->settings[KEY_NAME].text ? system->settings[KEY_NAME].text : "");
}

static void note_problem(const Problems *problems, Reply *reply) {
    const Problem *problem = first_error(problems) ? first_error(problems) : problems->items;
    if (!problem || reply->failed)
        return;
    reply->failed = problem->is_error;
    reply->offset = problem->offset;
    snprintf(reply->message, sizeof reply->message, "%s", problem->message);
}

static Grown *read_subject(const Subject *subject, Reply *reply) {
    Grown *grown = allocate(1, sizeof *grown);
    grown->id = subject->id;
    grown->source = source_from_text(text_string(&subject->name),
                                     subject->path.length ? subject->path.bytes : NULL,
                                     text_string(&subject->text));
    Overrides overrides = subject->overrides;
    overrides.entry =
        subject->entry.length && is_fractint(&grown->source) ? subject->entry.bytes : NULL;
    if (system_read(&grown->system, &grown->source, overrides, &grown->problems))
        note_values(&grown->system, &reply->values);
    return grown;
}

static bool wants_solid(const Subject *subject, const System *system) {
    return !subject->stepping &&
           (subject->style == STYLE_AS_WRITTEN ? system_choice(system, KEY_STYLE) == STYLE_SOLID
                                               : subject->style == STYLE_FORCE_SOLID);
}

static void grow(Grown *grown, const Subject *subject) {
    const System *system = &grown->system;
    if (subject->stepping && system_has(system, KEY_FOREST))
        report_error(&grown->problems, NOWHERE, "a forest has no word of its own to step through");
    else if (scene_grow(&grown->scene, system,
                        subject->stepping              ? GROW_STEPS
                        : wants_solid(subject, system) ? GROW_BRANCHES
                                                       : GROW_PICTURE,
                        &grown->problems) &&
             subject->comparing)
        load_recording(grown, grown->source.name);
}

static void draw(Worker *worker, const Subject *subject, const Request *request, Reply *reply) {
    Grown *grown = worker->grown;
    Scene *scene = &grown->scene;
    Problems problems = {0};
    Shot shot = request->shot;
    shot.view = reply->view = request->own_view ? shot.view : scene_usual_view(scene);
    double start = seconds_now();
    bool ready = !subject->stepping || step_to(grown, request, &reply->stepping, &problems);
    shot.look.line_limit = subject->stepping ? reply->stepping.probe.lines_drawn + 1 : 0;
    if (ready && scene_draw(scene, &shot, &worker->picture, &problems)) {
        reply->width = worker->picture.width;
        reply->height = worker->picture.height;
        if (subject->stepping)
            mark_step(grown, &shot, &reply->stepping, &worker->picture);
    }
    reply->draw_seconds = seconds_now() - start;
    reply->derive_seconds = scene->plant.derive_seconds;
    reply->interpret_seconds = scene->plant.interpret_seconds;
    reply->figures = scene->plant.figures;
    Camera camera = scene_camera(scene, &shot);
    reply->flat = camera.lens.flat;
    reply->solid = scene->solid;
    if (!scene->solid && !has_own_colours(&grown->system))
        reply->depths = visible_depths(&scene->plant, &camera);
    note_values(&grown->system, &reply->values);
    note_problem(&grown->problems, reply);
    note_problem(&problems, reply);
    problems_free(&problems);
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
    snprintf(reply.message, sizeof reply.message, share > 0 ? "%s %.0f%%" : "%s", stage,
             100 * share);
    send_reply(courier->channel, &reply, NULL);
}

void worker_answer(Worker *worker, const Subject *subject, const Request *request, Reply *reply) {
    *reply = (Reply){.offset = NOWHERE};
    if (request->ask != ASK_PICTURE || !worker->grown || worker->grown->id != subject->id) {
        Grown *grown = read_subject(subject, reply);
        if (reply->values.known && request->ask == ASK_PICTURE && worker->channel) {
            /* The sliders can have their values now, also if growing takes long or crashes. */
            Reply early = *reply;
            early.in_progress = true;
            send_reply(worker->channel, &early, NULL);
        }
        if (reply->values.known && request->ask == ASK_PICTURE)
            grow(grown, subject);
        Courier courier = {{send_progress}, worker->channel, 0};
        if (reply->values.known && request->ask == ASK_EXPORT)
            export_system(&grown->system,
                          &(Export){request->export_path, wants_solid(subject, &grown->system),
                                    request->own_view, request->shot, &courier.progress},
                          &grown->problems);
        note_problem(&grown->problems, reply);
        if (reply->failed || request->ask != ASK_PICTURE) {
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
    for (const ExerciseFunction *each = EXERCISE_FUNCTIONS; each->function; each++)
        if (each->state != EXERCISE_WRITTEN)
            fprintf(stderr, STATE_MARK "%s %d\n", each->function, (int)each->state);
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
