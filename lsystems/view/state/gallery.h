/* The list of examples, or of a Fractint file's entries, and its search. */
#ifndef STATE_GALLERY_H
#define STATE_GALLERY_H

#include "document.h"
#include "lab/given/drawing.h"

typedef struct {
    Editor search;
    List names, titles;
    List needs; /* for each example, what the student's code still lacks; mostly "" */
    size_t first_row;
} Gallery;

Gallery gallery_new(void);
void gallery_free(Gallery *gallery);

/* Those that match the search, as indices into the examples or the entries. Free its items. */
Indices gallery_listed(const Gallery *gallery, const Document *document);

/* Where in `listed` the document is, or NONE. */
size_t gallery_current(const Gallery *gallery, const Document *document, const Indices *listed);

/* The listed one after or before the document, or NONE. */
size_t gallery_neighbour(const Gallery *gallery, const Document *document, bool next);

void gallery_reveal(Gallery *gallery, const Document *document, size_t columns, size_t rows);
void gallery_scroll(Gallery *gallery, const Document *document, double wheel, size_t columns,
                    size_t rows);
void gallery_scroll_to_top(Gallery *gallery);

/* True if that is news. */
bool gallery_set_need(Gallery *gallery, size_t index, const char *need);

#endif
