#include "plain.h"

/* None of these keeps anything for a later call, as rand and strtok do, or reaches outside the
 * process. Each is in glibc's shared libraries, as atexit is not. And its oldest version there
 * gives the same results as its newest, which is not so for pow, log or realpath. */
const char PLAIN_NAMES[] =
    "malloc calloc realloc reallocarray free strdup strndup abs labs exit abort "
    "memcpy memmove memset memcmp memchr strlen strnlen strcpy strncpy stpcpy strcat strncat "
    "strcmp strncmp strchr strrchr strstr strspn strcspn toupper tolower "
    "printf fprintf sprintf snprintf puts fputs putchar putc fputc fwrite fflush perror "
    "stdout stderr sin cos tan sincos asin acos atan atan2 sqrt fabs floor ceil round lround trunc "
    "fmin fmax sinf cosf sqrtf fabsf";

bool work_is_plain(const Work *work) {
    List known = {0};
    list_add_split(&known, PLAIN_NAMES, " ");
    for (size_t i = 0; i < work->count; i++)
        if (!work->files[i].problem.length)
            list_add_all(&known, &work->units[i].defined);
    bool plain = true;
    for (size_t i = work->given_count; i < work->count; i++) {
        const List *calls = &work->units[i].undefined;
        for (size_t k = 0; plain && !work->files[i].problem.length && k < calls->count; k++)
            plain =
                list_has(&known, calls->items[k]) || catalog_owner(work->catalog, calls->items[k]);
    }
    list_free(&known);
    return plain;
}
