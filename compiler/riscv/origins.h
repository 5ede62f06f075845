// Where each part of an emitted .s file came from in the user's source. It lives in the module's arena.
#ifndef CEIBA_RISCV_ORIGINS_H
#define CEIBA_RISCV_ORIGINS_H

#include "base/fault.h"
#include "base/vector.h"

// The instructions from this byte offset of the .s text on, up to the next Origin.
typedef struct {
    uint32_t offset;
    uint32_t position; // a byte offset in the source, or IR_NO_POSITION in the runtime
} Origin;

// Where one of the numbers in a fault's message is, when the program is at its site.
typedef struct {
    enum { DETAIL_NONE, DETAIL_CONSTANT, DETAIL_REGISTER, DETAIL_STACK } kind;
    int32_t number; // the constant, the register, or the offset from sp
} FaultDetail;

// An instruction that runs only when the program is about to report a fault.
typedef struct {
    uint32_t offset; // of the start of its line in the .s text
    uint32_t position;
    Fault fault;
    FaultDetail details[2];
} FaultSite;

// The span of a function's text.
typedef struct {
    uint32_t offset, end;
    const char *name; // as its author wrote it
    bool is_runtime;
    const struct IrFunction *function; // null when none stands for it
} RoutineOrigin;

// The span of a function in the user's source. Its code may be anywhere, once it is inlined.
typedef struct {
    uint32_t start, end;
    const char *name;
} SourceScope;

// Each list of code is in the order of the text.
typedef struct {
    VECTOR(Origin) lines;
    VECTOR(FaultSite) faults;
    VECTOR(RoutineOrigin) routines;
    VECTOR(SourceScope) scopes;
    VECTOR(const char *) globals; // the label of each, by id; null for one that was left out
} Origins;

#endif
