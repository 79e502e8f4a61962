#include "dialog.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "scroll.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char *const USUAL_SIZES[SIZE_CHOICES] = {"800x800", "1920x1080", "3840x2160"};

const DialogText *dialog_text(DialogKind kind) {
    static const DialogText texts[] = {
        [DIALOG_NONE] = {"", "", false, {NULL}},
        [DIALOG_HELP] = {"Keys", "", false, {"Close"}},
        [DIALOG_OPEN] = {"Open",
                         "A .lsys file, or a .l of Fractint or cpfg. Or drop one on the window.",
                         true,
                         {"Open", "Cancel"}},
        [DIALOG_SAVE_AS] = {"Save as",
                            "The file to keep this system in.",
                            true,
                            {"Save", "Cancel"}},
        [DIALOG_EXPORT] = {"Export",
                           "The ending picks the format, such as .png, .svg, .gif, .glb or .stl.",
                           true,
                           {"Export", "Cancel"}},
        [DIALOG_UNSAVED] = {"Save your changes?",
                            "Keys: S saves, D discards them, Esc goes back.",
                            false,
                            {"Save", "Discard", "Cancel"}},
        [DIALOG_OVERWRITE] = {"This file exists:",
                              "Keys: R replaces it, Esc goes back.",
                              false,
                              {"Replace", "Cancel"}},
        [DIALOG_CHANGED] = {"Another program has changed this file",
                            "Keys: L loads it, and Ctrl+Z then undoes that. K keeps your text.",
                            false,
                            {"Load it", "Keep mine"}},
    };
    return &texts[kind];
}

size_t dialog_answer_count(DialogKind kind) {
    size_t count = 0;
    while (count < MOST_ANSWERS && dialog_text(kind)->answers[count])
        count++;
    return count;
}

static void fill(Editor *field, const char *text) {
    editor_reset(field, text);
    editor_select_all(field);
}

void dialog_open(Dialog *dialog, DialogKind kind, const char *name, const char *size) {
    dialog_become(dialog, kind);
    fill(&dialog->name, name);
    fill(&dialog->size, size);
    editor_select(&dialog->name, (size_t)(path_name(name) - name), strlen(name));
    dialog->in_size = false;
    dialog_list_files(dialog);
}

void dialog_become(Dialog *dialog, DialogKind kind) {
    dialog->before = dialog->kind ? dialog->kind : dialog->before;
    dialog->kind = kind;
}

void dialog_free(Dialog *dialog) {
    editor_free(&dialog->name);
    editor_free(&dialog->size);
    list_free(&dialog->files);
}

Editor *dialog_field(Dialog *dialog) {
    return dialog->in_size ? &dialog->size : &dialog->name;
}

void dialog_focus_size(Dialog *dialog, bool in_size) {
    dialog->in_size = in_size && dialog->kind == DIALOG_EXPORT;
    editor_select_all(dialog_field(dialog));
}

void dialog_set_size(Dialog *dialog, const char *size) {
    fill(&dialog->size, size);
    dialog_focus_size(dialog, true);
}

static char *typed_path(const Dialog *dialog) {
    const char *typed = text_string(&dialog->name.text), *home = getenv("HOME");
    return home && starts_with(typed, "~/") ? format("%s%s", home, typed + 1) : copy_string(typed);
}

static bool is_system_file(const char *name) {
    const char *dot = strrchr(name, '.');
    return dot && (strcasecmp(dot, ".lsys") == 0 || strcasecmp(dot, ".l") == 0);
}

void dialog_list_files(Dialog *dialog) {
    list_free(&dialog->files);
    dialog->chosen = SIZE_MAX;
    dialog->first_row = 0;
    if (dialog->kind != DIALOG_OPEN)
        return;
    char *path = typed_path(dialog);
    const char *start = path_name(path);
    char *folder = start > path ? copy_bytes(path, (size_t)(start - path)) : copy_string("./");
    List names = folder_list(folder, ""), folders = {0};
    list_add(&names, "..");
    for (size_t i = 0; i < names.count; i++) {
        char *whole = format("%s%s", folder, names.items[i]);
        bool begins = strncasecmp(names.items[i], start, strlen(start)) == 0;
        if (begins && is_folder(whole))
            list_take(&folders, format("%s/", names.items[i]));
        else if (begins && is_system_file(whole))
            list_add(&dialog->files, names.items[i]);
        free(whole);
    }
    list_add_all(&dialog->files, &folders);
    list_free(&folders);
    list_free(&names);
    free(folder);
    free(path);
}

void dialog_choose(Dialog *dialog, size_t index, size_t rows) {
    if (index >= dialog->files.count)
        return;
    dialog->chosen = index;
    scroll_to_row(&dialog->first_row, index, dialog->files.count, rows);
}

void dialog_scroll(Dialog *dialog, double wheel, size_t count, size_t rows) {
    scroll_by_wheel(&dialog->first_row, wheel, count, rows);
}

char *dialog_path(const Dialog *dialog) {
    char *typed = typed_path(dialog);
    if (dialog->chosen >= dialog->files.count)
        return typed;
    char *path = format("%.*s%s", (int)(path_name(typed) - typed), typed,
                        dialog->files.items[dialog->chosen]);
    free(typed);
    return path;
}
