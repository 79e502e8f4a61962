#include "confine.h"

#include "filter.h"
#include "grader/warden/limit.h"
#include "landlock.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <grp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/utsname.h>
#include <unistd.h>

enum { MOST_OPEN_FILES = 256, USUAL_STACK = 8 << 20, COMPILER_STACK = 64 << 20 };

static bool set_limits(const Box *box) {
    rlim_t bytes = (rlim_t)MOST_FILE_MEGABYTES << 20;
    return limit(RLIMIT_FSIZE, bytes, bytes) && limit(RLIMIT_CORE, 0, 0) &&
           limit(RLIMIT_STACK, USUAL_STACK, COMPILER_STACK) &&
           limit(RLIMIT_NOFILE, MOST_OPEN_FILES, MOST_OPEN_FILES) &&
           (!box->user || limit(RLIMIT_NPROC, MOST_PROCESSES, MOST_PROCESSES));
}

static bool become_user(uid_t user) {
    return !user || (setgroups(0, NULL) == 0 && setgid(user) == 0 && setuid(user) == 0);
}

/* The instructor's variables and signal settings must change no grade, and may hold secrets. Only
 * the paths on which the tools are found stay. */
static void forget_surroundings(const Box *box) {
    const char *search = getenv("PATH"), *libraries = getenv("LD_LIBRARY_PATH");
    char *kept = copy_string(search ? search : "/usr/bin:/bin"),
         *kept_libraries = libraries ? copy_string(libraries) : NULL;
    clearenv();
    setenv("PATH", kept, 1);
    if (kept_libraries)
        setenv("LD_LIBRARY_PATH", kept_libraries, 1);
    setenv("TMPDIR", box->cell.scratch, 1);
    free(kept_libraries);
    free(kept);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    for (int number = 1; number < NSIG; number++)
        signal(number, SIG_DFL);
}

/* Before Linux 5.14, the limit on processes counts all that the instructor runs, too. */
static bool counts_processes_by_namespace(void) {
    struct utsname system;
    char *rest = NULL;
    long major = uname(&system) == 0 ? strtol(system.release, &rest, 10) : 0;
    return major > 5 || (major == 5 && strtol(rest + 1, NULL, 10) >= 14);
}

static void add_mount(List *arguments, const char *option, const char *from, const char *to) {
    list_add(arguments, option);
    list_add(arguments, from);
    list_add(arguments, to);
}

/* /bin is mostly a link to usr/bin, and a link is much quicker to make than a mount. */
static void add_system_path(List *arguments, const char *path) {
    char target[64] = "";
    if (readlink(path, target, sizeof target - 1) > 0 && starts_with(target, "usr/") &&
        equal(target + strlen("usr"), path))
        add_mount(arguments, "--symlink", target, path);
    else
        add_mount(arguments, "--ro-bind", path, path);
}

static void add_bubblewrap(List *arguments, const Box *box, int filter) {
    const List *system = &box->sandbox->system_paths;
    list_add_split(arguments,
                   "bwrap --unshare-all --die-with-parent --as-pid-1 --proc /proc --dev /dev", " ");
    add_mount(arguments, "--bind", box->cell.scratch, "/tmp");
    for (size_t i = 0; i < system->count; i++)
        add_system_path(arguments, system->items[i]);
    add_mount(arguments, "--ro-bind", box->path, box->path);
    add_mount(arguments, "--bind", box->cell.scratch, box->cell.scratch);
    list_add_split(arguments, "--remount-ro /dev --remount-ro / --chdir / --seccomp", " ");
    list_take(arguments, format("%d", filter));
    list_add(arguments, "--");
    if (!box->user && counts_processes_by_namespace() && file_exists("/usr/bin/prlimit")) {
        list_add(arguments, "/usr/bin/prlimit");
        list_take(arguments, format("--nproc=%d", MOST_PROCESSES));
    }
}

/* The warden comes last in `command`. Returns only on failure. */
static void become_warden(const Box *box, Command *command) {
    list_add(&command->arguments, box->warden);
    command_become(command);
    command_free(command);
}

static const char *become_bubblewrap(const Box *box) {
    const Text *filter = &box->sandbox->filter;
    int ends[2];
    if (pipe(ends) != 0 || write(ends[1], filter->bytes, filter->length) != (ssize_t)filter->length)
        return "pass on the seccomp filter";
    close(ends[1]);
    Command command = {0};
    add_bubblewrap(&command.arguments, box, ends[0]);
    become_warden(box, &command);
    return "run bwrap";
}

const char *confine_and_become_warden(const Box *box, pid_t parent) {
    const Sandbox *sandbox = box->sandbox;
    if (setsid() < 0 || !set_limits(box))
        return "set limits";
    if (!become_user(box->user))
        return "switch to an unprivileged user";
    /* After the switch, which would undo it. */
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != parent)
        return "tie the sandbox to the grader";
    forget_surroundings(box);
    if (access(box->cell.scratch, X_OK) != 0)
        return "reach the temporary folder. Set TMPDIR to one that all users can enter";
    if (sandbox->containment == CONTAIN_BUBBLEWRAP)
        return become_bubblewrap(box);
    if (sandbox->containment == CONTAIN_USER &&
        (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0 || !landlock_restrict(box) ||
         !filter_load(&sandbox->filter)))
        return "restrict files and system calls";
    become_warden(box, &(Command){0});
    return "run a program in the temporary folder";
}
