// A whole program as real instructions and labels, between the code generator and the text of the .s file.
// It lives in the module's arena.
#ifndef CEIBA_RISCV_PROGRAM_H
#define CEIBA_RISCV_PROGRAM_H

#include "base/map.h"
#include "riscv/convention.h"
#include "riscv/riscv.h"

// An index in Program.labels: these first, then one for each function and each global, then the rest.
typedef uint32_t LabelId;
enum { LABEL_STACK_BASE, LABEL_ROOTS_START, LABEL_ROOTS_END, LABEL_DATA_END, LABEL_NEAR_BASE, FIXED_LABEL_COUNT };

// When two labels want one name, the earlier kind gets it.
typedef enum {
    LABEL_USER_ROUTINE,
    LABEL_USER_DATA,
    LABEL_RUNTIME_ROUTINE,
    LABEL_RUNTIME_DATA,
    LABEL_BLOCK,
    LABEL_KIND_COUNT,
} LabelKind;

typedef struct {
    const char *name; // the one that it wants, until name_labels makes it legal and unique
    LabelId routine;  // of a block: its name starts with the routine's
    LabelKind kind : 8;
    bool is_used; // the others are left out
} Label;

// In place of an opcode. They take no room.
enum {
    LABEL_MARK = OPCODE_COUNT, // the label stands here
    FAULT_MARK,                // the next instruction is the site that `immediate` picks from Program.fault_sites
};

static inline bool is_mark(unsigned opcode) {
    return opcode >= OPCODE_COUNT;
}

// A field that the opcode's form lacks is zero.
typedef struct {
    uint8_t opcode;
    uint8_t rd, rs1, rs2;
    union {
        int32_t immediate; // of an instruction that rounds: a Rounding, where to even is left unwritten
        LabelId label;
    };
    uint32_t position; // as in IrValue
} Instruction;

typedef VECTOR(Instruction) Code;

// No instruction makes a double out of immediates, so it is static data.
typedef struct {
    LabelId label;
    double real;
} DoubleConstant;

typedef struct {
    uint16_t words; // zero if the global cannot be near
    int16_t offset; // from NEAR_BASE
    bool is_placed;
} NearPlace;

// The owner of each word, going away from the base.
typedef VECTOR(const IrGlobal *) NearWords;

typedef struct {
    IrModule *module;
    const RiscvTarget *target;
    Code code;
    VECTOR(Label) labels;
    VECTOR(FaultSite) fault_sites;    // without their offsets
    LabelId fault_stubs[FAULT_COUNT]; // zero while there is none
    const IrFunction *stack_overflow; // null when nothing is recursive
    VECTOR(DoubleConstant) doubles;
    Map double_labels;      // by their bits
    NearPlace *near_places; // by the id of a global
    NearWords above_base, below_base;
} Program;

Program program_new(IrModule *module, const RiscvTarget *target);
LabelId program_add_label(Program *program, Label label);
LabelId double_label(Program *program, const IrValue *constant);

static inline Code code_with_room(const Program *program, uint32_t count) {
    return (Code){arena_array(program->module->arena, Instruction, count), .capacity = count};
}

// The banks of registers that the machine has are those below this.
static inline Bank bank_count(const Program *program) {
    return program->target->march == CEIBA_RV32IMFD ? BANK_COUNT : BANK_FLOAT;
}

static inline LabelId function_label(const IrFunction *function) {
    return FIXED_LABEL_COUNT + function->id;
}

static inline LabelId global_label(const IrModule *module, const IrGlobal *global) {
    return FIXED_LABEL_COUNT + module->functions.count + global->id;
}

// Adds instructions to the end of some code.
typedef struct {
    Program *program;
    Arena *arena;
    Code *code;
    LabelId routine;
    uint32_t position; // given to each instruction
} Emitter;

// Emits at the end of the program, where it starts the routine.
Emitter emit_routine(Program *program, LabelId routine);

void emit(Emitter *out, Instruction instruction);
void emit_constant(Emitter *out, Register result, int32_t constant);
void emit_label(Emitter *out, LabelId label);
LabelId new_block_label(Emitter *out, const char *role);

// ---- The stages that work on the whole program, in their order

// legalize.c: the bits of a real as an IR_F32.
int32_t float_bits(double real);
// Turns an operation into a call to a function of the runtime, with the same arguments.
void make_runtime_call(IrFunction *function, IrValue *value, const char *name);
// The same for a comparison that holds when the function gives false.
void make_negated_call(IrFunction *function, IrValue *value, const char *name);
void make_with_constant(IrFunction *function, IrValue *value, IrOp op, IrValue *left, int32_t constant);

// doubles.c: for a machine without float registers, and for one with them.
void split_doubles(IrFunction *function);
void move_words_through_memory(IrFunction *function);

// multiply.c
void remove_multiplication(IrFunction *function);

// call_graph.c: by function id.
typedef struct {
    bool is_reached, is_recursive;
    RegisterSet kept[BANK_COUNT]; // what a call to it leaves alone, once it is generated
} CallGraphNode;
// It lists the reached functions in `callees_first`.
CallGraphNode *analyse_calls(Program *program, Arena *scratch, IrFunctions *callees_first);

// near.c. A global gets its place when it is first asked for; null means that it has none.
void find_near_candidates(Program *program);
const NearPlace *place_near(Program *program, const IrGlobal *global);
const IrGlobal *near_global_at(const Program *program, int32_t offset);
void emit_near_base(Emitter *out);

// support.c: the code that no function of the IR stands for.
void emit_stack_limit(Emitter *out);
void emit_stack_base(Emitter *out);
void emit_exit(Emitter *out);
void emit_fault(Emitter *out, FaultSite site);
void emit_fault_stubs(Program *program);

// branches.c
Instruction opposite_branch(Instruction branch);
Instruction plainest_branch(Instruction branch);
void lengthen_jumps(Program *program, Arena *scratch);

// data.c: marks the labels of the globals that other data in use points to.
void mark_used_data(Program *program);

// labels.c
void name_labels(Program *program, Arena *scratch);

// text.c, data.c and comment.c
void write_code(const Program *program, Builder *text, Origins *origins);
void write_data(const Program *program, Builder *text);

// Adds a user's text to a comment, changed where an assembler would trip on it, and cut when it is long.
void write_comment_text(Builder *text, const char *bytes, size_t size);

#endif
