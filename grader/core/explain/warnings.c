#include "warnings.h"

#include "diagnostic.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *flags; /* gcc's and clang's, with a space on both sides of each */
    const char *signs; /* phrases of which the message has one, or NULL for any message */
    Rank rank;
    const char *words; /* @ is what the message quotes first */
} Kind;

static const char ALWAYS[] = "This condition is always true, or always false, whatever the input.";
static const char UNSET[] = "@ is read, but it was never set. A local variable starts out as "
                            "garbage, not as zero.";

/* The first that fits applies, and within a rank the earlier ones say more. */
static const Kind KINDS[] = {
    {" unused-result ", "realloc|reallocarray", RANK_SERIOUS,
     "The result of realloc is thrown away. realloc may move the block, and then only the pointer "
     "that it returns is valid."},
    {" unused-result unused-value ", "scanf|fgets|'system'|fread|'write'", RANK_HARMLESS, ""},
    {" unused-result ", NULL, RANK_SERIOUS,
     "The result of this call is thrown away. The function does not change its arguments: it "
     "returns a new value, which you have to store."},
    {" return-local-addr return-stack-address ", NULL, RANK_SERIOUS,
     "This returns the address of a local variable, which ends when the function does. What must "
     "outlive the call has to come from malloc."},
    {" uninitialized sometimes-uninitialized ", NULL, RANK_SERIOUS, UNSET},
    {" int-conversion ", "pointer from integer|integer to pointer", RANK_SERIOUS,
     "A char or an integer is used where a pointer is needed. A string is a pointer to chars that "
     "end in '\\0'; one char is only a number."},
    {" int-conversion ", NULL, RANK_SERIOUS,
     "A pointer is used where a char or a number is needed. \"F\" is a string, 'F' is a char, and "
     "s[0] is the first char of the string s."},
    {" incompatible-pointer-types ", "**", RANK_SERIOUS,
     "This pointer has an incompatible type: one * too many or too few. A parameter such as "
     "`rules` "
     "or `out` is a pointer already, so pass it on as it is, with no &."},
    {" incompatible-pointer-types ", NULL, RANK_SERIOUS,
     "This pointer has an incompatible type, so what it points to will be read as something else."},
    {NULL,
     "comparison between pointer and integer|comparison with string literal|against a string "
     "literal",
     RANK_SERIOUS,
     "This compares a pointer, not the characters that it points to. A char has single quotes, "
     "'F', "
     "and strings are compared with strcmp."},
    {" pointer-compare ", NULL, RANK_SERIOUS,
     "This compares a pointer with '\\0', which only asks whether the pointer is NULL. The char "
     "that it points to is *pointer."},
    {" logical-op constant-logical-operand ", "'or' applied|'||' with constant", RANK_SERIOUS,
     "This condition is always true. Each side of || needs a comparison of its own: "
     "c == 'F' || c == 'G'."},
    {" logical-op constant-logical-operand tautological-overlap-compare tautological-compare "
     "bool-compare ",
     NULL, RANK_SERIOUS, ALWAYS},
    {" type-limits tautological-unsigned-zero-compare ", "always true", RANK_SERIOUS,
     "This comparison is always true. An unsigned number, such as a size_t, is never below 0: it "
     "wraps round to a huge one. And no number exceeds the greatest of its type."},
    {" parentheses ", "assignment used as truth|assignment as a condition", RANK_SERIOUS,
     "This condition assigns with =. To compare, write ==."},
    {" implicit-fallthrough ", NULL, RANK_SERIOUS,
     "There is no `break` after this case, so the code falls through and carries out the next case "
     "as well."},
    {" absolute-value ", "floating", RANK_SERIOUS,
     "abs is for integers, and cuts off the fraction. For a double, use fabs."},
    {" empty-body ", NULL, RANK_SERIOUS,
     "The ; straight after this condition is its whole body, so what follows does not depend on "
     "it."},
    {" misleading-indentation ", NULL, RANK_SERIOUS,
     "The indentation misleads. Without { }, only the one statement after the condition belongs to "
     "it, and a lone ; counts as that statement."},
    {" unused-value unused-comparison ", NULL, RANK_SERIOUS,
     "This works out a value and does nothing with it. To store one, write = or +=. And *p++ moves "
     "the pointer, while (*p)++ counts."},
    {" sizeof-pointer-memaccess sizeof-pointer-div sizeof-array-argument ", NULL, RANK_SERIOUS,
     "sizeof of a pointer is the size of the pointer itself, not of what it points to."},
    {" use-after-free ", NULL, RANK_SERIOUS,
     "@ is used after its block was freed, or moved by realloc."},
    {" free-nonheap-object infinite-recursion array-bounds stringop-overflow "
     "div-by-zero division-by-zero multichar nonnull switch-outside-range ",
     NULL, RANK_SERIOUS, ""},
    {" return-type return-mismatch ", NULL, RANK_SERIOUS,
     "This function can reach its end with no `return` of a value. The caller then gets garbage."},
    {" shadow ", NULL, RANK_DOUBTFUL,
     "This declares a second variable, which hides the first of that name to the end of the block. "
     "The first keeps its old value. To change that one, leave out the type."},
    {" type-limits tautological-unsigned-zero-compare tautological-constant-out-of-range-compare "
     "address tautological-pointer-compare duplicated-cond ",
     NULL, RANK_DOUBTFUL, ALWAYS},
    {" maybe-uninitialized ", NULL, RANK_DOUBTFUL, UNSET},
    {" float-conversion implicit-float-conversion ", "long double", RANK_HARMLESS, ""},
    {" float-conversion implicit-float-conversion literal-conversion ", NULL, RANK_DOUBTFUL,
     "A double is stored here in a type that cannot hold all of it."},
    {" unused-parameter unused-but-set-parameter ", NULL, RANK_DOUBTFUL,
     "Your function never uses the value of @."},
    {" unused-variable unused-but-set-variable ", NULL, RANK_DOUBTFUL,
     "The value of @ is never used."},
};

enum { KIND_COUNT = sizeof KINDS / sizeof *KINDS };

static size_t kind_of(const Diagnostic *warning) {
    char *flag = format(" %s ", warning->flag);
    char *message = format("%s\n%s", warning->message, warning->notes);
    size_t i = 0;
    while (i < KIND_COUNT && !((!KINDS[i].flags || strstr(KINDS[i].flags, flag)) &&
                               (!KINDS[i].signs || has_sign(message, KINDS[i].signs))))
        i++;
    free(message);
    free(flag);
    return i;
}

static bool is_in_main(Place place) {
    char *code = source_code_only(text_string(&place.file->text));
    const char *start = source_find_name(code, "main"), *end = start ? strchr(start, '{') : NULL;
    for (int open = 0; end && *end && (open += (*end == '{') - (*end == '}')) > 0;)
        end++;
    bool inside = end && place.line >= source_line_at(code, (size_t)(start - code)) &&
                  place.line <= source_line_at(code, (size_t)(end - code));
    free(code);
    return inside;
}

/* gcc has no warning for `c == 'F' || 'G'`, so this adds one in clang's words. */
static void add_constant_operands(Text *printed, const SourceFile *file) {
    char *code = source_code_only(text_string(&file->text));
    for (const char *at = code; (at = strstr(at, "||")); at += 2) {
        const char *quote = at + 2 + strspn(at + 2, " \t\r\n");
        const char *end = *quote == '\'' ? strchr(quote + 1, '\'') : NULL;
        if (end && strchr(")|&?:;", end[1 + strspn(end + 1, " \t\r\n")]))
            text_printf(printed,
                        "%s:%u:1: warning: use of logical '||' with constant operand "
                        "[-Wconstant-logical-operand]\n",
                        file->path, source_line_at(code, (size_t)(quote - code)));
    }
    free(code);
}

void warnings_rank(Warning *worst, const Unit *unit, const Sources *sources) {
    Text printed = {0};
    const SourceFile *file = sources_find(sources, unit->source);
    text_add(&printed, text_string(&unit->messages));
    if (file)
        add_constant_operands(&printed, file);
    Diagnostics all = diagnostics_read(text_string(&printed), sources);
    text_free(&printed);
    const Diagnostic *best = NULL;
    Rank best_rank = worst->rank;
    size_t best_kind = 0;
    for (size_t i = 0; i < all.count; i++) {
        const Diagnostic *warning = &all.items[i];
        size_t kind = kind_of(warning);
        Rank rank = kind == KIND_COUNT || !warning->place.file || is_in_main(warning->place)
                        ? RANK_HARMLESS
                        : KINDS[kind].rank;
        if (rank > best_rank || (best && rank == best_rank && kind < best_kind)) {
            best = warning;
            best_rank = rank;
            best_kind = kind;
        }
    }
    if (best) {
        worst->rank = best_rank;
        text_clear(&worst->words);
        diagnostic_explain(&worst->words, best,
                           best_kind < KIND_COUNT ? KINDS[best_kind].words : "", 0);
    }
    diagnostics_free(&all);
}
