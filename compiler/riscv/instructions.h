// The registers and instructions of RISC-V, and the one table that says how each is written and encoded.
#ifndef CEIBA_RISCV_INSTRUCTIONS_H
#define CEIBA_RISCV_INSTRUCTIONS_H

#include <stdbool.h>
#include <stdint.h>

// clang-format off
typedef enum {
    ZERO, RA, SP, GP, TP, T0, T1, T2, S0, S1, A0, A1, A2, A3, A4, A5, A6, A7,
    S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, T3, T4, T5, T6,
    REGISTER_COUNT,
} Register;

typedef enum {
    OP_LUI, OP_AUIPC, OP_JAL, OP_JALR, OP_ECALL,
    OP_BEQ, OP_BNE, OP_BLT, OP_BGE, OP_BLTU, OP_BGEU,
    OP_LB, OP_LH, OP_LW, OP_LBU, OP_LHU, OP_SB, OP_SH, OP_SW,
    OP_ADDI, OP_SLTI, OP_SLTIU, OP_XORI, OP_ORI, OP_ANDI, OP_SLLI, OP_SRLI, OP_SRAI,
    OP_ADD, OP_SUB, OP_SLL, OP_SLT, OP_SLTU, OP_XOR, OP_SRL, OP_SRA, OP_OR, OP_AND,
    OP_MUL, OP_MULH, OP_MULHSU, OP_MULHU, OP_DIV, OP_DIVU, OP_REM, OP_REMU,
    // Other spellings of one instruction.
    OP_MV, OP_NOT, OP_NEG, OP_SEQZ, OP_SNEZ, OP_LI,
    OP_BEQZ, OP_BNEZ, OP_BLEZ, OP_BGEZ, OP_BLTZ, OP_BGTZ, OP_BGT, OP_BLE, OP_BGTU, OP_BLEU,
    OP_J, OP_JAL_RA, OP_JR, OP_JALR_RA, OP_RET,
    // Pairs: the first word makes the upper 20 bits of a number or an address.
    OP_LI_WIDE, OP_LA, OP_LW_LABEL, OP_SW_LABEL, OP_CALL, OP_TAIL,
    OPCODE_COUNT,
} Opcode;
// clang-format on

// One bit for each register.
typedef uint32_t RegisterSet;
#define REGISTER_BIT(number) ((RegisterSet)1 << (number))
#define REGISTER_RANGE(first, last) ((REGISTER_BIT(last) - REGISTER_BIT(first)) | REGISTER_BIT(last))

// Apart from ra and sp: what a call may overwrite, and what it must keep.
#define CALLER_SAVED (REGISTER_RANGE(T0, T2) | REGISTER_RANGE(A0, A7) | REGISTER_RANGE(T3, T6))
#define CALLEE_SAVED (REGISTER_RANGE(S0, S1) | REGISTER_RANGE(S2, S11))

enum { WORD_BYTES = 4, ARGUMENT_REGISTERS = 8, STACK_ALIGNMENT = 16, BRANCH_REACH = 1 << 12, JUMP_REACH = 1 << 20 };

typedef struct {
    const char *name;
    // A letter for each operand, in the order in which they are written:
    //   d, s, t     the registers in the fields rd, rs1 and rs2
    //   i, h, u, w  a number: of 12 bits, a shift amount, the upper 20 bits, a whole word
    //   m, M        offset(rs1), of a load and of a store
    //   b, j, l     a label: in reach of a branch, in reach of a jump, anywhere
    const char *operands;
    uint32_t encoding; // with every operand zero; of a pair, its second word
    uint8_t words;
} InstructionForm;

extern const InstructionForm instruction_forms[OPCODE_COUNT];

const char *register_name(Register number);

static inline bool fits_immediate(int64_t number) {
    return number >= -2048 && number <= 2047;
}

#endif
