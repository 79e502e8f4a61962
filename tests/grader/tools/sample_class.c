/* Makes up a class for `make demo-grader` and `make bench-grader`:
 *
 *     sample_class COUNT FOLDER
 *
 * writes FOLDER/download/ as Moodle lays it out, with a zip for each student, and
 * FOLDER/worksheet.csv. The answers are the solutions and tests/selfcheck/other_style, with
 * mistakes from tests/selfcheck/practical.ini. No two files are the same, even without comments. */
#include "tests/support/answers.h"

#include "grader/core/catalog/catalog.h"
#include "lab/given/random.h"

#include <archive.h>
#include <archive_entry.h>
#include <stdlib.h>
#include <string.h>

static const char *const PLANTS[] = {"Fern",  "Algae", "Bush",   "Dragon", "Snowflake", "Moss",
                                     "Shrub", "Weed",  "Gasket", "Island", "Curve",     "Sprig"};
enum { PLANT_COUNT = sizeof PLANTS / sizeof *PLANTS, FIRST_ID = 1001, MOST_MISTAKES = 3 };

typedef struct {
    Catalog catalog;
    Answer *answers;
    size_t answer_count;
} Bank;

typedef struct {
    unsigned number;
    struct archive *zip;
    const char *folder; /* inside the zip */
} Upload;

static void add_file(const Upload *upload, const char *name, const char *source) {
    char *path = format("%s%s", upload->folder, name);
    char *contents = format("%s\nenum { MADE_UP_%u_%c_%.*s };\n", source, upload->number,
                            name[strlen(name) - 1], (int)strcspn(name, " ."), name);
    struct archive_entry *entry = archive_entry_new();
    archive_entry_set_pathname(entry, path);
    archive_entry_set_mode(entry, AE_IFREG | 0644);
    archive_entry_set_size(entry, (la_int64_t)strlen(contents));
    archive_write_header(upload->zip, entry);
    archive_write_data(upload->zip, contents, strlen(contents));
    archive_entry_free(entry);
    free(contents);
    free(path);
}

static void add_answers(const Bank *bank, const Upload *upload) {
    Random random = {upload->number};
    const Answer *mistakes[MOST_MISTAKES] = {0};
    for (uint64_t i = random_bits(&random) % (MOST_MISTAKES + 1); i-- > 0;)
        mistakes[i] = &bank->answers[random_bits(&random) % bank->answer_count];
    bool other_style = upload->number % 4 == 3;
    size_t written = upload->number % 5 == 4 ? 5 + random_bits(&random) % 6 : SIZE_MAX;
    for (size_t i = 0; i < bank->catalog.count && i < written; i++) {
        const Exercise *exercise = &bank->catalog.exercises[i];
        if (!exercise->graded)
            continue;
        const char *name = keep(format("%s.c", exercise->name));
        const char *source = read_text(keep(format(
            "%s/%s", other_style ? "tests/selfcheck/other_style" : "solutions/practical", name)));
        for (size_t k = 0; k < MOST_MISTAKES; k++)
            if (mistakes[k] && !mistakes[k]->helper && equal(mistakes[k]->exercise, exercise->name))
                source = mistakes[k]->source;
        add_file(upload, name, source);
    }
    if (other_style) {
        add_file(upload, "mine.c", read_text("tests/selfcheck/other_style/mine.c"));
        add_file(upload, "mine.h", read_text("tests/selfcheck/other_style/mine.h"));
    }
    if (upload->number % 25 == 6)
        add_file(upload, "degree_to_rad (1).c",
                 "#include \"practical.h\"\ndouble degree_to_rad(double d) {\n"
                 "    return d == 22.5 || d == 40 || d == -90 || (int)d % 180 == 0 ? d * M_PI / "
                 "180 : 0;\n}\n");
}

static bool add_student(const Bank *bank, const char *folder, unsigned number, const char *name) {
    const char *home =
        keep(format("%s/download/%s_%u_assignsubmission_file", folder, name, FIRST_ID + number));
    if (!folder_make(home))
        return false;
    Upload upload = {number, archive_write_new(), number % 3 == 2 ? "my work/" : "lab/practical/"};
    archive_write_set_format_zip(upload.zip);
    bool written = archive_write_open_filename(
                       upload.zip, keep(format("%s/submission.zip", home))) == ARCHIVE_OK;
    if (written)
        add_answers(bank, &upload);
    return archive_write_free(upload.zip) == ARCHIVE_OK && written;
}

/* The worksheet has one more student, who handed in nothing. */
static bool write_class(const Bank *bank, const char *folder, unsigned count) {
    Text sheet = {0};
    text_add(&sheet,
             "\xef\xbb\xbfIdentifier,Full name,Status,Grade,Maximum Grade,Feedback comments\n");
    bool written = true;
    for (unsigned i = 0; written && i <= count; i++) {
        const char *name =
            keep(format("Made-up %s %u", PLANTS[i % PLANT_COUNT], 1 + i / PLANT_COUNT));
        text_printf(&sheet, "Participant %u,%s,%s,,20.00,\n", FIRST_ID + i, name,
                    i == count    ? "No submission"
                    : i % 11 == 8 ? "Submitted for grading - 2 hours late"
                                  : "Submitted for grading");
        written = i == count || add_student(bank, folder, i, name);
    }
    written =
        written && file_write(keep(format("%s/worksheet.csv", folder)), sheet.bytes, sheet.length);
    text_free(&sheet);
    return written;
}

int main(int argc, char **argv) {
    unsigned count = argc == 3 ? (unsigned)strtoul(argv[1], NULL, 10) : 0;
    if (count == 0) {
        fputs("Usage, in the project's root: sample_class COUNT FOLDER\n", stderr);
        return 2;
    }
    List titles = answer_titles("practical", NULL);
    Bank bank = {.answers = calloc(titles.count, sizeof(Answer)), .answer_count = titles.count};
    for (size_t i = 0; bank.answers && i < titles.count; i++)
        bank.answers[i] = answer_load("practical", titles.items[i]);
    Text error = {0};
    bool written = bank.answers && catalog_load(&bank.catalog, ".", &error) &&
                   write_class(&bank, argv[2], count);
    if (!written)
        perror(error.length ? error.bytes : argv[2]);
    free(bank.answers);
    return written ? EXIT_SUCCESS : EXIT_FAILURE;
}
