#include "screen.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/machine.h"
#include "lsystems/support/memory.h"
#include "lsystems/view/paint/app.h"
#include "lsystems/view/state/events.h"

#include <SDL.h>

struct Screen {
    SDL_Window *window;
    SDL_Renderer *renderer;
    SDL_Texture *texture;
    Canvas canvas;
    Fonts *fonts;
    Thumbnails thumbnails;
    double density; /* pixels for one of the window's own units */
    double scale;   /* pixels for a point */
};

/* X11 has no notion of scale, so there it comes from the environment or the resolution. */
static double desktop_scale(void) {
    const char *given = getenv("LSYSTEMS_SCALE") ? getenv("LSYSTEMS_SCALE") : getenv("GDK_SCALE");
    bool x11 = equal(SDL_GetCurrentVideoDriver(), "x11");
    float dots_per_inch = 0;
    if (given && (x11 || getenv("LSYSTEMS_SCALE")))
        return fmax(1, fmin(4, strtod(given, NULL)));
    return x11 && SDL_GetDisplayDPI(0, NULL, &dots_per_inch, NULL) == 0 && dots_per_inch > 170 &&
                   dots_per_inch < 500
               ? 2
               : 1;
}

static bool measure(Screen *screen, Text *error) {
    int width = 1, height = 1, units = 1;
    SDL_GetRendererOutputSize(screen->renderer, &width, &height);
    SDL_GetWindowSize(screen->window, &units, NULL);
    screen->density = (double)width / units;
    /* A window that is too small for its scale gets a smaller one, so that all stays in reach. */
    double room = floor(8 * fmin((double)width / LEAST_WIDTH, (double)height / LEAST_HEIGHT)) / 8;
    double scale = fmax(1, fmin(screen->density * desktop_scale(), room));
    Fonts *fonts = fabs(scale - screen->scale) > 0.05 ? fonts_open(scale, error) : NULL;
    if (fonts) {
        fonts_close(screen->fonts);
        screen->fonts = fonts;
        screen->scale = scale;
    }
    if (!screen->texture || width != screen->canvas.width || height != screen->canvas.height) {
        if (screen->texture)
            SDL_DestroyTexture(screen->texture);
        screen->texture = canvas_resize(&screen->canvas, width, height)
                              ? SDL_CreateTexture(screen->renderer, SDL_PIXELFORMAT_RGB888,
                                                  SDL_TEXTUREACCESS_STREAMING, width, height)
                              : NULL;
    }
    return screen->fonts && screen->texture;
}

/* With no display, SDL falls back on a driver that shows nothing. */
static bool has_display(void) {
    const char *driver = SDL_GetCurrentVideoDriver();
    return driver &&
           (getenv("SDL_VIDEODRIVER") ||
            !(equal(driver, "offscreen") || equal(driver, "dummy") || equal(driver, "evdev")));
}

Screen *screen_open(Text *error) {
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1"); /* Ctrl+C in the terminal is not a question */
    if (!getenv("XDG_RUNTIME_DIR") && !getenv("WAYLAND_DISPLAY")) /* Wayland would complain aloud */
        SDL_SetHint("SDL_VIDEODRIVER", "x11,cocoa,KMSDRM");
    if (SDL_Init(SDL_INIT_VIDEO) != 0 || !has_display()) {
        text_add(error, "there is no display to open a window on");
        SDL_Quit();
        return NULL;
    }
    /* The pixels are made here anyway, and X11 shows them sooner without OpenGL in between. */
    bool x11 = equal(SDL_GetCurrentVideoDriver(), "x11");
    if (x11)
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    SDL_Rect room = {0, 0, 1 << 14, 1 << 14};
    SDL_GetDisplayUsableBounds(0, &room);
    double scale = desktop_scale();
    Screen *screen = allocate(1, sizeof *screen);
    screen->window = SDL_CreateWindow(
        "lsystems", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, (int)fmin(1280 * scale, room.w),
        (int)fmin(800 * scale, room.h), SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    screen->renderer = screen->window
                           ? SDL_CreateRenderer(screen->window, -1, x11 ? SDL_RENDERER_SOFTWARE : 0)
                           : NULL;
    if (!screen->renderer || !measure(screen, error)) {
        if (!error->length)
            text_printf(error, "cannot open a window: %s", SDL_GetError());
        screen_close(screen);
        return NULL;
    }
    SDL_SetWindowMinimumSize(screen->window, LEAST_WIDTH, LEAST_HEIGHT);
    SDL_StartTextInput();
    return screen;
}

void screen_close(Screen *screen) {
    fonts_close(screen->fonts);
    thumbnails_free(&screen->thumbnails);
    canvas_free(&screen->canvas);
    if (screen->renderer)
        SDL_DestroyRenderer(screen->renderer);
    if (screen->window)
        SDL_DestroyWindow(screen->window);
    SDL_Quit();
    free(screen);
}

static KeyCap cap_of(SDL_Keycode code) {
    static const SDL_Keycode codes[] = {[CAP_LEFT] = SDLK_LEFT,
                                        [CAP_RIGHT] = SDLK_RIGHT,
                                        [CAP_UP] = SDLK_UP,
                                        [CAP_DOWN] = SDLK_DOWN,
                                        [CAP_HOME] = SDLK_HOME,
                                        [CAP_END] = SDLK_END,
                                        [CAP_PAGE_UP] = SDLK_PAGEUP,
                                        [CAP_PAGE_DOWN] = SDLK_PAGEDOWN,
                                        [CAP_BACKSPACE] = SDLK_BACKSPACE,
                                        [CAP_DELETE] = SDLK_DELETE,
                                        [CAP_ENTER] = SDLK_RETURN,
                                        [CAP_TAB] = SDLK_TAB,
                                        [CAP_ESCAPE] = SDLK_ESCAPE,
                                        [CAP_HELP] = SDLK_F1};
    for (KeyCap cap = CAP_LEFT; cap < CAP_LETTER; cap++)
        if (codes[cap] == (code == SDLK_KP_ENTER ? SDLK_RETURN : code))
            return cap;
    return CAP_NONE;
}

static void pass_key(App *app, SDL_Keysym key) {
    Input input = {INPUT_KEY, cap_of(key.sym), .shift = key.mod & KMOD_SHIFT,
                   .control = key.mod & (KMOD_CTRL | KMOD_GUI)};
    if (input.control && !(key.mod & KMOD_ALT) && key.sym >= 'a' && key.sym <= 'z') {
        input.cap = CAP_LETTER;
        input.letter = (char)key.sym;
    }
    if (input.letter == 'v') {
        char *pasted = SDL_GetClipboardText();
        app_input(app, &(Input){INPUT_PASTE, .text = pasted});
        SDL_free(pasted);
    } else if (input.cap != CAP_NONE && !(key.mod & KMOD_LALT)) {
        app_input(app, &input);
    }
}

static void pass_mouse(const Screen *screen, App *app, const SDL_Event *event) {
    Input input = {INPUT_WHEEL, .shift = SDL_GetModState() & KMOD_SHIFT, .x = app->pointer.x,
                   .y = app->pointer.y};
    if (event->type == SDL_MOUSEWHEEL) {
#if SDL_VERSION_ATLEAST(2, 0, 18)
        input.amount = event->wheel.preciseY;
#else
        input.amount = event->wheel.y;
#endif
    } else {
        bool moves = event->type == SDL_MOUSEMOTION;
        input.kind = moves                                ? INPUT_MOVE
                     : event->type == SDL_MOUSEBUTTONDOWN ? INPUT_PRESS
                                                          : INPUT_RELEASE;
        input.x = (int)(screen->density * (moves ? event->motion.x : event->button.x));
        input.y = (int)(screen->density * (moves ? event->motion.y : event->button.y));
        input.clicks = moves ? 0 : event->button.clicks;
        input.other_button = !moves && event->button.button != SDL_BUTTON_LEFT;
    }
    app_input(app, &input);
}

static void pass(Screen *screen, App *app, const SDL_Event *event) {
    switch (event->type) {
    case SDL_QUIT: app_input(app, &(Input){.kind = INPUT_CLOSE}); break;
    case SDL_KEYDOWN: pass_key(app, event->key.keysym); break;
    case SDL_TEXTINPUT: app_input(app, &(Input){INPUT_TEXT, .text = event->text.text}); break;
    case SDL_MOUSEMOTION:
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
    case SDL_MOUSEWHEEL: pass_mouse(screen, app, event); break;
    case SDL_DROPFILE:
        app_input(app, &(Input){INPUT_DROP, .text = event->drop.file});
        SDL_free(event->drop.file);
        break;
    case SDL_DROPTEXT: SDL_free(event->drop.file); break;
    case SDL_WINDOWEVENT: {
        Text ignored = {0}; /* the old fonts stay if there are no new ones */
        measure(screen, &ignored);
        text_free(&ignored);
        app->repaint = true;
        break;
    }
    default: break;
    }
    if (app->clipboard)
        SDL_SetClipboardText(app->clipboard);
    free(app->clipboard);
    app->clipboard = NULL;
}

void screen_pump(Screen *screen, App *app, double seconds) {
    SDL_Event event;
    for (int got = seconds > 0 ? SDL_WaitEventTimeout(&event, (int)ceil(1000 * seconds))
                               : SDL_PollEvent(&event);
         got; got = SDL_PollEvent(&event)) {
        app->now = seconds_now();
        pass(screen, app, &event);
    }
    Metrics old = app->layout.metrics, metrics = metrics_for(screen->fonts, screen->canvas.width,
                                                             screen->canvas.height, screen->scale);
    if (old.width != metrics.width || old.height != metrics.height || old.scale != metrics.scale ||
        old.cell != metrics.cell || old.line != metrics.line)
        app_resize(app, metrics);
}

static void set_title(Screen *screen, const App *app) {
    Text title = {0};
    text_add_printable(&title, app->document.name);
    text_add(&title, document_is_modified(&app->document) ? " *" : "");
    const Message *message = &app->display.message;
    if (!message->failed && app->display.good.id)
        text_printf(&title, " - %s lines",
                    count_text((double)app->display.shown.figures.lines).text);
    if (message->failed || message->topic != ABOUT_SYSTEM) {
        text_add(&title, message->topic == ABOUT_NEXT_STEP ? " - " : " - error: ");
        text_add_printable(&title, message->text);
    }
    text_add(&title, " - lsystems");
    if (!equal(title.bytes, SDL_GetWindowTitle(screen->window)))
        SDL_SetWindowTitle(screen->window, title.bytes);
    text_free(&title);
}

void screen_show(Screen *screen, const App *app, bool busy) {
    if (!screen->texture)
        return;
    paint_app(
        &(Painter){&app->layout, screen->fonts, &screen->thumbnails, brush_for(&screen->canvas)},
        app, busy);
    if (SDL_UpdateTexture(screen->texture, NULL, screen->canvas.pixels,
                          screen->canvas.width * (int)sizeof(Pixel)) == 0 &&
        SDL_RenderCopy(screen->renderer, screen->texture, NULL, NULL) == 0)
        SDL_RenderPresent(screen->renderer);
    set_title(screen, app);
}
