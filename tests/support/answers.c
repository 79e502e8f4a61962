#include "answers.h"

#include "grader/core/catalog/ini.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static Ini read_answers(const char *set) {
    Ini ini;
    Text error = {0};
    if (!ini_read(&ini, keep(format("tests/selfcheck/%s.ini", set)), &error)) {
        fputs(error.bytes, stderr);
        abort();
    }
    return ini;
}

List answer_titles(const char *set, const char *exercise) {
    Ini ini = read_answers(set);
    List titles = {0};
    for (size_t i = 0; i < ini.count; i++)
        if (ini.entries[i].key && equal(ini.entries[i].key, "exercise") &&
            (!exercise || equal(ini.entries[i].value, exercise)))
            list_add(&titles, ini.entries[i].section);
    ini_free(&ini);
    return titles;
}

/* The end of the match at `code`, or NULL. */
static const char *match_code(const char *code, const char *wanted) {
    for (; *wanted; wanted++) {
        if (isspace((unsigned char)*wanted))
            continue;
        code += strspn(code, " \n");
        if (*code++ != *wanted)
            return NULL;
    }
    return code;
}

const char *replace_code(const char *source, const char *old, const char *replacement) {
    for (const char *start = source; *start; start++) {
        const char *end = isspace((unsigned char)*start) ? NULL : match_code(start, old);
        if (end)
            return keep(format("%.*s%s%s", (int)(start - source), source, replacement, end));
    }
    fprintf(stderr, "\"%s\" is not in:\n%s", old, source);
    exit(EXIT_FAILURE);
}

static const char *cause_of(const Ini *ini, const char *title) {
    for (size_t i = 0; i < ini->count; i++)
        if (ini->entries[i].key && equal(ini->entries[i].key, "cause") &&
            equal(ini->entries[i].section, title))
            return keep(copy_string(ini->entries[i].value));
    fprintf(stderr, "No answer [%s] has a cause.\n", title);
    exit(EXIT_FAILURE);
}

Answer answer_load(const char *set, const char *title) {
    Ini ini = read_answers(set);
    Answer answer = {.source = "", .state = "failed"};
    const char *old = "";
    size_t said = 0;
    bool unknown = false;
    for (size_t i = 0; i < ini.count; i++) {
        const char *key = ini.entries[i].key;
        if (!key || !equal(ini.entries[i].section, title))
            continue;
        const char *value = keep(copy_string(ini.entries[i].value));
        const char *file = keep(
            format("#include \"%s.h\"\n#include <stdio.h>\n#include <unistd.h>\n%s\n", set, value));
        if (equal(key, "exercise")) {
            answer.exercise = value;
            answer.source = read_text(keep(format("solutions/%s/%s.c", set, value)));
        } else if (equal(key, "replace")) {
            old = value;
        } else if (equal(key, "with")) {
            answer.source = replace_code(answer.source, old, value);
        } else if (equal(key, "body")) {
            answer.source = file;
        } else if (equal(key, "helper")) {
            answer.helper = file;
        } else if (equal(key, "cause")) {
            answer.cause = value;
        } else if (equal(key, "like")) {
            answer.cause = cause_of(&ini, value);
        } else if (equal(key, "never")) {
            answer.never = value;
        } else if (equal(key, "state")) {
            answer.state = value;
        } else if (equal(key, "says") && said < 4) {
            answer.says[said++] = value;
        } else {
            unknown = true;
        }
    }
    ini_free(&ini);
    if (unknown || !answer.exercise) {
        fprintf(stderr, "%s.ini: [%s] is missing, or has an unknown key.\n", set, title);
        exit(EXIT_FAILURE);
    }
    return answer;
}

void lay_out_solved_lab(void) {
    assert_status(
        shell("ln -s \"$ROOT/tests\" \"$ROOT/lsystems\" . && cp -R \"$ROOT/lab\" . && "
              "cp -R \"$ROOT\"/solutions/* lab/ && mkdir -p build \"$ROOT/build/cache\" && "
              "ln -s \"$ROOT/build/cache\" build/cache"),
        0);
}

Outcome lab(const char *arguments, ...) {
    Text line = {0};
    va_list list;
    va_start(list, arguments);
    text_vprintf(&line, arguments, list);
    va_end(list);
    return shell("lab %s", keep(text_take(&line)));
}
