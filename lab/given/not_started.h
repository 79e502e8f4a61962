/* What an exercise calls until you have written it. */
#ifndef LAB_NOT_STARTED_H
#define LAB_NOT_STARTED_H

/* The tests and the viewer look for this text, followed by the function's name. */
#define NOT_STARTED_MARK "lab: not written yet: "

/* Says on standard error that `function` is not written yet, and ends the process. */
_Noreturn void not_started(const char *function);

#endif
