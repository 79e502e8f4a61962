#include "locate.h"

#include "lsystems/support/memory.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char *function;
    Place place;
} Frame;

static Place read_place(const char *text, size_t length, const Sources *sources) {
    char *path = copy_bytes(text, length), *colon = strrchr(path, ':');
    unsigned line = colon ? (unsigned)strtoul(colon + 1, NULL, 10) : 0;
    if (colon)
        *colon = '\0';
    Place place = {line ? sources_find(sources, path) : NULL, line};
    free(path);
    return place;
}

/* addr2line prints "name at /path/file.c:12", and atos "name (in libwork.so) (file.c:12)". */
static Frame read_frame(const char *line, const Sources *sources) {
    Frame frame = {copy_bytes(line, strcspn(line, " ")), {0}};
    const char *at = strstr(line, " at "), *bracket = strrchr(line, '(');
    const char *remark = strstr(line, " (discriminator");
    if (at)
        frame.place =
            read_place(at + 4, remark ? (size_t)(remark - at - 4) : strlen(at + 4), sources);
    else if (bracket)
        frame.place = read_place(bracket + 1, strcspn(bracket + 1, ")"), sources);
    return frame;
}

static List look_up(const Crash *crash, Builder *builder, const char *binary) {
#ifdef __APPLE__
    Command command = binary_tool("atos -o");
#else
    Command command = binary_tool("addr2line -f -p -e");
#endif
    list_add(&command.arguments, binary);
    size_t options = command.arguments.count;
    const Stack *stacks[] = {&crash->at, &crash->allocated, &crash->freed};
    for (size_t i = 0; i < 3; i++)
        for (size_t k = 0; k < stacks[i]->count; k++)
            list_take(&command.arguments, format("0x%" PRIx64, stacks[i]->offsets[k]));
    builder_run(builder, &command, command.arguments.count > options);
    List lines = {0};
    list_add_split(&lines, text_string(&command.output), "\n");
    command_free(&command);
    return lines;
}

static bool is_helper(const Work *work, const SourceFile *file) {
    for (size_t i = work->given_count; i < work->count; i++)
        if (equal(work->units[i].source, file->path))
            return !work->files[i].exercise;
    return true;
}

static Located locate(const List *lines, size_t first, size_t count, const Work *work) {
    Frame frames[MOST_FRAMES];
    const SourceFile *outermost = NULL;
    count = first + count <= lines->count ? count : 0;
    for (size_t i = 0; i < count; i++) {
        frames[i] = read_frame(lines->items[first + i], &work->sources);
        outermost = frames[i].place.file ? frames[i].place.file : outermost;
    }
    Located located = {0};
    const char *callee = "";
    for (size_t i = 0; i < count && !located.function; i++) {
        Place place = frames[i].place;
        if (place.file && (place.file == outermost || is_helper(work, place.file))) {
            located.place = place;
            located.function = copy_string(frames[i].function);
        } else if (place.file && !located.inside.file) {
            located.inside = place;
        } else if (!located.inside.file) {
            callee = frames[i].function;
        }
    }
    located.callee = copy_string(callee);
    for (size_t i = 0; i < count; i++)
        free(frames[i].function);
    return located;
}

CrashPlaces locate_crash(const Crash *crash, const Work *work, Builder *builder,
                         const char *binary) {
    List lines = look_up(crash, builder, binary);
    size_t at = crash->at.count, allocated = crash->allocated.count;
    CrashPlaces places = {locate(&lines, 0, at, work), locate(&lines, at, allocated, work),
                          locate(&lines, at + allocated, crash->freed.count, work)};
    list_free(&lines);
    return places;
}

void crash_places_free(CrashPlaces *places) {
    Located *all[] = {&places->at, &places->allocated, &places->freed};
    for (size_t i = 0; i < 3; i++) {
        free(all[i]->function);
        free(all[i]->callee);
    }
}

static void add_event(Text *out, const char *event, const Located *located, Place from) {
    if (!located->place.file)
        return;
    char *name = place_name(located->place, from);
    text_printf(out, "%s in %s%s.\n", event, name,
                located->inside.file ? ", by the function that is called there" : "");
    free(name);
}

void explain_places(Text *out, const CrashPlaces *places) {
    Place marked = places->at.place, inside = places->at.inside;
    if (inside.file)
        text_printf(out, "It happened in %s:%u, which the marked line calls.\n", inside.file->path,
                    inside.line);
    add_event(out, "The block was allocated", &places->allocated, marked);
    add_event(out,
              starts_with(places->freed.callee, "realloc") ? "It was moved away by realloc"
                                                           : "It was freed",
              &places->freed, marked);
    excerpt_add(out, marked, 1, (Place[]){places->allocated.place, places->freed.place}, 2);
}

/* gcc calls a function's static variable "top.0", and clang "function.top". */
static char *variable_name(const char *symbol) {
#ifdef __APPLE__
    symbol += *symbol == '_';
#endif
    const char *dot = strchr(symbol, '.');
    symbol = dot && !strchr("0123456789", dot[1]) ? dot + 1 : symbol;
    char *name = copy_bytes(symbol, strcspn(symbol, ". "));
    work_restore_names(name);
    return name;
}

static bool is_own_name(const Work *work, const char *name) {
    bool found = false;
    for (size_t i = 0; i < work->sources.count; i++)
        found |= source_find_name(text_string(&work->sources.files[i].text), name) != NULL;
    return found;
}

List locate_variables(const Survivors *survivors, const Work *work, Builder *builder,
                      const char *binary) {
    Command command = binary_tool("nm -n");
    list_add(&command.arguments, binary);
    builder_run(builder, &command, 1);
    List symbols = {0}, names = {0};
    list_add_split(&symbols, text_string(&command.output), "\n");
    for (size_t i = 0; i < survivors->count && i < MOST_SURVIVORS; i++) {
        const char *nearest = NULL; /* each line is "address type name" */
        for (size_t k = 0; k < symbols.count; k++)
            if (*symbols.items[k] != ' ' && !strstr(symbols.items[k], "asan") &&
                strtoull(symbols.items[k], NULL, 16) <= survivors->offsets[i])
                nearest = strrchr(symbols.items[k], ' ');
        char *name = variable_name(nearest ? nearest + 1 : "");
        if (is_own_name(work, name) && !list_has(&names, name))
            list_add(&names, name);
        free(name);
    }
    list_free(&symbols);
    command_free(&command);
    return names;
}
