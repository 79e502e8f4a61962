#include "landlock.h"

#include "lsystems/support/files.h"

#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

/* The headers of systems before Linux 5.13 know nothing of it. */
#if defined(SYS_landlock_create_ruleset) && __has_include(<linux/landlock.h>)

#include <linux/landlock.h>

enum {
    EVERYTHING = 2 * LANDLOCK_ACCESS_FS_MAKE_SYM - 1, /* the rights of Landlock's first version */
    READ = LANDLOCK_ACCESS_FS_EXECUTE | LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_READ_DIR,
    DEVICE = LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_WRITE_FILE
};

static bool allow(int rules, const char *path, uint64_t rights) {
    if (!is_folder(path))
        rights &= ~(uint64_t)LANDLOCK_ACCESS_FS_READ_DIR;
    struct landlock_path_beneath_attr rule = {rights, open(path, O_RDONLY | O_CLOEXEC)};
    bool allowed = rule.parent_fd >= 0 &&
                   syscall(SYS_landlock_add_rule, rules, LANDLOCK_RULE_PATH_BENEATH, &rule, 0) == 0;
    if (rule.parent_fd >= 0)
        close(rule.parent_fd);
    return allowed;
}

bool landlock_restrict(const Box *box) {
    const struct landlock_ruleset_attr handled = {.handled_access_fs = EVERYTHING};
    int rules = (int)syscall(SYS_landlock_create_ruleset, &handled, sizeof handled, 0);
    if (rules < 0)
        return true;
    const List *system = &box->sandbox->system_paths;
    bool restricted = allow(rules, box->path, READ) && allow(rules, "/proc", READ) &&
                      allow(rules, box->cell.scratch, EVERYTHING) &&
                      allow(rules, "/dev/null", DEVICE) && allow(rules, "/dev/zero", DEVICE) &&
                      allow(rules, "/dev/urandom", DEVICE);
    for (size_t i = 0; restricted && i < system->count; i++)
        restricted = allow(rules, system->items[i], READ);
    restricted = restricted && syscall(SYS_landlock_restrict_self, rules, 0) == 0;
    close(rules);
    return restricted;
}

#else

bool landlock_restrict(const Box *box) {
    (void)box;
    return true;
}

#endif
