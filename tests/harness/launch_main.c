/* Runs a main() of the student's own, which libwork.so exports, on the tests' allocator. It has the
 * terminal to itself and no limits. The file $LAB_REPORT_FD gets the Notes, and after them what a
 * sanitizer or the search for leaks has to say. */
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for RTLD_NEXT
#include "heap.h"
#include "leaks.h"
#include "sanitizer.h"

#include "lab/given/not_started.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

/* The sanitizers' hooks and atexit take no context, so these have to be globals. */
static Notes *notes;
static FILE *to_report;

/* The sanitizers write to descriptor 2, and the student's code to `stderr`, so the two part ways.
 * Where `stderr` is a constant, as in musl, both stay on the terminal. */
static void set_stderr(FILE *stream) {
#if defined(__GLIBC__) || defined(__APPLE__)
    stderr = stream;
#endif
    setvbuf(stream, NULL, _IONBF, 0);
}

static void divert_reports(int report) {
    FILE *terminal = fdopen(dup(STDERR_FILENO), "w");
    to_report = stderr;
    if (terminal)
        set_stderr(terminal);
    if (stderr != to_report)
        dup2(report, STDERR_FILENO);
}

void __asan_on_error(void) { // NOLINT(bugprone-reserved-identifier)
    size_t size = heap_size_around(sanitizer_report_address());
    notes->block_size = size == SIZE_MAX ? 0 : size;
}

static void look_for_leaks(void) {
    unsigned call;
    set_stderr(to_report);
    notes->leaked = leaks_find(heap_blocks(), &call);
}

int main(int argc, char **argv) {
    const char *descriptor = getenv("LAB_REPORT_FD");
    int report = descriptor ? (int)strtol(descriptor, NULL, 10) : -1;
    notes = mmap(NULL, sizeof *notes, PROT_READ | PROT_WRITE, MAP_SHARED, report, 0);
    if (notes == MAP_FAILED)
        return EXIT_FAILURE;
    int (*own_main)(int, char **) = (int (*)(int, char **))dlsym(RTLD_NEXT, "main");
    if (!own_main)
        not_started("main"); /* this call also makes the linker keep the library */
    notes->began = true;
    divert_reports(report);
    setvbuf(stdout, NULL, _IONBF, 0); /* so that a crash loses nothing that was printed */
    heap_enter_thread();
    heap_report_to(notes);
    atexit(look_for_leaks);
    return own_main(argc, argv);
}
