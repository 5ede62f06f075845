// The debugger: it moves a run forwards and backwards. Include ceiba.h, not this.
#ifndef CEIBA_DEBUG_H
#define CEIBA_DEBUG_H

enum { CEIBA_REGISTER_COUNT = 32, CEIBA_MAX_WATCHES = 8, CEIBA_MAX_WATCHED_BYTES = 8 };

typedef struct CeibaDebugger CeibaDebugger;

// Takes charge of a run that has not started and that outlives it. From then on only ceiba_debug_continue moves the
// run; the other ceiba_run functions still serve. Returns null when memory runs out.
CeibaDebugger *ceiba_debug_new(CeibaRun *run);
void ceiba_debug_free(CeibaDebugger *debugger);

// ---- Where to stop

// A line of the user's file, or of ceiba_output. In a user's assembly the two are the same.
typedef struct {
    uint32_t line;
    bool in_assembly;
} CeibaDebugPlace;

// Looks at the run, and must not move it. It is also asked about the past, and may be asked twice about one moment.
typedef struct {
    bool (*holds)(void *context, const CeibaRun *run); // null always holds
    void *context;
} CeibaDebugTest;

// Returns the line where it stops, which is the first with code from that one on; 0 when there is none, or no memory.
uint32_t ceiba_debug_add_breakpoint(CeibaDebugger *debugger, CeibaDebugPlace place, CeibaDebugTest condition);
void ceiba_debug_clear_breakpoints(CeibaDebugger *debugger);

// Stops just after an instruction changes these bytes; backwards, just before. False past either limit.
bool ceiba_debug_add_watch(CeibaDebugger *debugger, uint32_t address, uint32_t size);
void ceiba_debug_clear_watches(CeibaDebugger *debugger);

// Whether to stop where the program is about to report a run-time error that it survives. At first it does.
void ceiba_debug_stop_at_errors(CeibaDebugger *debugger, bool stops);

// ---- Moving

typedef enum {
    CEIBA_MOVE_CONTINUE,
    CEIBA_MOVE_INTO, // to the start of a line; the runtime's routines are never entered by line
    CEIBA_MOVE_OVER,
    CEIBA_MOVE_OUT,
    CEIBA_MOVE_TO_PLACE,
} CeibaMoveKind;

typedef struct {
    CeibaMoveKind kind;
    bool backwards;
    bool by_instruction;   // for INTO and OVER
    CeibaDebugPlace place; // for TO_PLACE
} CeibaMove;

typedef enum {
    CEIBA_DEBUG_MOVING,      // call ceiba_debug_continue again; meanwhile the run may be at any moment
    CEIBA_DEBUG_NEEDS_INPUT, // go on after ceiba_run_give_input or ceiba_run_end_input
    CEIBA_DEBUG_SLEEPING,    // go on after ceiba_run_sleep_time
    CEIBA_DEBUG_ARRIVED,     // this and the rest end the move
    CEIBA_DEBUG_AT_BREAKPOINT,
    CEIBA_DEBUG_AT_WATCH,
    CEIBA_DEBUG_AT_ERROR,
    CEIBA_DEBUG_AT_START, // there is nothing further back
    CEIBA_DEBUG_EXITED,   // after this and the next, it can still go back
    CEIBA_DEBUG_FAILED,
} CeibaDebugState;

// Starts a move, which ceiba_debug_continue carries out about `steps` instructions at a time.
void ceiba_debug_move(CeibaDebugger *debugger, CeibaMove move);
CeibaDebugState ceiba_debug_continue(CeibaDebugger *debugger, uint64_t steps);

// Gives up the move, and leaves the run at a moment that is fit to show.
void ceiba_debug_pause(CeibaDebugger *debugger);

// ---- Looking. The line of the user's file is ceiba_run_line, and the moment is ceiba_run_instructions.

uint32_t ceiba_debug_assembly_line(const CeibaDebugger *debugger);

// The message of the error at CEIBA_DEBUG_AT_ERROR and CEIBA_DEBUG_FAILED; else null.
const char *ceiba_debug_error(const CeibaDebugger *debugger);

// After CEIBA_DEBUG_AT_WATCH: which, counted in the order of adding, and its bytes around the instruction.
typedef struct {
    size_t watch;
    uint64_t before, after;
} CeibaWatchChange;
CeibaWatchChange ceiba_debug_watch_change(const CeibaDebugger *debugger);

// The run's sink gets each byte once, and on_error each error once, however often they are replayed. These say how
// many bytes the program has printed and read by the present moment, so that a console can hide the rest.
uint64_t ceiba_debug_printed(const CeibaDebugger *debugger);
uint64_t ceiba_debug_read(const CeibaDebugger *debugger);

typedef struct {
    uint32_t pc;
    uint32_t x[CEIBA_REGISTER_COUNT];
    uint64_t f[CEIBA_REGISTER_COUNT]; // a float has its upper half all ones
    bool has_floats;
} CeibaRegisters;

CeibaRegisters ceiba_debug_registers(const CeibaDebugger *debugger);
const char *ceiba_register_name(size_t number, bool is_float); // "sp", "fa0"

// False unless the program could read all the bytes.
bool ceiba_debug_memory(const CeibaDebugger *debugger, uint32_t address, void *bytes, uint32_t size);

size_t ceiba_debug_history_bytes(const CeibaDebugger *debugger);

#endif
