// The two banks of registers, and the standard calling convention: ilp32, or ilp32d where there are float registers.
#ifndef CEIBA_RISCV_CONVENTION_H
#define CEIBA_RISCV_CONVENTION_H

#include "ir/ir.h"
#include "riscv/instructions.h"

typedef enum { BANK_INTEGER, BANK_FLOAT, BANK_COUNT } Bank;

// No variable lives in these, nor in ft0 and ft1: they carry whatever is not in a register to the instruction that
// needs it.
#define FIRST_SCRATCH T0
#define SECOND_SCRATCH T1

// At -O1 it holds the address that static variables are reached from; see near.c.
#define NEAR_BASE S11

// A RegisterSet holds registers of one bank, and its bit 0 is the bank's first.
typedef struct {
    Register first, first_argument, first_scratch, second_scratch;
    RegisterSet caller_saved, callee_saved;
    Opcode load, store;   // of a variable
    Opcode restore, save; // of a whole register
    int32_t register_bytes;
    const Register *preference; // those that a variable can get, the best first, and then ZERO
} BankFacts;

extern const BankFacts banks[BANK_COUNT];

// On a machine with no float registers, legalizing has left only integers.
static inline Bank bank_of_type(IrType type) {
    return type == IR_F32 || type == IR_F64 ? BANK_FLOAT : BANK_INTEGER;
}

static inline Bank bank_of_register(Register number) {
    return number >= FT0 ? BANK_FLOAT : BANK_INTEGER;
}

static inline RegisterSet bit_in_bank(Register number) {
    return REGISTER_BIT(number % REGISTER_COUNT);
}

// The bank from which an instruction takes one of its registers.
typedef enum { FIELD_RD, FIELD_RS1, FIELD_RS2 } RegisterField;
Bank bank_of_field(Opcode opcode, RegisterField field);

// How much the arguments of one call, or its results, have taken so far. It starts as zero.
typedef struct {
    uint32_t registers[BANK_COUNT];
    uint32_t stack_words;
} Passing;

// The register of the next one, or ZERO when it has taken the next words of the stack.
Register pass_next(Passing *passing, IrType type);

#endif
