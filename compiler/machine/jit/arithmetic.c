// Translates the integer instructions that only compute.
#include "machine/jit/translation.h"

typedef struct {
    void (*write)(Translation *t, Decoded op, uint32_t how);
    uint32_t how;
} Rule;

static void constant(Translation *t, Decoded op, uint32_t how) {
    (void)how;
    x86_set(&t->code, home(t, op.rd), (uint32_t)op.immediate);
}

static void with_immediate(Translation *t, Decoded op, uint32_t opcode) {
    HostRegister work = work_register(t, op.rd);
    if (opcode != X_AND_RM && op.rs1 == ZERO) {
        constant(t, op, 0);
    } else if (opcode != X_AND_RM && op.immediate == 0) {
        put(t, op.rd, fetched(t, op.rs1, work));
    } else if (opcode == X_ADD_RM) {
        x86(&t->code, X_LEA, work, in_memory(fetched(t, op.rs1, work), op.immediate));
        put(t, op.rd, work);
    } else {
        fetch(t, work, op.rs1);
        x86_immediate(&t->code, opcode, in_register(work), op.immediate);
        put(t, op.rd, work);
    }
}

static void with_register(Translation *t, Decoded op, uint32_t opcode) {
    bool swaps = op.rd == op.rs2 && opcode != X_SUB_RM;
    uint32_t left = swaps ? op.rs2 : op.rs1, right = swaps ? op.rs1 : op.rs2;
    HostRegister work = op.rd == right ? RAX : work_register(t, op.rd);
    if (opcode == X_ADD_RM && !home(t, left).is_memory && !home(t, right).is_memory) {
        x86(&t->code, X_LEA, work, indexed(home(t, left).base, home(t, right).base, 0));
    } else {
        fetch(t, work, left);
        x86(&t->code, opcode, work, home(t, right));
    }
    put(t, op.rd, work);
}

static void shift_by_immediate(Translation *t, Decoded op, uint32_t kind) {
    HostRegister work = work_register(t, op.rd);
    fetch(t, work, op.rs1);
    x86_shift(&t->code, 0, kind, in_register(work), (uint32_t)op.immediate);
    put(t, op.rd, work);
}

static void shift_by_register(Translation *t, Decoded op, uint32_t kind) {
    HostRegister work = work_register(t, op.rd);
    fetch(t, RCX, op.rs2);
    fetch(t, work, op.rs1);
    x86(&t->code, X_SHIFT_BY_CL, kind, in_register(work));
    put(t, op.rd, work);
}

void compare_registers(Translation *t, uint32_t left, uint32_t right) {
    HostRegister first = fetched(t, left, RAX);
    if (right == ZERO)
        x86(&t->code, X_TEST, first, in_register(first));
    else
        x86(&t->code, X_CMP_RM, first, home(t, right));
}

void set_from_flags(Translation *t, uint32_t rd, HostCondition condition) {
    x86(&t->code, X_SETCC | condition, 0, in_register(RAX));
    x86(&t->code, X_MOVZX8, work_register(t, rd), in_register(RAX));
    put(t, rd, work_register(t, rd));
}

static void less_than_immediate(Translation *t, Decoded op, uint32_t condition) {
    x86_immediate(&t->code, X_CMP_RM, home(t, op.rs1), op.immediate);
    set_from_flags(t, op.rd, condition);
}

static void less_than_register(Translation *t, Decoded op, uint32_t condition) {
    compare_registers(t, op.rs1, op.rs2);
    set_from_flags(t, op.rd, condition);
}

static void upper_product(Translation *t, Decoded op, uint32_t signed_operands) {
    x86(&t->code, signed_operands >= 1 ? X_WIDE | X_MOVSXD : X_MOV_RM, RAX, home(t, op.rs1));
    x86(&t->code, signed_operands == 2 ? X_WIDE | X_MOVSXD : X_MOV_RM, RCX, home(t, op.rs2));
    x86(&t->code, X_WIDE | X_IMUL, RAX, in_register(RCX));
    x86_shift(&t->code, X_WIDE, X_SHIFT_RIGHT, in_register(RAX), 32);
    put(t, op.rd, RAX);
}

// The host could fault on a divisor of 0 or -1, so those are the interpreter's.
static void divide(Translation *t, Decoded op, uint32_t sign) {
    fetch(t, RCX, op.rs2);
    x86(&t->code, X_LEA, RAX, in_memory(RCX, 1));
    x86_immediate(&t->code, X_CMP_RM, in_register(RAX), 1);
    add_detour(t, IF_NOT_ABOVE, DETOUR_INTERPRET);
    fetch(t, RAX, op.rs1);
    x86_push(&t->code, RDX);
    if (sign == X_SIGNED)
        x86_byte(&t->code, X_CDQ);
    else
        x86_set(&t->code, in_register(RDX), 0);
    x86(&t->code, X_DIVIDE, sign, in_register(RCX));
    if (op.action == OP_REM || op.action == OP_REMU)
        x86(&t->code, X_MOV_RM, RAX, in_register(RDX));
    x86_pop(&t->code, RDX);
    put(t, op.rd, RAX);
}

static const Rule rules[ACTION_COUNT] = {
    [OP_LUI] = {constant, 0},
    [OP_ADDI] = {with_immediate, X_ADD_RM},
    [OP_XORI] = {with_immediate, X_XOR_RM},
    [OP_ORI] = {with_immediate, X_OR_RM},
    [OP_ANDI] = {with_immediate, X_AND_RM},
    [OP_ADD] = {with_register, X_ADD_RM},
    [OP_SUB] = {with_register, X_SUB_RM},
    [OP_XOR] = {with_register, X_XOR_RM},
    [OP_OR] = {with_register, X_OR_RM},
    [OP_AND] = {with_register, X_AND_RM},
    [OP_MUL] = {with_register, X_IMUL},
    [OP_SLLI] = {shift_by_immediate, X_SHIFT_LEFT},
    [OP_SRLI] = {shift_by_immediate, X_SHIFT_RIGHT},
    [OP_SRAI] = {shift_by_immediate, X_SHIFT_SIGNED},
    [OP_SLL] = {shift_by_register, X_SHIFT_LEFT},
    [OP_SRL] = {shift_by_register, X_SHIFT_RIGHT},
    [OP_SRA] = {shift_by_register, X_SHIFT_SIGNED},
    [OP_SLTI] = {less_than_immediate, IF_LESS},
    [OP_SLTIU] = {less_than_immediate, IF_BELOW},
    [OP_SLT] = {less_than_register, IF_LESS},
    [OP_SLTU] = {less_than_register, IF_BELOW},
    [OP_MULH] = {upper_product, 2},
    [OP_MULHSU] = {upper_product, 1},
    [OP_MULHU] = {upper_product, 0},
    [OP_DIV] = {divide, X_SIGNED},
    [OP_REM] = {divide, X_SIGNED},
    [OP_DIVU] = {divide, X_UNSIGNED},
    [OP_REMU] = {divide, X_UNSIGNED},
};

bool translate_arithmetic(Translation *t, Decoded op) {
    const Rule *rule = &rules[op.action];
    if (rule->write)
        rule->write(t, op, rule->how);
    return rule->write;
}
