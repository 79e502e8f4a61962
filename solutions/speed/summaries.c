#include "speed.h"

static const Ball NOTHING = {{0, 0, 0}, -1};

bool summarise(const char *word, const Summaries *below, Summary *out) {
    Summary all = {true, pose_at_rest(), NOTHING};
    PoseStack stack = {0};
    bool had_memory = true;
    for (; *word && all.known && had_memory; word++) {
        const Summary *part = &below->of[(unsigned char)*word];
        if (*word == '[') {
            had_memory = pose_push(&stack, &all.motion);
        } else if (*word == ']' && stack.count > 0) {
            all.motion = stack.items[--stack.count];
        } else {
            all.known = *word != ']' && part->known;
            all.bounds = ball_union(all.bounds, (Ball){pose_point(&all.motion, part->bounds.centre),
                                                       part->bounds.radius});
            all.motion = pose_then(&all.motion, &part->motion);
        }
    }
    *out = (Summary){all.known && stack.count == 0, pose_tidied(all.motion), all.bounds};
    free(stack.items);
    return had_memory;
}

static Summary summary_of_action(const ActionTable *table, int symbol) {
    Action action = table->action[symbol];
    Summary summary = {action != DO_PUSH && action != DO_POP, pose_at_rest(), NOTHING};
    if (action == DO_TURN)
        summary.motion = table->turn[symbol];
    if (action == DO_DRAW || action == DO_MOVE)
        summary.motion.position.x = table->step;
    if (action == DO_DRAW)
        summary.bounds = (Ball){{table->step / 2, 0, 0}, fabs(table->step) / 2};
    return summary;
}

bool summarise_levels(const Rules *rules, const ActionTable *table, unsigned n, Summaries *levels) {
    for (unsigned level = 0; level <= n; level++) {
        for (int symbol = 0; symbol < 256; symbol++) {
            if (level == 0 || !rules->successor[symbol])
                levels[level].of[symbol] = summary_of_action(table, symbol);
            else if (!summarise(rules->successor[symbol], &levels[level - 1],
                                &levels[level].of[symbol]))
                return false;
        }
    }
    return true;
}
