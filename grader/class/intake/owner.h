/* Whose a file in a download is, as each platform names it. These functions touch no file. */
#ifndef INTAKE_OWNER_H
#define INTAKE_OWNER_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    LAYOUT_UNKNOWN,
    LAYOUT_MOODLE,
    LAYOUT_BLACKBOARD,
    LAYOUT_BRIGHTSPACE,
    LAYOUT_CANVAS,
    LAYOUT_FOLDER, /* one archive or folder for each student */
    LAYOUT_ONE     /* a single submission */
} Layout;

/* As the option --layout spells it. */
const char *layout_name(Layout layout);

/* The id of Moodle's folder for students in no group, which has no number. */
#define DEFAULT_GROUP "default-group"

/* The name that Blackboard's note on an attempt gets within the upload. */
#define RECEIPT "receipt.txt"

typedef struct {
    char *id, *name; /* from Blackboard, both still start with the assignment's title */
    char *file;      /* its path within the upload; "" for the upload's own folder */
    char *file_id;   /* Canvas's number for it, or NULL */
    char *attempt;   /* when it was handed in, as Blackboard or Brightspace write that, or NULL */
    int64_t order;   /* larger for a later attempt; 0 if its date cannot be read */
    bool late;
    bool old_moodle; /* the name of its Moodle folder ends in _ */
} Owner;

/* Reads a path in a download. False if it is not named as `layout` names things, and then there
 * is nothing to free. */
bool owner_parse(Owner *owner, Layout layout, const char *path);
void owner_free(Owner *owner);

#endif
