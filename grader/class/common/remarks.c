#include "remarks.h"

#include "lsystems/support/escape.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_REMARKS = 40, LONGEST_REMARK = 600 };

void remark(List *list, const char *pattern, ...) {
    Text raw = {0}, line = {0};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&raw, pattern, arguments);
    va_end(arguments);
    if (raw.length > LONGEST_REMARK)
        text_splice(&raw, LONGEST_REMARK, raw.length - LONGEST_REMARK, "...", 3);
    for (char *at = raw.bytes; at && (at = strpbrk(at, "\n\t"));)
        *at = ' ';
    text_add_printable(&line, raw.bytes ? trim(raw.bytes) : "");
    if (list->count < MOST_REMARKS && !list_has(list, text_string(&line)))
        list_add(list, text_string(&line));
    text_free(&raw);
    text_free(&line);
}

void remark_all(List *list, const List *sentences) {
    for (size_t i = 0; i < sentences->count; i++)
        remark(list, "%s", sentences->items[i]);
}

void remarks_add_all(Remarks *remarks, const Remarks *more) {
    remark_all(&remarks->notes, &more->notes);
    remark_all(&remarks->concerns, &more->concerns);
    remark_all(&remarks->holds, &more->holds);
}

void remarks_free(Remarks *remarks) {
    list_free(&remarks->holds);
    list_free(&remarks->notes);
    list_free(&remarks->concerns);
}
