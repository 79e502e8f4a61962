#include "debugger.h"

#include "grader/core/explain/unset.h"
#include "grader/core/testing/testing.h"
#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_VALUES = 8, LONGEST_VALUE = 40, MOST_FRAMES_UP = 16, SECONDS_FOR_VALUES = 10 };

/* A debugger cannot find variables that the sanitizer has moved off the call stack. */
static const char FOR_DEBUGGER[] =
    ":abort_on_error=1:handle_abort=0:detect_stack_use_after_return=0";

const char *debugger_name(void) {
#ifdef __APPLE__
    static const char *const names[] = {"lldb", "gdb"};
#else
    static const char *const names[] = {"gdb", "lldb"};
#endif
    const char *wish = getenv("DEBUGGER");
    for (size_t i = 0; i < 2; i++) {
        char *path = !wish || equal(wish, names[i]) ? find_command(names[i]) : NULL;
        bool found = path != NULL;
        free(path);
        if (found)
            return names[i];
    }
    return NULL;
}

typedef struct {
    Command command;
    bool is_gdb;
    char *program;
} Debugger;

static void tell(Debugger *debugger, char *line) {
    list_add(&debugger->command.arguments, debugger->is_gdb ? "-ex" : "-o");
    list_take(&debugger->command.arguments, line);
}

/* The environment is set from inside, so that it applies to the test and not to the debugger. */
static bool prepare(Debugger *debugger, Builder *builder, const Work *work, TestLimits limits,
                    const Exercise *exercise, Launcher launcher) {
    const char *name = debugger_name();
    TestProgram program = {.exercise = exercise};
    *debugger = (Debugger){.is_gdb = name && equal(name, "gdb")};
    if (!name || !programs_build(builder, work->catalog, &program, 1, launcher))
        return false;
    debugger->program = copy_string(program.path);
    list_add_split(&debugger->command.arguments,
                   debugger->is_gdb
                       ? "gdb|-q|-ex|set breakpoint pending on|-ex|set startup-with-shell off"
                       : "lldb|-Q|-O|settings set target.disable-aslr false",
                   "|");
    list_add(&debugger->command.environment, "DEBUGINFOD_*");
    Command test = program_command(builder, program.path, work->library, limits);
    for (size_t i = 0; i < test.environment.count; i++) {
        const char *setting = test.environment.items[i];
        const char *more = strstr(setting, "SAN_OPTIONS=") ? FOR_DEBUGGER : "";
        if (!ends_with(setting, "*"))
            tell(debugger, format(debugger->is_gdb ? "set environment %s%s"
                                                   : "settings append target.env-vars \"%s%s\"",
                                  setting, more));
    }
    command_free(&test);
    program_free(&program);
    return true;
}

static void add_program(Debugger *debugger, const char *test_name) {
    list_add(&debugger->command.arguments, debugger->is_gdb ? "--args" : "--");
    list_take(&debugger->command.arguments, debugger->program);
    list_add(&debugger->command.arguments, test_name);
}

void debugger_open(Builder *builder, const Work *work, TestLimits limits, const Exercise *exercise,
                   const char *test_name) {
    Debugger debugger;
    if (!prepare(&debugger, builder, work, limits, exercise, LAUNCH_DEBUGGER))
        return;
    for (size_t i = 0; i < exercise->functions.count; i++)
        tell(&debugger, format("b %s", exercise->functions.items[i]));
    tell(&debugger, copy_string("run"));
    add_program(&debugger, test_name);
    printf("Running the test %s in %s. It stops where your function starts.\n"
           "  next: one line    step: into a call    print x: a value\n"
           "  continue: go on   bt: who called       quit\n\n",
           test_name, debugger_name());
    fflush(stdout);
    command_become(&debugger.command);
    command_free(&debugger.command);
}

/* The names in a line of code, each with its members: "pos", "m.cols", "system->distance". */
static List names_in(const char *line) {
    List names = {0};
    for (const char *at = line; *at;) {
        const char *end = at;
        while (is_name_letter(*end) || (end > at && (*end == '.' || starts_with(end, "->"))))
            end += *end == '-' ? 2 : 1;
        char *name = copy_bytes(at, (size_t)(end - at));
        const char *next = end + strspn(end, " \t");
        bool is_member = at > line && at[-1] == '.';
        bool is_assigned = next[0] == '=' && next[1] != '=' && at > line && at[-1] != '*';
        if (*name && !isdigit((unsigned char)*name) && !is_member && !is_assigned && *end != '(' &&
            !list_has(&names, name))
            list_add(&names, name);
        free(name);
        at = end > at ? end : at + 1;
    }
    return names;
}

/* lldb cannot go to a frame by name, so it lists the variables of each. */
static void ask_for_values(Debugger *debugger, const List *names, const char *function) {
    List *arguments = &debugger->command.arguments;
    list_add(arguments, debugger->is_gdb ? "-batch" : "--batch");
    if (debugger->is_gdb)
        list_add_split(arguments,
                       "-nx|-iex|set debug-file-directory /nonexistent|-iex|set auto-load off|"
                       "-ex|set print elements 24",
                       "|");
    tell(debugger, copy_string("run"));
    if (debugger->is_gdb)
        tell(debugger, format("frame function %s", function));
    for (size_t i = 0; debugger->is_gdb && i < names->count; i++) {
        tell(debugger, format("echo \\n%s =\\040", names->items[i]));
        tell(debugger, format("output %s", names->items[i]));
    }
    for (int i = 0; !debugger->is_gdb && i < MOST_FRAMES_UP; i++)
        list_add_split(arguments, "-k|frame variable --flat|-k|up", "|");
}

/* A new string, or NULL for what would tell a beginner nothing: an address, a whole struct, or an
 * empty string, which is how a pointer past its block looks. */
static char *readable(const char *printed) {
    char *value = copy_bytes(printed, strcspn(printed, "\r\n"));
    Text named = {0};
    name_unset_values(&named, value);
    const char *text = text_string(&named), *address = strstr(text, "0x"),
               *quote = strchr(text, '"');
    bool has_garbage =
        quote && (strstr(quote, "\\376") || strstr(quote, "\\xfe") || quote[1] == '"');
    const char *shown = *text == '{' || !*text                        ? NULL
                        : strstr(text, NEVER_SET)                     ? NEVER_SET
                        : address && strtoull(address, NULL, 16) == 0 ? "NULL"
                        : quote                                       ? (has_garbage ? NULL : quote)
                        : address || *text == '(' || *text == '<'     ? NULL
                                                                      : text;
    char *result =
        shown ? format("%.*s%s", LONGEST_VALUE, shown, strlen(shown) > LONGEST_VALUE ? "..." : "")
              : NULL;
    text_free(&named);
    free(value);
    return result;
}

/* Both debuggers print "name = value" at the start of a line, after they name the frame's line. */
static void add_values(Text *out, const char *output, const List *names, const TestResult *crash) {
    char *place = format("%s:%u", path_name(crash->file), crash->file_line);
    const char *frame = strstr(output, place);
    const char *next_frame = frame ? strstr(frame, "\nframe #") : NULL;
    char *listing = !frame       ? copy_string("")
                    : next_frame ? copy_bytes(frame, (size_t)(next_frame - frame))
                                 : copy_string(frame);
    List values = {0};
    for (size_t i = 0; i < names->count && values.count < MOST_VALUES; i++) {
        char *start = format("\n%s = ", names->items[i]);
        const char *found = strstr(listing, start);
        char *value = found ? readable(found + strlen(start)) : NULL;
        /* What a pointer leads to may be the freed block, and would show as if it were sound. */
        bool may_be_freed =
            value && crash->crash.freed.count && (strstr(names->items[i], "->") || value[0] == '"');
        if (value && !may_be_freed)
            list_take(&values, format("%s = %s", names->items[i], value));
        free(value);
        free(start);
    }
    char *joined = list_join(&values, ", ");
    if (values.count) {
        text_printf(out, "In line %u: ", crash->file_line);
        text_add_printable(out, joined);
        text_add_char(out, '\n');
    }
    free(joined);
    list_free(&values);
    free(listing);
    free(place);
}

void debugger_add_values(Text *out, Builder *builder, const Work *work, TestLimits limits,
                         const Exercise *exercise, const TestResult *crash) {
    const SourceFile *file = crash->function ? sources_find(&work->sources, crash->file) : NULL;
    Debugger debugger;
    if (!file || usual_launcher(builder) != LAUNCH_DIRECT ||
        !prepare(&debugger, builder, work, limits, exercise, LAUNCH_DIRECT))
        return;
    char *code = source_code_only(text_string(&file->text)),
         *line = source_line(code, crash->file_line);
    List names = names_in(line);
    ask_for_values(&debugger, &names, crash->function);
    add_program(&debugger, crash->name);
    debugger.command.wall_seconds = SECONDS_FOR_VALUES;
    command_run(&debugger.command);
    add_values(out, text_string(&debugger.command.output), &names, crash);
    command_free(&debugger.command);
    list_free(&names);
    free(line);
    free(code);
}
