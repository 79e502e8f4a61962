/* The folder of results. A run writes a draft inside it and moves that into place at the end, so
 * that a run which fails or is killed leaves the last complete results. */
#ifndef OUTPUT_RESULTS_FOLDER_H
#define OUTPUT_RESULTS_FOLDER_H

#include "lsystems/support/text.h"

typedef struct {
    char *path;    /* a real path */
    char *cache;   /* kept from run to run */
    char *scratch; /* for this run alone */
    char *draft;   /* what is written here takes its place in results_folder_publish */
    int lock;
} ResultsFolder;

/* Refuses a folder that another run is using, or that has files of the same names which no run
 * wrote. On failure says why in `error`. Close `results` in both cases. */
bool results_folder_open(ResultsFolder *results, const char *folder, Text *error);
bool results_folder_publish(const ResultsFolder *results, Text *error);
/* Whether publishing would replace or remove the file or folder at `path`. */
bool results_folder_replaces(const ResultsFolder *results, const char *path);

/* Writes adjust-template.csv, or adjust-template-2.csv and so on if a person has changed that one
 * or it is `in_use`, which may be NULL. Returns its name as a new string, or NULL with errno set.
 */
char *results_folder_add_template(const ResultsFolder *results, const Text *contents,
                                  const char *in_use);

void results_folder_close(ResultsFolder *results);

/* Makes a folder that only its owner can enter, unless it is there. False leaves errno. */
bool make_private_folder(const char *path);

#endif
