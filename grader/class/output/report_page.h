/* What a student gets back. */
#ifndef OUTPUT_REPORT_PAGE_H
#define OUTPUT_REPORT_PAGE_H

#include "grader/class/marking/record.h"

void report_page(Text *page, const Record *record);

#endif
