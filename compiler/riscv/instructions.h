// The registers and instructions of RISC-V, and the one table that says how each is written and encoded.
#ifndef CEIBA_RISCV_INSTRUCTIONS_H
#define CEIBA_RISCV_INSTRUCTIONS_H

#include <stdbool.h>
#include <stdint.h>

// clang-format off
typedef enum {
    ZERO, RA, SP, GP, TP, T0, T1, T2, S0, S1, A0, A1, A2, A3, A4, A5, A6, A7,
    S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, T3, T4, T5, T6,
    FT0, FT1, FT2, FT3, FT4, FT5, FT6, FT7, FS0, FS1, FA0, FA1, FA2, FA3, FA4, FA5, FA6, FA7,
    FS2, FS3, FS4, FS5, FS6, FS7, FS8, FS9, FS10, FS11, FT8, FT9, FT10, FT11,
    ALL_REGISTER_COUNT,
    REGISTER_COUNT = FT0, // the integer ones
} Register;

typedef enum {
    OP_LUI, OP_AUIPC, OP_JAL, OP_JALR, OP_ECALL,
    OP_BEQ, OP_BNE, OP_BLT, OP_BGE, OP_BLTU, OP_BGEU,
    OP_LB, OP_LH, OP_LW, OP_LBU, OP_LHU, OP_SB, OP_SH, OP_SW,
    OP_ADDI, OP_SLTI, OP_SLTIU, OP_XORI, OP_ORI, OP_ANDI, OP_SLLI, OP_SRLI, OP_SRAI,
    OP_ADD, OP_SUB, OP_SLL, OP_SLT, OP_SLTU, OP_XOR, OP_SRL, OP_SRA, OP_OR, OP_AND,
    OP_MUL, OP_MULH, OP_MULHSU, OP_MULHU, OP_DIV, OP_DIVU, OP_REM, OP_REMU,
    OP_EBREAK, OP_FENCE, OP_FENCE_I, OP_CSRRW, OP_CSRRS, OP_CSRRC, OP_CSRRWI, OP_CSRRSI, OP_CSRRCI,
    OP_FLW, OP_FSW, OP_FMADD_S, OP_FMSUB_S, OP_FNMSUB_S, OP_FNMADD_S, OP_FADD_S, OP_FSUB_S, OP_FMUL_S, OP_FDIV_S,
    OP_FSQRT_S, OP_FSGNJ_S, OP_FSGNJN_S, OP_FSGNJX_S, OP_FMIN_S, OP_FMAX_S, OP_FEQ_S, OP_FLT_S, OP_FLE_S,
    OP_FCLASS_S, OP_FCVT_W_S, OP_FCVT_WU_S, OP_FCVT_S_W, OP_FCVT_S_WU, OP_FMV_X_W, OP_FMV_W_X,
    OP_FLD, OP_FSD, OP_FMADD_D, OP_FMSUB_D, OP_FNMSUB_D, OP_FNMADD_D, OP_FADD_D, OP_FSUB_D, OP_FMUL_D, OP_FDIV_D,
    OP_FSQRT_D, OP_FSGNJ_D, OP_FSGNJN_D, OP_FSGNJX_D, OP_FMIN_D, OP_FMAX_D, OP_FEQ_D, OP_FLT_D, OP_FLE_D,
    OP_FCLASS_D, OP_FCVT_W_D, OP_FCVT_WU_D, OP_FCVT_D_W, OP_FCVT_D_WU, OP_FCVT_S_D, OP_FCVT_D_S,
    // Other spellings of one instruction.
    OP_MV, OP_NOT, OP_NEG, OP_SEQZ, OP_SNEZ, OP_LI,
    OP_BEQZ, OP_BNEZ, OP_BLEZ, OP_BGEZ, OP_BLTZ, OP_BGTZ, OP_BGT, OP_BLE, OP_BGTU, OP_BLEU,
    OP_J, OP_JAL_RA, OP_JR, OP_JALR_RA, OP_RET,
    OP_NOP, OP_SLTZ, OP_SGTZ, OP_SGT, OP_SGTU, OP_ZEXT_B,
    OP_FMV_S, OP_FNEG_S, OP_FABS_S, OP_FGT_S, OP_FGE_S, OP_FMV_D, OP_FNEG_D, OP_FABS_D, OP_FGT_D, OP_FGE_D,
    // Pairs: the first word makes the upper 20 bits of a number or an address.
    OP_LI_WIDE, OP_LA, OP_LW_LABEL, OP_SW_LABEL, OP_CALL, OP_TAIL,
    OP_LB_LABEL, OP_LH_LABEL, OP_LBU_LABEL, OP_LHU_LABEL, OP_SB_LABEL, OP_SH_LABEL, OP_FLW_LABEL, OP_FLD_LABEL,
    OP_FSW_LABEL, OP_FSD_LABEL,
    OPCODE_COUNT,
    REAL_OPCODE_COUNT = OP_MV, // the instructions that a processor has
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

typedef enum {
    ROUND_TO_EVEN,
    ROUND_TO_ZERO,
    ROUND_DOWN,
    ROUND_UP,
    ROUND_AWAY,
    ROUND_DYNAMIC = 7, // as the register frm says
} Rounding;

// The control and status registers.
enum {
    CSR_FFLAGS = 0x001,
    CSR_FRM = 0x002,
    CSR_FCSR = 0x003,
    CSR_CYCLE = 0xC00,
    CSR_TIME = 0xC01,
    CSR_INSTRET = 0xC02,
    CSR_UPPER_HALF = 0x080, // added to one of the three counters
};

typedef struct {
    const char *name;
    // A letter for each operand, in the order in which they are written:
    //   d, s, t     the registers in the fields rd, rs1 and rs2
    //   D, S, T, R  float registers, in the same fields and in rs3
    //   B           one float register in both rs1 and rs2
    //   i, h, u, w  a number: of 12 bits, a shift amount, the upper 20 bits, a whole word
    //   m, M        offset(rs1), of a load and of a store
    //   b, j, l     a label: in reach of a branch, in reach of a jump, anywhere
    //   r, e        a rounding mode, which may be left out: then it is dynamic, or to even where the result is exact
    //   c, z        a control register, and a number of 5 bits in the place of rs1
    //   p, q        the accesses that a fence orders: those before it and those after it
    const char *operands;
    uint32_t encoding; // with every operand zero; of a pair, its second word
    uint8_t words;
} InstructionForm;

extern const InstructionForm instruction_forms[OPCODE_COUNT];

// The operands of one instruction. Those that it lacks are zero.
typedef struct {
    uint8_t rd, rs1, rs2, rs3; // each a Register; rs1 is also the number `z`
    uint8_t rounding;
    // As it is written, so `u` is not yet shifted. For a label, its distance; for `c`, the register's number; for a
    // fence, `p` times 16 plus `q`.
    int32_t immediate;
} Fields;

// Makes one word, so the opcode is not a pair's. The fields must be in range.
uint32_t encode(Opcode opcode, Fields fields);

// Gives an opcode below REAL_OPCODE_COUNT, or OPCODE_COUNT when the word is no instruction.
Opcode decode(uint32_t word, Fields *fields);

const char *register_name(Register number);
const char *rounding_name(Rounding rounding); // null for the two numbers that are no mode

// Not true of the pseudo-instructions.
static inline bool is_conditional_branch(uint32_t opcode) {
    return opcode >= OP_BEQ && opcode <= OP_BGEU;
}

static inline bool fits_immediate(int64_t number) {
    return number >= -2048 && number <= 2047;
}

#endif
