#include "upload.h"

#include <stdlib.h>

void upload_free(Upload *upload) {
    owner_free(&upload->owner);
    free(upload->folder_name);
    list_free(&upload->names);
    list_free(&upload->paths);
    remarks_free(&upload->remarks);
}
