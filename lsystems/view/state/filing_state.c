#include "filing_state.h"

#include <stdlib.h>

void filing_state_free(Filing *filing) {
    free(filing->destination);
    free(filing->last_saved);
    free(filing->export_path);
    *filing = (Filing){0};
}
