/* The paths in a folder or an archive, without litter. Those of folders end in a slash. */
#ifndef INTAKE_LISTING_H
#define INTAKE_LISTING_H

#include "lsystems/support/list.h"

/* The names at the top. `skip` is the real path of a folder to leave out. */
List list_folder(const char *folder, const char *skip);

/* Enough of the files at any depth to tell the layout. Looking past a huge one could take long. */
List list_files(const char *folder_or_archive, const char *skip);

/* A new string: the folders that all paths but paperwork are in, with the last slash, or "". */
char *find_wrapper(const List *paths);

/* Whether a file beside the uploads is the instructor's, such as a worksheet. */
bool is_paperwork(const char *path);

#endif
