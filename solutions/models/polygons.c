#include "models.h"

bool polygon_has_dots(const Word *word, size_t index) {
    for (long open = 1; open > 0 && ++index < word->count;) {
        unsigned char symbol = word->modules[index].symbol;
        if (symbol == '.' && open == 1)
            return true;
        open += (symbol == '{') - (symbol == '}');
    }
    return false;
}

static bool add_new_corner(Drawing *out, Point3 corner) {
    const Points *pending = &out->pending;
    bool has_corner = pending->count > out->open.items[out->open.count - 1];
    if (has_corner && norm(minus(pending->items[pending->count - 1], corner)) == 0)
        return true;
    return drawing_add_corner(out, corner);
}

Status polygon_act(Walk *walk, const Word *word, size_t index, const TurtleSettings *settings,
                   Drawing *out) {
    unsigned char symbol = word->modules[index].symbol;
    if (symbol == '{') {
        bool has_dots = !settings->is_ordinary['.'] && polygon_has_dots(word, index);
        if (!indices_push(&walk->dotted, has_dots) || !drawing_open_polygon(out))
            return STATUS_NO_MEMORY;
    }
    if (walk->dotted.count == 0)
        return symbol == '}' ? STATUS_UNBALANCED : STATUS_OK;
    if (symbol == '}') {
        walk->dotted.count--;
        return drawing_close_polygon(out, walk->turtle.colour) ? STATUS_OK : STATUS_NO_MEMORY;
    }
    bool dotted = walk->dotted.items[walk->dotted.count - 1], draws = settings->draws[symbol];
    bool is_corner = symbol == 'f' ||
                     (dotted ? symbol == '.' || (symbol == 'F' && draws) : symbol == '{' || draws);
    return !is_corner || add_new_corner(out, walk->turtle.position) ? STATUS_OK : STATUS_NO_MEMORY;
}
