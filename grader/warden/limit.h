/* For both sides of a sandbox: the warden is built from its own folder alone. */
#ifndef WARDEN_LIMIT_H
#define WARDEN_LIMIT_H

#include <stdbool.h>
#include <sys/resource.h>

/* Sets a limit of this process, but no higher than it is allowed to. */
static inline bool limit(int resource, rlim_t soft, rlim_t hard) {
    struct rlimit now;
    if (getrlimit(resource, &now) != 0)
        return false;
    hard = hard < now.rlim_max ? hard : now.rlim_max;
    return setrlimit(resource, &(struct rlimit){soft < hard ? soft : hard, hard}) == 0;
}

#endif
