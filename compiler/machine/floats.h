// The F and D extensions, on the host's own arithmetic, and the control registers that come with them.
#ifndef CEIBA_MACHINE_FLOATS_H
#define CEIBA_MACHINE_FLOATS_H

#include "machine/machine.h"

// A register holds a single in its lower half, under a half of ones.
static inline uint64_t boxed(uint32_t single) {
    return (uint64_t)UINT32_MAX << 32 | single;
}

double float_register(const Processor *cpu, uint32_t number, bool is_single);
void set_float_register(Processor *cpu, uint32_t number, bool is_single, double value);

// A DO_FLOAT, with a double's opcode replaced by its single twin's. Both ways of resizing are OP_FCVT_S_D.
typedef struct {
    Opcode opcode;
    bool is_single; // the result, for a resizing
    Rounding rounding;
    uint8_t rs3;
} FloatOperation;

FloatOperation float_operation(const Decoded *op);

// Each returns false, and changes nothing, when the instruction is illegal.
bool execute_float(Machine *machine, const Decoded *op);
bool execute_control(Processor *cpu, const Decoded *op, uint64_t retired);

#endif
