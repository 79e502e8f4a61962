#include "print.h"

#include "lsystems/answers/exercises.h"
#include "lsystems/engine/brackets.h"
#include "lsystems/engine/forecast.h"
#include "lsystems/engine/words.h"
#include "lsystems/read/limits.h"
#include "numbers.h"
#include "word_text.h"

static bool print_streamed(const System *system, Problems *problems) {
    Stream stream;
    if (!stream_open(&stream, system->axiom_text, &system->rules, system->generations))
        return report_status("stream_open", STATUS_NO_MEMORY, problems);
    char block[1 << 16];
    for (size_t length = sizeof block; length == sizeof block && !ferror(stdout);
         fwrite(block, 1, length, stdout))
        for (length = 0; length < sizeof block && (block[length] = stream_next(&stream));)
            length++;
    free(stream.cursors);
    return true;
}

static bool print_stretch(const System *system, uint64_t from, uint64_t end, Problems *problems) {
    if (end > from && end - from > MAX_STREAMED_SYMBOLS)
        return report_error(problems, NOWHERE,
                            "that is more than the limit of %s symbols for printing; add --count",
                            count_text(MAX_STREAMED_SYMBOLS).text);
    Lengths *levels = calloc(system->generations + 1, sizeof *levels);
    if (!levels)
        return report_status("", STATUS_NO_MEMORY, problems);
    measure_levels(&system->rules, system->generations, levels);
    for (; from < end && !ferror(stdout); from++)
        putchar(symbol_at(system->axiom_text, &system->rules, system->generations, levels, from));
    free(levels);
    return true;
}

static uint64_t end_of_range(const Options *options, uint64_t length) {
    return options->from < length && options->count < length - options->from
               ? options->from + options->count
               : length;
}

static bool print_text(const System *system, const Options *options, Problems *problems) {
    enum { QUICKER_IN_MEMORY = 8000000 };
    Figures figures = {0};
    if (can_count(system) && exercises_written("stream_open symbol_at")) {
        if ((!options->has_range &&
             !forecast_fits(system, MAX_STREAMED_SYMBOLS, "for printing", problems)) ||
            !count_figures(system, &figures, problems))
            return false;
        if (options->has_range)
            return print_stretch(system, options->from, end_of_range(options, figures.symbols),
                                 problems);
        if (figures.symbols > QUICKER_IN_MEMORY)
            return print_streamed(system, problems);
    }
    char *word = derive_text(system, problems);
    bool fine = word && (system->interpretation.count ||
                         check_text_brackets(system, word, &figures.stack_depth, problems));
    if (fine && options->from < strlen(word))
        fwrite(word + options->from, 1, end_of_range(options, strlen(word)) - options->from,
               stdout);
    free(word);
    return fine;
}

static bool print_modules(const System *system, const Options *options, Problems *problems) {
    Word word = {0};
    long deepest;
    bool fine = derive_modules(system, &word, problems) &&
                (system->interpretation.count ||
                 check_word_brackets(system, &word, "[]", &deepest, problems));
    if (fine && options->from < word.count)
        write_modules(&word, (size_t)options->from, (size_t)end_of_range(options, word.count),
                      stdout);
    word_free(&word);
    return fine;
}

bool command_derive(const System *system, const Options *options, Problems *problems) {
    if (system_has(system, KEY_FOREST))
        return report_error(problems, system->settings[KEY_FOREST].offset,
                            "a forest has no word of its own; derive one of its trees");
    bool printed = system->simple ? print_text(system, options, problems)
                                  : print_modules(system, options, problems);
    if (printed)
        putchar('\n');
    return printed;
}

typedef struct {
    LineSink sink;
    int decimals;
    double width;
} Printer;

/* Nine decimals, or more if a step is shorter than 1. */
static int decimals_for(double step) {
    return step >= 1 || step == 0 ? 9 : 9 + (int)ceil(-log10(step));
}

static bool print_line(LineSink *sink, const Line3d *line) {
    const Printer *printer = (const Printer *)sink;
    const double numbers[] = {line->from.x, line->from.y, line->from.z, line->to.x,
                              line->to.y,   line->to.z,   line->depth,  printer->width};
    char row[8 * NUMBER_ROOM];
    size_t length = 0;
    for (size_t i = 0; i < 8; i++) {
        length += write_rounded(row + length, numbers[i],
                                i < 6    ? printer->decimals
                                : i == 6 ? 0
                                         : decimals_for(fabs(printer->width)));
        row[length++] = i < 7 ? ' ' : '\n';
    }
    return fwrite(row, 1, length, stdout) == length;
}

bool command_lines(const System *system, const Options *options, Problems *problems) {
    (void)options;
    Printer printer = {{print_line},
                       decimals_for(fabs(system_number(system, KEY_STEP))),
                       system_number(system, KEY_WIDTH)};
    Plant plant = {0};
    if (can_stream_lines(system)) {
        if (!forecast_fits(system, MAX_STREAMED_SYMBOLS, "for printing", problems) ||
            !count_figures(system, &plant.figures, problems))
            return false;
        if (plant.figures.lines > 0)
            return stream_all_lines(system, &printer.sink) || ferror(stdout) ||
                   report_status("stream_lines", STATUS_NO_MEMORY, problems);
    }
    bool grown =
        plant_grow(&plant, system, can_stream_lines(system) ? GROW_PICTURE : GROW_LINES, problems);
    printer.decimals = decimals_for(extent_size(&plant.extent));
    for (size_t i = 0; grown && i < plant.drawing.segment_count && !ferror(stdout); i++) {
        const Segment *segment = &plant.drawing.segments[i];
        printer.width = segment->width;
        print_line(&printer.sink, &(Line3d){segment->from, segment->to, segment->depth});
    }
    plant_free(&plant);
    return grown;
}
