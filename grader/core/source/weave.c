#include "weave.h"

#include "lsystems/support/text.h"

#include <stdlib.h>
#include <string.h>

static const char PRELUDE[] = "char *getenv(const char *); int atoi(const char *);\n"
                              "static int lab_edit(void) {\n"
                              "    static int edit = -1;\n"
                              "    return edit < 0 ? edit = atoi(getenv(\"LAB_EDIT\")) : edit;\n"
                              "}\n";

static const Edit *edit_named(const Edits *edits, const char *index) {
    return &edits->items[strtoul(index, NULL, 10)];
}

/* The compiler takes the copy for a file of its own, and so says which edit an error is in. */
static void add_copy(Text *out, const char *source, const Edit *edit, const char *index) {
    text_printf(out, "\n#line 1 \"edit-%s\"\ncase %s: ", index, index);
    text_add_bytes(out, source + edit->body_start, edit->start - edit->body_start);
    text_add(out, edit->text);
    text_add_bytes(out, source + edit->end, edit->body_end - edit->end);
    text_add(out, " break;\n#line 1 \"original\"\n");
}

char *weave(const char *source, const Edits *edits, const List *chosen) {
    Text out = {0};
    size_t done = starts_with(source, "\xef\xbb\xbf") ? 3 : 0;
    text_add(&out, PRELUDE);
    for (const Edit *first = edits->items; first < edits->items + edits->count; first++) {
        if (first->body_start < done)
            continue;
        text_add_bytes(&out, source + done, first->body_start - done);
        text_add(&out, "{ switch (lab_edit()) {");
        for (size_t i = 0; i < chosen->count; i++)
            if (edit_named(edits, chosen->items[i])->body_start == first->body_start)
                add_copy(&out, source, edit_named(edits, chosen->items[i]), chosen->items[i]);
        text_add(&out, "default: ");
        text_add_bytes(&out, source + first->body_start, first->body_end - first->body_start);
        text_add(&out, "}}");
        done = first->body_end;
    }
    text_add(&out, source + done);
    return text_take(&out);
}

List weave_survivors(const List *chosen, const char *compiler_messages) {
    List survivors = {0};
    for (size_t i = 0; i < chosen->count; i++) {
        char *mention = format("edit-%s:", chosen->items[i]);
        if (!strstr(compiler_messages, mention))
            list_add(&survivors, chosen->items[i]);
        free(mention);
    }
    return survivors;
}
