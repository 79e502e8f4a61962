#include "symbols.h"

#include "lsystems/support/files.h"

#include <stdlib.h>
#include <string.h>

/* `listing` has lines of "name type ...". Names that start with _ belong to the toolchain. */
static void parse_listing(Unit *unit, const char *listing) {
    List lines = {0};
    list_add_split(&lines, listing, "\n");
    for (size_t i = 0; i < lines.count; i++) {
        char *name = lines.items[i], *space = strchr(name, ' ');
        if (!space)
            continue;
        *space = '\0';
#ifdef __APPLE__
        name += *name == '_';
#endif
        bool odd = name[0] == '_' && (name[1] == '_' || (name[1] >= 'A' && name[1] <= 'Z'));
        if (!odd && space[1] != 'w' && space[1] != 'v')
            list_add(space[1] == 'U' ? &unit->undefined : &unit->defined, name);
    }
    list_free(&lines);
}

/* The part of the output of `nm -A` that is about `object`, without the file name on each line. */
static char *listing_of(const char *object, const char *output) {
    Text listing = {0};
    char *prefix = format("%s: ", object);
    for (const char *line = output; (line = strstr(line, prefix));) {
        line += strlen(prefix);
        text_printf(&listing, "%.*s\n", (int)strcspn(line, "\n"), line);
    }
    free(prefix);
    return text_take(&listing);
}

void units_read_symbols(Builder *builder, Unit *units, size_t count) {
    Command command = binary_tool("nm -A -P -g");
    size_t options = command.arguments.count;
    for (size_t i = 0; i < count; i++) {
        char *memo = units[i].object ? format("%s.symbols", units[i].object) : NULL;
        if (memo && !file_exists(memo))
            list_add(&command.arguments, units[i].object);
        free(memo);
    }
    builder_run(builder, &command, command.arguments.count > options);
    bool listed = command.exit_status == 0;
    if (!listed)
        builder_fault(builder, "nm failed:\n%s", text_string(&command.errors));
    for (size_t i = 0; listed && i < count; i++) {
        if (!units[i].object)
            continue;
        char *memo = format("%s.symbols", units[i].object);
        Text listing = {0};
        if (!file_read(memo, 1 << 24, &listing)) {
            char *fresh = listing_of(units[i].object, text_string(&command.output));
            text_add(&listing, fresh);
            file_write(memo, fresh, strlen(fresh));
            free(fresh);
        }
        parse_listing(&units[i], text_string(&listing));
        text_free(&listing);
        free(memo);
    }
    command_free(&command);
}

static bool defines_any(const Unit *unit, const List *symbols) {
    for (size_t i = 0; i < unit->defined.count; i++)
        if (list_has(symbols, unit->defined.items[i]))
            return true;
    return false;
}

void units_include_called(const Unit *units, size_t count, Inclusion *inclusions, List *calls) {
    for (bool grown = true; grown;) {
        grown = false;
        for (size_t i = 0; i < count; i++)
            if (inclusions[i] == INCLUDED)
                list_add_missing(calls, &units[i].undefined);
        for (size_t i = 0; i < count; i++) {
            if (inclusions[i] == IF_CALLED && defines_any(&units[i], calls)) {
                inclusions[i] = INCLUDED;
                grown = true;
            }
        }
    }
}
