// The debugger in the IDE: its state and its commands. The program itself is the runner's.
#ifndef CEIBA_IDE_DEBUGGING_DEBUGGING_H
#define CEIBA_IDE_DEBUGGING_DEBUGGING_H

#include "edit/document.h"
#include "ide/debugging/tape.h"
#include "ide/feature.h"
#include "panes/memory.h"
#include "panes/registers.h"
#include "panes/variables.h"

// One in a document lasts while that is open, and follows its edits. One in the generated code lasts for the run.
typedef struct Breakpoint {
    Document *document; // null in the generated code
    TextPosition place;
    char *condition;           // or null
    CeibaInspector *inspector; // of the present run
    BufferListener listener;
    struct Breakpoint *next;
} Breakpoint;

typedef struct {
    char *name; // null for a bare address
    uint32_t address, size;
} Watch;

typedef struct {
    List list;
    Ide *ide;
} DebugList;

typedef struct {
    Breakpoint *breakpoints;
    bool passes_errors, is_by_instruction;

    // The rest is of one run.
    CeibaInspector *inspector;
    CeibaMove move; // the last
    Tape tape;
    Watch watches[CEIBA_MAX_WATCHES];
    size_t watch_count;
    const char **code_lines; // where each line of the assembly starts, and where the last ends

    VariablesPane variables;
    DebugList calls, code;
    RegistersPane registers;
    MemoryPane memory;
} Debugging;

extern const Feature debugging_feature;

#endif
