/* What a student reads in the terminal. */
#ifndef STUDENT_DISPLAY_H
#define STUDENT_DISPLAY_H

#include "session.h"

/* Prints the table and the next step for the wanted exercises. True if all that count pass. */
bool print_table(const Session *session, const Verdict *verdicts, const bool *wanted,
                 bool with_points);

/* Prints one verdict in full. */
void print_verdict(Session *session, Verdict *verdict);

#endif
