/* Whether a grade may go into its row. The grader never changes what a person decided, and never
 * sends a grade that it doubts. */
#ifndef GRADEBOOK_DELIVERY_H
#define GRADEBOOK_DELIVERY_H

#include "history.h"
#include "worksheet.h"

/* Settles the grade's delivery, says why if it is kept out, and fills in the row if it is sent. */
void deliver(Grade *grade, Worksheet *worksheet, const History *history);

#endif
