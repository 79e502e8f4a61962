/* What the class grader and a sandbox's warden say to each other, as raw bytes on the socket that
 * is the warden's standard input. Both sides are compiled on the same machine. */
#ifndef WARDEN_ORDER_H
#define WARDEN_ORDER_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/socket.h>

enum { STREAMS = 3, COULD_NOT_RUN = 127 };

/* It carries the command's standard streams. `bytes` of strings follow it, each with its '\0': the
 * folder, the settings as NAME=value, and the arguments. */
typedef struct {
    uint32_t bytes, settings, arguments;
    uint32_t cpu_seconds; /* for each process */
} Order;

/* Room for the streams beside an Order. */
typedef struct {
    _Alignas(struct cmsghdr) char bytes[CMSG_SPACE(STREAMS * sizeof(int))];
} Envelope;

typedef struct {
    int status;           /* as wait gives it */
    bool left_processes;  /* the warden then takes no more orders */
    double seconds_spent; /* the CPU time of all commands so far */
} Ending;

#endif
