#include "paint.h"

#include "report.h"

#include <string.h>

void paint_stack(void) {
    char below[1 << 15];
    memset(below, UNSET_BYTE, sizeof below);
    __asm__ volatile("" : : "r"(below) : "memory");
}
