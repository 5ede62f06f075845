// One function on its way from the IR to real instructions: blocks of steps, on as many variables as they like.
// It is not in SSA form: a phi has become a move at the end of each predecessor. It lives in an arena that is reset for
// the next.
#ifndef CEIBA_RISCV_ROUTINE_H
#define CEIBA_RISCV_ROUTINE_H

#include "ir/flow.h"
#include "riscv/program.h"

typedef enum {
    OPERAND_NONE,
    OPERAND_VARIABLE, // an index in Routine.variables; none is left after allocation
    OPERAND_REGISTER,
    OPERAND_CONSTANT, // an integer, or the bits of a real
    OPERAND_ADDRESS,  // of a label
    OPERAND_SLOT,     // a word of the frame, counted from 0
    OPERAND_INCOMING, // a parameter on the stack
    OPERAND_OUTGOING, // an argument on the stack
} OperandKind;

typedef struct {
    OperandKind kind : 8;
    bool is_double; // then it takes two words of the frame, and a constant is the label of its data
    int32_t value;
} Operand;

#define NO_OPERAND ((Operand){OPERAND_NONE, .value = 0})

typedef enum {
    STEP_INSTRUCTION, // opcode, immediate; the result is rd, and the sources are rs1 and rs2
    STEP_MOVES,       // each source to its result, all at once
    STEP_CALL,        // label; one step of moves before it places the arguments, and one after takes the results
    STEP_SYSTEM_CALL, // likewise
    STEP_FAULT,       // fault; the sources are its details, which stay wherever they are
    // Every block ends with one of these.
    STEP_JUMP,
    STEP_BRANCH, // opcode; the sources are rs1 and rs2
    STEP_RETURN,
    STEP_TAIL_CALL, // label; the callee returns to this routine's caller
} StepKind;

typedef struct {
    StepKind kind : 8;
    Opcode opcode : 8;
    bool keeps_apart; // of moves: a source and its result must stay two variables
    bool is_saving;   // of moves: they keep registers from a call, or bring them back
    uint32_t position;
    union {
        int32_t immediate;
        LabelId label;
        Fault fault;
    };
    uint32_t result_count, source_count;
    Operand *results, *sources;
} Step;

typedef VECTOR(Step) Steps;

static inline bool is_call(const Step *step) {
    return step->kind == STEP_CALL || step->kind == STEP_SYSTEM_CALL;
}

// Steps are numbered through the routine. Step n reads at moment 2n and writes at moment 2n + 1.
typedef uint32_t Moment;

typedef struct {
    Moment first, last;
} Range;

typedef VECTOR(Range) Ranges;

typedef struct Loop Loop;
typedef struct Block Block;

// Its blocks are all those from `header` to `last`.
struct Loop {
    Block *header, *last;
    Loop *parent;
    Block *preheader; // the last block that every way into the loop goes through
    bool has_call;
};

struct Block {
    const IrBlock *source;
    Block *successors[2], **predecessors; // as those of its source, which the later stages then need not read
    uint32_t predecessor_count;
    uint8_t successor_count;
    bool is_cold;
    bool has_frame, makes_frame;
    bool borrows_frame; // it makes the frame for a cold call, and drops it again
    float frequency;    // a guess at how often it runs for each run of the routine
    Loop *loop;
    Steps steps;
    Range moments;
};

typedef struct {
    Ranges live;  // in order, and disjoint
    float weight; // how often it is read or written
    Bank bank;
    bool is_double;
    Operand home;   // where it lives. Before allocation, the constant or address that it always holds, if any
    Operand refuge; // where it is while a call overwrites its register: a slot, or that constant
} Variable;

typedef struct {
    Block *block;
    const Step *step;
    RegisterSet overwritten[BANK_COUNT];
    VECTOR(const Variable *) saved;
} CallSite;

// From the stack pointer up: outgoing arguments, slots, saved integer registers, saved float registers.
typedef struct {
    uint32_t outgoing_count, slot_count;
    RegisterSet saved[BANK_COUNT];
    bool is_inspected; // the routine looks at its own stack, so the frame is there from the start
    int32_t size;
} Frame;

// The function's record takes the first slots.
static inline int32_t record_start(const Frame *frame) {
    return (int32_t)frame->outgoing_count * WORD_BYTES;
}

typedef struct {
    Program *program;
    IrFunction *function;
    Arena *arena;
    Arena *scratch; // reset after each stage
    CallGraphNode *calls;
    bool is_recursive;
    Block *blocks; // each comes before its successors, except where a loop goes back
    uint32_t block_count;
    Block **block_of; // by the id of an IrBlock
    VECTOR(Variable) variables;
    Moment moment_count;
    Frame frame;
} Routine;

// The top level has no caller, and so no registers to keep for one.
static inline bool is_top_level(const Routine *routine) {
    return routine->function->id == 0;
}

// -O0 is about the user's code.
static inline bool is_optimized(const Routine *routine) {
    return routine->program->target->optimize || routine->function->is_runtime;
}

static inline bool is_reserved(const Routine *routine, Register number) {
    return number == NEAR_BASE && routine->program->target->optimize;
}

static inline bool is_header(const Block *block) {
    return block->loop && block->loop->header == block;
}

static inline Operand in_register(Register number) {
    return (Operand){OPERAND_REGISTER, .value = (int32_t)number};
}

static inline bool is_same_operand(Operand a, Operand b) {
    return a.kind == b.kind && a.value == b.value;
}

static inline Operand new_variable(Routine *routine, Bank bank, Operand home) {
    vector_push(routine->arena, &routine->variables, (Variable){.bank = bank, .home = home});
    return (Operand){OPERAND_VARIABLE, .value = (int32_t)routine->variables.count - 1};
}

// A variable that can hold what `model` does.
static inline Operand new_variable_like(Routine *routine, Operand model, Bank bank, Operand home) {
    Operand variable = new_variable(routine, bank, home);
    variable.is_double = vector_last(&routine->variables).is_double = model.is_double;
    return variable;
}

// The sources follow the results in memory, so that FOR_EACH_OPERAND can visit both.
static inline Step new_step(Routine *routine, StepKind kind, uint32_t result_count, uint32_t source_count) {
    Operand *operands = arena_array(routine->arena, Operand, result_count + source_count);
    return (Step){.kind = kind,
                  .position = IR_NO_POSITION,
                  .result_count = result_count,
                  .source_count = source_count,
                  .results = operands,
                  .sources = operands + result_count};
}

// NOLINTBEGIN(bugprone-macro-parentheses): the first argument is a name to declare
#define FOR_EACH_BLOCK(block, routine) \
    for (Block *block = (routine)->blocks; block < (routine)->blocks + (routine)->block_count; block++)
#define FOR_EACH_STEP(step, block) \
    for (Step *step = (block)->steps.items; step < (block)->steps.items + (block)->steps.count; step++)
#define FOR_EACH_OPERAND(operand, step) \
    for (Operand *operand = (step)->results; operand < (step)->sources + (step)->source_count; operand++)
// NOLINTEND(bugprone-macro-parentheses)

// ---- The stages, in their order

void search_switches(Routine *routine);     // switches.c
void separate_returns(Routine *routine);    // returns.c
void order_blocks(Routine *routine);        // blocks.c
void select_instructions(Routine *routine); // select.c
void split_parameters(Routine *routine);    // shrink_wrap.c
void find_live_ranges(Routine *routine);    // liveness.c
void coalesce_variables(Routine *routine);  // coalesce.c
void allocate_registers(Routine *routine);  // allocate.c
void note_kept_registers(Routine *routine); // calls.c
void place_frame(Routine *routine);         // shrink_wrap.c
void size_frame(Routine *routine);          // frame.c
void lay_out_routine(Routine *routine);     // layout.c

// calls.c, for the allocator. `sets` has one for each bank; `sites` are all the routine's calls, in order.
void note_overwritten(const Routine *routine, const Step *call, RegisterSet *sets);
void save_around_calls(Routine *routine, const CallSite *sites, uint32_t count);

#endif
