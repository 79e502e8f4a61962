#include "systems.h"

const Sample ALGAE = {"A", "{A -> AB, B -> A}", {{['A'] = "AB", ['B'] = "A"}}};
const Sample PLANT = {"X", "{X -> F[+X][-X]FX, F -> FF}", {{['X'] = "F[+X][-X]FX", ['F'] = "FF"}}};
const Sample DOUBLING = {"F", "{F -> FF}", {{['F'] = "FF"}}};
const Sample ERASING = {"BAB+",
                        "{A -> B\\xe9AB, B -> \"\", \\xe9 -> e}",
                        {{['A'] = "B\351AB", ['B'] = "", [0xe9] = "e"}}};

const ActionTable *test_table(void) {
    static const ActionTable table = {
        .action = {['F'] = DO_DRAW,
                   ['f'] = DO_MOVE,
                   ['+'] = DO_TURN,
                   ['-'] = DO_TURN,
                   ['&'] = DO_TURN,
                   ['['] = DO_PUSH,
                   [']'] = DO_POP},
        .turn = {['+'] = {{0, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, 0, 1}},
                 ['-'] = {{0, 0, 0}, {0, -1, 0}, {1, 0, 0}, {0, 0, 1}},
                 ['&'] = {{0, 0, 0}, {0, 0, -1}, {0, 1, 0}, {1, 0, 0}}},
        .step = 1};
    return &table;
}

static bool record(LineSink *sink, const Line3d *line) {
    return drawing_add_segment(((Recorder *)sink)->drawing,
                               (Segment){line->from, line->to, .depth = line->depth});
}

Recorder *new_recorder(size_t limit) {
    enum { MOST = 16 };
    static Recorder recorders[MOST];
    static size_t used;
    cr_assert_lt(used, MOST);
    Recorder *recorder = &recorders[used++];
    *recorder = (Recorder){
        {record}, drawing_of(NULL, 0), {test_table(), &recorder->sink, pose_at_rest(), {0}}};
    recorder->drawing->limit = limit;
    return recorder;
}
