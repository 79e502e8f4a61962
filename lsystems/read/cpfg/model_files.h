/* Files that a model names. A model may come from anyone, so it reaches only into its own folder.
 */
#ifndef READ_CPFG_MODEL_FILES_H
#define READ_CPFG_MODEL_FILES_H

#include "lsystems/read/source.h"

/* Loads a regular file whose real path is within the folder of `model`. Free `file` also on
 * failure, when `*reason` says why, in words that complete "cannot read NAME: ". */
bool model_file_load(const Source *model, const char *name, Source *file, const char **reason);

#endif
