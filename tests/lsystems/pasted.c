/* Systems in other programs' notations draw what was meant, or say why not. */
#include "systems.h"

#include "lab/given/random.h"
#include "lsystems/support/memory.h"

#include <ctype.h>

#define HEAD "iterations: 2\nangle: 25\naxiom: F\n"

static void expect_words(const char *const (*cases)[2], size_t count) {
    for (size_t i = 0; i < count; i++) {
        cr_expect_str_eq(word_of(cases[i][0]), cases[i][1], "%s\ngives %s", cases[i][0],
                         word_of(cases[i][0]));
        cr_expect_str_empty(complaints(cases[i][0]), "%s", complaints(cases[i][0]));
    }
}

Test(pasted, a_comment_ends_at_its_first_end) {
    const char *const cases[][2] = {{"/* A bush\n*/\naxiom: F /* one */\nF -> F+F", "F+F"},
                                    {"/*\n * A bush\n **/\naxiom: F\nF -> F+F", "F+F"},
                                    {"axiom: F\nF -> F+F /*one fork*/", "F+F"},
                                    {"axiom: F\nF -> F/*fork*/+F", "F+F"},
                                    {"axiom: F\niterations: 2/* few */\nF -> FF /**/", "FFFF"},
                                    {"axiom: F\nF -> F /*F*/ +F", "F+F"},
                                    {"axiom: F\n/*F -> G*/\nF -> FF", "FF"},
                                    {"axiom: F\nF -> F+F/*-F*/+/*A*/F", "F+F+F"},
                                    {"axiom: F\nF -> F/*F*/\n* -> F", "F/*F*/"}};
    expect_words(cases, sizeof cases / sizeof *cases);
}

Test(pasted, a_hash_is_a_width_only_in_a_word) {
    const char *const cases[][2] = {
        {"axiom: #(2)F", "#(2)F"},
        {"axiom: F(4)\nF(w) -> F(w) #(w / 2) F(1) # thinner", "F(4)#(2)F(1)"},
        {"define: wide = 3\naxiom: F\nF -> F\n  #(wide)F", "F#(3)F"},
        {"ω : #(2)F(1)\np1 : F(x) → #(sqrt(x))F(x) : 1", "#(2)#(1)F(1)"},
        {"#(c) 2020 someone\n#(1)\naxiom: F\nangle: 30 #(60)\nF -> FF # (2)", "FF"}};
    expect_words(cases, sizeof cases / sizeof *cases);
    cr_expect_str_eq(word_of("axiom: F\nF -> FF #(doubles)"), "FF");
    cr_expect_str_eq(word_of("axiom: F #(a)\nF -> FF #(2)"), "FF");
    cr_expect_str_eq(word_of("axiom: F\nF -> FF #(2) the second rule"), "FF");
}

Test(pasted, headings_separators_and_signs) {
    const char *const cases[][2] = {
        {"Axiom: FG\nProduction rules:\nF → F+G\nG → F-G", "F+GF-G"},
        {"Premise: FG\nRewriting rules\nF → F+G\nG → F-G", "F+GF-G"},
        {"Axiom: FG\nRules: (F → F+G) (G → F-G)", "F+GF-G"},
        {"Axiom: FG\nRules: (F → F+G)(G → F-G)", "F+GF-G"},
        {"Axiom: FG\nRules: {F → F+G, G → F-G}", "F+GF-G"},
        {"Axiom: FG\nRules: F → F+G G → F-G", "F+GF-G"},
        {"Axiom: FG\nF=F+G G=F-G", "F+GF-G"},
        {"Axiom: FG\nF->F+G  G->F-G", "F+GF-G"},
        {"axiom: F(1)G(2)\nF(x) -> G(x) G(x) -> F(x)", "G(1)F(2)"},
        {"axiom: F\nF -> F G->F", "FG->F"},
        {"Premise FG\nRule 1 F=F+G\nRule 2 G=F-G", "F+GF-G"},
        {"axiom = \"FG\"\nrules = {\"F\": \"F+G\", \"G\": \"F-G\"}", "F+GF-G"},
        {"axiom: FFFF\nF -(0.5)-> G\nF --0.5--> F", "FGGF"},
        {"axiom: FFFF\nF (1/2) -> G\nF 0.5 -> F", "FGGF"},
        {"axiom: F-\n-(0.5) -> +\n- (0.5) -> |", "F|"},
        {"axiom: F_l\nF_l -> F_l+F_r\nF_r -> F_l", "F_l+F_r"},
        {"axiom: F(7 % 4 + 2 * 7 % 4)", "F(5)"},
        {"leaf: D\naxiom: F∼D", "F~D"},
        {"axiom: FFFF\nF → .5 G\nF →0.5 F", "FGGF"},
        {"axiom: FFFF\nF -> [0.5] G\nF -> (50%) F", "FGGF"},
        {"axiom: FFFF\nF -> G 0.5\nF -> F : 50%", "FGGF"},
        {"axiom: F0\n0 -> 1 0\n1 -> 1 1", "F10"},
        {"Axiom: FG\nRules:\n- F → F+G\n* G → F-G", "F+GF-G"},
        {"- Axiom: `FG`\n- Rules: `F → F+G`\n- Depth: 1", "F+GG"},
        {"Axiom (ω): FG\nRules (P): F → F+G and G → F-G", "F+GF-G"},
        {"Axiom: FG\nRules: F → F+G / G → F-G", "F+GF-G"},
        {"V = {F, G, +, -}\nω = FG\nP = {F → F+G, G → F-G}", "F+GF-G"},
        {"axiom: PV\nP = {F+F}\nV = {F}", "{F+F}{F}"},
        {"axiom: F-F\n- F -> G", "FG"},
        {"axiom: FFFF\nF -> (0.5) G\nF -> (.5) H\ndraw: GH", "HGGH"}};
    expect_words(cases, sizeof cases / sizeof *cases);
}

/* Each is told of in these words. */
static const char *const SLIPS[][2] = {
    {HEAD "F -> F\"(0.5)[+F]", "`\"` scales the step"},
    {HEAD "F=F\"[+F]\"[-F]", "`\"` scales the step"},
    {HEAD "F=\"F[+F]", "`\"` scales the step"},
    {HEAD "F -> F'(.9)[+F]", "`'` scales the step in Lparser"},
    {HEAD "F -> F+30F", "a digit is a symbol"},
    {HEAD "F -> FgF", "g moves in cpfg"},
    {HEAD "F=TF", "T is a command of Houdini's"},
    {HEAD "F -> F+F | F-F", "for a choice"},
    {"axiom: F\nangle: 0.4363", "if you meant radians"},
    {"Angle=6\nAxiom=F\nF=F+F", "Fractint text"},
    {HEAD "F -> 'F+F'", "look like quotes"},
    {HEAD "F -> F#F[+F]", "this # starts a remark"},
    {HEAD "F -> F~(30)F", "turns at random"},
    {HEAD "F -> F~L", "none has that name"},
    {HEAD "F -> F@.6F", "this @ starts no command"},
    {HEAD "F -> @GsF", "@Gs is a command of cpfg's"},
    {HEAD "F -> _(0.1)F", "_ is a command of"},
    {HEAD "F -> FF : 0.3", "add `F -> F : 0.7`"},
    {"axiom: F(1,2)\nF(x,y) -> F(y,x) : 0.25", "add `F(a,b) -> F(a,b) : 0.75`"},
    {"axiom: FF\nF < F -> G : 0.3", "always applies"},
    {"axiom: F\nangle: pi/3", "write `angle: 60`"},
    {"axiom: F\ndefine: a = 2 * pi / 5\nleft_angle: a", "write `left_angle: 72`"},
    {"axiom: F+(pi / 2)F", "not radians"},
    {"axiom: F(sin(pi / 2))", "not radians"},
    {"define: a = pi / 4\naxiom: F\nF -> F+(a)F", "not radians"},
    {"axiom: A(1, pi / 4)\nA(s,t) -> B(t * 2)\nB(t) -> F&(t)F", "t:3:1: warning: an angle here"},
    {"axiom: F\nangle: Math.PI / 6", "write just the number"},
    {"axiom: F\nangle: 0.5 rad", "write just the number"},
    {"axiom: F\nangle: 1.047", "write `angle: 60`"},
    {"/* a plant */\n3\n30 /* angle */\n10\nF\nF=F[+F]F\n@", "Lparser"},
    {HEAD "F -> >F<", "do not scale the step"},
    {HEAD "F -> Ft(0.2)F", "t is a command of"},
    {HEAD "F -> F?F", "? is a command of"},
    {HEAD "F -> F$(0,1,0)F", "they do nothing here"},
    {HEAD "F=F;+F", "changes the angle"},
    {"axiom: F(7)\nF(x) : 0 < x < 5 -> F(1)", "join two comparisons"},
    {"Angle 8\nAxiom F\nF=F+F", "Fractint text"},
    {"# a plant\n3\n30 # angle\n10\nF\nF=F[+F]F\n@", "Lparser"},
    {"start: F {the first word}", "braces make a polygon"},
    {HEAD "F -> FF doubles", "read as a symbol"},
    {"axiom: F(0)F(1)\nF(s) : s >= 3 -> G\nF(a) < F(s) : s > 0 -> F(s + 1)",
     "t:2:1: warning: where both fit, the rule in line 3 hides this one"},
    {"axiom: F\nlength factor = 1.4", "here > and < roll"},
    {"axiom: F\nmaximum depth: 4", "for the number of generations"},
    {"axiom: F\nline colour 2: 4", "`define: line_colour_2 = ...`"},
    {"axiom: F(size)", "`define: size = ...`"},
    {"organ: K box\naxiom: F~K(1)\nK(s) -> K(2 * s)", "occurs only within a command"},
    {"organ: K box\naxiom: FK", "no organ is placed"},
    {"forest: fern\ntrees: 1\nangle: 20", "`angle` has no effect on a forest"},
    {"forest: fern\ntrees: 1\nF -> FF", "rules have no effect"},
    {"axiom: F\ntrees: 3", "no effect without `forest`"},
    {"axiom: F\norgan: Leaf", "as in"},
    {"axiom: F\nprune: hedge", "as in"},
    {"axiom: F\nstump: ab", "as in"},
    {"axiom: F\ndefine: 3", "as in"},
    {"axiom: A\ndecomposition:\nA -> A", "add a limit"},
    {"axiom:", "as in"},
    {"F -> FF", "such as"}};

Test(pasted, what_would_be_misread_is_told) {
    for (size_t i = 0; i < sizeof SLIPS / sizeof *SLIPS; i++)
        assert_contains(complaints(SLIPS[i][0]), SLIPS[i][1]);
}

Test(pasted, what_is_right_is_left_in_peace) {
    const char *const texts[] = {
        "axiom: F\n\"F\" -> \"F+F\"",
        "axiom: F\nF -> FF : 1",
        "axiom: F(pi)+(x)F(1)\ndefine: x = 3",
        "axiom: F+(0.5 * 180 / pi)F",
        "define: r = 2 * pi\naxiom: F(r)+(360 / r)F(cos(30) * pi)",
        "axiom: F(1)\nF(x) : (x > 0) == (x < 5) && x < 9 -> F(1)",
        "angle 25\naxiom F\nF -> FF",
        "axiom: F(0)F(1)\nF(s) : s >= 3 -> F(0)\nF(a) < F(s) : s < 3 -> F(s + 1)",
        "axiom: F(0)F(1)\nF(a) < F(s) : s > 0 -> F(s + 1)\nF(s) : s >= 3 -> F(0)",
        "axiom: F@\n@ -> F@",
        "axiom: F abe\na -> b\nb -> e"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        cr_expect_str_empty(complaints(texts[i]), "%s", complaints(texts[i]));
}

/* A system in which the remedy stands where it belongs, or NULL if what is quoted is a mere name or
 * sign. */
static const char *system_with(const char *quoted) {
    const char *dots = strstr(quoted, "...");
    const char *remedy =
        dots ? keep(format("%.*s1%s", (int)(dots - quoted), quoted, dots + 3)) : quoted;
    const char *colon = strchr(remedy, ':');
    if (strstr(remedy, " -> ") || (colon && colon[1] && islower((unsigned char)*remedy)))
        return keep(format(
            "%s%s\n%s", starts_with(remedy, "points") ? "organ: P patch\n" : "",
            starts_with(remedy, "points") ? times_over(keep(format("%s\n", remedy)), 4) : remedy,
            starts_with(remedy, "axiom") ? "" : "axiom: F?P(0,0,0)"));
    return strchr("@#!&?+'", *remedy) && remedy[1] && strchr(remedy, '(')
               ? keep(format("axiom: F%sF", remedy))
               : NULL;
}

/* Returns how many remedies it has tried. */
static size_t try_remedies(const char *text) {
    static const char *const leads[] = {"write `",   "written `", "add `",  "as in `",
                                        "such as `", "put `",     " and `", " or `"};
    List lines = {0};
    size_t tried = 0;
    list_add_split(&lines, complaints(text), "\n");
    for (size_t i = 0; i < lines.count; i++) {
        for (size_t k = 0; lines.items[i][0] == 't' && k < sizeof leads / sizeof *leads; k++) {
            for (const char *at = lines.items[i]; (at = strstr(at, leads[k]));) {
                at += strlen(leads[k]);
                const char *system = system_with(keep(copy_bytes(at, strcspn(at, "`"))));
                tried += system != NULL;
                cr_assert(!system || is_read(system), "%s\nis told: %s\nbut %s\ngets: %s", text,
                          lines.items[i], system, complaints(system));
            }
        }
    }
    list_free(&lines);
    return tried;
}

/* The slips as they are, and each with a few characters changed at random. */
Test(pasted, every_remedy_is_itself_accepted) {
    static const char typed[] = " :=.,;()#*/-_1aFé";
    Random random = {15};
    size_t tried = 0;
    for (size_t i = 0; i < 30 * (sizeof SLIPS / sizeof *SLIPS); i++) {
        Text text = {0};
        text_add(&text, SLIPS[i / 30][0]);
        for (size_t change = 0; change < i % 30 % 4 + (i % 30 > 0) && text.length; change++) {
            size_t which = random_bits(&random) % (sizeof typed - 2);
            text_splice(&text, random_bits(&random) % text.length, random_bits(&random) % 2,
                        typed + which, which == sizeof typed - 3 ? 2 : 1);
        }
        tried += try_remedies(keep(text_take(&text)));
    }
    cr_expect_gt(tried, 300);
}
