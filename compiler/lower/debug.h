// What a host needs to read the user's variables from a running program. It lives in the program's arena.
//
// A variable in a register has no lasting place, so a program that keeps values also writes it to a static copy.
#ifndef CEIBA_LOWER_DEBUG_H
#define CEIBA_LOWER_DEBUG_H

#include "lower/frames.h"

// The environment calls that such a program makes. Each takes one number.
typedef enum {
    DEBUG_CALL_SNAPSHOT = 2000, // the index of a DebugSite
    DEBUG_CALL_LEAVE,           // the id of a function that is about to return
} DebugCall;

// Its globals are null while no code writes it.
typedef struct DebugVariable {
    const Variable *variable;
    uint32_t symbol;                      // its index among the program's
    bool is_kept;                         // else it has no value to read
    bool is_copy;                         // else `home` is the variable itself
    const Variable *home;                 // the static variable that has the value
    IrGlobal *bits, *present;             // `present` only if it has a flag
    IrGlobal *is_set;                     // zero until it gets a value
    VECTOR(const IrGlobal *) stale_while; // the copy is out of date while one of these is not zero
    struct DebugVariable *row;            // that of the variable's `row`, which stands for it unless null
} DebugVariable;

typedef VECTOR(DebugVariable *) DebugVariables;

// Where the program asks for a snapshot.
typedef struct {
    const Function *function;
    const Scope *scope;
    uint32_t position;
} DebugSite;

// How a value lies in an array or a struct.
typedef struct {
    int32_t offset;      // of a field, or of the first element
    int32_t size;        // of an element, with its flag
    int32_t flag_offset; // from the value to its "present" flag; 0 if it has none
} DebugCell;

typedef struct {
    const Program *program;
    CeibaKeeping keeping;
    DebugVariable *variables; // by symbol
    Map by_variable;          // Variable to its DebugVariable
    Map cells;                // array Type to its DebugCell; struct Type to one for each field
    bool *runs_seldom;        // by function id: no loop or recursion calls it
    DebugVariables *leaving;  // by function id: those whose values must be read before it returns
    Frames *frames;           // null without CEIBA_KEEP_FRAMES
    VECTOR(DebugSite) sites;
    uint32_t *addresses; // by the id of a global, once the program is assembled; 0 if it was left out
} DebugInfo;

// Whether the variable's name means that variable at the site.
bool debug_site_sees(const DebugInfo *debug, const DebugSite *site, const Variable *variable);

#endif
