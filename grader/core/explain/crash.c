#include "crash.h"

#include "diagnostic.h"
#include "lsystems/support/memory.h"
#include "tests/harness/report.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* An access this close to a block surely belongs to it. One further off may belong to any. */
enum { CLOSE = 16 };

static const char *after(const char *text, const char *phrase) {
    const char *found = strstr(text, phrase);
    return found ? found + strlen(phrase) : NULL;
}

static uint64_t number_after(const char *text, const char *phrase) {
    const char *found = after(text, phrase);
    return found ? strtoull(found, NULL, 0) : 0;
}

static const char *line_start(const char *text, const char *at) {
    while (at > text && at[-1] != '\n')
        at--;
    return at;
}

/* The first run of lines such as "#3 0x7f12 (/path/libwork.so+0x1a2b)" or "(libwork.so:arm64+…". */
static Stack read_stack(const char *text, const char *module) {
    Stack stack = {0};
    const char *line = text ? strstr(text, "    #") : NULL;
    while (line && starts_with(line, "    #") && stack.count < MOST_FRAMES) {
        char *frame = copy_bytes(line, strcspn(line, "\n"));
        const char *rest = frame, *named;
        while ((named = after(rest, module)))
            rest = named;
        if (rest > frame && (*rest == '+' || *rest == ':') && strchr(rest, '+'))
            stack.offsets[stack.count++] = number_after(rest, "+");
        line += strlen(frame) + (line[strlen(frame)] != '\0');
        free(frame);
    }
    return stack;
}

static const char *verb_of(const char *report) {
    return has_sign(report, "WRITE of size|WRITE memory|store to ") ? "wrote" : "read";
}

static const char *plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

static void tell_overrun(Crash *crash, const char *report, int64_t offset, const char *block) {
    uint64_t size = crash->block_size, width = number_after(report, " of size ");
    const char *verb = verb_of(report);
    if (offset >= 0 && (uint64_t)offset < size && width > 1) {
        text_printf(&crash->sentence,
                    "Your code %s bytes %" PRId64 " to %" PRIu64 " of %s that has only %" PRIu64
                    ".",
                    verb, offset, (uint64_t)offset + width - 1, block, size);
        return;
    }
    if (offset < 0)
        text_printf(&crash->sentence, "Your code %s %" PRId64 " byte%s before the start of %s.",
                    verb, -offset, plural((uint64_t)-offset), block);
    else
        text_printf(&crash->sentence,
                    "Your code %s byte %" PRId64 " of %s that has only %" PRIu64
                    " byte%s, counted from 0.",
                    verb, offset, block, size, plural(size));
    if (width > 1)
        text_printf(&crash->sentence, " It %s %" PRIu64 " bytes in one go.", verb, width);
}

/* "0x6020 is located 0 bytes after 2-byte region [0x601e,0x6020)" */
static void tell_heap_overflow(Crash *crash, const char *report, uint64_t known_size) {
    const char *located = strstr(report, " is located ");
    if (!located || !strstr(located, "-byte region [")) {
        text_printf(&crash->sentence, "Your code %s memory far outside any block from malloc.",
                    verb_of(report));
        return;
    }
    uint64_t start = number_after(located, "region ["), end = number_after(located, ",");
    int64_t offset = (int64_t)(strtoull(line_start(report, located), NULL, 0) - start);
    crash->block_size = known_size ? known_size : end - start;
    uint64_t distance = number_after(located, "located ");
    if (distance <= CLOSE || known_size || strstr(located, " inside of ")) {
        tell_overrun(crash, report, offset, "a block");
        return;
    }
    text_printf(&crash->sentence,
                "Your code %s memory outside any block. The nearest block has %" PRIu64
                " byte%s, and this lies %" PRIu64 " bytes %s it.",
                verb_of(report), crash->block_size, plural(crash->block_size), distance,
                offset < 0 ? "before" : "beyond");
}

static char *quoted_name(const char *text) {
    const char *name = after(text, "'");
    return name ? copy_bytes(name, strcspn(name, "'")) : copy_string("");
}

/* "[32, 132) 'input' (line 5) <== Memory access at offset 132 overflows this variable" */
static void tell_local(Crash *crash, const char *report) {
    const char *mark = strstr(report, "<== Memory access at offset ");
    const char *line = mark ? line_start(report, mark) : "";
    char *name = quoted_name(line);
    char *what = is_name_letter(*name) ? format("the local variable `%.40s`", name)
                                       : format("a local array");
    if (strstr(report, "stack-use-after-")) {
        text_printf(&crash->sentence,
                    "Your code used %s after the block or the function that declares it had ended.",
                    what);
    } else if (mark) {
        uint64_t start = number_after(line, "[");
        crash->block_size = number_after(line, ", ") - start;
        tell_overrun(crash, report, (int64_t)(number_after(mark, "offset ") - start), what);
    } else {
        text_printf(&crash->sentence, "Your code %s outside a local array.", verb_of(report));
    }
    free(what);
    free(name);
}

/* "is located 0 bytes after global variable 'buffer' defined in 'a.c:3:6' (0x4040) of size 100" */
static void tell_global(Crash *crash, const char *report) {
    const char *located = strstr(report, " is located "), *rest = located ? located : "";
    char *name = quoted_name(rest);
    char *what = is_name_letter(*name) ? format("the global or static variable `%.40s`", name)
                                       : format("a string literal");
    crash->block_size = number_after(rest, ") of size ");
    uint64_t address = located ? strtoull(line_start(report, located), NULL, 0) : 0;
    tell_overrun(crash, report, (int64_t)(address - number_after(rest, "' (")), what);
    free(what);
    free(name);
}

/* "index 4 out of bounds for type 'double [4]'" */
static void tell_index(Crash *crash, const char *error) {
    char *type = quoted_name(error);
    const char *index = error + strlen("index ");
    uint64_t count = number_after(type, "[");
    crash->block_size = count;
    text_printf(&crash->sentence, "Your code used the index %.*s in an array",
                (int)strcspn(index, " "), index);
    if (count)
        text_printf(&crash->sentence, " of %" PRIu64 ", whose indices run from 0 to %" PRIu64,
                    count, count - 1);
    text_add(&crash->sentence, ".");
    if (count == 256 && *index == '-' && strtol(index, NULL, 10) >= -128)
        text_add(&crash->sentence,
                 " A plain char above 127 is negative; an unsigned char never is.");
    if (strtoull(index, NULL, 10) > UINT64_MAX - (1U << 16) && *index != '-')
        text_add(&crash->sentence, " That is what a size_t becomes when it counts down past 0.");
    free(type);
}

static void tell_undefined_behaviour(Crash *crash, const char *report) {
    char *error = copy_bytes(report, strcspn(report, "\n"));
    if (starts_with(error, "index "))
        tell_index(crash, error);
    else if (strstr(error, "null pointer passed as argument"))
        text_printf(&crash->sentence,
                    "Your code passed NULL as argument %" PRIu64
                    " to a function of the C library that needs a real pointer.",
                    number_after(error, "argument "));
    else if (strstr(error, "null pointer"))
        text_add(&crash->sentence, "Your code used a pointer that is NULL.");
    else if (strstr(error, "division by zero"))
        text_add(&crash->sentence, "Your code divided an integer by zero.");
    else if (strstr(error, "misaligned address"))
        text_printf(&crash->sentence, "Your code used a pointer whose value is %#" PRIx64 ".",
                    number_after(error, "address "));
    else if (has_sign(error, "load of value 254,|load of value 170,"))
        text_add(&crash->sentence, "Your code read a bool that was never set.");
    else
        text_printf(&crash->sentence, "Your code did something that C leaves undefined: %.200s.",
                    error);
    free(error);
}

static bool is_recursion(const Stack *stack) {
    size_t repeats = 0;
    for (size_t i = 0; i + 1 < stack->count; i++)
        repeats += stack->offsets[i] == stack->offsets[stack->count - 1];
    return repeats > 2;
}

static const struct {
    const char *signs, *sentence;
} PLAIN_DEATHS[] = {
    {": Assertion |Assertion failed: (", "One of your assert()s failed."},
    {"heap-use-after-free", "Your code used a block after it had been freed."},
    {"double-free", "Your code freed the same block twice."},
    {"attempting free",
     "Your code freed a pointer that malloc did not give: an argument, a literal, "
     "an array, or a pointer that has moved on."},
    {"param-overlap", "Your code copied between two places that overlap."},
    {"zero page", "Your code used a pointer that is NULL, or a small number, as an address."},
    {"high value address", "Your code used a pointer whose value is no address at all. A pointer "
                           "that was never set is like that."},
    {"WRITE memory",
     "Your code wrote to memory that cannot be changed, such as a string literal or "
     "a const argument, or that is not there."},
    {"SEGV|BUS", "Your code read memory that is not there."},
    {"AddressSanitizer: FPE", "Your code divided an integer by zero."},
    {"AddressSanitizer: ABRT", "Your code called abort()."},
    {"negative-size-param", "Your code passed a negative size to a function of the C library."},
    {"AddressSanitizer", "Your code crashed."},
};

static void tell_plainly(Crash *crash, const char *report) {
    for (size_t i = 0; i < sizeof PLAIN_DEATHS / sizeof *PLAIN_DEATHS; i++) {
        if (has_sign(report, PLAIN_DEATHS[i].signs)) {
            text_add(&crash->sentence, PLAIN_DEATHS[i].sentence);
            return;
        }
    }
}

static void tell_leak(Crash *crash, const char *leak) {
    uint64_t bytes = strtoull(leak, NULL, 10), blocks = number_after(leak, " in ");
    if (blocks == 1)
        text_printf(&crash->sentence, "A block of %" PRIu64 " byte%s is never freed.", bytes,
                    plural(bytes));
    else
        text_printf(&crash->sentence,
                    "%" PRIu64 " blocks, of %" PRIu64 " bytes in all, are never freed.", blocks,
                    bytes);
}

Crash crash_read(const char *report, const char *module, uint64_t known_size) {
    const char *undefined = after(report, ": runtime error: "), *leak = after(report, LEAK_MARK);
    Crash crash = {.at = read_stack(leak ? leak : report, module),
                   .allocated = read_stack(after(report, "allocated by thread"), module),
                   .freed = read_stack(after(report, "freed by thread"), module)};
    /* An access that starts within a block and ends outside it is reported as of no known kind. */
    bool straddles = strstr(report, "unknown-crash");
    if (undefined)
        tell_undefined_behaviour(&crash, undefined);
    else if (leak)
        tell_leak(&crash, leak);
    else if (has_sign(report, "heap-buffer-overflow|use-after-poison") ||
             (straddles && strstr(report, "-byte region [")))
        tell_heap_overflow(&crash, report, strstr(report, "after-poison") ? known_size : 0);
    else if (has_sign(report, "stack-buffer-|stack-use-after-") ||
             (straddles && strstr(report, "in stack of")))
        tell_local(&crash, report);
    else if (strstr(report, "global-buffer-overflow") ||
             (straddles && strstr(report, "global variable")))
        tell_global(&crash, report);
    else if (strstr(report, "stack-overflow"))
        text_add(&crash.sentence,
                 is_recursion(&crash.at)
                     ? "The call stack is full: your recursion goes too deep, or never ends."
                     : "The call stack, of 8 MB, is full. Local arrays lie on it, and large ones "
                       "must come from malloc.");
    else
        tell_plainly(&crash, report);
    return crash;
}
