// A RISC-V processor with a program loaded. It knows nothing of sources, and stops for whatever needs its host.
// It owns its memory and its decoded text; the image must outlive it.
#ifndef CEIBA_MACHINE_MACHINE_H
#define CEIBA_MACHINE_MACHINE_H

#include "ceiba.h"
#include "machine/memory.h"
#include "riscv/instructions.h"

// What a decoded word does: a real Opcode, or one of these.
enum {
    DO_LW_STACK = REAL_OPCODE_COUNT, // through sp, so the stack is tried first
    DO_SW_STACK,
    DO_ENTER_RUNTIME, // a jal from the user's code to the runtime's
    DO_FLOAT,         // any float instruction but a load or a store
    DO_ILLEGAL,
    DO_TRAP,
    DO_PAUSE,
    DO_END,
    DO_RETURN_FROM_MAIN,
    ACTION_COUNT,
};

enum { DISCARD = REGISTER_COUNT }; // where a result for x0 goes

// One word of the text, decoded.
typedef struct {
    uint8_t action;
    uint8_t rd, rs1, rs2; // within their bank
    // A branch's or jal's is in words; lui and auipc have their result; DO_FLOAT has FloatDetails.
    int32_t immediate;
} Decoded;

typedef struct {
    uint8_t opcode, rs3, rounding, unused;
} FloatDetails;

typedef enum {
    STOP_NONE, // its steps are spent
    STOP_TRAP,
    STOP_CALL, // at an ecall, which the host carries out before machine_retire
    STOP_END,  // it ran past its last instruction
    STOP_RETURN_FROM_MAIN,
    STOP_EBREAK,
    STOP_BAD_LOAD,
    STOP_BAD_STORE,
    STOP_BAD_JUMP,
    STOP_BAD_INSTRUCTION,
} Stop;

// With the memory, all that changes as a program runs.
typedef struct {
    uint32_t x[REGISTER_COUNT + 1];
    uint64_t f[REGISTER_COUNT];
    uint32_t next;           // the index in the text of the instruction to run; after a stop, of the one that caused it
    uint32_t runtime_caller; // the index of the last DO_ENTER_RUNTIME
    uint64_t retired;
    uint8_t rounding, float_flags;
} Processor;

typedef struct Jit Jit;

typedef struct {
    Processor cpu;
    Memory memory;
    Decoded *code;          // one for each word, then DO_END and DO_RETURN_FROM_MAIN
    uint8_t *actions;       // of the same, as they are without traps
    uint32_t word_count;    // of the text
    uint32_t runtime_start; // the index of the runtime's first word
    uint32_t longest_run;   // of instructions that can follow one another without a jump
    uint32_t bad_address;   // after a STOP_BAD_LOAD, STOP_BAD_STORE or STOP_BAD_JUMP
    CeibaJit jit_use;
    Jit *jit;
    bool has_floats;
    bool has_csrs; // if not, nothing can see the float flags, and they are not kept
} Machine;

// Returns false when memory runs out.
bool machine_open(Machine *machine, const Image *image, uint32_t runtime_start, uint32_t heap_bytes);
void machine_close(Machine *machine);

// Runs exactly `steps` instructions, unless it stops before. The instruction that stops it has not run.
Stop machine_run(Machine *machine, uint64_t steps);

// Makes the machine stop before the word at `index`, or no longer.
void machine_set_trap(Machine *machine, uint32_t index, bool is_set);

// Runs one instruction, even if it has a trap.
Stop machine_step(Machine *machine);

// Moves past an instruction that the host has carried out.
static inline void machine_retire(Machine *machine) {
    machine->cpu.next++;
    machine->cpu.retired++;
}

static inline uint32_t text_address(uint32_t index) {
    return TEXT_START + index * WORD_BYTES;
}

#endif
