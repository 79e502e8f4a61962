#include "errors.h"

#include "braces.h"
#include "diagnostic.h"
#include "grader/core/catalog/stub.h"
#include "lsystems/support/files.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH = 94 };

typedef enum { SHOW_LINE, SHOW_LINE_BEFORE, SHOW_BRACES } Showing;

typedef struct {
    const char *signs; /* gcc's and clang's phrases, between | */
    const char *words; /* @ is what the message quotes first */
    Showing showing;
} Kind;

/* The first that fits applies. */
static const Kind KINDS[] = {
    {"at end of input|expected '}'$|invalid storage class for function",
     "A closing brace `}` is missing. The compiler notices that only further on.", SHOW_BRACES},
    {"function definition is not allowed here",
     "A function starts inside another one. Either a closing brace `}` is missing before it, or it "
     "is a nested function, which only gcc takes: move it out.",
     SHOW_BRACES},
    {"extraneous closing brace|expected identifier or '('",
     "This stands outside any function. There may be a closing brace `}` too many before it, or a "
     "`;` between a function's head and its `{`.",
     SHOW_BRACES},
    {"is a pointer; did you mean to use '->'",
     "This is a pointer, so its members are reached with `->`, not with a dot.", SHOW_LINE},
    {"invalid type argument of '->'|is not a pointer; did you mean to use '.'",
     "This is a struct and no pointer, so its members are reached with a dot, not with `->`.",
     SHOW_LINE},
    {"expected ';'|expected ',' or ';'|expected '=', ',', ';'|expected ':', ',', ';'",
     "A semicolon `;` is missing, in the marked line or at the end of the one before.",
     SHOW_LINE_BEFORE},
    {"'nullptr'", "`nullptr` is newer than the C of this lab. Write NULL.", SHOW_LINE},
    {"'PI' undeclared|identifier 'PI'|'pi' undeclared|identifier 'pi'",
     "C has no @. <math.h> calls it M_PI.", SHOW_LINE},
    {"undeclared (first use|undeclared here|use of undeclared identifier",
     "@ is not declared here. Check its spelling. A variable exists only from its declaration to "
     "the end of that { } block or `for` loop.",
     SHOW_LINE},
    {"unknown type name|must use 'struct' tag|storage size of|incomplete type",
     "This type is not known here. Check its spelling and its capitals, that it is defined further "
     "up, and that the file includes the set's header.",
     SHOW_LINE},
    {"has no member named|no member named",
     "The struct has no member of this name. The headers in lab/given/ list its members.",
     SHOW_LINE},
    {"in something not a structure|is not a structure or union",
     "What stands before the dot or the `->` is no struct, so it has no members.", SHOW_LINE},
    {"too few arguments|too many arguments",
     "This call has the wrong number of arguments. Compare it with the function's declaration.",
     SHOW_LINE},
    {"when returning type|from a function with incompatible result type",
     "This returns another type than the function declares. A struct cannot be NULL or a number: "
     "an empty one is written like (Matrix){0}.",
     SHOW_LINE},
    {"incompatible type for argument|to parameter of incompatible type",
     "An argument has the wrong type. Compare the call with the function's declaration: the order, "
     "and which arguments are pointers.",
     SHOW_LINE},
    {"incompatible types when|incompatible type '|invalid initializer",
     "The two sides of this `=` have different types, and C does not convert between them.",
     SHOW_LINE},
    {"invalid operands|wrong type argument to unary|invalid argument type",
     "This operator does not work on these types. C has no arithmetic on structs or strings, `%` "
     "and `^` are for integers, and a power is written pow(a, b).",
     SHOW_LINE},
    {"subscripted value is",
     "What stands before the [ ] is no array. The numbers of a Matrix or a "
     "Vector are in its member `at`.",
     SHOW_LINE},
    {"array subscript is not an integer",
     "An index must be an integer or a char: not a double, and not a string.", SHOW_LINE},
    {"read-only|const-qualified type",
     "This changes something that is `const`. It belongs to the caller: write to a copy.",
     SHOW_LINE},
    {"expression with array type|array type '",
     "An array cannot be assigned as a whole. Set its elements one by one.", SHOW_LINE},
    {"lvalue required|expression is not assignable",
     "What stands on the left of this `=` is no variable. To compare, write ==.", SHOW_LINE},
    {"follows non-static declaration",
     "@ is `static` here, but it was declared or called before without that. An exercise's "
     "function "
     "is never static, and a helper must stand above its first call.",
     SHOW_LINE},
    {"conflicting types for",
     "@ has another type here than where it was declared or first called. A helper must stand "
     "above its first call.",
     SHOW_LINE},
    {"redefinition of|redeclaration of|redeclared as",
     "@ is declared twice. Is the stub still there, or a second declaration in the same block? "
     "Each "
     "`case` can have a { } block of its own.",
     SHOW_LINE},
    {"No such file or directory|file not found",
     "This file does not exist. Check the spelling and the capitals of its name.", SHOW_LINE},
    {"missing terminating", "A quote is opened here and never closed.", SHOW_LINE},
    {"unterminated comment|unterminated /*", "A comment starts here and has no `*/`.", SHOW_LINE},
    {"case label does not reduce|integer constant expression|switch quantity not|statement "
     "requires "
     "expression of integer",
     "A switch works on integers and chars. A char has single quotes: case 'F':", SHOW_LINE},
    {"duplicate case value", "Two cases of this switch have the same value.", SHOW_LINE},
    {"'else' without a previous 'if'",
     "This `else` has no `if`. Is there a `;` after the condition, or are the { } round several "
     "statements missing?",
     SHOW_LINE_BEFORE},
    {"variable-sized object may not be initialized",
     "An array whose size is not a constant cannot be given values with `=`.", SHOW_LINE},
    {"initializer element is not", "A global or static variable can only start with a constant.",
     SHOW_LINE},
    {"called object",
     "What stands before these ( ) is no function. Is a `*` missing, or does a "
     "variable hide a function of the same name?",
     SHOW_LINE_BEFORE},
    {"expected ')'|expected ']'|expected statement before ')'|extraneous ')'",
     "The ( ) or [ ] here do not pair up, or an operator or a comma is missing between them.",
     SHOW_LINE},
    {"expected expression before '{'",
     "Values in { } need their type in front, except in a declaration: (Point2){x, y}.", SHOW_LINE},
    {"expected expression",
     "A value is missing here. Values in { } need their type in front, as in "
     "(Point2){x, y}, and a call names no types.",
     SHOW_LINE},
};

static void add_prose(Text *out, char *prose) {
    text_add_wrapped(out, prose, 0, WIDTH);
    free(prose);
}

static bool is_utf16(const Text *text) {
    return text->length >= 2 &&
           (starts_with(text->bytes, "\xff\xfe") || starts_with(text->bytes, "\xfe\xff") ||
            memchr(text->bytes, '\0', text->length < 8 ? text->length : 8));
}

/* What is wrong with the line at a glance, outside its comments and quotes. NULL if nothing. */
static const char *describe_line(Place place) {
    char *code = source_code_only(text_string(&place.file->text));
    char *line = source_line(code, place.line);
    const char *words = NULL;
    for (const char *letter = line; *letter; letter++)
        if ((unsigned char)*letter > 127)
            words = "This line has a character that C does not know, such as a typographic dash or "
                    "an invisible space from a pasted text. Type the line again.";
    if (has_sign(line, "\xe2\x80\x98|\xe2\x80\x99|\xe2\x80\x9c|\xe2\x80\x9d|\x91|\x92|\x93|\x94") &&
        !has_sign(line, "\xe2\x80\x93|\xe2\x80\x94|\xe2\x88\x92"))
        words = "This line has typographic quotes, as a word processor or a PDF makes them. Type "
                "them again as the plain ' or \".";
    if (starts_with(trim(line), "#define") && ends_with(trim(line), ";"))
        words = "This #define ends in a `;`, which is copied into every place where the name is "
                "used. Leave it out.";
    free(line);
    free(code);
    return words;
}

static bool explain_signature(Text *out, const Compilation *compilation, Diagnostic *error) {
    const Exercise *owner = catalog_owner(compilation->catalog, error->name);
    char *declared = owner && strstr(error->message, "conflicting types")
                         ? stub_declaration(compilation->root, owner, error->name)
                         : NULL;
    if (!declared)
        return false;
    const Exercise *own = catalog_find(compilation->catalog, path_name(compilation->file->path));
    if (own && own != owner) {
        add_prose(out,
                  format("`%s` is the name of another exercise's function. This file must define "
                         "`%s`, and a helper needs a name of its own.\n",
                         error->name, own->functions.items[0]));
    } else {
        add_prose(out,
                  format("The signature of `%s` was changed. The tests call it as %s.h declares "
                         "it, so its types must be exactly these:\n",
                         error->name, owner->set->name));
        text_printf(out, "    %s\n", declared);
    }
    error->note = (Place){0};
    error->message[strcspn(error->message, ";")] = '\0';
    diagnostic_explain(out, error, "", 0);
    free(declared);
    return true;
}

static unsigned lines_to_code_before(Place place) {
    char *code = source_code_only(text_string(&place.file->text));
    unsigned before = 0;
    for (bool blank = true; blank && before < 4 && before + 1 < place.line;) {
        char *line = source_line(code, place.line - ++before);
        blank = !*trim(line);
        free(line);
    }
    free(code);
    return before;
}

static void explain_by_kind(Text *out, Diagnostic *error) {
    char *message = format("%s$", error->message);
    const Kind *kind = KINDS, *end = KINDS + sizeof KINDS / sizeof *KINDS;
    while (kind < end && !has_sign(message, kind->signs))
        kind++;
    free(message);
    Showing showing = kind < end && error->place.file ? kind->showing : SHOW_LINE;
    if (!has_sign(error->message, "redefinition|redeclar|conflicting|duplicate|non-static"))
        error->note = (Place){0};
    diagnostic_explain(out, error, kind < end ? kind->words : "",
                       showing == SHOW_LINE_BEFORE ? lines_to_code_before(error->place) : 0);
    if (showing == SHOW_BRACES)
        explain_braces(out, error->place.file);
}

void explain_compile_error(Text *out, const Compilation *compilation) {
    if (is_utf16(&compilation->file->text)) {
        add_prose(out,
                  format("%s is saved as UTF-16, which the compiler cannot read. Save it as "
                         "UTF-8: most editors offer that in Save As, or in their status bar.\n",
                         compilation->file->path));
        return;
    }
    Diagnostics all = diagnostics_read(compilation->printed, compilation->sources);
    size_t first = 0;
    while (first < all.count && !all.items[first].is_error)
        first++;
    Diagnostic *error = first < all.count ? &all.items[first] : NULL;
    const char *plain = error && error->place.file ? describe_line(error->place) : NULL;
    if (!error || !error->place.file)
        text_printf(out, "The compiler refuses %s.\n", compilation->file->path);
    if (!error)
        text_printf(out, "%.600s", compilation->printed);
    else if (plain)
        diagnostic_explain(out, error, plain, 0);
    else if (!explain_signature(out, compilation, error))
        explain_by_kind(out, error);
    diagnostics_free(&all);
}

static char *nearest_function(const Catalog *catalog, const char *symbol) {
    List known = {0};
    for (size_t i = 0; i < catalog->count; i++)
        list_add_all(&known, &catalog->exercises[i].functions);
    list_add_split(&known, "lines2d_push lines3d_push strlen strcpy strcat malloc realloc", " ");
    const char *nearest = list_nearest(&known, symbol);
    char *advice = nearest ? format(" Did you mean `%s`?", nearest) : format("%s", "");
    list_free(&known);
    return advice;
}

void explain_undefined(Text *out, const Compilation *compilation, const char *symbol) {
    char *code = source_code_only(text_string(&compilation->file->text));
    const char *use = source_find_name(code, symbol);
    Place place = {use ? compilation->file : NULL,
                   use ? source_line_at(code, (size_t)(use - code)) : 0};
    char *line = source_line(code, place.line),
         *nearest = nearest_function(compilation->catalog, symbol);
    if (use && source_find_name(line, "inline"))
        add_prose(out,
                  format("`%s` is `inline` but not `static`. In C such a function gets no code "
                         "of its own to call. Write `static inline`, or just `static`.\n",
                         symbol));
    else
        add_prose(out, format("`%s` is used here, but no working file defines it. Check its "
                              "spelling, and that it is not `static` in another file.%s\n",
                              symbol, nearest));
    text_printf(out, use ? "%s:%u\n" : "%s\n", compilation->file->path, place.line);
    excerpt_add(out, place, 0, NULL, 0);
    free(nearest);
    free(line);
    free(code);
}
