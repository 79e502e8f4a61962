/* Both ends are the same program, so structs travel as their bytes. */
#include "channel.h"

#include "lsystems/support/memory.h"

#include <errno.h>
#include <unistd.h>

enum { TEXT_COUNT = 4 };

static bool put(int channel, const char *bytes, size_t length) {
    while (length > 0) {
        ssize_t done = write(channel, bytes, length);
        if (done < 0 && errno != EINTR)
            return false;
        bytes += done > 0 ? done : 0;
        length -= done > 0 ? (size_t)done : 0;
    }
    return true;
}

static bool get(int channel, char *bytes, size_t length) {
    while (length > 0) {
        ssize_t done = read(channel, bytes, length);
        if (done == 0 || (done < 0 && errno != EINTR))
            return false;
        bytes += done > 0 ? done : 0;
        length -= done > 0 ? (size_t)done : 0;
    }
    return true;
}

bool send_request(int channel, const Subject *subject, const Request *request) {
    const Text *texts[TEXT_COUNT] = {&subject->name, &subject->path, &subject->text,
                                     &subject->entry};
    bool sent = put(channel, (const char *)request, sizeof *request) &&
                put(channel, (const char *)subject, sizeof *subject);
    for (size_t i = 0; sent && i < TEXT_COUNT; i++)
        sent = put(channel, texts[i]->bytes, texts[i]->length);
    return sent;
}

bool receive_request(int channel, Subject *subject, Request *request) {
    Subject header;
    if (!get(channel, (char *)request, sizeof *request) ||
        !get(channel, (char *)&header, sizeof header))
        return false;
    subject_free(subject);
    *subject = header;
    Text *texts[TEXT_COUNT] = {&subject->name, &subject->path, &subject->text, &subject->entry};
    bool received = true;
    for (size_t i = 0; i < TEXT_COUNT; i++) {
        *texts[i] =
            (Text){allocate(texts[i]->length + 1, 1), texts[i]->length, texts[i]->length + 1};
        received = received && get(channel, texts[i]->bytes, texts[i]->length);
    }
    return received;
}

static size_t picture_bytes(const Reply *reply) {
    return (size_t)reply->width * (size_t)reply->height * sizeof(Pixel);
}

bool send_reply(int channel, const Reply *reply, const Canvas *picture) {
    return put(channel, (const char *)reply, sizeof *reply) &&
           (!reply->width || put(channel, (const char *)picture->pixels, picture_bytes(reply)));
}

bool receive_reply(int channel, Reply *reply, Canvas *picture) {
    return get(channel, (char *)reply, sizeof *reply) &&
           (!reply->width || (canvas_resize(picture, reply->width, reply->height) &&
                              get(channel, (char *)picture->pixels, picture_bytes(reply))));
}
