#include "not_started.h"

#include <stdio.h>
#include <stdlib.h>

_Noreturn void not_started(const char *function) {
    fprintf(stderr, NOT_STARTED_MARK "%s\n`make test-%s` says where it goes.\n", function,
            function);
    fflush(stderr);
    _Exit(EXIT_FAILURE);
}
