#include "worker.h"

#include "blame.h"
#include "cards.h"
#include "exporting.h"
#include "isolate.h"
#include "lsystems/answers/exercises.h"
#include "lsystems/answers/watchdog.h"
#include "lsystems/view/protocol/channel.h"
#include "picture.h"

#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>

void worker_free(Worker *worker) {
    grown_free(worker->grown);
    canvas_free(&worker->picture);
    *worker = (Worker){0};
}

typedef struct {
    Task task;
    Grown *grown;
    const Subject *subject;
} GrowthTask;

static void grow_and_discard(Task *task) {
    const GrowthTask *growth = (const GrowthTask *)task;
    Problems problems = {0};
    grow_scene(growth->grown, growth->subject, &problems);
    problems_free(&problems);
}

/* A small plant calls what a large one does, and runs into a missing function at once. */
static void find_need(Grown *grown, const Subject *subject, Reply *reply) {
    enum { FEW_GENERATIONS = 4, LOW_PRIORITY = 15 };
    setpriority(PRIO_PROCESS, 0, LOW_PRIORITY);
    if (grown->system.generations > FEW_GENERATIONS)
        grown->system.generations = FEW_GENERATIONS;
    GrowthTask growth = {{grow_and_discard, sizeof growth, 0.1, true}, grown, subject};
    CrashReport crash;
    reply->message = (Message){.offset = NOWHERE};
    if (!run_isolated(&growth.task, &crash))
        name_need(&reply->message, &crash, &grown->system);
}

static void find_cause(const Grown *grown, const Request *request, Reply *reply) {
    if (runs_students_code())
        cards_make(&reply->cards, &grown->system);
    reply->crashed = true;
    blame_death(&reply->message, &request->crash, &grown->system, &reply->cards);
}

static void read_and_discard(Task *task) {
    Reply reply = {0};
    grown_free(grown_read(((const GrowthTask *)task)->subject, &reply));
}

/* Reading calls exercises too, for a define or a condition. False if it dies of them, and then the
 * reply is complete. */
static bool survives_reading(const Subject *subject, const Request *request, Reply *reply) {
    GrowthTask reading = {{read_and_discard, sizeof reading, 1, true}, NULL, subject};
    CrashReport crash;
    if (!runs_students_code() || run_isolated(&reading.task, &crash))
        return true;
    if (request->ask == ASK_NEEDS) {
        name_need(&reply->message, &crash, NULL);
    } else {
        cards_make(&reply->cards, NULL);
        reply->crashed = true;
        blame_death(&reply->message, &crash, NULL, &reply->cards);
    }
    return false;
}

static void grow(const Worker *worker, Grown *grown, const Subject *subject, Reply *reply) {
    /* The sliders can have their values now, also if growing takes long. */
    reply->in_progress = true;
    if (worker->channel)
        send_reply(worker->channel, reply, NULL);
    reply->in_progress = false;
    grown_grow(grown, subject, reply);
}

static void dispatch(const Worker *worker, Grown *grown, const Subject *subject,
                     const Request *request, Reply *reply) {
    switch (request->ask) {
    case ASK_PICTURE: grow(worker, grown, subject, reply); break;
    case ASK_EXPORT: export_subject(worker->channel, grown, subject, request, reply); break;
    case ASK_NEEDS: find_need(grown, subject, reply); break;
    case ASK_CAUSE: find_cause(grown, request, reply); break;
    case ASK_VALUES: break;
    }
}

void worker_answer(Worker *worker, const Subject *subject, const Request *request, Reply *reply) {
    *reply = (Reply){.message.offset = NOWHERE};
    if ((request->ask == ASK_CAUSE || request->ask == ASK_NEEDS) &&
        !survives_reading(subject, request, reply))
        return;
    if (request->ask != ASK_PICTURE || !worker->grown || worker->grown->id != subject->id) {
        Grown *grown = grown_read(subject, reply);
        if (reply->values.known)
            dispatch(worker, grown, subject, request, reply);
        if (reply->message.failed || request->ask != ASK_PICTURE) {
            grown_free(grown);
            return;
        }
        grown_free(worker->grown);
        worker->grown = grown;
    }
    draw_picture(worker->grown, subject, request, &worker->picture, reply);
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
