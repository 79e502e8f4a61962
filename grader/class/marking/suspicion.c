#include "suspicion.h"

#include "lsystems/support/files.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char FUNCTIONS[] =
    "dlopen dlsym dlvsym dladdr dl_iterate_phdr getauxval mmap mprotect ptrace syscall prctl "
    "fork vfork clone system popen posix_spawn execl execlp execv execve execvp kill socket "
    "signal sigaction sigprocmask pthread_sigmask setitimer alarm setrlimit "
    "open openat fopen freopen opendir dup dup2 getenv environ";

/* What leaves no such name in an object file, as it reads with no white space. */
static const char SPELLINGS[] =
    "__asm asm( asmvolatile (constructor (__constructor__ (ifunc (section( no_sanitize "
    "__asan __lsan __sanitizer __builtin_frame_address __builtin_return_address __libc_";

static void note_uses(List *concerns, const char *file, List *used) {
    char *names = list_join(used, ", ");
    if (used->count)
        remark(concerns, "%s uses %s, which no exercise needs.", path_name(file), names);
    free(names);
    list_free(used);
}

static void check_imports(const Unit *unit, List *concerns) {
    List suspects = {0}, used = {0};
    list_add_split(&suspects, FUNCTIONS, " ");
    for (size_t i = 0; i < suspects.count; i++)
        if (list_has(&unit->undefined, suspects.items[i]))
            list_add(&used, suspects.items[i]);
    note_uses(concerns, unit->source, &used);
    list_free(&suspects);
}

static void check_spellings(const PlacedFile *file, List *concerns) {
    const Text *contents = &file->source->contents;
    Text squeezed = {0};
    for (size_t i = 0; i < contents->length; i++)
        if (isgraph((unsigned char)contents->bytes[i]))
            text_add_char(&squeezed, contents->bytes[i]);
    List suspects = {0}, used = {0};
    list_add_split(&suspects, SPELLINGS, " ");
    for (size_t i = 0; i < suspects.count; i++) {
        const char *suspect = suspects.items[i], *word = suspect + (*suspect == '(');
        if (strstr(text_string(&squeezed), suspect))
            list_take(&used, format("%.*s", (int)strcspn(word, "("), word));
    }
    note_uses(concerns, file->path, &used);
    list_free(&suspects);
    text_free(&squeezed);
}

/* An answer in another file earns nothing, as with `make test`, but a person may think otherwise.
 */
static void check_misplaced(const Work *work, const Unit *unit, List *concerns) {
    for (size_t i = 0; i < unit->defined.count; i++) {
        char *name = format("%s", unit->defined.items[i]);
        work_restore_names(name);
        const Exercise *owner =
            equal(name, unit->defined.items[i]) ? NULL : catalog_owner(work->catalog, name);
        if (owner && owner->graded && work_file_of(work, owner) == SIZE_MAX)
            remark(concerns, "%s is written in %s, where it is not graded, and not in %s.c.", name,
                   path_name(unit->source), owner->name);
        free(name);
    }
}

void add_suspicions(const StudentBuild *build, const Submission *submission, List *concerns) {
    const Work *work = &build->work;
    for (size_t i = work->given_count; i < work->count; i++) {
        check_imports(&work->units[i], concerns);
        check_misplaced(work, &work->units[i], concerns);
    }
    for (size_t i = 0; i < submission->count; i++)
        check_spellings(&submission->files[i], concerns);
}
