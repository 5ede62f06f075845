// Translates loads and stores. As in the interpreter, an address is first held against the used part of a region.
#include "machine/jit/translation.h"

typedef enum { NO_ACCESS, LOAD, STORE, LOAD_FLOAT, STORE_FLOAT } AccessKind;

static const struct {
    AccessKind kind;
    uint32_t opcode;
} accesses[ACTION_COUNT] = {
    [OP_LB] = {LOAD, X_MOVSX8},        [OP_LH] = {LOAD, X_MOVSX16},          [OP_LBU] = {LOAD, X_MOVZX8},
    [OP_LHU] = {LOAD, X_MOVZX16},      [OP_LW] = {LOAD, X_MOV_RM},           [DO_LW_STACK] = {LOAD, X_MOV_RM},
    [OP_SB] = {STORE, X_MOV_MR8},      [OP_SH] = {STORE, X_HALF | X_MOV_MR}, [OP_SW] = {STORE, X_MOV_MR},
    [DO_SW_STACK] = {STORE, X_MOV_MR}, [OP_FLW] = {LOAD_FLOAT, 0},           [OP_FLD] = {LOAD_FLOAT, X_WIDE},
    [OP_FSW] = {STORE_FLOAT, 0},       [OP_FSD] = {STORE_FLOAT, X_WIDE},
};

// Added to DATA_BYTES and an address in the stack, it gives the host's. It fits, as the two regions are one mapping.
static int32_t stack_bias(const Translation *t) {
    const Memory *memory = &t->machine->memory;
    return (int32_t)(stack_at(memory, HIGHEST_STACK) - memory->data.bytes - HIGHEST_STACK);
}

// One check serves all the accesses through sp, until sp changes or the code may be entered from elsewhere.
static void check_stack(Translation *t) {
    int32_t lowest = INT32_MAX, highest = INT32_MIN;
    for (uint32_t i = t->index; i < t->end && (i == t->index || !t->layout->is_target[i]); i++) {
        Decoded op = t->machine->code[i];
        if (accesses[op.action].kind != NO_ACCESS && op.rs1 == SP) {
            lowest = op.immediate < lowest ? op.immediate : lowest;
            highest = op.immediate > highest ? op.immediate : highest;
            t->stack_checked_until = i + 1;
        }
        if (op.rd == SP || is_direct_jump(op.action) || op.action == OP_JALR || op.action == OP_ECALL)
            break;
    }
    x86_set(&t->code, in_register(RAX), HIGHEST_STACK - (uint32_t)highest);
    x86(&t->code, X_SUB_RM, RAX, home(t, SP));
    if (highest > lowest) {
        x86_immediate(&t->code, X_ADD_RM, in_register(RAX), highest - lowest);
        add_detour(t, IF_BELOW, DETOUR_INTERPRET);
    }
    x86(&t->code, X_CMP_RM, RAX, MACHINE_FIELD(memory.stack.used));
    add_detour(t, IF_NOT_BELOW, DETOUR_INTERPRET);
}

static Place locate(Translation *t, Decoded op) {
    if (op.rs1 == SP) {
        if (t->index >= t->stack_checked_until)
            check_stack(t);
        return indexed(DATA_BYTES, home(t, SP).base, stack_bias(t) + op.immediate);
    }
    x86(&t->code, X_LEA, RAX, in_memory(fetched(t, op.rs1, RAX), op.immediate - LOWEST_DATA));
    x86(&t->code, X_CMP_RM, RAX, MACHINE_FIELD(memory.data.used));
    add_detour(t, IF_NOT_BELOW, DETOUR_TRY_STACK);
    return indexed(DATA_BYTES, RAX, 0);
}

// For an address that is not in the data: if it is in the stack, it corrects RAX and resumes. Else it falls through.
void write_stack_attempt(Translation *t, uint32_t resume) {
    x86_set(&t->code, in_register(RCX), HIGHEST_STACK - LOWEST_DATA);
    x86(&t->code, X_SUB_RM, RCX, in_register(RAX));
    x86_immediate(&t->code, X_WIDE | X_ADD_RM, in_register(RAX), stack_bias(t) + LOWEST_DATA);
    x86(&t->code, X_CMP_RM, RCX, MACHINE_FIELD(memory.stack.used));
    x86_aim(&t->code, x86_jump(&t->code, IF_BELOW), resume);
}

bool translate_access(Translation *t, Decoded op) {
    AccessKind kind = accesses[op.action].kind;
    uint32_t opcode = accesses[op.action].opcode;
    if (kind == NO_ACCESS)
        return false;
    Place place = locate(t, op);
    if (kind == LOAD) {
        x86(&t->code, opcode, work_register(t, op.rd), place);
        put(t, op.rd, work_register(t, op.rd));
    } else if (kind == STORE) {
        x86(&t->code, opcode, fetched(t, op.rs2, RCX), place);
    } else {
        x86(&t->code, opcode | X_MOV_RM, RCX, kind == LOAD_FLOAT ? place : float_home(op.rs2, false));
        x86(&t->code, opcode | X_MOV_MR, RCX, kind == LOAD_FLOAT ? float_home(op.rd, false) : place);
        if (op.action == OP_FLW)
            x86_set(&t->code, float_home(op.rd, true), UINT32_MAX);
    }
    return true;
}
