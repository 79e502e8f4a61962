#ifndef HARNESS_SETTLE_H
#define HARNESS_SETTLE_H

/* Criterion forks just after it starts a thread. If that thread is inside AddressSanitizer's malloc
 * then, the child inherits its lock and waits for ever. From this call on, each fork first waits,
 * for at most a second, until the other threads sleep. */
void settle_before_forks(void);

#endif
