/* The project's types as Jansson's. */
#ifndef CLASS_JSON_H
#define CLASS_JSON_H

#include "grader/core/catalog/catalog.h"

#include <jansson.h>

/* For json_dump*: enough digits for any Points, and too few to show a double's rounding. */
#define JSON_FOR_PEOPLE (JSON_INDENT(1) | JSON_REAL_PRECISION(12))

/* Never NULL: bytes that are not printable UTF-8 are spelt out. */
json_t *json_from_text(const char *string);

json_t *json_from_list(const List *list);
json_t *json_from_points(Points points);
List list_from_json(json_t *array);

/* Writes `json` atomically, and releases it. False leaves the cause in errno. */
bool json_save(const char *path, json_t *json, size_t flags);

#endif
