#include "limb_walk.h"

#include "lab/given/array.h"
#include "lab/given/vector.h"

#include <stdlib.h>

/* The mitre of a very sharp joint would be a spike, so a new limb starts there. */
static size_t next_edge(const Skeleton *skeleton, size_t e) {
    size_t next = skeleton->edges[e].next;
    return next > e && next < skeleton->edge_count &&
                   dot(edge_direction(skeleton, e), edge_direction(skeleton, next)) > -0.3
               ? next
               : NONE;
}

static bool begin(LimbWalk *walk) {
    const Skeleton *skeleton = &walk->limbs->skeleton;
    walk->follows = calloc(skeleton->edge_count + 1, sizeof(bool));
    walk->forks = calloc(skeleton->points.count + 1, sizeof(bool));
    for (size_t e = 0; walk->follows && walk->forks && e < skeleton->edge_count; e++) {
        size_t next = next_edge(skeleton, e);
        if (next != NONE)
            walk->follows[next] = true;
        walk->forks[skeleton->edges[e].from] |= !walk->follows[e];
    }
    return walk->follows && walk->forks;
}

bool add_joint(LimbWalk *walk, Joint joint) {
    Joint *joints = array_reserve(walk->joints, &walk->capacity, walk->count + 1, sizeof joint);
    walk->failed |= !joints;
    if (joints)
        (walk->joints = joints)[walk->count++] = joint;
    return joints != NULL;
}

/* Whether one straight piece from `start` to joints[end] can stand for those from `first` on. */
static bool can_skip(const LimbWalk *walk, Joint start, size_t first, size_t end) {
    const Joint *joints = walk->joints;
    Point3 chord = minus(joints[end].position, start.position);
    for (size_t i = first; i < end; i++) {
        Point3 offset = minus(joints[i].position, start.position);
        double share = dot(offset, chord) / dot(chord, chord);
        double radius = start.radius + share * (joints[end].radius - start.radius);
        if (!(share > 0 && share < 1) || joints[i].is_fork ||
            joints[i].radius > 4 * walk->tolerance ||
            joints[i].segment->colour != joints[end].segment->colour ||
            norm(minus(offset, times(share, chord))) + fabs(radius - joints[i].radius) >
                walk->tolerance)
            return false;
    }
    return true;
}

static void simplify(LimbWalk *walk) {
    enum { MOST_SKIPPED = 32 };
    size_t kept = 1;
    for (size_t first = 1, end; first < walk->count; first = end + 1) {
        for (end = first; end + 1 < walk->count && end - first < MOST_SKIPPED &&
                          can_skip(walk, walk->joints[kept - 1], first, end + 1);)
            end++;
        walk->joints[kept++] = walk->joints[end];
    }
    walk->count = kept;
}

bool next_limb(LimbWalk *walk) {
    const Limbs *limbs = walk->limbs;
    const Skeleton *skeleton = &limbs->skeleton;
    walk->failed |= !walk->follows && !begin(walk);
    while (!walk->failed && walk->next_edge < skeleton->edge_count &&
           walk->follows[walk->next_edge])
        walk->next_edge++;
    if (walk->failed || walk->next_edge == skeleton->edge_count)
        return false;
    size_t e = walk->next_edge++, parent = limbs->arriving.items[skeleton->edges[e].from];
    walk->fork_radius = parent < e ? skeleton->edges[parent].to_radius : 0;
    for (walk->count = 0; e != NONE; e = next_edge(skeleton, e)) {
        Edge edge = skeleton->edges[e];
        const Segment *segment = &limbs->plant->drawing.segments[limbs->segments.items[e]];
        if (walk->count == 0)
            add_joint(walk,
                      (Joint){skeleton->points.items[edge.from], edge.from_radius, segment, false});
        add_joint(walk, (Joint){skeleton->points.items[edge.to], edge.to_radius, segment,
                                walk->forks[edge.to]});
    }
    if (walk->tolerance > 0 && !walk->failed)
        simplify(walk);
    return !walk->failed;
}

void limb_walk_free(LimbWalk *walk) {
    free(walk->joints);
    free(walk->follows);
    free(walk->forks);
    *walk = (LimbWalk){0};
}
