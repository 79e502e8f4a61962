/* Where the mouse is, and what it drags. Only mouse.c changes it. */
#ifndef VIEW_STATE_POINTER_H
#define VIEW_STATE_POINTER_H

typedef enum {
    DRAG_NONE,
    DRAG_PAN,
    DRAG_ORBIT,
    DRAG_SELECT,
    DRAG_SLIDER,
    DRAG_STEP,
    DRAG_TIME
} Drag;

typedef struct {
    Drag drag;
    int x, y;
} Pointer;

#endif
