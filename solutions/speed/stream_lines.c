#include "speed.h"

/* Inlined by force: in the loop below, a call would cost as much as the work. */
__attribute__((always_inline)) static inline Status act(Walker *walker, unsigned char symbol) {
    Pose *pose = &walker->pose;
    Action action = walker->table->action[symbol];
    if (action == DO_DRAW || action == DO_MOVE) {
        Point3 from = pose->position, to = plus(from, times(walker->table->step, pose->heading));
        pose->position = to;
        if (action == DO_DRAW &&
            !walker->sink->take(walker->sink, &(Line3d){from, to, (int)walker->stack.count}))
            return STATUS_NO_MEMORY;
    } else if (action == DO_TURN) {
        const Pose *turn = &walker->table->turn[symbol];
        Point3 heading = pose_direction(pose, turn->heading),
               left = pose_direction(pose, turn->left);
        pose->up = pose_direction(pose, turn->up);
        pose->heading = heading;
        pose->left = left;
    } else if (action == DO_PUSH) {
        return pose_push(&walker->stack, pose) ? STATUS_OK : STATUS_NO_MEMORY;
    } else if (action == DO_POP) {
        if (walker->stack.count == 0)
            return STATUS_UNBALANCED;
        *pose = walker->stack.items[--walker->stack.count];
    }
    return STATUS_OK;
}

Status walker_act(Walker *walker, unsigned char symbol) {
    return act(walker, symbol);
}

Status stream_lines(const char *axiom, const Rules *rules, unsigned n, Walker *walker) {
    Status status = STATUS_OK;
    for (; *axiom && status == STATUS_OK; axiom++) {
        const char *successor = n > 0 ? rules->successor[(unsigned char)*axiom] : NULL;
        if (!successor)
            status = act(walker, (unsigned char)*axiom);
        else if (n > 1)
            status = stream_lines(successor, rules, n - 1, walker);
        else /* Most expansions are at the last level, so it pays to save their calls. */
            for (; *successor && status == STATUS_OK; successor++)
                status = act(walker, (unsigned char)*successor);
    }
    return status;
}
