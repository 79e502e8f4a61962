/* What the HTML pages share. A page is one file with no script. */
#ifndef OUTPUT_PAGE_H
#define OUTPUT_PAGE_H

#include "grader/class/gradebook/grade.h"

/* Adds `pattern`, which is HTML, with each $ replaced by the next string as plain text. */
void page_add(Text *page, const char *pattern, ...);

/* Starts a page and its <header>, which the caller goes on with and closes. */
void page_begin(Text *page, const char *course_title, const char *heading, const char *subheading);
void page_end(Text *page);

/* A <ul> of sentences with a CSS class. Nothing if there are none. */
void page_list(Text *page, const char *style, const List *sentences);

/* A bar that is filled to part / whole. */
void page_bar(Text *page, double part, double whole);

/* "W1 derivation". */
void page_exercise(Text *page, const Exercise *exercise);

/* A student's id, e-mail address and group in one line, as a new string. */
char *student_details(const Student *student);

/* The CSS class that colours a mark: good, part, bad or idle. */
const char *mark_style(const Mark *mark);

#endif
