#include "gallery.h"

#include "lsystems/read/bundle.h"
#include "lsystems/support/memory.h"
#include "scroll.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

Gallery gallery_new(void) {
    Gallery gallery = {.names = example_names()};
    for (size_t i = 0; i < gallery.names.count; i++) {
        list_take(&gallery.titles, example_title(gallery.names.items[i]));
        list_add(&gallery.needs, "");
    }
    return gallery;
}

void gallery_free(Gallery *gallery) {
    editor_free(&gallery->search);
    list_free(&gallery->names);
    list_free(&gallery->titles);
    list_free(&gallery->needs);
}

static bool contains(const char *text, const char *part) {
    for (size_t length = strlen(part); *text || !length; text++)
        if (strncasecmp(text, part, length) == 0)
            return true;
    return false;
}

Indices gallery_listed(const Gallery *gallery, const Document *document) {
    const List *entries = &document->entries, *names = entries->count ? entries : &gallery->names;
    const char *wanted = text_string(&gallery->search.text);
    Indices listed = {0};
    for (size_t i = 0; i < names->count; i++)
        if (contains(names->items[i], wanted) ||
            (!entries->count && contains(gallery->titles.items[i], wanted)))
            indices_push(&listed, i);
    return listed;
}

size_t gallery_current(const Gallery *gallery, const Document *document, const Indices *listed) {
    for (size_t i = 0; i < listed->count; i++)
        if (document->entries.count
                ? listed->items[i] == document->entry
                : !document->path && equal(gallery->names.items[listed->items[i]], document->name))
            return i;
    return NONE;
}

size_t gallery_neighbour(const Gallery *gallery, const Document *document, bool next) {
    Indices listed = gallery_listed(gallery, document);
    size_t current = gallery_current(gallery, document, &listed), neighbour = NONE;
    if (listed.count)
        neighbour =
            listed
                .items[current == NONE ? 0
                                       : (current + (next ? 1 : listed.count - 1)) % listed.count];
    free(listed.items);
    return neighbour;
}

void gallery_reveal(Gallery *gallery, const Document *document, size_t columns, size_t rows) {
    Indices listed = gallery_listed(gallery, document);
    size_t current = gallery_current(gallery, document, &listed);
    scroll_to_row(&gallery->first_row, current == NONE ? gallery->first_row : current / columns,
                  (listed.count + columns - 1) / columns, rows);
    free(listed.items);
}

void gallery_scroll(Gallery *gallery, const Document *document, double wheel, size_t columns,
                    size_t rows) {
    Indices listed = gallery_listed(gallery, document);
    scroll_by_wheel(&gallery->first_row, wheel, (listed.count + columns - 1) / columns, rows);
    free(listed.items);
}

void gallery_scroll_to_top(Gallery *gallery) {
    gallery->first_row = 0;
}

bool gallery_set_need(Gallery *gallery, size_t index, const char *need) {
    bool news = !equal(gallery->needs.items[index], need);
    free(gallery->needs.items[index]);
    gallery->needs.items[index] = copy_string(need);
    return news;
}
