#include "status.h"

const char *status_name(Status status) {
    switch (status) {
    case STATUS_OK: return "STATUS_OK";
    case STATUS_UNBALANCED: return "STATUS_UNBALANCED";
    case STATUS_NO_MEMORY: return "STATUS_NO_MEMORY";
    case STATUS_NOT_FINITE: return "STATUS_NOT_FINITE";
    case STATUS_OVERFLOW: return "STATUS_OVERFLOW";
    }
    return "a number that is no Status";
}
