#include "parallel.h"

#include "lsystems/support/machine.h"

#include <pthread.h>
#include <stdatomic.h>

enum { MOST_THREADS = 16, STACK_BYTES = 8 << 20 };

typedef struct {
    Job *job;
    size_t count;
    atomic_size_t next;
} Queue;

static void *work(void *argument) {
    Queue *queue = argument;
    for (size_t piece; (piece = atomic_fetch_add(&queue->next, 1)) < queue->count;)
        queue->job->run(queue->job, piece);
    return NULL;
}

void run_in_parallel(Job *job, size_t count) {
    Queue queue = {job, count, 0};
    pthread_t threads[MOST_THREADS];
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    size_t started = 0, cores = core_count();
    while (started + 1 < cores && started + 1 < count && started < MOST_THREADS &&
           pthread_create(&threads[started], &attributes, work, &queue) == 0)
        started++;
    work(&queue);
    while (started > 0)
        pthread_join(threads[--started], NULL);
    pthread_attr_destroy(&attributes);
}
