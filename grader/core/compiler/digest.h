/* SHA-256 (FIPS 180-4), which names things by their content. It is written out here because a
 * student's tests may need no library but Criterion. */
#ifndef CORE_DIGEST_H
#define CORE_DIGEST_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint32_t state[8];
    unsigned char block[64];
    uint64_t length;
} Digest;

typedef struct {
    char hex[65];
} DigestText;

Digest digest_start(void);
void digest_add(Digest *digest, const char *bytes, size_t length);

/* Adds a string with its terminator, so that "ab", "c" differs from "a", "bc". */
void digest_add_string(Digest *digest, const char *string);

DigestText digest_finish(Digest digest);

#endif
