#include "list.h"

#include "memory.h"
#include "text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

void list_take(List *list, char *string) {
    list->items = make_room(list->items, list->count, sizeof *list->items);
    list->items[list->count++] = string;
}

void list_add(List *list, const char *string) {
    list_take(list, copy_string(string));
}

void list_add_all(List *list, const List *other) {
    for (size_t i = 0; i < other->count; i++)
        list_add(list, other->items[i]);
}

void list_add_missing(List *list, const List *more) {
    for (size_t i = 0; i < more->count; i++)
        if (!list_has(list, more->items[i]))
            list_add(list, more->items[i]);
}

void list_add_split(List *list, const char *string, const char *separators) {
    for (string += strspn(string, separators); *string; string += strspn(string, separators)) {
        size_t length = strcspn(string, separators);
        list_take(list, copy_bytes(string, length));
        string += length;
    }
}

bool list_has(const List *list, const char *string) {
    for (size_t i = 0; i < list->count; i++)
        if (equal(list->items[i], string))
            return true;
    return false;
}

static int compare_strings(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

void list_sort(List *list) {
    if (list->count > 1)
        qsort(list->items, list->count, sizeof *list->items, compare_strings);
}

char *list_join(const List *list, const char *separator) {
    Text joined = {0};
    for (size_t i = 0; i < list->count; i++)
        text_printf(&joined, "%s%s", i ? separator : "", list->items[i]);
    return text_take(&joined);
}

enum { LONGEST_COMPARED = 48 };

static bool alike(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

/* How many insertions, deletions, changes and swaps of neighbours turn `a` into `b`. */
static size_t edit_distance(const char *a, const char *b) {
    size_t rows = strnlen(a, LONGEST_COMPARED), cols = strnlen(b, LONGEST_COMPARED);
    size_t cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= cols; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = smaller(smaller(cost[i - 1][j], cost[i][j - 1]) + 1,
                                 cost[i - 1][j - 1] + !alike(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1]))
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[rows][cols];
}

const char *list_nearest(const List *list, const char *typed) {
    const char *nearest = NULL;
    size_t best = strlen(typed) / 3 + 2;
    for (size_t i = 0; i < list->count; i++) {
        size_t distance = edit_distance(typed, list->items[i]);
        if (distance > 2 && strlen(typed) > 2 && strstr(list->items[i], typed))
            distance = 2;
        if (distance < best) {
            best = distance;
            nearest = list->items[i];
        }
    }
    return nearest;
}

void list_free(List *list) {
    for (size_t i = 0; i < list->count; i++)
        free(list->items[i]);
    free(list->items);
    *list = (List){0};
}
