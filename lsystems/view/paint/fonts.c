#include "fonts.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "lsystems/support/process.h"

#include <SDL_ttf.h>

#if SDL_TTF_MAJOR_VERSION == 2 && SDL_TTF_MINOR_VERSION == 0 && SDL_TTF_PATCHLEVEL < 18
/* These know only the first 65,536 characters. The others get the replacement sign. */
#define NARROW(character) ((character) > 0xffff ? 0xfffd : (Uint16)(character))
#define TTF_RenderGlyph32_Blended(face, code, ink) TTF_RenderGlyph_Blended(face, NARROW(code), ink)
#define TTF_GlyphMetrics32(face, code, ...) TTF_GlyphMetrics(face, NARROW(code), __VA_ARGS__)
#endif

enum { KEPT_GLYPHS = 512 };

typedef struct {
    uint32_t character; /* 0: the place is free */
    int left, advance;
    SDL_Surface *image; /* ARGB, or NULL for a blank */
} Glyph;

struct Fonts {
    TTF_Font *faces[FONT_COUNT];
    Glyph glyphs[FONT_COUNT][KEPT_GLYPHS];
};

/* A new string, or NULL. */
static char *find_dejavu(Font font, const char *data_folder) {
    static const char *const folders[] = {"truetype/dejavu", "TTF", "dejavu", "dejavu-sans-fonts",
                                          "dejavu-sans-mono-fonts"};
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        char *path = format("%s/fonts/%s/DejaVuSans%s.ttf", data_folder, folders[i],
                            font == FONT_CODE    ? "Mono"
                            : font == FONT_TITLE ? "-Bold"
                                                 : "");
        if (file_exists(path))
            return path;
        free(path);
    }
    return NULL;
}

/* A new string, or NULL. */
static char *find_font(Font font) {
    const char *given = getenv("LSYSTEMS_FONT"), *data_path = getenv("XDG_DATA_DIRS"),
               *apple = font == FONT_CODE ? "/System/Library/Fonts/Menlo.ttc"
                                          : "/System/Library/Fonts/Helvetica.ttc";
    if ((given && *given) || file_exists(apple))
        return copy_string(given && *given ? given : apple);
    List data_folders = {0};
    list_add(&data_folders, "/usr/share");
    list_add_split(&data_folders, data_path ? data_path : "", ":");
    char *dejavu = NULL;
    for (size_t i = 0; !dejavu && i < data_folders.count; i++)
        dejavu = find_dejavu(font, data_folders.items[i]);
    list_free(&data_folders);
    if (dejavu)
        return dejavu;
    Command match = {.wall_seconds = 10};
    list_add_split(&match.arguments,
                   font == FONT_CODE ? "fc-match -f %{file} monospace"
                                     : "fc-match -f %{file} sans-serif",
                   " ");
    char *path = command_run(&match) ? text_take(&match.output) : NULL;
    command_free(&match);
    return path;
}

Fonts *fonts_open(double scale, Text *error) {
    static const double sizes[FONT_COUNT] = {
        [FONT_TEXT] = 13, [FONT_SMALL] = 12, [FONT_TINY] = 11, [FONT_TITLE] = 15, [FONT_CODE] = 13};
    if (TTF_Init() != 0) {
        text_add(error, TTF_GetError());
        return NULL;
    }
    Fonts *fonts = allocate(1, sizeof *fonts);
    for (Font font = 0; font < FONT_COUNT; font++) {
        char *path = find_font(font);
        fonts->faces[font] = path ? TTF_OpenFont(path, (int)lround(sizes[font] * scale)) : NULL;
        free(path);
        if (!fonts->faces[font]) {
            text_add(error, "no font was found. `make setup` installs one (fonts-dejavu-core), or "
                            "LSYSTEMS_FONT can name a .ttf file");
            fonts_close(fonts);
            return NULL;
        }
        TTF_SetFontHinting(fonts->faces[font], TTF_HINTING_LIGHT);
    }
    return fonts;
}

void fonts_close(Fonts *fonts) {
    if (!fonts)
        return;
    for (Font font = 0; font < FONT_COUNT; font++) {
        for (size_t i = 0; i < KEPT_GLYPHS; i++)
            SDL_FreeSurface(fonts->glyphs[font][i].image);
        if (fonts->faces[font])
            TTF_CloseFont(fonts->faces[font]);
    }
    free(fonts);
    TTF_Quit();
}

int font_height(const Fonts *fonts, Font font) {
    return TTF_FontHeight(fonts->faces[font]);
}

/* The glyph at the start of `*text`, which it moves past. */
static const Glyph *next_glyph(Fonts *fonts, Font font, const char **text) {
    uint32_t character;
    size_t length = utf8_decode(*text, &character);
    *text += length ? length : 1;
    character = !length ? 0xfffd : character < ' ' ? ' ' : character;
    Glyph *glyph = &fonts->glyphs[font][character % KEPT_GLYPHS];
    if (glyph->character == character)
        return glyph;
    SDL_FreeSurface(glyph->image);
    const SDL_Color white = {255, 255, 255, 255};
    *glyph =
        (Glyph){character, 0, 0, TTF_RenderGlyph32_Blended(fonts->faces[font], character, white)};
    TTF_GlyphMetrics32(fonts->faces[font], character, &glyph->left, NULL, NULL, NULL,
                       &glyph->advance);
    glyph->left =
        glyph->left < 0 ? glyph->left : 0; /* the image starts there only if that is further left */
    if (font == FONT_CODE)                 /* every character takes one cell */
        TTF_GlyphMetrics32(fonts->faces[font], 'M', NULL, NULL, NULL, NULL, &glyph->advance);
    return glyph;
}

int font_width(Fonts *fonts, Font font, const char *text, size_t length) {
    int width = 0;
    for (const char *end = text + length; text < end;)
        width += next_glyph(fonts, font, &text)->advance;
    return width;
}

int font_draw(Fonts *fonts, Font font, Brush brush, int x, int y, const char *text, size_t length,
              Pixel colour) {
    for (const char *end = text + length; text < end;) {
        const Glyph *glyph = next_glyph(fonts, font, &text);
        const SDL_Surface *image = glyph->image;
        Box box = {x + glyph->left, y, image ? image->w : 0, image ? image->h : 0},
            area = box_within(box, brush.clip);
        for (int row = area.y; image && row < area.y + area.height; row++) {
            const Uint32 *from = (const Uint32 *)((const char *)image->pixels +
                                                  (ptrdiff_t)(row - box.y) * image->pitch);
            for (int column = area.x; column < area.x + area.width; column++)
                blend_pixel(&brush.canvas->pixels[(ptrdiff_t)row * brush.canvas->width + column],
                            colour, from[column - box.x] >> 24);
        }
        x += glyph->advance;
    }
    return x;
}
