#include "practical.h"

char *generation(const char *axiom, const Rules *rules, unsigned n) {
    if (n == 0)
        return derivation(axiom, &(Rules){{0}});
    char *before = generation(axiom, rules, n - 1);
    char *after = before ? derivation(before, rules) : NULL;
    free(before);
    return after;
}

int main(void) {
    return 0;
}
