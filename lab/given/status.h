/* How a function that can fail says what happened. */
#ifndef LAB_STATUS_H
#define LAB_STATUS_H

typedef enum {
    STATUS_OK,
    STATUS_UNBALANCED, /* a bracket or brace has no partner */
    STATUS_NO_MEMORY,  /* an allocation failed, or a container reached its limit */
    STATUS_NOT_FINITE, /* a computation gave an infinity or a NaN */
    STATUS_OVERFLOW    /* a count does not fit its type */
} Status;

/* The name as it is written in C, such as "STATUS_OK". */
const char *status_name(Status status);

#endif
