// Encodes the few x86-64 instructions that the translator needs, into a buffer that the caller has made large enough.
#ifndef CEIBA_MACHINE_JIT_X86_H
#define CEIBA_MACHINE_JIT_X86_H

#include <stdbool.h>
#include <stdint.h>

typedef enum { RAX, RCX, RDX, RBX, RSP, RBP, RSI, RDI, R8, R9, R10, R11, R12, R13, R14, R15 } HostRegister;

// In the place of a register, for a float instruction.
enum { XMM0 };

// An opcode is its bytes, with a 0x0F escape and a prefix above them. The flags widen it.
// Names read "destination, source": R is the register, M the register or memory, and I an immediate that follows.
typedef enum {
    X_ADD_RM = 0x03,
    X_OR_RM = 0x0B,
    X_AND_RM = 0x23,
    X_SUB_RM = 0x2B,
    X_XOR_RM = 0x33,
    X_CMP_RM = 0x3B,
    X_MOVSXD = 0x63,
    X_TEST = 0x85,
    X_MOV_MR8 = 0x88,
    X_MOV_MR = 0x89,
    X_MOV_RM = 0x8B,
    X_LEA = 0x8D,
    X_CDQ = 0x99,
    X_SHIFT_MI = 0xC1,
    X_RET = 0xC3,
    X_SHIFT_BY_CL = 0xD3,
    X_DIVIDE = 0xF7,
    X_JUMP_M = 0xFF,
    X_SETCC = 0x0F90,
    X_IMUL = 0x0FAF,
    X_MOVZX8 = 0x0FB6,
    X_MOVZX16 = 0x0FB7,
    X_MOVSX8 = 0x0FBE,
    X_MOVSX16 = 0x0FBF,

    X_FLOAT_LOAD = 0x0F10,
    X_FLOAT_STORE = 0x0F11,
    X_FLOAT_FROM_INT = 0x0F2A,
    X_FLOAT_TRUNCATE = 0x0F2C,
    X_FLOAT_COMPARE = 0x0F2E, // takes X_HALF for a double, and no prefix for a single
    X_FLOAT_SQRT = 0x0F51,
    X_FLOAT_XOR = 0x0F57,
    X_FLOAT_ADD = 0x0F58,
    X_FLOAT_MUL = 0x0F59,
    X_FLOAT_RESIZE = 0x0F5A,
    X_FLOAT_SUB = 0x0F5C,
    X_FLOAT_DIV = 0x0F5E,

    X_HALF = 0x66 << 16,
    X_DOUBLE = 0xF2 << 16,
    X_SINGLE = 0xF3 << 16,
    X_WIDE = 1 << 24, // 64 bits, not 32
} HostOpcode;

// Some opcodes take one of these in the place of the register.
enum { X_ROTATE_RIGHT = 1, X_SHIFT_LEFT = 4, X_SHIFT_RIGHT = 5, X_SHIFT_SIGNED = 7 };
enum { X_UNSIGNED = 6, X_SIGNED = 7, X_NEAR = 4 };

// The lowest bit negates.
typedef enum {
    IF_OVERFLOW,
    IF_BELOW = 2,
    IF_NOT_BELOW,
    IF_EQUAL,
    IF_NOT_EQUAL,
    IF_NOT_ABOVE,
    IF_ABOVE,
    IF_UNORDERED = 10,
    IF_LESS = 12,
    IF_NOT_LESS,
    ALWAYS = 16,
} HostCondition;

// A register, or the memory at base + (index << scale) + offset. RSP as the index means none.
typedef struct {
    bool is_memory;
    uint8_t base, index, scale;
    int32_t offset;
} Place;

static inline Place in_register(HostRegister number) {
    return (Place){.base = number};
}

static inline Place in_memory(HostRegister base, int32_t offset) {
    return (Place){true, base, RSP, 0, offset};
}

static inline Place indexed(HostRegister base, HostRegister index, int32_t offset) {
    return (Place){true, base, index, 0, offset};
}

typedef struct {
    uint8_t *bytes;
    uint32_t size;
} HostCode;

void x86_byte(HostCode *code, uint32_t byte);
void x86(HostCode *code, uint32_t opcode, uint32_t reg, Place place);

// `opcode` is one of the six from X_ADD_RM to X_CMP_RM, which may be wide.
void x86_immediate(HostCode *code, uint32_t opcode, Place place, int32_t value);
void x86_shift(HostCode *code, uint32_t width, uint32_t kind, Place place, uint32_t amount);
void x86_set(HostCode *code, Place place, uint32_t value);
void x86_set_address(HostCode *code, HostRegister number, const void *address);
void x86_push(HostCode *code, HostRegister number);
void x86_pop(HostCode *code, HostRegister number);

// Gives the jump, for x86_aim to point it at an offset in the code.
uint32_t x86_jump(HostCode *code, HostCondition condition);
void x86_aim(HostCode *code, uint32_t jump, uint32_t target);

#endif
