/* The parts of feedback that can be tried on text alone. The reports are made up, in the wording of
 * each system. */
#include "tests/support/scratch.h"

#include "grader/core/catalog/causes.h"
#include "grader/core/compiler/includes.h"
#include "grader/core/explain/crash.h"
#include "grader/core/explain/unset.h"
#include "grader/core/source/edits.h"
#include "grader/core/source/labels.h"

#include <criterion/criterion.h>
#include <string.h>

static Crash read_crash(const char *report) {
    Crash crash = crash_read(report, "libwork.so", 0);
    crash.sentence.bytes = (char *)keep(text_take(&crash.sentence));
    return crash;
}

Test(explain, reads_an_overflow_as_apple_words_it) {
    Crash crash = read_crash(
        "ERROR: AddressSanitizer: heap-buffer-overflow on address 0x6020000000f2 at pc 0x1 bp 0x2\n"
        "WRITE of size 1 at 0x6020000000f2 thread T0\n"
        "    #0 0x104a3bf10 in derivation+0x34 (/a/libwork.so/libwork.so:arm64+0x3f10)\n"
        "    #1 0x1048c1000 in derive+0x10 (/a/derivation:arm64+0x100001000)\n\n"
        "0x6020000000f2 is located 0 bytes after 2-byte region [0x6020000000f0,0x6020000000f2)\n"
        "allocated by thread T0 here:\n"
        "    #0 0x10520f244 in wrap_malloc+0x94 "
        "(libclang_rt.asan_osx_dynamic.dylib:arm64e+0x53244)\n"
        "    #1 0x104a3be00  (libwork.so:arm64+0x3e00)\n");
    assert_contains(crash.sentence.bytes, "wrote byte 2 of a block that has only 2 bytes");
    cr_assert(crash.at.count == 1 && crash.at.offsets[0] == 0x3f10);
    cr_assert(crash.allocated.count == 1 && crash.allocated.offsets[0] == 0x3e00);
}

Test(explain, reads_a_failed_assertion_of_either_library) {
    const char *const reports[] = {
        "a: lab/practical/r2d.c:4: r2d: Assertion `degrees > 0' failed.\nAddressSanitizer: ABRT",
        "Assertion failed: (degrees > 0), function r2d, file r2d.c, line 4.\nAddressSanitizer: "
        "ABRT"};
    for (size_t i = 0; i < 2; i++)
        assert_contains(read_crash(reports[i]).sentence.bytes, "assert()s failed");
}

static const char *with_unset_named(const char *text) {
    Text named = {0};
    name_unset_values(&named, text);
    return keep(text_take(&named));
}

Test(explain, names_the_fills_of_both_compilers_and_nothing_else) {
    cr_assert_str_eq(with_unset_named("(-5.31e+303, 2) depth -16843009, 18374403900871474944"),
                     "(" NEVER_SET ", 2) depth " NEVER_SET ", " NEVER_SET);
    cr_assert_str_eq(with_unset_named("0xaaaaaaaaaaaaaaaa -1431655766"), NEVER_SET " " NEVER_SET);
    const char *ordinary =
        "inf nan 1e+20 18446744073709551615 12200160415121876738 -1 0.4278124286";
    cr_assert_str_eq(with_unset_named(ordinary), ordinary);
}

static Cause cause_for(const char *words, const Behaviour *failures, size_t count) {
    Cause cause = {"f", (char *)words, {0}};
    for (size_t i = 0; i < count; i++)
        list_take(&cause.predictions, behaviour_text(failures[i]));
    return cause;
}

static const char *match(Cause *known, size_t known_count, const Behaviour *failures,
                         size_t count) {
    unsigned evidence;
    const Cause *cause =
        causes_match(&(Causes){known, known_count}, "f", failures, count, &evidence);
    return cause ? cause->words : "none";
}

Test(explain, names_a_cause_only_with_evidence) {
    const Behaviour a = {"a", 1ULL << 40, 1}, b = {"b", 2ULL << 40, 1}, c = {"c", 3ULL << 40, 1};
    const Behaviour other_a = {"a", 4ULL << 40, 1}, other_c = {"c", 5ULL << 40, 1};
    Cause known[] = {cause_for("two", (Behaviour[]){a, b}, 2),
                     cause_for("twin", (Behaviour[]){a, b}, 2),
                     cause_for("three", (Behaviour[]){a, b, c}, 3), cause_for("one", &a, 1)};
    cr_expect_str_eq(match(known, 1, (Behaviour[]){a, b}, 2), "two");
    cr_expect_str_eq(match(known, 2, (Behaviour[]){a, b}, 2), "none", "a tie");
    cr_expect_str_eq(match(known, 4, (Behaviour[]){a, b, c}, 3), "three");
    cr_expect_str_eq(match(known + 3, 1, &a, 1), "none", "one call is no evidence");
    cr_expect_str_eq(match(known + 2, 1, (Behaviour[]){a, b}, 2), "none", "it passes test c");
    cr_expect_str_eq(match(known, 4, (Behaviour[]){a, b, other_c}, 3), "none", "too little of it");
    cr_expect_str_eq(match(known, 4, (Behaviour[]){other_a, b, c}, 3), "none", "not the one shown");
    for (size_t i = 0; i < 4; i++)
        list_free(&known[i].predictions);
}

static const char *edited_lines(const char *source, EditKind kind) {
    Edits edits = edits_of(source);
    Text all = {0};
    for (size_t i = 0; i < edits.count; i++)
        if (edits.items[i].kind == kind)
            text_printf(&all, "%s\n", strchr(keep(edit_apply(source, &edits.items[i])), '{'));
    edits_free(&edits);
    return keep(text_take(&all));
}

Test(edits, keep_to_types_and_to_code) {
    const char *source = "int f(int a,char*s,size_t b){/* a<b */return a<g(\"a\",s);}";
    cr_assert_str_eq(edited_lines(source, EDIT_NAME), "{/* a<b */return b<g(\"a\",s);}\n");
    cr_assert_str_eq(edited_lines(source, EDIT_OPERATOR), "{/* a<b */return a<=g(\"a\",s);}\n");
    cr_assert_str_eq(edited_lines(source, EDIT_ORDER), "{/* a<b */return a<g(s,\"a\");}\n");
    const char *other = "void f(int n){if(n&&g(n||1))f(n--);}";
    cr_assert_str_eq(edited_lines(other, EDIT_STEP), "{if(n&&g(n||1))f(n - 1);}\n");
    cr_assert_str_eq(edited_lines(other, EDIT_CONDITION),
                     "{if(n)f(n--);}\n{if(0)f(n--);}\n{if(n&&g(n))f(n--);}\n");
    cr_assert_str_eq(edited_lines("void f(void){int i=1;if(i)i++;}", EDIT_DROP),
                     "{int i=1;if(i);}\n");
}

Test(edits, stay_within_a_function_however_the_file_is_cut) {
    const char *whole = read_text("solutions/practical/axiom_to_line2d.c");
    for (size_t cut = 0; cut < strlen(whole); cut += 7) {
        const char *source = keep(format("%.*s%s", (int)cut, whole, whole + cut + 1));
        Edits edits = edits_of(source);
        for (const Edit *edit = edits.items; edit && edit < edits.items + edits.count; edit++)
            if (edit->body_start >= edit->start || edit->start > edit->end ||
                edit->end > edit->body_end)
                cr_assert_fail("%s", source);
        edits_free(&edits);
    }
}

Test(dialect, pads_labels_and_nothing_else) {
    cr_assert_str_eq(keep(labels_padded("switch (c) { case ':': case 'G': int x; default: }\n"
                                        "done: /* a: b */ }")),
                     "switch (c) { case ':': case 'G':; int x; default:; }\ndone:; /* a: b */ }");
    cr_assert_null(
        labels_padded("struct s { unsigned a : 3; int : 2; }; x = a ? b : c; s = \"k: v\";"));
}

Test(dialect, reads_the_compilers_list_of_includes) {
    List paths = includes_parse("object: a.c my\\ pi.h \\\n  b$$.h\n");
    cr_assert_str_eq(keep(list_join(&paths, "|")), "a.c|my pi.h|b$.h");
    list_free(&paths);
}
