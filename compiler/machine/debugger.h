// The inside of a CeibaDebugger. debugger.c keeps what the user has set, and moves.c carries out the moves.
#ifndef CEIBA_MACHINE_DEBUGGER_H
#define CEIBA_MACHINE_DEBUGGER_H

#include "machine/history.h"
#include "machine/landmarks.h"

typedef struct {
    CeibaDebugPlace place;
    CeibaDebugTest condition;
} Breakpoint;

typedef struct {
    uint32_t address, size;
    uint64_t value; // when it was last looked at
} Watch;

typedef enum {
    PHASE_RESTING,
    PHASE_ADVANCING,
    PHASE_APPROACHING, // the start of the window
    PHASE_MEASURING,   // how the depth of calls changes across the window
    PHASE_RETURNING,   // to its start
    PHASE_SCANNING,    // the window, for the last reason to stop
    PHASE_LANDING,     // on that reason
} Phase;

// A reason to stop.
typedef struct {
    CeibaDebugState state; // CEIBA_DEBUG_MOVING for none
    uint64_t moment;
    CeibaWatchChange change;
} Finding;

typedef struct {
    CeibaMove move;
    Phase phase;
    uint64_t origin;           // the moment when it began
    int64_t depth, shallowest; // of calls, counted from that at the origin
    bool has_looked;           // at the present moment
    Finding finding;
    // Going backwards searches windows of the past, each wider and earlier than the last.
    uint64_t window_start, window_end, window_width;
    int64_t depth_at_start, depth_at_end;
} Journey;

struct CeibaDebugger {
    CeibaRun *run;
    History history;
    Landmarks landmarks;
    uint8_t armed; // the marks that have traps
    Breakpoint *breakpoints;
    size_t breakpoint_count;
    Watch watches[CEIBA_MAX_WATCHES];
    size_t watch_count;
    bool stops_at_errors;
    bool has_moved;
    uint64_t furthest; // moment
    Journey journey;
};

// Gives traps to the words with any of these marks, and to no others.
void debugger_arm(CeibaDebugger *debugger, uint8_t marks);

// The marks that the breakpoints, the watches and the errors need.
uint8_t debugger_standing_marks(const CeibaDebugger *debugger);

bool debugger_is_at_breakpoint(const CeibaDebugger *debugger);

// Reads the watches again. Returns whether one has changed, and then sets `change`.
bool debugger_read_watches(CeibaDebugger *debugger, CeibaWatchChange *change);

#endif
