// What the files of the writer share.
//
// Every value has a temporary of its own, and temporaries are global. So a call that can come back to its caller
// saves on the stack those that are still needed, and no other call saves any.
#ifndef CEIBA_C3D_WRITER_STATE_H
#define CEIBA_C3D_WRITER_STATE_H

#include "base/map.h"
#include "base/names.h"
#include "c3d/writer.h"
#include "ir/flow.h"

// The numbers that runtime/cells.oak gives to __system_call.
enum { CALL_PRINT_INT = 1, CALL_HEAP_ROOM = 8, CALL_GROW_HEAP = 9, CALL_PRINT_CHAR = 11, CALL_EXIT = 93 };

typedef enum { TEMPORARY_INT, TEMPORARY_FLOAT, TEMPORARY_DOUBLE, TEMPORARY_TYPE_COUNT } TemporaryType;

typedef VECTOR(IrValue *) Values;

// The format has no prototypes, so functions that call each other in a ring share one C function.
typedef struct {
    VECTOR(IrFunction *) members;
    const char *name;
    bool is_recursive;
    bool may_stop; // the format has no `exit` either: each caller tests a flag, and returns
} Method;

typedef struct {
    Method *method;
    uint32_t index; // among its members
} Membership;

typedef struct {
    uint32_t number; // 0 until something jumps to it
} JumpLabel;

// A line of a method: text, or the place of a label, which is written only if it is used.
typedef struct {
    const char *text;
    JumpLabel *label;
} MethodLine;

typedef struct {
    const char *temporary;
    uint32_t use_count, stored_count, address_count; // all its uses; as the value of a store; as an address
    Values saved;                                    // of a recursive call: what is needed after it
} ValueFacts;

typedef struct {
    IrModule *module;
    const C3dTarget *target;
    Arena *arena;
    Builder code;

    VECTOR(Method *) methods; // each after those that it calls
    Membership *memberships;  // by function id
    Names names;              // of the methods

    VECTOR(TemporaryType) temporaries;
    VECTOR(const char *) carriers[TEMPORARY_TYPE_COUNT]; // the runtime's arguments and results, by position
    const char *index, *wide, *stopped, *entry;          // temporaries with one job each, made when first needed
    uint32_t label_count;
    uint32_t widest_frame;

    int32_t *addresses; // by global id; 0 until it is used
    VECTOR(const IrGlobal *) data;
    int32_t data_end;

    // The method and the function being written.
    VECTOR(MethodLine) lines;
    JumpLabel *end;
    IrFunction *function;
    IrFlow flow;
    ValueFacts *facts;       // by value id
    JumpLabel *block_labels; // by block id
    uint32_t source_line;
} CodeWriter;

// ---- writer_ranges.c

typedef struct {
    int64_t least, most;
} IntegerRange;

IntegerRange c3d_range(const IrValue *value);
// Whether a sum, difference, product or negation of integers may leave 32 bits.
bool c3d_may_overflow(const IrFlow *flow, const IrValue *value);

// ---- writer_methods.c

void c3d_find_methods(CodeWriter *w);
bool c3d_is_recursive_call(const CodeWriter *w, const IrValue *value);

// ---- writer_uses.c

void c3d_find_facts(CodeWriter *w);

// ---- writer_text.c

void c3d_line(CodeWriter *w, const char *format, ...) __attribute__((format(printf, 2, 3)));
const char *c3d_comment(CodeWriter *w, const char *bytes, size_t size);
JumpLabel *c3d_new_label(CodeWriter *w);
void c3d_place_label(CodeWriter *w, JumpLabel *label);
void c3d_goto(CodeWriter *w, JumpLabel *label);
void c3d_if(CodeWriter *w, const char *left, const char *relation, const char *right, JumpLabel *label);
void c3d_finish_method(CodeWriter *w, const char *name); // a null name is for `main`

TemporaryType c3d_temporary_type(const CodeWriter *w, IrType type);
const char *c3d_new_temporary(CodeWriter *w, IrType type);
const char *c3d_special(CodeWriter *w, const char **temporary, IrType type);
const char *c3d_real(CodeWriter *w, IrType type, double real);
int32_t c3d_address(CodeWriter *w, const IrGlobal *global);
// The number or temporary that stands for a value. It may add lines.
const char *c3d_operand(CodeWriter *w, const IrValue *value);
// stack[...] or heap[...], at `base` plus `offset`. It may add a line.
const char *c3d_cell(CodeWriter *w, const char *array, const char *base, int32_t offset);

// ---- writer_operations.c

void c3d_write_operation(CodeWriter *w, const IrValue *value);
// Jumps to `yes` or to `no`, or goes on where that label is `next`.
void c3d_write_comparison(CodeWriter *w, const IrValue *comparison, JumpLabel *yes, JumpLabel *no,
                          const JumpLabel *next);
void c3d_write_wrap(CodeWriter *w);

// ---- writer_calls.c

enum { C3D_HEAP_CELLS = 16000000, C3D_STACK_CELLS = 8000000 };

void c3d_write_call(CodeWriter *w, const IrValue *call);
void c3d_write_parameter(CodeWriter *w, const IrValue *parameter);
void c3d_write_results(CodeWriter *w, const IrValue *leave);
void c3d_write_stack_check(CodeWriter *w);
void c3d_write_fault(CodeWriter *w, Fault fault);
void c3d_write_system_call(CodeWriter *w, const IrValue *call);

// ---- writer_blocks.c

void c3d_write_method(CodeWriter *w, const Method *method);

static inline IrFunction *c3d_link(const IrModule *module, const char *name) {
    return module->link(module->link_context, name);
}

#endif
