// Translates the common float instructions, in a program that cannot see the flags or change the rounding.
// Whatever meets a NaN or a single that is not boxed is the interpreter's.
#include "machine/floats.h"
#include "machine/jit/translation.h"

static uint32_t prefix(bool is_single) {
    return is_single ? X_SINGLE : X_DOUBLE;
}

static Place operand(Translation *t, uint32_t number, bool is_single) {
    if (is_single) {
        x86_immediate(&t->code, X_CMP_RM, float_home(number, true), -1);
        add_detour(t, IF_NOT_EQUAL, DETOUR_INTERPRET);
    }
    return float_home(number, false);
}

static void compare_with(Translation *t, Place place, bool is_single) {
    x86(&t->code, (is_single ? 0 : X_HALF) | X_FLOAT_COMPARE, XMM0, place);
    add_detour(t, IF_UNORDERED, DETOUR_INTERPRET);
}

static void box(Translation *t, uint32_t rd, bool is_single) {
    if (is_single)
        x86_set(&t->code, float_home(rd, true), UINT32_MAX);
}

static void put_result(Translation *t, uint32_t rd, bool is_single) {
    compare_with(t, in_register((HostRegister)XMM0), is_single);
    x86(&t->code, prefix(is_single) | X_FLOAT_STORE, XMM0, float_home(rd, false));
    box(t, rd, is_single);
}

static void calculate(Translation *t, Decoded op, bool is_single, HostOpcode opcode) {
    x86(&t->code, prefix(is_single) | X_FLOAT_LOAD, XMM0, operand(t, op.rs1, is_single));
    x86(&t->code, prefix(is_single) | opcode, XMM0, operand(t, opcode == X_FLOAT_SQRT ? op.rs1 : op.rs2, is_single));
    put_result(t, op.rd, is_single);
}

// Clearing XMM0 first spares the host from waiting for its last value.
static void convert(Translation *t, uint32_t opcode, Place from, uint32_t rd, bool is_single) {
    x86(&t->code, X_FLOAT_XOR, XMM0, in_register((HostRegister)XMM0));
    x86(&t->code, opcode, XMM0, from);
    put_result(t, rd, is_single);
}

static void compare(Translation *t, Decoded op, bool is_single, HostCondition condition) {
    x86(&t->code, prefix(is_single) | X_FLOAT_LOAD, XMM0, operand(t, op.rs1, is_single));
    compare_with(t, operand(t, op.rs2, is_single), is_single);
    set_from_flags(t, op.rd, condition);
}

// The host gives the least int for all that is out of range, and only from that does taking one overflow.
static void truncate_to_int(Translation *t, Decoded op, bool is_single) {
    x86(&t->code, prefix(is_single) | X_FLOAT_TRUNCATE, RAX, operand(t, op.rs1, is_single));
    x86_immediate(&t->code, X_CMP_RM, in_register(RAX), 1);
    add_detour(t, IF_OVERFLOW, DETOUR_INTERPRET);
    put(t, op.rd, RAX);
}

// Only fmv, fneg and fabs, whose two operands are one register.
static void change_sign(Translation *t, Decoded op, bool is_single, Opcode opcode) {
    uint32_t width = is_single ? 0 : X_WIDE;
    x86(&t->code, width | X_MOV_RM, RAX, operand(t, op.rs1, is_single));
    if (opcode != OP_FSGNJ_S) {
        x86_set(&t->code, in_register(RCX), 1);
        x86_shift(&t->code, width, X_ROTATE_RIGHT, in_register(RCX), 1);
        if (opcode == OP_FSGNJX_S)
            x86(&t->code, width | X_AND_RM, RCX, in_register(RAX));
        x86(&t->code, width | X_XOR_RM, RAX, in_register(RCX));
    }
    x86(&t->code, width | X_MOV_MR, RAX, float_home(op.rd, false));
    box(t, op.rd, is_single);
}

static bool is_usual(Decoded op, FloatOperation operation) {
    if (operation.opcode >= OP_FSGNJ_S && operation.opcode <= OP_FSGNJX_S && op.rs1 != op.rs2)
        return false;
    if (operation.opcode == OP_FCVT_W_S)
        return operation.rounding == ROUND_TO_ZERO;
    return operation.rounding == ROUND_TO_EVEN || operation.rounding == ROUND_DYNAMIC;
}

bool translate_float(Translation *t, Decoded op) {
    if (op.action != DO_FLOAT || t->machine->has_csrs)
        return false;
    FloatOperation operation = float_operation(&op);
    bool is_single = operation.is_single;
    if (!is_usual(op, operation))
        return false;
    switch (operation.opcode) {
    case OP_FADD_S: calculate(t, op, is_single, X_FLOAT_ADD); break;
    case OP_FSUB_S: calculate(t, op, is_single, X_FLOAT_SUB); break;
    case OP_FMUL_S: calculate(t, op, is_single, X_FLOAT_MUL); break;
    case OP_FDIV_S: calculate(t, op, is_single, X_FLOAT_DIV); break;
    case OP_FSQRT_S: calculate(t, op, is_single, X_FLOAT_SQRT); break;
    case OP_FEQ_S: compare(t, op, is_single, IF_EQUAL); break;
    case OP_FLT_S: compare(t, op, is_single, IF_BELOW); break;
    case OP_FLE_S: compare(t, op, is_single, IF_NOT_ABOVE); break;
    case OP_FCVT_W_S: truncate_to_int(t, op, is_single); break;
    case OP_FCVT_S_W: convert(t, prefix(is_single) | X_FLOAT_FROM_INT, home(t, op.rs1), op.rd, is_single); break;
    case OP_FCVT_S_D:
        convert(t, prefix(!is_single) | X_FLOAT_RESIZE, operand(t, op.rs1, !is_single), op.rd, is_single);
        break;
    case OP_FSGNJ_S:
    case OP_FSGNJN_S:
    case OP_FSGNJX_S: change_sign(t, op, is_single, operation.opcode); break;
    case OP_FMV_X_W:
        x86(&t->code, X_MOV_RM, work_register(t, op.rd), float_home(op.rs1, false));
        put(t, op.rd, work_register(t, op.rd));
        break;
    case OP_FMV_W_X:
        x86(&t->code, X_MOV_MR, fetched(t, op.rs1, RAX), float_home(op.rd, false));
        box(t, op.rd, true);
        break;
    default: return false;
    }
    return true;
}
