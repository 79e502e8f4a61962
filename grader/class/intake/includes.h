/* The #include lines of a student's files. */
#ifndef INTAKE_INCLUDES_H
#define INTAKE_INCLUDES_H

#include "submission.h"

typedef struct {
    size_t start, length; /* of the name between the quotes or the angle brackets */
    bool quoted;
} Include;

/* Moves on to the next in `text`. Start with zeros. */
bool include_next(const char *text, Include *include);

/* A new string: `folder` and `relative` joined, with no . or .. left. NULL if that leads out. */
char *join_within(const char *folder, const char *relative);

/* Windows and macOS find "Practical.h" and <Math.h>, and Windows takes backslashes. Respells such
 * names in the placed files and in those that are marked in `own`. No line or column moves. */
void mend_includes(Submission *submission, const Assignment *assignment, const bool *own);

#endif
