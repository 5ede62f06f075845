#include "riscv/convention.h"

#include <string.h>

// The first arguments come late, to stay free for the variables that a move ties to them.
static const Register integer_preference[] = {T2, T3, T4, T5, T6, A7, A6, A5, A4, A3, A2,  A1,  A0,
                                              S0, S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, ZERO};
static const Register float_preference[] = {FT2, FT3, FT4, FT5, FT6, FT7, FT8,  FT9,  FT10, FT11, FA7,
                                            FA6, FA5, FA4, FA3, FA2, FA1, FA0,  FS0,  FS1,  FS2,  FS3,
                                            FS4, FS5, FS6, FS7, FS8, FS9, FS10, FS11, ZERO};

// The saved registers have the same places in both banks.
const BankFacts banks[BANK_COUNT] = {
    [BANK_INTEGER] = {ZERO, A0, FIRST_SCRATCH, SECOND_SCRATCH, CALLER_SAVED, CALLEE_SAVED, OP_LW, OP_SW, OP_LW, OP_SW,
                      WORD_BYTES, integer_preference},
    [BANK_FLOAT] = {FT0, FA0, FT0, FT1, ~CALLEE_SAVED, CALLEE_SAVED, OP_FLW, OP_FSW, OP_FLD, OP_FSD, 2 * WORD_BYTES,
                    float_preference},
};

Bank bank_of_field(Opcode opcode, RegisterField field) {
    if (opcode < OP_FLW || (opcode >= OP_MV && opcode < OP_FMV_S))
        return BANK_INTEGER;
    static const char *const float_letters[] = {[FIELD_RD] = "D", [FIELD_RS1] = "SB", [FIELD_RS2] = "T"};
    return strpbrk(instruction_forms[opcode].operands, float_letters[field]) ? BANK_FLOAT : BANK_INTEGER;
}

// When the float registers run out, a float goes where an integer would, and a double goes to the stack.
Register pass_next(Passing *passing, IrType type) {
    if (type == IR_F64 && passing->registers[BANK_FLOAT] == ARGUMENT_REGISTERS) {
        passing->stack_words += 2;
        return ZERO;
    }
    Bank bank = passing->registers[BANK_FLOAT] < ARGUMENT_REGISTERS ? bank_of_type(type) : BANK_INTEGER;
    if (passing->registers[bank] < ARGUMENT_REGISTERS)
        return banks[bank].first_argument + passing->registers[bank]++;
    passing->stack_words++;
    return ZERO;
}
