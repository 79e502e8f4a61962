/* What students really hand in, and what platforms hand out. */
#include "class.h"

#include <string.h>

static const char WRONG[] =
    "#include \"practical.h\"\nMatrix r2d(double d) { return (Matrix){0}; }\n";

static void hand_in_archive(const char *name, const char *kind, const char *first,
                            const char *second) {
    write_archive(name, kind,
                  (Entry[]){{first, solution("degree_to_rad")}, {second, solution("r2d")}, {0}});
}

static void make_untidy_uploads(void) {
    hand_in_archive("class/clean.zip", ".zip", "lab/practical/degree_to_rad.c",
                    "lab/practical/r2d.c");
    hand_in_archive("class/top_folder.tar.gz", ".tar.gz", "./a b/degree_to_rad.c", "./a b/r2d.c");
    hand_in_archive("class/seven.7z", ".7z", "Degree_To_Rad.C", "r2d (1).c");
    hand_in_archive("class/tar_named.zip", ".tar", "degree_to_rad.c.txt", "r2d-2.c");
    hand_in_archive("class/windows.zip", ".zip", "F\x84rn\\degree_to_rad.c", "F\x84rn\\r2d.c");
    assert_status(
        shell("cd class && mkdir encodings nested mac && zip -q nested/outer.zip clean.zip && "
              "S=\"$ROOT/solutions/practical\" && "
              "iconv -t UTF-16 \"$S/r2d.c\" >encodings/r2d.c && "
              "{ printf '\\357\\273\\277'; sed 's/$/\\r/' \"$S/degree_to_rad.c\"; } "
              ">encodings/degree_to_rad.c && "
              "cp clean.zip mac/work && mkdir mac/__MACOSX && echo x >mac/__MACOSX/r2d.c && echo x "
              ">mac/._r2d.c"),
        0);
    assert_status(
        shell(
            "mkdir -p class/checkout/.git class/checkout/build && cd class/checkout && "
            "cp -R \"$ROOT/lab\" \"$ROOT/solutions\" \"$ROOT/tests\" \"$ROOT/Makefile\" . && "
            "cp -R . ../stubs_and_solutions && cp -R . ../no_lab && mv ../no_lab/lab "
            "../no_lab/mine && "
            " cp -R lab/practical original && "
            "cp solutions/practical/r2d.c solutions/practical/degree_to_rad.c lab/practical && "
            "echo '#error edited' >>lab/practical/practical.h && echo x >tests/practical/r2d.c && "
            "echo x >build/r2d.c && echo x >.git/r2d.c"),
        0);
    hand_in("any_case", "r2d", replace_code(solution("r2d"), "\"practical.h\"", "\"Practical.H\""));
    hand_in("any_case", "degree_to_rad",
            "#include <Math.h>\n#include \"..\\Given\\Lines.h\"\ndouble degree_to_rad(double d) { "
            "return d * M_PI / 180; }\n");
    hand_in("helpers", "r2d", solution("r2d"));
    hand_in("helpers", "degree_to_rad",
            "#include <stdio.h>\n#include \"util/pi.h\"\n#include \"Half.h\"\n"
            "double degree_to_rad(double d) { int n; scanf(\"%d\", &n); puts(\"\\xff\"); return d "
            "* pi() / HALF; }\n"
            "int main(void) { return 0; }\n");
    hand_in("helpers", "-o my\nhelper", "double pi(void) { return 3.141592653589793; }\n");
    write_text(scratch("class/helpers/util/pi.h"), "double pi(void);\n");
    write_text(scratch("class/helpers/half-1.h"), "#define HALF 180\n");
}

Test(uploads, untidy_ones_earn_what_a_clean_one_does) {
    make_untidy_uploads();
    grade(SMALL_COURSE, "class");
    const char *const noted[][2] = {{"clean", "[]"},
                                    {"top_folder", "taken from top_folder.tar.gz/a b/"},
                                    {"seven", "r2d (1).c was read as r2d.c"},
                                    {"tar_named", "degree_to_rad.c.txt was read as"},
                                    {"windows", "windows.zip/Färn/"},
                                    {"encodings", "converted from UTF-16LE"},
                                    {"nested", "outer.zip/clean.zip/lab/practical/"},
                                    {"any_case", "Practical.H was read as practical.h"},
                                    {"mac", "work/lab/practical/"},
                                    {"checkout", "The changes in practical.h were not used"},
                                    {"helpers", "half-1.h was read as Half.h"}};
    for (size_t i = 0; i < sizeof noted / sizeof *noted; i++) {
        assert_total(noted[i][0], 8);
        assert_unflagged(noted[i][0]);
        assert_contains(remarks(noted[i][0], "notes"), noted[i][1]);
    }
    assert_total("stubs_and_solutions", 0);
    assert_total("no_lab", 0);
    cr_assert_str_eq(
        shell("cd results/sources && find checkout encodings -type f | sort | xargs").out,
        "checkout/practical/degree_to_rad.c checkout/practical/r2d.c "
        "encodings/practical/degree_to_rad.c encodings/practical/r2d.c\n");
    cr_assert_str_eq(read_text(scratch("results/sources/encodings/practical/r2d.c")),
                     solution("r2d"));
}

Test(uploads, doubtful_ones_get_a_row_and_a_flag) {
    write_archive("class/two.zip", ".zip",
                  (Entry[]){{"old/r2d.c", WRONG},
                            {"new/r2d.c", solution("r2d")},
                            {"new/degree_to_rad.c", solution("degree_to_rad")},
                            {0}});
    write_text(scratch("class/empty.zip"), "");
    write_text(scratch("class/essay/essay.pdf"), "%PDF-1.4");
    hand_in("renamed", "r2d_final", solution("r2d"));
    hand_in("one_file", "degree_to_rad",
            keep(format("%s%s", solution("degree_to_rad"), solution("r2d"))));
    hand_in_archive("whole.zip", ".zip", "degree_to_rad.c", "r2d.c");
    assert_status(
        shell(
            "head -c 300 whole.zip >class/cut.zip && mkdir class/pipe && mkfifo class/pipe/r2d.c"),
        0);
    grade(SMALL_COURSE, "class");
    const struct {
        const char *id, *flag;
        double total;
    } rows[] = {{"two", "two.zip/new/r2d.c was graded, and two.zip/old/r2d.c differs", 8},
                {"empty", "No C code was found", 0},
                {"essay", "only essay.pdf", 0},
                {"renamed", "There is no r2d.c, but there is r2d_final.c", 0},
                {"one_file", "r2d is written in degree_to_rad.c", 3},
                {"cut", "What could be read of it was used", 3},
                {"pipe", "a link or a special file", 0}};
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        assert_total(rows[i].id, rows[i].total);
        assert_contains(remarks(rows[i].id, "check"), rows[i].flag);
        assert_delivery(rows[i].id,
                        rows[i].total == 8 || equal(rows[i].id, "one_file") ? "sent" : "held");
    }
}

Test(uploads, archives_cannot_reach_out_and_bombs_are_refused) {
    const char *outside = scratch("outside.c");
    write_archive("class/escape.tar", ".tar",
                  (Entry[]){{"../../../../outside.c", "x"},
                            {outside, "x"},

                            {0}});
    assert_status(
        shell("ln -s \"$ROOT/solutions/practical/r2d.c\" . && tar -rf class/escape.tar r2d.c"), 0);
    const char *longest = keep(format("%*s", 1 << 20, solution("r2d")));
    write_archive("class/longest.zip", ".zip", (Entry[]){{"r2d.c", longest}, {0}});
    write_archive("class/long_file.zip", ".zip",
                  (Entry[]){{"r2d.c", keep(format(" %s", longest))}, {0}});
    enum { TOO_MANY = 50001 };
    Entry *many = calloc(TOO_MANY + 1, sizeof *many);
    for (size_t i = 0; many && i < TOO_MANY; i++)
        many[i] = (Entry){"x", ""};
    write_archive("class/many.tar", ".tar", many);
    free(many);
    hand_in_archive("1.zip", ".zip", "degree_to_rad.c", "r2d.c");
    assert_status(shell("zip -q 2.zip 1.zip && zip -q class/deep.zip 2.zip && zip -qj "
                        "class/deeper.zip class/deep.zip && "
                        "truncate -s 1025M huge && tar -cSf class/huge.tar huge && rm huge"),
                  0);
    grade(SMALL_COURSE, "class");
    cr_assert_str_empty(shell("find . .. -maxdepth 6 -name outside.c").out);
    assert_total("escape", 0);
    assert_total("deep", 8);
    assert_total("longest", 5);
    assert_contains(remarks("long_file", "check"), "larger than 1 MB");
    const char *const refused[][2] = {
        {"many", "50000 files"}, {"deeper", "3 levels"}, {"huge", "1024 MB unpacked"}};
    for (size_t i = 0; i < sizeof refused / sizeof *refused; i++) {
        assert_contains(remarks(refused[i][0], "check"), refused[i][1]);
        cr_assert(json_is_null(json_object_get(student(refused[i][0]), "total")));
    }
}

Test(uploads, come_from_each_layout_of_moodle) {
    const char *const separators[] = {"/", "_/", "_"};
    for (size_t i = 0; i < 3; i++) {
        const char *first = keep(format("Made Up_11_assignsubmission_file%sr2d.c", separators[i]));
        const char *second = keep(format("Made Up_12_assignsubmission_file%sr2d.c", separators[i]));
        write_archive("download.zip", ".zip",
                      (Entry[]){{first, solution("r2d")},
                                {second, WRONG},
                                {"Only Text_13_assignsubmission_onlinetext/onlinetext.html", "<p>"},
                                {0}});
        grade(SMALL_COURSE, "download.zip");
        assert_total("11", 5);
        assert_total("12", 0);
        assert_contains(remarks("13", "check"), "No C code was found");
        assert_contains(shell("unzip -Z1 results/feedback.zip").out,
                        i ? "Made Up_12_assignsubmission_file_/feedback.html\n"
                          : "Made Up_12_assignsubmission_file/feedback.html\n");
    }
    assert_status(shell("mkdir unzipped && unzip -q download.zip -d unzipped/inner"), 0);
    grade(SMALL_COURSE, "unzipped");
    assert_total("11", 5);

    Outcome cut = shell("head -c 350 download.zip >cut.zip && %s cut.zip", grader(SMALL_COURSE));
    assert_status(cut, 1);
    assert_contains(cut.err, "students may be missing");
    assert_total("11", 5);
}

Test(uploads, may_be_one_submission_or_only_look_like_canvas) {
    hand_in_archive("fern.zip", ".zip", "degree_to_rad.c", "r2d.c");
    grade(SMALL_COURSE, "fern.zip");
    assert_total("fern", 8);
    assert_status(shell("mkdir class && cp fern.zip class/fern_2031_05_lab.zip && cp fern.zip "
                        "class/moss_2031_05_lab.zip && "
                        "zip -qr class.zip class && echo x >class/notes.txt"),
                  0);
    assert_contains(grade(SMALL_COURSE, "class").out, "Nobody's upload: notes.txt");
    assert_total("moss_2031_05_lab", 8);
    grade(SMALL_COURSE, "class.zip");
    assert_total("fern_2031_05_lab", 8);
    cr_assert_not(file_exists(scratch("results/reports/fern.html")));
    hand_in("Speed", "r2d", solution("r2d"));
    hand_in("Sprig", "r2d", WRONG);
    grade(SMALL_COURSE, "class");
    assert_total("Speed", 5);
}
