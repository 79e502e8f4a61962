#include "workshop.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const Caps BUILD_CAPS = {.process_seconds = 30, .total_seconds = 20, .megabytes = 1024};

/* A command sees the project's own objects only if it names them, as a link does. */
static bool lend_trusted_files(Workshop *workshop, List *arguments) {
    for (size_t i = 0; i < arguments->count; i++) {
        if (!starts_with(arguments->items[i], workshop->rig->builder.cache))
            continue;
        char *lent = box_lend(&workshop->box, arguments->items[i]);
        if (!lent)
            return false;
        free(arguments->items[i]);
        arguments->items[i] = lent;
    }
    return true;
}

static void run_tool(void *context, Command *command) {
    Workshop *workshop = context;
    if (!lend_trusted_files(workshop, &command->arguments)) {
        builder_fault(&workshop->builder, "Cannot write in %s: %s", workshop->box.path,
                      strerror(errno));
        command->exit_status = -1;
        return;
    }
    command->wall_seconds = WALL_CLOCK_FACTOR * BUILD_CAPS.total_seconds;
    Excess excess = list_has(&command->arguments, "-o")
                        ? box_make(&workshop->box, command, BUILD_CAPS)
                        : box_run(&workshop->box, command, BUILD_CAPS);
    if (command->exit_status != 0 && strstr(text_string(&command->errors), strsignal(SIGXFSZ)))
        excess = EXCESS_FILES;
    if (excess) { /* the source's doing, as an error in it would be */
        command->exit_status = 1;
        text_clear(&command->errors);
        text_printf(&command->errors, "error: the compiler %s on this file, and was stopped.\n",
                    excess_text(excess));
    }
}

static bool copy_given(const Material *material, const char *lab) {
    bool copied = true;
    for (size_t i = 0; copied && i < material->given.count; i++) {
        char *from = format("%s/lab/%s", material->root, material->given.items[i]);
        char *to = format("%s/%s", lab, material->given.items[i]), *folder = path_folder(to);
        Text contents = {0};
        copied = !ends_with(from, ".h") ||
                 (file_read(from, SIZE_MAX, &contents) && folder_make(folder) &&
                  file_write(to, contents.bytes, contents.length));
        text_free(&contents);
        free(from);
        free(to);
        free(folder);
    }
    return copied;
}

bool workshop_open(Workshop *workshop, Rig *rig, const Submission *submission) {
    *workshop = (Workshop){.rig = rig, .enclosure = {run_tool, workshop, &rig->builder}};
    Builder *builder = &workshop->builder;
    if (!box_open(&workshop->box, &rig->sandbox, &builder->fault))
        return false;
    const char *box = workshop->box.path;
    *builder = (Builder){.root = format("%s/work", box),
                         .cache = format("%s/built", box),
                         .tools = rig->builder.tools,
                         .enclosure = &workshop->enclosure};
    char *lab = format("%s/lab", builder->root);
    if (!folder_make(builder->cache) || !copy_given(rig->material, lab) ||
        !submission_write(submission, lab))
        builder_fault(builder, "Cannot write in %s: %s", box, strerror(errno));
    free(lab);
    return !builder->fault.length &&
           work_build(&workshop->work, builder, &rig->material->catalog, "lab", FOR_TESTS);
}

void workshop_close(Workshop *workshop) {
    work_free(&workshop->work);
    workshop->builder.tools = (Toolchain){0}; /* they are the rig's */
    builder_close(&workshop->builder);
    box_close(&workshop->box);
}
