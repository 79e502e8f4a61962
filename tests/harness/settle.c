#include "settle.h"

#include <glob.h>
#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

static unsigned count_awake_threads(void) {
    glob_t found = {0};
    unsigned awake = 0;
    glob("/proc/self/task/*/stat", 0, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        FILE *file = fopen(found.gl_pathv[i], "r");
        char state = 'S';
        awake += file && fscanf(file, "%*[^)]) %c", &state) == 1 && state != 'S';
        if (file)
            fclose(file);
    }
    globfree(&found);
    return awake;
}

static void wait_for_sleep(void) {
    for (int tries = 0; tries < 5000 && count_awake_threads() > 1; tries++)
        usleep(200);
}

void settle_before_forks(void) {
    pthread_atfork(wait_for_sleep, NULL, NULL);
}
