#include "status.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>

/* The words are those of Moodle's language packs, in lower case and with | between them: English,
 * French, German, Spanish, Portuguese, Italian, Dutch, Catalan, Russian and Chinese. */

/* The first that fits counts, since "draft (not submitted)" holds "submitted". */
static const struct {
    HandedIn handed_in;
    const char *words;
} STATES[] = {
    {HANDED_IN_DRAFT, "draft|brouillon|entwurf|borrador|rascunho|bozza|concept|ontwerp|esborrany|"
                      "черновик|草稿|not submitted|non remis"},
    {HANDED_IN_REOPENED, "reopened|réouvert|rouvert|erneut "
                         "geöffnet|reabiert|reabert|riapert|heropend|reobert|возобновлено"},
    {HANDED_IN_NOTHING, "no submission|pas de travail|keine abgabe|sin entrega|nenhum|sem "
                        "submiss|nessuna|mancante|geen inzending|niet in|cap tramesa|нет ответа|не "
                        "представлен|未提交"},
    {HANDED_IN_SUBMITTED, "submitted|remis|abgegeben|enviado|entregado|submetido|consegnato|"
                          "ingestuurd|tramès|отправлено|提交"}};

static const char LATE[] =
    "late|retard|später|spät|verspätet|después|retraso|tarde|atrasado|atrasada|atraso|após o "
    "prazo|ritardo|laat|tard|закончился|опозданием|之后|迟交";

/* How long ago the deadline was, for work that is still missing. French says that with "retard". */
static const char OVERDUE[] = "overdue|devoir est en retard|überfällig";

static const struct {
    long seconds;
    const char *words;
} UNITS[] = {
    {365L * DAY_SECONDS, "year|years|an|ans|année|années|jahr|jahre|año|años|ano|anos|anno|anni|"
                         "jaar|jaren|any|anys|г|год|года|лет|年"},
    {DAY_SECONDS, "day|days|jour|jours|tag|tage|tagen|día|días|dia|dias|giorno|giorni|dag|dagen|"
                  "dies|д|дн|день|дня|дней|天"},
    {3600, "h|hour|hours|heure|heures|stunde|stunden|hora|horas|ora|ore|uur|uren|hores|ч|час|часа|"
           "часов|小时"},
    {60, "min|mins|minute|minutes|minuten|minuto|minutos|minuti|minuut|minut|minuts|мин|分钟"},
    {1, "s|sec|secs|second|seconds|seconde|secondes|sek|sekunde|sekunden|seg|segs|segundo|segundos|"
        "secondo|secondi|seconden|segon|segons|сек|秒"}};

enum { YEAR_DIGITS = 4 };

/* A new string in lower case, with one plain space for any run of spaces. */
static char *fold(const char *string) {
    Text folded = {0};
    for (size_t length; *string; string += length ? length : 1) {
        uint32_t character = '?';
        length = utf8_decode(string, &character);
        char bytes[MB_LEN_MAX];
        size_t size = wcrtomb(bytes, (wchar_t)towlower(character), &(mbstate_t){0});
        if (character != ' ' && character != 0xa0 && character != 0x202f)
            text_add_bytes(&folded, size == SIZE_MAX ? string : bytes,
                           size == SIZE_MAX ? length : size);
        else if (!ends_with(text_string(&folded), " "))
            text_add_char(&folded, ' ');
    }
    return text_take(&folded);
}

/* Chinese has no spaces, so its characters, which take three bytes, all end a word. */
static bool continues_word(const char *at) {
    return isalpha((unsigned char)*at) || ((unsigned char)*at >= 0xc3 && (unsigned char)*at < 0xe0);
}

typedef enum { ANYWHERE, WHOLE_WORD, FIRST_WORD } Place;

static bool has_word(const char *text, const char *words, Place place) {
    List list = {0};
    list_add_split(&list, words, "|");
    bool found = false;
    for (size_t i = 0; i < list.count; i++) {
        const char *word = list.items[i];
        for (const char *at = text; !found && (at = strstr(at, word)); at++)
            found = place == ANYWHERE ||
                    (!continues_word(at + strlen(word)) &&
                     (at == text || (place == WHOLE_WORD && !isalpha((unsigned char)at[-1]))));
    }
    list_free(&list);
    return found;
}

static bool has_own_word(const char *text, const char *words) {
    char *folded = fold(words);
    bool found = has_word(text, folded, ANYWHERE);
    free(folded);
    return found;
}

/* 0 unless every number has a known unit. */
static long read_duration(const char *item) {
    long seconds = 0;
    for (const char *at = item; (at = strpbrk(at, "0123456789"));) {
        char *end;
        long number = strtol(at, &end, 10), unit = 0;
        at = end + strspn(end, " ");
        for (size_t i = 0; i < sizeof UNITS / sizeof *UNITS; i++)
            unit = has_word(at, UNITS[i].words, FIRST_WORD) ? UNITS[i].seconds : unit;
        if (!unit || number > 999 || seconds > 999 * UNITS[0].seconds)
            return 0;
        seconds += number * unit;
    }
    return seconds;
}

static size_t longest_number(const char *item) {
    size_t longest = 0;
    for (; *item; item++)
        if (strspn(item, "0123456789") > longest)
            longest = strspn(item, "0123456789");
    return longest;
}

static HandedIn read_handed_in(const char *item, const Course *course) {
    if (has_own_word(item, course->draft_word))
        return HANDED_IN_DRAFT;
    for (size_t i = 0; i < sizeof STATES / sizeof *STATES; i++)
        if (has_word(item, STATES[i].words, ANYWHERE))
            return STATES[i].handed_in;
    return HANDED_IN_UNKNOWN;
}

/* An item with a year is the date of an extension. Any other number is a span of time, and if no
 * word for late goes with it, then that word is one that we do not know. */
RowStatus status_read(const char *cell, const Course *course) {
    char *folded = fold(cell);
    for (char *gap = folded; (gap = strstr(gap, " - "));)
        gap[1] = '\n';
    List items = {0};
    list_add_split(&items, folded, "\n");
    RowStatus status = {.handed_in = read_handed_in(items.count ? items.items[0] : "", course)};
    bool unexplained = false;
    for (size_t i = 0; i < items.count; i++) {
        const char *item = items.items[i];
        size_t digits = longest_number(item);
        if (digits >= YEAR_DIGITS || status.handed_in == HANDED_IN_NOTHING ||
            has_word(item, OVERDUE, ANYWHERE))
            continue;
        if (has_word(item, LATE, WHOLE_WORD) || has_own_word(item, course->late_word))
            status.lateness = (Lateness){true, read_duration(item)};
        else
            unexplained |= digits > 0;
    }
    status.understood =
        status.lateness.late || (!unexplained && (status.handed_in || *course->late_word));
    list_free(&items);
    free(folded);
    return status;
}
