#include "class.h"

#include "grader/class/gradebook/status.h"

#include <locale.h>

enum { MINUTE = 60, HOUR = 3600 };

static RowStatus read_with(const char *cell, char *late_word) {
    cr_assert(setlocale(LC_CTYPE, "C.UTF-8"));
    return status_read(cell, &(Course){.late_word = late_word, .draft_word = "Luonnos"});
}

Test(status, tells_how_late_in_each_language_and_case) {
    const struct {
        const char *cell;
        long seconds;
    } cases[] = {
        {"Submitted for grading - 5 secs late -  - ", 5},
        {"SUBMITTED FOR GRADING - 1 DAY 5 HOURS LATE - Extension granted until: Friday, 18 "
         "December 2026",
         29L * HOUR},
        {"Remis pour évaluation - En retard de 3\xc2\xa0jours - Noté", 72L * HOUR},
        {"Zur Bewertung abgegeben - 2 Stunden 1 Minute ZU SPÄT", 2 * HOUR + MINUTE},
        {"Enviado para calificar - 1 día 2 horas después", 26L * HOUR},
        {"Enviado para avaliação - 3 minutos 4 segundos atrasado", 3 * MINUTE + 4},
        {"Consegnato per la valutazione - 2 giorni in ritardo", 48L * HOUR},
        {"Ingestuurd om te beoordelen - 1 uur laat", HOUR},
        {"Отправлено для оценивания - Срок выполнения закончился 2 дн. 1 ч. назад", 49L * HOUR},
        {"已经提交等待评分 - 1 天 2 小时之后", 26L * HOUR},
        {"Submitted for grading - Graded - Translated -  - ", 0},
        {"Remis pour évaluation - Prolongation accordée jusqu'au : lundi 21 décembre 2026, 23:59",
         0}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        RowStatus status = read_with(cases[i].cell, "");
        cr_expect(status.understood && status.handed_in == HANDED_IN_SUBMITTED &&
                      status.lateness.late == (cases[i].seconds > 0) &&
                      status.lateness.seconds == cases[i].seconds,
                  "%s: %ld", cases[i].cell, status.lateness.seconds);
    }
}

Test(status, knows_drafts_and_what_it_does_not_know) {
    const char *const drafts[] = {
        "Draft (not submitted) -  - ", "Brouillon (non remis)", "Entwurf (nicht abgegeben)",
        "Borrador (no enviado)",       "草稿（未提交）",        "luonnos"};
    for (size_t i = 0; i < sizeof drafts / sizeof *drafts; i++)
        cr_expect_eq(read_with(drafts[i], "").handed_in, HANDED_IN_DRAFT, "%s", drafts[i]);
    cr_assert_not(
        read_with("Pas de travail remis - Le devoir est en retard de 3 jours", "").lateness.late);
    cr_assert(read_with("Draft (not submitted) - Assignment is overdue by: 3 days", "").understood);
    const char *finnish = "Palautettu - 2 päivää MYÖHÄSSÄ";
    cr_assert_not(read_with("Palautettu", "").understood);
    cr_assert_not(read_with("Submitted for grading - 2 days behind", "").understood);
    cr_assert_not(read_with(finnish, "misspelt").understood);
    cr_assert(read_with("Palautettu", "myöhässä").understood);
    RowStatus status = read_with(finnish, "myöhässä");
    cr_assert(status.understood && status.lateness.late && status.lateness.seconds == 0);
}
