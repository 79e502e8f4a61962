/* A growing list of strings, which it owns. Start with `List list = {0};`. */
#ifndef SUPPORT_LIST_H
#define SUPPORT_LIST_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char **items;
    size_t count;
} List;

/* Appends a copy. */
void list_add(List *list, const char *string);

/* Appends a string from malloc, which now belongs to the list. */
void list_take(List *list, char *string);

void list_add_all(List *list, const List *other);
void list_add_missing(List *list, const List *more); /* those that it does not have yet */

/* Appends the pieces of `string` between any of the `separators`. Empty pieces are left out. */
void list_add_split(List *list, const char *string, const char *separators);

bool list_has(const List *list, const char *string);
void list_sort(List *list);

/* A new string of all items with `separator` between them. */
char *list_join(const List *list, const char *separator);

/* The item that `typed` is most likely a slip for, or NULL if none is close. Ignores case. */
const char *list_nearest(const List *list, const char *typed);

void list_free(List *list);

#endif
