/* gcc 11 and later take a declaration or a } straight after a label, as in `case 'F': Point2 to;`.
 * gcc 10 and clang before 18 do not. An empty statement after each label makes them agree. */
#ifndef CORE_LABELS_H
#define CORE_LABELS_H

/* A new string: `source` with those statements, on the same lines. NULL if it has no label. */
char *labels_padded(const char *source);

#endif
