/* Shows what a turtle did at each symbol of a word: its calls of earlier exercises and given code.
 *
 * spies.c defines those functions again. The loader then sends the library's calls
 * there, and each spy notes its arguments and passes the call on:
 *
 *     double degree_to_rad(double degrees) {
 *         double result = REAL(degree_to_rad)(degrees);
 *         if (trace_leave())
 *             trace_add("degree_to_rad(%g)", degrees);
 *         return result;
 *     }
 *
 * Only ELF loaders work so. Elsewhere no call is seen, and no trace is shown. */
#ifndef HARNESS_TRACE_H
#define HARNESS_TRACE_H

#include "show.h"

#include <stdbool.h>

/* Runs the turtle on a word, and frees what it drew. */
typedef void Rerun(const char *word);

/* Offers a trace of `function` for the call that was just announced. `word` must last as long. */
void trace_offer(const char *function, const char *word, Rerun *rerun);
void trace_withdraw(void);

/* The symbols after the one at `index` do not matter. */
void trace_end_at(size_t index);

/* Runs the trace that was offered, if any, and writes it as lines. */
void trace_write(char *out, size_t size);

/* For a Rerun: the calls that follow are its own, not the turtle's. */
void trace_stop(void);

/* For spies. */
typedef void AnyFunction(void);
AnyFunction *trace_enter(const char *function);
#define REAL(function) ((__typeof__(function) *)trace_enter(#function))

/* Whether the turtle itself made the call that ends here, during a trace. */
bool trace_leave(void);
__attribute__((format(printf, 1, 2))) void trace_add(const char *pattern, ...);

/* A matrix is shown as the call that made it, where that is known and short. */
void trace_name_matrix(Matrix matrix, Shown name);
Shown trace_matrix(Matrix matrix);

/* To four digits. */
Shown trace_number(double number);
Shown trace_point(Point3 point, bool flat);

#endif
