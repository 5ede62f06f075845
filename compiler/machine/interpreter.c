// Each action ends in its own jump to the next, which the host predicts far better than one shared switch.
#include "machine/interpreter.h"

#include <string.h>

#include "machine/floats.h"

#pragma GCC diagnostic ignored "-Wpedantic" // labels as values

// clang-format off
// The operands are `a`, from rs1, and `b`, from rs2 or the immediate.
#define ARITHMETIC_WITH_IMMEDIATE(X)                     \
    X(OP_ADD,  OP_ADDI,  a + b)                          \
    X(OP_SLT,  OP_SLTI,  (int32_t)a < (int32_t)b)        \
    X(OP_SLTU, OP_SLTIU, a < b)                          \
    X(OP_XOR,  OP_XORI,  a ^ b)                          \
    X(OP_OR,   OP_ORI,   a | b)                          \
    X(OP_AND,  OP_ANDI,  a & b)                          \
    X(OP_SLL,  OP_SLLI,  a << (b & 31))                  \
    X(OP_SRL,  OP_SRLI,  a >> (b & 31))                  \
    X(OP_SRA,  OP_SRAI,  (int32_t)a >> (b & 31))

#define ARITHMETIC(X)                                                                 \
    X(OP_SUB,    a - b)                                                               \
    X(OP_MUL,    a * b)                                                               \
    X(OP_MULH,   (int64_t)(int32_t)a * (int32_t)b >> 32)                              \
    X(OP_MULHSU, (int64_t)(int32_t)a * (int64_t)b >> 32)                              \
    X(OP_MULHU,  (uint64_t)a * b >> 32)                                               \
    X(OP_DIV,    b == 0 ? ~0U : b == ~0U ? -a : (uint32_t)((int32_t)a / (int32_t)b))  \
    X(OP_DIVU,   b == 0 ? ~0U : a / b)                                                \
    X(OP_REM,    b == 0 ? a : b == ~0U ? 0 : (uint32_t)((int32_t)a % (int32_t)b))     \
    X(OP_REMU,   b == 0 ? a : a % b)

#define BRANCHES(X)                          \
    X(OP_BEQ,  a == b)                       \
    X(OP_BNE,  a != b)                       \
    X(OP_BLT,  (int32_t)a < (int32_t)b)      \
    X(OP_BGE,  (int32_t)a >= (int32_t)b)     \
    X(OP_BLTU, a < b)                        \
    X(OP_BGEU, a >= b)

// The type in memory, the region to try first and second, and what becomes of `value` or where it comes from.
#define LOADS(X)                                                             \
    X(OP_LB,       int8_t,   data,  stack, x[op->rd] = (uint32_t)(int32_t)value) \
    X(OP_LH,       int16_t,  data,  stack, x[op->rd] = (uint32_t)value)      \
    X(OP_LW,       uint32_t, data,  stack, x[op->rd] = value)                \
    X(OP_LBU,      uint8_t,  data,  stack, x[op->rd] = value)                \
    X(OP_LHU,      uint16_t, data,  stack, x[op->rd] = value)                \
    X(DO_LW_STACK, uint32_t, stack, data,  x[op->rd] = value)                \
    X(OP_FLW,      uint32_t, data,  stack, cpu->f[op->rd] = boxed(value))    \
    X(OP_FLD,      uint64_t, data,  stack, cpu->f[op->rd] = value)

#define STORES(X)                                             \
    X(OP_SB,       uint8_t,  data,  stack, x[op->rs2])        \
    X(OP_SH,       uint16_t, data,  stack, x[op->rs2])        \
    X(OP_SW,       uint32_t, data,  stack, x[op->rs2])        \
    X(DO_SW_STACK, uint32_t, stack, data,  x[op->rs2])        \
    X(OP_FSW,      uint32_t, data,  stack, cpu->f[op->rs2])   \
    X(OP_FSD,      uint64_t, data,  stack, cpu->f[op->rs2])

#define STOPS(X)                                    \
    X(OP_ECALL,            STOP_CALL)               \
    X(OP_EBREAK,           STOP_EBREAK)             \
    X(DO_ILLEGAL,          STOP_BAD_INSTRUCTION)    \
    X(DO_TRAP,             STOP_TRAP)               \
    X(DO_PAUSE,            STOP_NONE)               \
    X(DO_END,              STOP_END)                \
    X(DO_RETURN_FROM_MAIN, STOP_RETURN_FROM_MAIN)

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are labels, types and statements
#define LABEL(action, ...) [action] = &&do_##action,
#define LABELS(with_register, with_immediate, ...) LABEL(with_register, ) LABEL(with_immediate, )

#define DISPATCH() goto *labels[op->action]
#define NEXT() goto *labels[(++op)->action]
#define STOP(reason) do { stop = reason; goto stopped; } while (0)
#define JUMP(target) do {                 \
        const Decoded *to = target;       \
        left -= op + 1 - start;           \
        op = start = to;                  \
        if (left <= 0) goto stopped;      \
        DISPATCH();                       \
    } while (0)

#define COMPUTE(action, second, result) \
    do_##action: { uint32_t a = x[op->rs1], b = second; x[op->rd] = (uint32_t)(result); NEXT(); }
#define DO_ARITHMETIC(action, result) COMPUTE(action, x[op->rs2], result)
#define DO_BOTH_FORMS(with_register, with_immediate, result) \
    DO_ARITHMETIC(with_register, result) COMPUTE(with_immediate, (uint32_t)op->immediate, result)
#define DO_BRANCH(action, condition) \
    do_##action: { uint32_t a = x[op->rs1], b = x[op->rs2]; if (condition) JUMP(op + op->immediate); NEXT(); }
#define DO_STOP(action, reason) do_##action: STOP(reason);

#define LOCATE(first, second, long_way, reason)                                        \
    uint32_t address = x[op->rs1] + (uint32_t)op->immediate;                           \
    if (__builtin_expect(in_used_##first(memory, address), 1)) {                       \
        at = first##_at(memory, address);                                              \
    } else if (in_used_##second(memory, address)) {                                    \
        at = second##_at(memory, address);                                             \
    } else if (!(at = long_way(memory, address, sizeof value))) {                      \
        machine->bad_address = address;                                                \
        STOP(reason);                                                                  \
    }
#define DO_LOAD(action, Type, first, second, use) do_##action: {                       \
        Type value; const uint8_t *at;                                                 \
        LOCATE(first, second, memory_to_read, STOP_BAD_LOAD)                           \
        memcpy(&value, at, sizeof value); use; NEXT();                                 \
    }
#define DO_STORE(action, Type, first, second, source) do_##action: {                   \
        Type value = (Type)source; uint8_t *at;                                        \
        LOCATE(first, second, memory_to_write, STOP_BAD_STORE)                         \
        memcpy(at, &value, sizeof value); NEXT();                                      \
    }
// NOLINTEND(bugprone-macro-parentheses)

Stop interpret(Machine *machine, uint64_t steps) {
    static const void *const labels[ACTION_COUNT] = {
        ARITHMETIC_WITH_IMMEDIATE(LABELS) ARITHMETIC(LABEL) BRANCHES(LABEL) LOADS(LABEL) STORES(LABEL) STOPS(LABEL)
        [OP_LUI] = &&constant, [OP_JAL] = &&jump, [DO_ENTER_RUNTIME] = &&enter_runtime, [OP_JALR] = &&jump_to_register,
        [OP_FENCE] = &&nothing, [OP_FENCE_I] = &&nothing, [DO_FLOAT] = &&floating,
        [OP_CSRRW ... OP_CSRRCI] = &&control,
    };
    Processor *cpu = &machine->cpu;
    Memory *memory = &machine->memory;
    uint32_t *x = cpu->x;
    const Decoded *code = machine->code;
    const Decoded *op = code + cpu->next;
    const Decoded *start = op; // of this straight run, which `left` does not count yet
    const int64_t budget = steps < INT64_MAX ? (int64_t)steps : INT64_MAX;
    int64_t left = budget;
    Stop stop = STOP_NONE;
    DISPATCH();

    ARITHMETIC_WITH_IMMEDIATE(DO_BOTH_FORMS)
    ARITHMETIC(DO_ARITHMETIC)
    BRANCHES(DO_BRANCH)
    LOADS(DO_LOAD)
    STORES(DO_STORE)
    STOPS(DO_STOP)
constant:
    x[op->rd] = (uint32_t)op->immediate;
    NEXT();
enter_runtime:
    cpu->runtime_caller = (uint32_t)(op - code);
jump:
    x[op->rd] = text_address((uint32_t)(op + 1 - code));
    JUMP(op + op->immediate);
jump_to_register: {
    uint32_t address = (x[op->rs1] + (uint32_t)op->immediate) & ~1U;
    uint32_t index = (address - TEXT_START) / WORD_BYTES;
    if (address % WORD_BYTES != 0 || index > machine->word_count + 1) {
        machine->bad_address = address;
        STOP(STOP_BAD_JUMP);
    }
    x[op->rd] = text_address((uint32_t)(op + 1 - code));
    JUMP(code + index);
}
floating:
    if (!execute_float(machine, op))
        STOP(STOP_BAD_INSTRUCTION);
nothing:
    NEXT();
control:
    if (!execute_control(cpu, op, cpu->retired + (uint64_t)(budget - left + (op - start))))
        STOP(STOP_BAD_INSTRUCTION);
    NEXT();
stopped:
    cpu->retired += (uint64_t)(budget - left + (op - start));
    cpu->next = (uint32_t)(op - code);
    return stop;
}
// clang-format on
