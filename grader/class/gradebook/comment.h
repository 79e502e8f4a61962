/* The comment in Moodle's gradebook. It says which grade we gave, so a later run can tell from the
 * worksheet alone whether a person has changed that. We write HTML, and Moodle hands it back as
 * plain text with no line breaks. */
#ifndef GRADEBOOK_COMMENT_H
#define GRADEBOOK_COMMENT_H

#include "grade.h"

typedef struct {
    char *before, *ours, *after; /* a person wrote the first and the last. All may be "" */
    Points points, maximum;      /* what ours says the grade is */
    bool adjusted;               /* ours tells of an adjustment */
    bool edited;                 /* its numbers do not add up, so a person has changed them */
} Comment;

Comment comment_parse(const char *cell);
void comment_free(Comment *comment);

/* Whether a person wrote any of it. */
bool comment_is_personal(const Comment *comment);

/* A new string of HTML on one line: the comment on `grade`, within what a person wrote in `old`. */
char *comment_write(const Grade *grade, const Comment *old);

/* Whether two comments read the same, as HTML or as plain text. */
bool comments_agree(const char *first, const char *second);

#endif
