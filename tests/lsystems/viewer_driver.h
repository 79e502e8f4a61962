/* Drives the viewer with no window: its state, with the worker called directly. */
#ifndef TESTS_VIEWER_DRIVER_H
#define TESTS_VIEWER_DRIVER_H

#include "systems.h"

#include "lsystems/view/state/actions.h"
#include "lsystems/view/state/events.h"
#include "lsystems/view/state/filing.h"
#include "lsystems/view/state/settings.h"
#include "lsystems/view/worker/worker.h"

extern App app;
extern Worker worker;

void open_system(const char *name);
void finish(void);

/* Lets a second pass, and answers all that is asked. Returns how many requests there were. */
int settle(void);

/* Each of these settles. */
void give(Input input);
void type(const char *text);
void press(KeyCap cap);
void control(char letter);
void append(const char *text);
void click(Box box);

/* The editor's. */
const char *text(void);

#endif
