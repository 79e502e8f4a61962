/* The files that were graded, for the instructor, with the line marked where each exercise fails.
 */
#ifndef OUTPUT_CODE_PAGE_H
#define OUTPUT_CODE_PAGE_H

#include "grader/class/gradebook/grade.h"

/* `sources` is the folder that holds the student's files. */
void code_page(Text *page, const Grade *grade, const char *sources);

/* New strings: where the page goes among the results, and a link to an exercise's failure on it. */
char *code_page_path(const Grade *grade);
char *code_page_link(const Grade *grade, const Exercise *exercise);

#endif
