#include "page.h"

#include "lsystems/support/escape.h"

/* The colours stay apart for the common kinds of colour blindness, and never stand alone. */
static const char *const STYLE[] = {
    ":root{color-scheme:light dark;--paper:#f7f6f1;--card:#fff;--ink:#1f2a24;--soft:#5c6a62;"
    "--line:#e2e1d7;--good:#23734d;--part:#96600a;--bad:#b3362b;--idle:#69736d;--warn:#fdf3dc;"
    "--fill:#3f9468;--amber:#e3a936}",
    "@media screen and (prefers-color-scheme:dark){:root{--paper:#141917;--card:#1d2421;"
    "--ink:#e6ebe7;--soft:#9fada5;--line:#313b36;--good:#72cc9c;--part:#e5b458;--bad:#f28b80;"
    "--idle:#98a39c;--warn:#342c18}}",
    "*{box-sizing:border-box}",
    "body{margin:0;background:var(--paper);color:var(--ink);font:16px/1.5 system-ui,sans-serif}",
    "main{max-width:62rem;margin:auto;padding:2.5rem 1.25rem 4rem}",
    "header{display:flex;flex-wrap:wrap;gap:1rem "
    "2rem;justify-content:space-between;align-items:end}",
    "h1,.score b,.tiles b{font-family:Georgia,serif;font-weight:400;line-height:1.15}",
    "h1{font-size:2.3rem;margin:.2rem 0}h2{font-size:1.2rem;margin:2.5rem 0 .75rem}",
    "h3{font-size:1rem;margin:0;display:flex;flex-wrap:wrap;gap:.25rem "
    ".75rem;align-items:baseline}",
    "h3 .points{margin-left:auto;font-weight:400}h1,li,td,h3{overflow-wrap:anywhere}",
    "p{margin:.6rem 0}header p{margin:0}a{color:inherit;text-decoration-color:var(--fill)}",
    ".course{color:var(--good);font-size:.8rem;font-weight:600;letter-spacing:.08em;text-transform:"
    "uppercase}",
    ".soft,figcaption,th,footer{color:var(--soft)}footer{margin-top:3rem;font-size:.85rem}",
    ".score{min-width:13rem;text-align:right}.score b{font-size:3.4rem}",
    ".card{background:var(--card);border:1px solid var(--line);border-radius:10px;"
    "padding:1rem 1.25rem;margin:0 0 1rem;overflow-x:auto;break-inside:avoid}",
    "table{width:100%;border-collapse:collapse;font-variant-numeric:tabular-nums}",
    "th{font-size:.8rem;font-weight:600;text-align:left}th,td{padding:.45rem .6rem}",
    "td{border-top:1px solid var(--line)}.right{text-align:right;white-space:nowrap}",
    ".tight,.state{white-space:nowrap}.wide{width:38%;min-width:6rem}",
    ".number{display:inline-block;min-width:3em;color:var(--soft);font-weight:400}",
    ".good{color:var(--good)}.part{color:var(--part)}.bad{color:var(--bad)}.idle{color:var(--idle)"
    "}",
    ".state{font-size:.8rem;font-weight:600;padding:.1rem .6rem;border:1px "
    "solid;border-radius:1rem}",
    ".bar{display:block;height:.5rem;border-radius:1rem;background:var(--line);overflow:hidden}",
    ".bar i{display:block;height:100%;background:var(--fill)}",
    "pre{font:.83rem/1.5 ui-monospace,monospace;background:var(--paper);border-radius:6px;"
    "margin:.75rem 0 0;padding:.75rem .25rem;overflow-x:auto}",
    "ul{margin:0;padding-left:1.2rem}ul.card{padding-left:2.4rem}",
    ".concerns{background:var(--warn);border-color:var(--amber);margin-top:1.5rem}",
    ".grid{display:grid;gap:0 "
    "1rem;grid-template-columns:repeat(auto-fit,minmax(min(24rem,100%),1fr))}",
    "figure{margin:0}figcaption{font-size:.85rem;text-align:center}svg{display:block;width:100%;"
    "height:auto}",
    ".pair{display:grid;grid-template-columns:1fr 1fr;gap:1rem}",
    ".failure{display:flex;flex-wrap:wrap;gap:0 1rem;align-items:start}",
    ".failure>div{flex:auto;min-width:min(26rem,100%)}.failure p{contain:inline-size}",
    ".overlay{flex:0 1 17rem;margin:.75rem auto 0}.overlay svg{border:1px solid "
    "var(--line);border-radius:6px}",
    ".tiles{display:grid;gap:0 "
    "1rem;margin-top:1.75rem;grid-template-columns:repeat(auto-fit,minmax(9rem,1fr))}",
    ".tiles b{display:block;font-size:2.2rem}",
    ".chart{display:grid;grid-template-columns:repeat(10,1fr);gap:.4rem;align-items:end;"
    "text-align:center;font-size:.8rem;min-width:30rem}",
    ".chart i{display:block;min-height:2px;background:var(--fill);border-radius:4px 4px 0 0}",
    ".cells{font-size:.85rem}.cells th,.cells td{padding:.35rem .4rem}.cells "
    "td:first-child{min-width:11rem}",
    ".cells .part,.cells .bad{font-weight:700}.people td{vertical-align:top}.people "
    "td:first-child{min-width:12rem}",
    "small{display:block;color:var(--soft);font-size:.78rem}.people ul{list-style:none;padding:0}",
    ".people li+li{margin-top:.3rem}.people td:first-child{width:17rem}",
    "summary{cursor:pointer;color:var(--soft);font-size:.9rem}details{margin-top:.5rem}details>."
    "card{margin-top:1rem}",
    ".names{display:flex;flex-wrap:wrap;gap:.4rem;margin:.75rem 0}",
    ".names a{border:1px solid var(--line);border-radius:1rem;padding:.1rem "
    ".7rem;font-size:.85rem;text-decoration:none}.names a:hover{border-color:var(--fill)}",
    ".code{padding:.5rem 0;counter-reset:line;tab-size:4}",
    ".code>span{display:block;min-width:max-content;padding-right:1rem}.code "
    "a{scroll-margin-top:40vh}",
    ".code>span:before{counter-increment:line;content:counter(line);display:inline-block;width:3."
    "2em;margin-right:1em;text-align:right;color:var(--soft)}",
    ".code .failing{background:var(--warn);box-shadow:inset 4px 0 var(--bad);font-weight:700}",
    ".code .failing:before{content:'▶ ' counter(line);color:var(--bad)}",
    "@media(max-width:44rem){.extra{display:none}.score{text-align:left;flex:1}"
    ".card{padding:.75rem .6rem}th,td{padding:.45rem .3rem}}",
    "@media "
    "print{body{background:none;print-color-adjust:exact}main{padding:0}pre{white-space:pre-wrap}"
    "}"};

void page_add(Text *page, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    for (; *pattern; pattern++) {
        if (*pattern == '$')
            text_add_markup(page, va_arg(arguments, const char *));
        else
            text_add_char(page, *pattern);
    }
    va_end(arguments);
}

void page_begin(Text *page, const char *course_title, const char *heading, const char *subheading) {
    page_add(page,
             "<!DOCTYPE html>\n<html lang=en>\n<head>\n<meta charset=utf-8>\n"
             "<meta name=viewport content='width=device-width,initial-scale=1'>\n"
             "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; style-src "
             "'unsafe-inline'\">\n"
             "<title>$ · $</title>\n<style>\n",
             heading, course_title);
    for (size_t i = 0; i < sizeof STYLE / sizeof *STYLE; i++)
        text_printf(page, "%s\n", STYLE[i]);
    page_add(
        page,
        "</style>\n</head>\n<body><main>\n<header><div><p class=course>$</p><h1 dir=auto>$</h1>"
        "<p class=soft>$</p></div>\n",
        course_title, heading, subheading);
}

void page_end(Text *page) {
    text_add(page,
             "<footer>Graded by lsystems-grader " VERSION ".</footer>\n</main></body>\n</html>\n");
}

void page_list(Text *page, const char *style, const List *sentences) {
    if (!sentences->count)
        return;
    page_add(page, "<ul class='$'>", style);
    for (size_t i = 0; i < sentences->count; i++)
        page_add(page, "<li>$</li>", sentences->items[i]);
    text_add(page, "</ul>\n");
}

void page_bar(Text *page, double part, double whole) {
    text_printf(page, "<span class=bar><i style='width:%.1f%%'></i></span>",
                whole > 0 ? 100 * part / whole : 0);
}

void page_exercise(Text *page, const Exercise *exercise) {
    page_add(page, "<span class=tight><span class=number>$</span>$</span>", exercise->number,
             exercise->name);
}

char *student_details(const Student *student) {
    const char *parts[] = {equal(student->id, student->name) ? "" : student->id, student->email,
                           student->group};
    Text details = {0};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        text_printf(&details, "%s%s", details.length && *parts[i] ? " · " : "", parts[i]);
    return text_take(&details);
}

const char *mark_style(const Mark *mark) {
    return mark->state == STATE_PASSED        ? "good"
           : mark->state == STATE_NOT_STARTED ? "idle"
           : mark->passed                     ? "part"
                                              : "bad";
}
