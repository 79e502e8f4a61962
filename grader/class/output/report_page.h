/* What a student gets back. Its points are on the gradebook's scale. */
#ifndef OUTPUT_REPORT_PAGE_H
#define OUTPUT_REPORT_PAGE_H

#include "grader/class/gradebook/grade.h"

void report_page(Text *page, const Grade *grade);

#endif
