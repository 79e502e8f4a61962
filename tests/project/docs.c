/* What the docs and handouts show is what the code does. */
#include "tests/support/answers.h"

#include "grader/core/catalog/catalog.h"
#include "lsystems/support/memory.h"

#include <criterion/criterion.h>
#include <string.h>

static List documents(void) {
    List paths = {0};
    list_add_split(&paths, shell("cd \"$ROOT\" && ls *.md docs/*.md lab/*/*.md").out, "\n");
    cr_assert_gt(paths.count, 10);
    return paths;
}

/* The contents of the next block that is fenced as `kind`, or NULL. `*at` moves past it. */
static const char *next_block(const char **at, const char *kind, const char **start) {
    const char *fence = keep(format("```%s\n", kind));
    *start = strstr(*at, fence);
    if (!*start)
        return NULL;
    const char *contents = *start + strlen(fence);
    *at = strstr(contents, "```\n");
    cr_assert_not_null(*at);
    return keep(copy_bytes(contents, (size_t)(*at - contents)));
}

/* A line "expression; // → text" prints the expression's value, and `expected` gets the text and
 * then where it stands. */
static void add_example(const char *handout, const char *block, Text *code, List *expected) {
    List lines = {0};
    list_add_split(&lines, block, "\n");
    text_add(code, "{\n");
    for (size_t i = 0; i < lines.count; i++) {
        char *line = lines.items[i], *arrow = strstr(line, "// → ");
        if (arrow) {
            *arrow = '\0';
            *strrchr(line, ';') = '\0';
            list_add(expected, arrow + strlen("// → "));
            list_take(expected, format("%s: %s", handout, line));
        }
        text_printf(code, arrow ? "puts(SHOWN((%s)).text);\n" : "%s\n", line);
    }
    text_add(code, "}\n");
    list_free(&lines);
}

Test(docs, contracts_and_examples_in_the_handouts_are_true) {
    Catalog catalog;
    Text code = {0}, error = {0};
    List expected = {0};
    size_t contracts = 0;
    cr_assert(catalog_load(&catalog, ".", &error));
    for (size_t i = 0; i < catalog.set_count; i++) {
        const ExerciseSet *set = &catalog.sets[i];
        const char *header = read_text(keep(format("lab/%s/%s.h", set->name, set->name))), *start,
                   *block;
        for (const char *at = read_text(set->handout); (block = next_block(&at, "c", &start));) {
            contracts += starts_with(block, "/* ");
            if (starts_with(block, "/* "))
                cr_expect(strstr(header, block), "%s: this is not in the header:\n%s", set->handout,
                          block);
            else
                add_example(set->handout, block, &code, &expected);
        }
    }
    cr_assert_eq(contracts, catalog.count);
    cr_expect(strstr(read_text("README.md"), keep(format("**%zu exercises**", catalog.count))),
              "README.md should count %zu exercises", catalog.count);
    write_text(scratch("examples.c"),
               keep(format("#include \"tests/project/examples.h\"\n"
                           "Journal *launcher_attach(void) { abort(); }\nconst char "
                           "*launcher_token(void) { abort(); }\n"
                           "void launcher_fail(const char *message, bool ends_test) { abort(); }\n"
                           "void cri_asserts_passed_incr(void) {}\nint main(void) {\n%s}\n",
                           keep(text_take(&code)))));
    Outcome outcome =
        shell("here=$PWD; cd \"$ROOT\" && ${CC:-cc} -w -I. \"$here/examples.c\" "
              "$(ls tests/harness/*.c | grep -v 'launch_\\|spies') tests/meshes/support/*.c "
              "tests/speed/support/*.c "
              "tests/trees/support/*.c build/obj/lab/given/*.o "
              "build/obj/solutions/*/*.o -lcriterion -lm -ldl -pthread -o \"$here/examples\" && "
              "\"$here/examples\"");
    assert_status(outcome, 0);
    const char *at = outcome.out;
    for (size_t i = 0; i < expected.count; i += 2) {
        const char *actual = keep(copy_bytes(at, strcspn(at, "\n")));
        cr_expect(equal(actual, expected.items[i]), "%s gives %s, not %s", expected.items[i + 1],
                  actual, expected.items[i]);
        at += strlen(actual) + (at[strlen(actual)] == '\n');
    }
    cr_expect_str_empty(at, "The examples also print: %s", at);
    list_free(&expected);
    catalog_free(&catalog);
}

Test(docs, headings_give_the_points_and_the_length_of_the_solution) {
    Catalog catalog;
    Text error = {0};
    cr_assert(catalog_load(&catalog, ".", &error));
    for (size_t i = 0; i < catalog.count; i++) {
        const Exercise *exercise = &catalog.exercises[i];
        size_t lines = 0;
        for (const char *at =
                 read_text(keep(format("solutions/%s/%s.c", exercise->set->name, exercise->name)));
             *at; at++)
            lines += *at == '\n';
        const char *heading =
            keep(format("### %s. %s (%s points%s, %zu lines)\n", exercise->number, exercise->title,
                        exercise->points ? points_text(exercise->points).text : "no",
                        exercise->set->graded ? "" : " if graded", lines));
        cr_expect(strstr(read_text(exercise->set->handout), heading), "%s lacks %s",
                  exercise->set->handout, heading);
    }
    catalog_free(&catalog);
}

/* A transcript is one command and its output. The comment before it may name the answer to use, or
 * ask for the block before it to be saved as a file. Other transcripts are only illustrations. */
static bool check_transcript(const char *document, const char *start, const char *block) {
    const char *comment = start - 1;
    while (comment > document && comment[-1] != '\n')
        comment--;
    const char *output = strchr(block, '\n') + 1,
               *command = keep(copy_bytes(block + 2, (size_t)(output - block) - 3));
    if (starts_with(comment, "<!-- answer: ")) {
        const char *title = keep(copy_bytes(comment + 13, (size_t)(start - comment) - 18));
        const char *name = command + strlen("make test-");
        write_text(scratch("lab/practical/%s.c", name),
                   equal(title, "solved")
                       ? read_text(keep(format("solutions/practical/%s.c", name)))
                       : answer_load("practical", title).source);
        command = keep(format("lab test %s", name));
    } else if (!starts_with(comment, "<!-- checked -->")) {
        return false;
    }
    const char *actual = shell("{ %s; } 2>&1", command).out;
    cr_expect(equal(actual, output), "%s prints:\n%s", command, actual);
    return true;
}

Test(docs, transcripts_and_systems_are_true) {
    List paths = documents();
    size_t transcripts = 0, systems = 0;
    lay_out_solved_lab();
    for (size_t i = 0; i < paths.count; i++) {
        const char *document = read_text(paths.items[i]), *start, *block;
        for (const char *at = document; (block = next_block(&at, "console", &start));)
            transcripts += check_transcript(document, start, block);
        for (const char *at = document; (block = next_block(&at, "lsys", &start)); systems++) {
            write_text(scratch("shown.lsys"), block);
            assert_contains(shell("lsystems check shown.lsys 2>&1").out, ": ok;");
        }
    }
    cr_assert(transcripts >= 4 && systems >= 3);
    list_free(&paths);
}

Test(docs, links_lead_somewhere_and_every_picture_is_used) {
    List paths = documents(), pictures = folder_list("docs/pictures", ""), used = {0};
    const char *scripts = shell("cat \"$ROOT\"/docs/*.sh").out;
    for (size_t i = 0; i < paths.count; i++) {
        for (const char *at = read_text(paths.items[i]); (at = strstr(at + 1, "]("));) {
            const char *target = keep(copy_bytes(at + 2, strcspn(at + 2, ")#")));
            if (!strchr(target, '.') || strpbrk(target, ":, "))
                continue;
            cr_expect(file_exists(keep(format("%s/%s", keep(path_folder(paths.items[i])), target))),
                      "%s links to %s", paths.items[i], target);
            list_add(&used, path_name(target));
        }
    }
    for (size_t i = 0; i < pictures.count; i++) {
        cr_expect(list_has(&used, pictures.items[i]), "%s is not used", pictures.items[i]);
        assert_contains(scripts, pictures.items[i]);
    }
    list_free(&paths);
    list_free(&pictures);
    list_free(&used);
}

Test(docs, the_map_has_every_given_header) {
    List headers = folder_list("lab/given", ".h");
    cr_assert_gt(headers.count, 10);
    for (size_t i = 0; i < headers.count; i++)
        assert_contains(read_text("lab/given/README.md"), keep(format("`%s`", headers.items[i])));
    list_free(&headers);
}

Test(docs, the_reference_has_every_key) {
    Outcome keys = shell("cd \"$ROOT\" && grep -o 'KEY_[A-Z_]*' lsystems/read/keys.h | grep -v "
                         "KEY_COUNT | sed s/KEY_// | tr A-Z a-z");
    List names = {0};
    list_add_split(&names, keys.out, "\n");
    cr_assert_gt(names.count, 50);
    for (size_t i = 0; i < names.count; i++)
        cr_expect(strstr(read_text("docs/format.md"), keep(format("`%s", names.items[i]))),
                  "docs/format.md lacks %s", names.items[i]);
    list_free(&names);
}
