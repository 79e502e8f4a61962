#include "speed.h"

bool stream_open(Stream *stream, const char *axiom, const Rules *rules, unsigned n) {
    *stream = (Stream){rules, malloc(((size_t)n + 1) * sizeof(const char *)), n, 0};
    if (stream->cursors)
        stream->cursors[0] = axiom;
    return stream->cursors != NULL;
}

char stream_next(Stream *stream) {
    for (;;) {
        char symbol = *stream->cursors[stream->depth];
        if (!symbol && stream->depth == 0)
            return '\0';
        if (!symbol) {
            stream->depth--;
            continue;
        }
        stream->cursors[stream->depth]++;
        const char *successor = stream->rules->successor[(unsigned char)symbol];
        if (!successor || stream->depth == stream->n)
            return symbol;
        stream->cursors[++stream->depth] = successor;
    }
}
