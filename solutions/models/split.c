#include "models.h"

void split_sizes(double total, const Share *shares, size_t count, double *sizes) {
    double fixed = 0, weights = 0;
    for (size_t i = 0; i < count; i++)
        *(shares[i].stretches ? &weights : &fixed) += fmax(shares[i].size, 0);
    double shrinking = fixed > total ? total / fixed : 1;
    double per_weight = weights > 0 ? fmax(total - fixed, 0) / weights : 0;
    for (size_t i = 0; i < count; i++)
        sizes[i] = fmax(shares[i].size, 0) * (shares[i].stretches ? per_weight : shrinking);
}

double split_count(double total, double size) {
    return fmax(1, round(total / size));
}

/* The part that starts at `start` from the low end. */
static bool add_part(const double box[3], size_t axis, double start, double size,
                     unsigned char symbol, unsigned birth, Word *out) {
    double shift[3] = {0}, sizes[3] = {box[0], box[1], box[2]};
    shift[axis] = axis == 1 ? start : start + (size - box[axis]) / 2;
    sizes[axis] = size;
    return size <= 0 ||
           (word_push(out, '[', NULL, 0, birth) && word_push(out, '@', NULL, 0, birth) &&
            word_push(out, 'm', shift, 3, birth) && word_push(out, symbol, sizes, 3, birth) &&
            word_push(out, ']', NULL, 0, birth));
}

Status produce_split(const Rule *rule, const Bindings *bindings, unsigned birth, Word *out) {
    const double *box = &bindings->value[rule->predecessor.first_variable];
    const Split *split = &rule->split;
    bool repeats = split->kind == SPLIT_REPEAT;
    Share shares[MAX_SPLIT_PARTS] = {{0}};
    for (size_t i = 0; i < rule->successor_count; i++) {
        shares[i] =
            (Share){evaluate(split->parts[i].size, bindings->value), split->parts[i].stretches};
        if (!isfinite(shares[i].size) || (repeats && shares[i].size <= 0))
            return STATUS_NOT_FINITE;
    }
    double total = fmax(box[split->axis], 0), sizes[MAX_SPLIT_PARTS] = {0}, start = 0;
    double count = repeats ? split_count(total, shares[0].size) : (double)rule->successor_count;
    if (repeats && !isfinite(count))
        return STATUS_NO_MEMORY;
    split_sizes(total, shares, rule->successor_count, sizes);
    for (size_t i = 0; (double)i < count; i++) {
        double size = repeats ? total / count : sizes[i];
        if (!add_part(box, split->axis, start, size, rule->successor[repeats ? 0 : i].symbol, birth,
                      out))
            return STATUS_NO_MEMORY;
        start += size;
    }
    return STATUS_OK;
}
