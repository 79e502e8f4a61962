#include "json.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"

#include <stdlib.h>
#include <string.h>

json_t *json_from_text(const char *string) {
    Text printable = {0};
    text_add_printable(&printable, string);
    json_t *json = json_string(text_string(&printable));
    text_free(&printable);
    return json;
}

json_t *json_from_list(const List *list) {
    json_t *array = json_array();
    for (size_t i = 0; i < list->count; i++)
        json_array_append_new(array, json_from_text(list->items[i]));
    return array;
}

json_t *json_from_points(Points points) {
    return points % 100 ? json_real((double)points / 100) : json_integer(points / 100);
}

List list_from_json(json_t *array) {
    List list = {0};
    for (size_t i = 0; i < json_array_size(array); i++)
        if (json_is_string(json_array_get(array, i)))
            list_add(&list, json_string_value(json_array_get(array, i)));
    return list;
}

bool json_save(const char *path, json_t *json, size_t flags) {
    char *text = json_dumps(json, flags);
    json_decref(json);
    bool saved = text && file_write(path, text, strlen(text));
    free(text);
    return saved;
}
