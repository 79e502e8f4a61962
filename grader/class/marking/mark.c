#include "mark.h"

#include "grader/class/common/json.h"

Points mark_points(const Mark *mark, const Exercise *exercise, const Catalog *catalog) {
    return points_earned(exercise, mark->passed, mark->test_count,
                         mark->leaked ? catalog->leak_penalty : 0);
}

Points mark_public_points(const Mark *mark, const Exercise *exercise, const Catalog *catalog) {
    return points_earned(exercise, mark->public_passed, mark->test_count,
                         mark->public_leaked ? catalog->leak_penalty : 0);
}

void mark_free(Mark *mark) {
    text_free(&mark->file);
    text_free(&mark->symptom);
    text_free(&mark->explanation);
    text_free(&mark->hidden_failure);
    text_free(&mark->mistake);
    text_free(&mark->overlay);
    list_free(&mark->titles);
    list_free(&mark->drawn);
    list_free(&mark->expected);
    list_free(&mark->stand_ins);
    list_free(&mark->concerns);
    list_free(&mark->basis);
    *mark = (Mark){0};
}

json_t *mark_to_json(const Mark *mark) {
    return json_pack("[iIII bbioo oooo oooooo]", (int)mark->state, (json_int_t)mark->test_count,
                     (json_int_t)mark->public_passed, (json_int_t)mark->passed, mark->leaked,
                     mark->public_leaked, (int)mark->line, json_from_text(text_string(&mark->file)),
                     json_from_text(text_string(&mark->symptom)),
                     json_from_text(text_string(&mark->explanation)),
                     json_from_text(text_string(&mark->hidden_failure)),
                     json_from_text(text_string(&mark->mistake)),
                     json_from_text(text_string(&mark->overlay)), json_from_list(&mark->titles),
                     json_from_list(&mark->drawn), json_from_list(&mark->expected),
                     json_from_list(&mark->stand_ins), json_from_list(&mark->concerns),
                     json_from_list(&mark->basis));
}

bool mark_from_json(Mark *mark, json_t *json) {
    *mark = (Mark){0};
    int state, leaked, public_leaked, line;
    json_int_t count, public_passed, passed;
    const char *file, *symptom, *explanation, *hidden_failure, *mistake, *overlay;
    json_t *titles, *drawn, *expected, *stand_ins, *concerns, *basis;
    if (!json || json_unpack(json, "[iIII bbiss ssss oooooo!]", &state, &count, &public_passed,
                             &passed, &leaked, &public_leaked, &line, &file, &symptom, &explanation,
                             &hidden_failure, &mistake, &overlay, &titles, &drawn, &expected,
                             &stand_ins, &concerns, &basis) != 0)
        return false;
    *mark = (Mark){(State)state,
                   (size_t)count,
                   (size_t)public_passed,
                   (size_t)passed,
                   leaked,
                   public_leaked,
                   .line = (unsigned)line,
                   .titles = list_from_json(titles),
                   .drawn = list_from_json(drawn),
                   .expected = list_from_json(expected),
                   .stand_ins = list_from_json(stand_ins),
                   .concerns = list_from_json(concerns),
                   .basis = list_from_json(basis)};
    text_add(&mark->file, file);
    text_add(&mark->symptom, symptom);
    text_add(&mark->explanation, explanation);
    text_add(&mark->hidden_failure, hidden_failure);
    text_add(&mark->mistake, mistake);
    text_add(&mark->overlay, overlay);
    return state >= 0 && state <= STATE_FAULT && passed <= public_passed &&
           public_passed <= count && mark->drawn.count == mark->titles.count &&
           mark->expected.count == mark->titles.count;
}
