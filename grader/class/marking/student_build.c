#include "student_build.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "tests/harness/report.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const Caps BUILD_CAPS = {.process_seconds = 30, .total_seconds = 20, .megabytes = 1024};

/* A command sees the project's own objects only if it names them, as a link does. */
static bool lend_trusted_files(StudentBuild *build, List *arguments) {
    for (size_t i = 0; i < arguments->count; i++) {
        if (!starts_with(arguments->items[i], build->tests->builder.cache))
            continue;
        char *lent = box_lend(&build->box, arguments->items[i]);
        if (!lent)
            return false;
        free(arguments->items[i]);
        arguments->items[i] = lent;
    }
    return true;
}

static void run_tool(StudentBuild *build, Command *command) {
    if (!lend_trusted_files(build, &command->arguments)) {
        builder_fault(&build->builder, "Cannot write in %s: %s", build->box.path, strerror(errno));
        command->exit_status = -1;
        return;
    }
    command->wall_seconds = WALL_CLOCK_FACTOR * BUILD_CAPS.total_seconds;
    Excess excess = list_has(&command->arguments, "-o") ? box_make(&build->box, command, BUILD_CAPS)
                                                        : box_run(&build->box, command, BUILD_CAPS);
    if (command->exit_status != 0 && strstr(text_string(&command->errors), strsignal(SIGXFSZ)))
        excess = EXCESS_FILES;
    if (excess) { /* the source's doing, as an error in it would be */
        command->exit_status = 1;
        text_clear(&command->errors);
        text_printf(&command->errors, "error: the compiler %s on this file, and was stopped.\n",
                    excess_text(excess));
    }
}

/* Puts each set's precompiled header beside its header, and lists them. */
static List lay_precompiled_headers(const StudentBuild *build) {
    const Catalog *solved = &build->tests->solved;
    List laid = {0};
    for (size_t i = 0; i < solved->set_count; i++) {
        const char *header = build->tests->headers[i], *set = solved->sets[i].name;
        if (header) {
            list_take(&laid, format("%s/lab/%s/%s.h.gch", build->builder.root, set, set));
            box_put(header, laid.items[laid.count - 1]);
        }
    }
    return laid;
}

/* Several compilations are first tried with precompiled headers. Only success counts from that, as
 * a compiler may fail on such a header through no fault of the source. */
static void run_tools(void *context, Command *commands, size_t count) {
    StudentBuild *build = context;
    bool compiles = count > 1 && list_has(&commands->arguments, "-c");
    List headers = compiles ? lay_precompiled_headers(build) : (List){0};
    for (size_t i = 0; i < count; i++)
        run_tool(build, &commands[i]);
    for (size_t i = 0; i < headers.count; i++)
        remove(headers.items[i]);
    for (size_t i = 0; headers.count && i < count; i++) {
        if (commands[i].exit_status != 0) {
            text_clear(&commands[i].errors);
            commands[i].timed_out = false;
            run_tool(build, &commands[i]);
        }
    }
    list_free(&headers);
}

static bool copy_given(const Assignment *assignment, const char *lab) {
    bool copied = true;
    for (size_t i = 0; copied && i < assignment->given.count; i++) {
        char *from = format("%s/lab/%s", assignment->root, assignment->given.items[i]);
        char *to = format("%s/%s", lab, assignment->given.items[i]), *folder = path_folder(to);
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

bool student_build_open(StudentBuild *build, ClassTests *tests, const Submission *submission) {
    *build = (StudentBuild){.tests = tests, .enclosure = {run_tools, build, &tests->builder}};
    Builder *builder = &build->builder;
    if (!box_open(&build->box, &tests->sandbox, &builder->fault))
        return false;
    const char *box = build->box.path;
    *builder = (Builder){.root = format("%s/work", box),
                         .cache = format("%s/built", box),
                         .tools = tests->builder.tools,
                         .enclosure = &build->enclosure,
                         .lines_only = tests->builder.lines_only,
                         .outside_calls = tests->builder.outside_calls};
    char *lab = format("%s/lab", builder->root);
    if (!folder_make(builder->cache) || !copy_given(tests->assignment, lab) ||
        !submission_write(submission, lab))
        builder_fault(builder, "Cannot write in %s: %s", box, strerror(errno));
    free(lab);
    return !builder->fault.length &&
           work_build(&build->work, builder, &tests->assignment->catalog, "lab", FOR_TESTS);
}

void student_build_close(StudentBuild *build) {
    work_free(&build->work);
    build->builder.tools = (Toolchain){0}; /* they are the class's */
    builder_close(&build->builder);
    box_close(&build->box);
}
