#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for dl_iterate_phdr
#include "image.h"

#include "report.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

static Image image_at(uintptr_t base, uintptr_t data, size_t size) {
    size_t skipped = -data % sizeof(uintptr_t);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the loader gives addresses as numbers
    return (Image){base, (uintptr_t *)(data + skipped),
                   size > skipped ? (size - skipped) / sizeof(uintptr_t) : 0, true};
}

#ifdef __APPLE__

#include <mach-o/dyld.h>
#include <mach-o/getsect.h>

/* With no name, the program itself. */
static Image find_image(const char *name) {
    for (uint32_t i = 0; i < _dyld_image_count(); i++) {
        const struct mach_header_64 *header = (const void *)_dyld_get_image_header(i);
        if (name ? !strstr(_dyld_get_image_name(i), name) : header->filetype != MH_EXECUTE)
            continue;
        unsigned long size = 0;
        const uint8_t *data = getsegmentdata(header, "__DATA", &size);
        return image_at((uintptr_t)header, (uintptr_t)data, data ? size : 0);
    }
    return (Image){0};
}

#else

#include <link.h>

typedef struct {
    const char *name;
    Image found;
} Search;

static int look_at(struct dl_phdr_info *info, size_t size, void *context) {
    Search *search = context;
    (void)size;
    if (search->name && !strstr(info->dlpi_name, search->name))
        return 0;
    bool has_thread_data = false;
    for (size_t i = 0; i < info->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &info->dlpi_phdr[i];
        has_thread_data |= segment->p_type == PT_TLS;
        if (segment->p_type == PT_LOAD && (segment->p_flags & PF_W))
            search->found =
                image_at(info->dlpi_addr, info->dlpi_addr + segment->p_vaddr, segment->p_memsz);
    }
    search->found.may_have_thread_data = has_thread_data;
    return 1;
}

/* With no name, the program itself, which is listed first. */
static Image find_image(const char *name) {
    Search search = {name, {0}};
    dl_iterate_phdr(look_at, &search);
    return search.found;
}

#endif

Image image_of_program(void) {
    return find_image(NULL);
}

Image image_of_library(void) {
    return find_image("/" LIBRARY_NAME);
}

uint64_t image_call_offset(Image library, uintptr_t address) {
    return address > library.base && address < (uintptr_t)library.data ? address - 1 - library.base
                                                                       : 0;
}

void image_print_trace(Image library, const uintptr_t *addresses, size_t count) {
    for (size_t i = 0; i < count; i++) {
        uint64_t offset = image_call_offset(library, addresses[i]);
        if (!offset)
            continue;
        char line[80];
        int length =
            snprintf(line, sizeof line, "    #%zu (" LIBRARY_NAME "+0x%zx)\n", i, (size_t)offset);
        if (write(STDERR_FILENO, line, (size_t)length) < 0)
            return;
    }
}
