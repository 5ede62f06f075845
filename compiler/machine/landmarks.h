// What a debugger knows of each word of the text: its lines, and why a move might stop at it. It owns its array.
#ifndef CEIBA_MACHINE_LANDMARKS_H
#define CEIBA_MACHINE_LANDMARKS_H

#include "machine/run.h"

enum {
    MARK_LINE = 1 << 0, // the program can come here from another line of the user's file
    MARK_CALL = 1 << 1,
    MARK_RETURN = 1 << 2,
    MARK_STORE = 1 << 3,       // it may write anywhere
    MARK_FRAME_STORE = 1 << 4, // it writes only to the stack
    MARK_FAULT = 1 << 5,
    MARK_BREAKPOINT = 1 << 6,
    MARK_GOAL = 1 << 7,
};

typedef struct {
    uint32_t line; // 0 when it has none
    uint32_t assembly_line;
    uint8_t marks;
} Landmark;

typedef struct {
    Landmark *words; // as many as the machine's code
    uint32_t count;  // of the text
} Landmarks;

// Returns false when memory runs out.
bool landmarks_open(Landmarks *landmarks, const CeibaRun *run);
void landmarks_close(Landmarks *landmarks);

// The first line with code from that of `place` on; 0 when there is none.
CeibaDebugPlace landmarks_settle(const Landmarks *landmarks, CeibaDebugPlace place);

// Whether the program enters `place` at the word `index`.
bool landmarks_enter(const Landmarks *landmarks, uint32_t index, CeibaDebugPlace place);

void landmarks_mark(Landmarks *landmarks, CeibaDebugPlace place, uint8_t mark);
void landmarks_unmark(Landmarks *landmarks, uint8_t mark);

#endif
