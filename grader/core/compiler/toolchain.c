#include "toolchain.h"

#include "grader/core/catalog/ini.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char SANITIZE[] = "-fsanitize=address,undefined -fno-sanitize-recover=all";

/* Left alone, gcc does not check an array that is the last member of its struct, and clang objects
 * to things that gcc lets pass. */
static const char GCC_CHECKS[] = "-fsanitize=bounds-strict";
static const char CLANG_CHECKS[] = "-fno-sanitize=pointer-overflow,float-cast-overflow,function";

/* Otherwise two objects that define one function share a section of constants, and cannot be linked
 * together, as a solution and the answer that it stands in for must. */
static const char CLANG_17_CHECKS[] = "-fno-sanitize-address-globals-dead-stripping";

/* Gives unset variables a fixed, absurd value, so that reading one fails the same way each time. */
static const char FILL_VARIABLES[] = "-ftrivial-auto-var-init=pattern";

/* An older gcc relies on the harness's paint, so its variables must stay on the real stack. */
static const char KEEP_ON_STACK[] = "--param=asan-use-after-return=0";

/* The C of gcc 12 on x86-64. Old binutils cannot read newer debugging information. */
static const char DIALECT[] = "-std=gnu11 -fsigned-char -fno-common -ffp-contract=off -gdwarf-4";
static const char GCC_14_DIALECT[] = "-fpermissive";
static const char CLANG_DIALECT[] =
    "-Wno-unknown-warning-option -Wno-error=implicit-function-declaration -Wno-error=implicit-int "
    "-Wno-error=int-conversion -Wno-error=incompatible-pointer-types -Wno-error=return-type "
    "-Wno-error=incompatible-function-pointer-types -Wno-error=return-mismatch";

static const char WARNINGS[] = "-Wall -Wextra -Wshadow -Wfloat-conversion -Wtype-limits";
static const char GCC_WARNINGS[] = "-Wlogical-op -Wduplicated-cond";
static const char CLANG_WARNINGS[] = "-Wimplicit-fallthrough -Wtautological-overlap-compare";

/* What the probes found, as lines of `key: value`. */
typedef struct {
    Text lines;
    bool complete;
} Findings;

Command toolchain_compiler(const Toolchain *tools) {
    Command command = {.wall_seconds = 300};
    list_add_all(&command.arguments, &tools->compiler);
    list_add(&command.environment, "LC_ALL=C");
    return command;
}

/* A new string of what it printed, or NULL if it failed. */
static char *output_of(Command *command) {
    char *output = command_run(command) ? format("%s%s", text_string(&command->output),
                                                 text_string(&command->errors))
                                        : NULL;
    command_free(command);
    return output;
}

static char *compile(const Toolchain *tools, const char *source, const char *flags,
                     const char *program) {
    Command command = toolchain_compiler(tools);
    command.input = source;
    list_add_split(&command.arguments, "-x c -", " ");
    list_add_split(&command.arguments, flags, " \n");
    if (program) {
        list_add(&command.arguments, "-o");
        list_add(&command.arguments, program);
    }
    return output_of(&command);
}

/* Old sanitizers crash at random where addresses cannot be kept steady, so it has a few tries. */
static char *build_and_run(const Toolchain *tools, const char *source, const char *flags,
                           const char *program) {
    char *built = compile(tools, source, flags, program), *output = NULL;
    for (int tries = 0; built && !output && tries < 4; tries++) {
        Command command = {.wall_seconds = 3};
        list_add(&command.arguments, program);
        list_add(&command.arguments, "--version");
        list_add_split(&command.environment,
                       "CRITERION_* ASAN_OPTIONS=detect_leaks=0:"
                       "verify_asan_link_order=0",
                       " ");
        output = output_of(&command);
    }
    free(built);
    return output;
}

static char *ask_pkg_config(const char *option, const char *otherwise) {
    Command command = {0};
    list_add_split(&command.arguments, "pkg-config criterion", " ");
    list_add(&command.arguments, option);
    char *flags = copy_string(command_run(&command) ? text_string(&command.output) : otherwise);
    flags[strcspn(flags, "\n")] = '\0';
    command_free(&command);
    return flags;
}

/* The header's stamp tells when Criterion has been replaced. */
static bool probe_criterion(const Toolchain *tools, const char *program, Text *lines) {
    char *cflags = ask_pkg_config("--cflags", ""), *libs = ask_pkg_config("--libs", "-lcriterion");
    const char *folder = strstr(libs, "-L");
    char *link = folder
                     ? format("%s -Wl,-rpath,%.*s", libs, (int)strcspn(folder + 2, " "), folder + 2)
                     : copy_string(libs);
    char *listing_flags = format("%s -M", cflags);
    char *listing = compile(tools, "#include <criterion/types.h>\n", listing_flags, NULL);
    char *said = build_and_run(tools, "typedef int nothing;\n", link, program);
    const char *version = said ? strstr(said, "Criterion v") : NULL;
    version = version ? version + strlen("Criterion v") : "";
    text_printf(lines, "cflags: %s\nlibs: %s\ncriterion: %.*s\n", cflags, link,
                (int)strcspn(version, "\n"), version);
    List headers = {0};
    list_add_split(&headers, listing ? listing : "", " \n");
    for (size_t i = 0; i < headers.count; i++)
        if (ends_with(headers.items[i], "criterion/types.h"))
            text_printf(lines, "header: %llx %s\n",
                        (unsigned long long)file_stamp(headers.items[i]), headers.items[i]);
    bool found = listing && *version;
    char *strings[] = {cflags, libs, link, listing_flags, listing, said};
    for (size_t i = 0; i < sizeof strings / sizeof *strings; i++)
        free(strings[i]);
    list_free(&headers);
    return found;
}

static bool probe(const Toolchain *tools, const char *program, Findings *findings) {
    static const char empty[] = "int main(void) { return 0; }\n";
    char *macros =
        compile(tools, "#ifdef __clang__\nclang: __clang_major__\n#else\ngcc: __GNUC__\n#endif\n",
                "-E -P", NULL);
    char *sanitized = build_and_run(tools, empty, SANITIZE, program);
    char *plain = sanitized ? NULL : compile(tools, empty, "", program);
    bool works = macros && (sanitized || plain);
    if (works) {
        text_printf(&findings->lines, "%s\nsanitizers: %s\n", trim(macros),
                    sanitized ? "yes" : "no");
        findings->complete = probe_criterion(tools, program, &findings->lines) && sanitized;
    }
    free(macros);
    free(sanitized);
    free(plain);
    return works;
}

static const char *finding(const Ini *ini, const char *key) {
    for (size_t i = 0; i < ini->count; i++)
        if (ini->entries[i].key && equal(ini->entries[i].key, key))
            return ini->entries[i].value;
    return "";
}

static bool is_current(const Ini *ini) {
    char *path;
    uint64_t stamp = strtoull(finding(ini, "header"), &path, 16);
    return *path == ' ' && file_stamp(path + 1) == stamp;
}

/* Only full success is remembered: what is missing may be installed by the next run. */
static bool find_out(const Toolchain *tools, const char *cache, Ini *ini, Text *fault) {
    char *memo = format("%s/%.32s.toolchain", cache, tools->identity.hex);
    Text ignored = {0};
    bool found = ini_read(ini, memo, &ignored) && is_current(ini);
    if (!found) {
        char *folder = format("%s/probe-XXXXXX", cache);
        char *program = mkdtemp(folder) ? format("%s/probe", folder) : NULL;
        Findings findings = {0};
        found = program && probe(tools, program, &findings);
        if (!program)
            text_printf(fault, "Cannot write in %s: %s", cache, strerror(errno));
        else if (!found)
            text_printf(fault,
                        "The C compiler (%s) cannot build a program. `make setup` installs one.",
                        tools->compiler.items[0]);
        if (findings.complete)
            file_write(memo, findings.lines.bytes, findings.lines.length);
        ini_free(ini);
        ini_parse(ini, memo, text_string(&findings.lines), &ignored);
        text_free(&findings.lines);
        remove_tree(folder);
        free(program);
        free(folder);
    }
    text_free(&ignored);
    free(memo);
    return found;
}

static void identify(Toolchain *tools) {
    static const char *const searched[] = {"PKG_CONFIG_PATH", "CPATH", "C_INCLUDE_PATH",
                                           "LIBRARY_PATH", "LD_LIBRARY_PATH"};
    Digest digest = digest_start();
    for (size_t i = 0; i < tools->compiler.count; i++) {
        char *path = find_command(tools->compiler.items[i]);
        uint64_t stamp = path ? file_stamp(path) : 0;
        digest_add_string(&digest, tools->compiler.items[i]);
        digest_add(&digest, (const char *)&stamp, sizeof stamp);
        free(path);
    }
    for (size_t i = 0; i < sizeof searched / sizeof *searched; i++) {
        const char *value = getenv(searched[i]);
        digest_add_string(&digest, value ? value : "");
    }
    tools->identity = digest_finish(digest);
}

static void choose_flags(Toolchain *tools) {
    bool clang = tools->is_clang;
    list_add_split(&tools->dialect, DIALECT, " ");
    list_add_split(&tools->dialect,
                   clang                  ? CLANG_DIALECT
                   : tools->version >= 14 ? GCC_14_DIALECT
                                          : "",
                   " ");
    list_add_split(&tools->warnings, WARNINGS, " ");
    list_add_split(&tools->warnings, clang ? CLANG_WARNINGS : GCC_WARNINGS, " ");
    if (tools->sanitizers) {
        list_add_split(&tools->checking, SANITIZE, " ");
        list_add(&tools->checking, clang ? CLANG_CHECKS : GCC_CHECKS);
        if (clang && tools->version >= 17)
            list_add(&tools->checking, CLANG_17_CHECKS);
    }
    tools->fills_variables = clang || tools->version >= 12;
    list_add(&tools->checking, tools->fills_variables ? FILL_VARIABLES : KEEP_ON_STACK);
}

bool toolchain_find(Toolchain *tools, const char *cache, Text *fault) {
    *tools = (Toolchain){0};
    const char *compiler = getenv("CC"), *sanitize = getenv("SANITIZE");
    list_add_split(&tools->compiler, compiler ? compiler : "", " ");
    if (!tools->compiler.count)
        list_add(&tools->compiler, "cc");
    identify(tools);
    Ini ini;
    bool found = find_out(tools, cache, &ini, fault);
    tools->is_clang = *finding(&ini, "clang");
    tools->version = (unsigned)strtoul(finding(&ini, tools->is_clang ? "clang" : "gcc"), NULL, 10);
    tools->sanitizers =
        equal(finding(&ini, "sanitizers"), "yes") && !(sanitize && equal(sanitize, "no"));
    tools->criterion_version = copy_string(finding(&ini, "criterion"));
    list_add_split(&tools->criterion_compile, finding(&ini, "cflags"), " ");
    list_add_split(&tools->criterion_link, finding(&ini, "libs"), " ");
    choose_flags(tools);
    ini_free(&ini);
    return found;
}

void toolchain_free(Toolchain *tools) {
    List *lists[] = {&tools->compiler, &tools->dialect,           &tools->warnings,
                     &tools->checking, &tools->criterion_compile, &tools->criterion_link};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++)
        list_free(lists[i]);
    free(tools->criterion_version);
}

void toolchain_add_zero_fill(const Toolchain *tools, List *flags) {
    list_add(flags, "-ftrivial-auto-var-init=zero");
    if (tools->is_clang && tools->version < 16)
        list_add(flags, "-enable-trivial-auto-var-init-zero-knowing-it-will-be-removed-from-clang");
}

bool toolchain_knows_criterion(const Toolchain *tools) {
    static const char *const tried[] = {"2.3.3", "2.4.0", "2.4.1", "2.4.2", "2.4.3"};
    bool known = false;
    for (size_t i = 0; i < sizeof tried / sizeof *tried; i++)
        known |= equal(tools->criterion_version, tried[i]);
    return known;
}
