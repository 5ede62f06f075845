// Gives what the mouse does to the dialog, pane, divider, tab or hint that is under it.
#ifndef CEIBA_IDE_MOUSE_H
#define CEIBA_IDE_MOUSE_H

#include "ide/feature.h"

// A stretch of a bar that a click acts on. One of its last two fields is set.
typedef struct {
    Strip strip;
    const Command *command;
    struct Tab *tab;
} Target;

// What a drag moves.
typedef enum { GRIP_NONE, GRIP_PANE, GRIP_PANEL_EDGE, GRIP_DIVIDER } Grip;

enum { MOST_TARGETS = 128 };

typedef struct {
    Target targets[MOST_TARGETS]; // those of the last frame
    size_t target_count;
    Grip grip;
    const Pane *pressed;
} MouseState;

void mouse_add_target(Ide *ide, Target target);
void mouse_handle(Ide *ide, Mouse mouse);

#endif
