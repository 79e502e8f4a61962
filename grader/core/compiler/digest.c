#include "digest.h"

#include <stdio.h>
#include <string.h>

/* The first 32 bits of the fractions of the cube roots of the first 64 primes. */
static const uint32_t ROUND_CONSTANTS[64] = {
    0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
    0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
    0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
    0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
    0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
    0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
    0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
    0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2};

Digest digest_start(void) {
    return (Digest){.state = {0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f,
                              0x9b05688c, 0x1f83d9ab, 0x5be0cd19}};
}

static uint32_t rotate(uint32_t bits, unsigned by) {
    return bits >> by | bits << (32 - by);
}

static void compress(Digest *digest) {
    uint32_t words[64];
    for (size_t i = 0; i < 16; i++) {
        const unsigned char *bytes = &digest->block[4 * i];
        words[i] = (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 |
                   bytes[3];
    }
    for (size_t i = 16; i < 64; i++) {
        uint32_t far = words[i - 15], close = words[i - 2];
        words[i] = words[i - 16] + (rotate(far, 7) ^ rotate(far, 18) ^ far >> 3) + words[i - 7] +
                   (rotate(close, 17) ^ rotate(close, 19) ^ close >> 10);
    }
    uint32_t v[8];
    memcpy(v, digest->state, sizeof v);
    for (size_t i = 0; i < 64; i++) {
        uint32_t first = v[7] + (rotate(v[4], 6) ^ rotate(v[4], 11) ^ rotate(v[4], 25)) +
                         ((v[4] & v[5]) ^ (~v[4] & v[6])) + ROUND_CONSTANTS[i] + words[i];
        uint32_t second = (rotate(v[0], 2) ^ rotate(v[0], 13) ^ rotate(v[0], 22)) +
                          ((v[0] & v[1]) ^ (v[0] & v[2]) ^ (v[1] & v[2]));
        v[7] = v[6], v[6] = v[5], v[5] = v[4], v[4] = v[3] + first;
        v[3] = v[2], v[2] = v[1], v[1] = v[0], v[0] = first + second;
    }
    for (size_t i = 0; i < 8; i++)
        digest->state[i] += v[i];
}

void digest_add(Digest *digest, const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) {
        digest->block[digest->length++ % 64] = (unsigned char)bytes[i];
        if (digest->length % 64 == 0)
            compress(digest);
    }
}

void digest_add_string(Digest *digest, const char *string) {
    digest_add(digest, string, strlen(string) + 1);
}

DigestText digest_finish(Digest digest) {
    uint64_t bits = 8 * digest.length;
    digest_add(&digest, "\x80", 1);
    while (digest.length % 64 != 56)
        digest_add(&digest, "", 1);
    for (int shift = 56; shift >= 0; shift -= 8)
        digest_add(&digest, &(char){(char)(bits >> shift & 0xff)}, 1);
    DigestText text;
    for (size_t i = 0; i < 8; i++)
        snprintf(text.hex + 8 * i, 9, "%08x", digest.state[i]);
    return text;
}
