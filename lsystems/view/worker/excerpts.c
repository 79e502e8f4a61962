#include "excerpts.h"

#include "lab/speed/speed.h"
#include "lsystems/answers/exercises.h"

static char printable(char symbol) {
    return (char)(symbol == '\0' || (symbol >= ' ' && symbol <= '~') ? symbol : '?');
}

static void read_start(const System *system, char *start) {
    Stream stream;
    if (!stream_open(&stream, system->axiom_text, &system->rules, system->generations))
        return;
    for (size_t i = 0; i < EXCERPT_LENGTH; i++)
        start[i] = printable(stream_next(&stream));
    free(stream.cursors);
}

static void read_middle(const Plant *plant, char *middle) {
    const System *system = plant->system;
    Lengths *levels = calloc(system->generations + 1, sizeof *levels);
    if (!levels)
        return;
    measure_levels(&system->rules, system->generations, levels);
    for (size_t i = 0; i < EXCERPT_LENGTH; i++)
        middle[i] = printable(symbol_at(system->axiom_text, &system->rules, system->generations,
                                        levels, plant->figures.symbols / 2 + i));
    free(levels);
}

Excerpts excerpts_of(const Plant *plant) {
    Excerpts excerpts = {"", ""};
    if (exercises_written("stream_open"))
        read_start(plant->system, excerpts.start);
    if (exercises_written("symbol_at"))
        read_middle(plant, excerpts.middle);
    return excerpts;
}
