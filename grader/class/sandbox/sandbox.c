#include "sandbox.h"

#include "box.h"
#include "filter.h"
#include "grader/core/compiler/compile.h"
#include "grader/core/compiler/link.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const Caps PROBE_CAPS = {.process_seconds = 20, .total_seconds = 20, .megabytes = 1024};

const char *containment_name(Containment containment) {
    static const char *const names[] = {"best", "bubblewrap", "user", "none"};
    return names[containment];
}

static void add_existing(List *paths, const char *prefix, const char *names) {
    List parts = {0};
    list_add_split(&parts, names, " ");
    for (size_t i = 0; i < parts.count; i++) {
        char *path = format("%s/%s", prefix, parts.items[i]);
        if (file_exists(path) && !list_has(paths, path))
            list_add(paths, path);
        free(path);
    }
    list_free(&parts);
}

/* Criterion may lie among a user's own packages. Only a folder that is named like one of libraries
 * counts: the path may also hold "." or a home folder. */
static void add_library_path(List *paths) {
    const char *value = getenv("LD_LIBRARY_PATH");
    List folders = {0};
    list_add_split(&folders, value ? value : "", ":");
    for (size_t i = 0; i < folders.count; i++) {
        const char *folder = folders.items[i];
        if (folder[0] == '/' && (ends_with(folder, "/lib") || ends_with(folder, "/lib64") ||
                                 ends_with(folder, "-linux-gnu")))
            add_existing(paths, "", folder + 1);
    }
    list_free(&folders);
}

/* Programs, libraries and headers. No share/, where an installed grader has the solutions. */
static void find_system_paths(List *paths, const char *compiler) {
    static const char tool_folders[] = "bin lib lib64 libexec include";
    add_existing(paths, "/usr", tool_folders);
    add_existing(paths, "/usr/local", "lib lib64 include");
    add_existing(paths, "", "bin lib lib64 etc/alternatives etc/ld.so.cache");
    add_library_path(paths);
    char *found = find_command(compiler), *real = found ? realpath(found, NULL) : NULL;
    char *bin = real ? strstr(real, "/bin/") : NULL;
    if (bin && !starts_with(real, "/usr/lib/")) {
        *bin = '\0';
        add_existing(paths, real, tool_folders);
    }
    free(real);
    free(found);
}

/* Frees the command. If it fails, adds the first line of what it said to `problem`. */
static bool succeeds(Box *box, Command *command, Text *problem) {
    command->wall_seconds = 120;
    box_run(box, command, PROBE_CAPS);
    const char *said = text_string(&command->errors);
    bool succeeded = command->exit_status == 0;
    if (!succeeded && problem)
        text_printf(problem, "%.*s", (int)strcspn(said, "\n"), *said ? said : "it failed");
    command_free(command);
    return succeeded;
}

static bool compiles(Box *box, const List *compiler, Text *problem) {
    Command command = {.input = "#include <math.h>\n#include <stdio.h>\n#include <stdlib.h>\n"};
    list_add_all(&command.arguments, compiler);
    list_add_split(&command.arguments, "-x c -c - -o probe.o", " ");
    return succeeds(box, &command, problem);
}

static bool hides(Box *box, const char *file, Text *problem) {
    char *real = realpath(file, NULL);
    if (!real)
        return true;
    Command command = {0};
    list_add_split(&command.arguments, "sh|-c|: <\"$0\"", "|");
    list_add(&command.arguments, real);
    bool readable = succeeds(box, &command, NULL);
    if (readable)
        text_printf(problem,
                    "students' code could read %s. Close it, or a folder above it, to "
                    "other users with chmod o-rwx",
                    real);
    free(real);
    return !readable;
}

static bool works(Sandbox *sandbox, const List *compiler, const List *private_files,
                  Text *problem) {
    if (sandbox->containment == CONTAIN_USER && geteuid() != 0) {
        text_add(problem, "only root can switch to an unprivileged user");
        return false;
    }
    bool contains = sandbox->containment != CONTAIN_NONE;
    if (contains && !sandbox->filter.length && !filter_build(&sandbox->filter)) {
        text_add(problem, "the seccomp filter cannot be built");
        return false;
    }
    Box box;
    bool working = box_open(&box, sandbox, problem) && compiles(&box, compiler, problem);
    for (size_t i = 0; working && contains && i < private_files->count; i++)
        working = hides(&box, private_files->items[i], problem);
    box_close(&box);
    return working;
}

/* A new string, or NULL after a fault. */
static char *build_warden(Builder *builder) {
    Unit unit = {.source = copy_string("grader/warden/warden.c")};
    builder_add_language(builder, &unit.flags);
    units_compile_trusted(builder, &unit, 1);
    Link link = {.name = "warden"};
    if (unit.object) {
        list_add(&link.arguments, unit.object);
        links_run(builder, &link, 1);
    }
    char *path = link.path ? copy_string(link.path) : NULL;
    link_free(&link);
    unit_free(&unit);
    return path;
}

bool sandbox_choose(Sandbox *sandbox, Containment wanted, Builder *builder,
                    const List *private_files, Text *error) {
    *sandbox = (Sandbox){.warden = build_warden(builder)};
    if (!sandbox->warden)
        return false;
    const List *compiler = &builder->tools.compiler;
    find_system_paths(&sandbox->system_paths, compiler->items[0]);
    Text problems = {0};
    bool found = false;
    for (Containment way = CONTAIN_BUBBLEWRAP; way <= CONTAIN_NONE && !found; way++) {
        if (way != wanted && (wanted != CONTAIN_BEST || way == CONTAIN_NONE))
            continue;
        sandbox->containment = way;
        text_printf(&problems, "\n  %s: ", containment_name(way));
        found = works(sandbox, compiler, private_files, &problems);
    }
    if (!found)
        text_printf(error,
                    "There is no sandbox to run students' code in:%s\nInstall bubblewrap and allow "
                    "user namespaces, or run as root. `--sandbox none` runs their code with all "
                    "your rights, so use it only on a machine that you can throw away.\n",
                    text_string(&problems));
    text_free(&problems);
    return found;
}

void sandbox_free(Sandbox *sandbox) {
    free(sandbox->warden);
    list_free(&sandbox->system_paths);
    text_free(&sandbox->filter);
}
