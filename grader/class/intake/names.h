/* What the names in a download and in an upload mean. These functions touch no file. */
#ifndef INTAKE_NAMES_H
#define INTAKE_NAMES_H

#include <stdbool.h>

typedef enum {
    LAYOUT_UNKNOWN,
    LAYOUT_MOODLE,
    LAYOUT_CANVAS,
    LAYOUT_FOLDER, /* one archive or folder for each student */
    LAYOUT_ONE     /* a single submission */
} Layout;

/* As the option --layout spells it. */
const char *layout_name(Layout layout);

/* Whose a file is. */
typedef struct {
    char *id, *name;
    char *file; /* its path within the upload; "" for the upload's own folder */
    bool late;
    bool old_moodle; /* the name of its Moodle folder ends in _ */
} Owner;

/* Reads a path in a download. False if it is not named as `layout` names things, and then there
 * is nothing to free. */
bool owner_parse(Owner *owner, Layout layout, const char *path);
void owner_free(Owner *owner);

/* The name of a source file as it was meant: "Derivation (2).C.txt" is copy 2 of Derivation. */
typedef struct {
    char *stem;
    char kind; /* 'c', 'h', or 'i' for another file that C may include */
    unsigned copy;
} SourceName;

/* False, with nothing to free, if the path is not that of a source file. Else free `stem`. */
bool source_name_parse(SourceName *name, const char *path);

bool is_archive_name(const char *path);

/* Whether a part of the path is hidden or is an archiver's litter, such as .git or __MACOSX. */
bool is_litter(const char *path);

/* A new string that is safe as a file's name: letters, digits, _ and -, and not too many. */
char *safe_name(const char *name);

#endif
