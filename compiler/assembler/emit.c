// The words of one instruction. Those that take a label or a wide number may need two.
#include <string.h>

#include "assembler/state.h"

enum { OPPOSITE_CONDITION = 1 << 12, MAJOR_OPCODE_BITS = 0x7F };

static void emit_word(Assembler *a, uint32_t word) {
    asm_emit(a, word, WORD_BYTES);
}

// A value that a later pass may change always gets two words, so that the passes settle.
static void emit_constant(Assembler *a, Fields fields, AsmValue value) {
    bool is_fixed = !value.looks_ahead && !value.is_address;
    if (is_fixed && fits_immediate(fields.immediate)) {
        emit_word(a, encode(OP_LI, fields));
        return;
    }
    int32_t low = asm_low_part(fields.immediate);
    emit_word(a, encode(OP_LUI, (Fields){.rd = fields.rd, .immediate = asm_high_part(fields.immediate)}));
    if (low || !is_fixed)
        emit_word(a, encode(OP_ADDI, (Fields){.rd = fields.rd, .rs1 = fields.rd, .immediate = low}));
}

static void emit_pair(Assembler *a, Opcode opcode, Fields fields) {
    const InstructionForm *form = &instruction_forms[opcode];
    uint32_t distance = (uint32_t)fields.immediate - asm_here(a);
    if (!strchr(form->operands, 's'))
        fields.rs1 = opcode == OP_CALL ? RA : opcode == OP_TAIL ? T1 : fields.rd;
    fields.immediate = asm_low_part(distance);
    emit_word(a, encode(OP_AUIPC, (Fields){.rd = fields.rs1, .immediate = asm_high_part(distance)}));
    // `sb` and `lb` lend their layout of the operands.
    Opcode model = strpbrk(form->operands, "tT") ? OP_SB : OP_LB;
    emit_word(a, form->encoding | (encode(model, fields) & ~(uint32_t)MAJOR_OPCODE_BITS));
}

// A number too small to be the address of any code is a distance, as in Ripes.
static int64_t distance_to(AsmValue target, uint32_t from) {
    if (target.is_unknown)
        return 0;
    int64_t number = (int32_t)target.number;
    return target.is_address || number >= TEXT_START ? number - from : number;
}

static bool reaches(int64_t distance, int reach) {
    return distance >= -reach && distance < reach;
}

static int32_t checked_distance(Assembler *a, const AsmOperand *target, int64_t distance) {
    const char *format = NULL;
    if (target->value.is_address && target->value.number >= DATA_START)
        format = N_("'%s' is among the data, so it cannot be jumped to");
    else if (!reaches(distance, JUMP_REACH))
        format = N_("'%s' is more than 1 MiB away; 'call' and 'tail' reach it");
    else if (distance % 2)
        format = N_("'%s' is not the place of an instruction");
    if (format)
        asm_error(a, CEIBA_SEMANTIC, asm_span(a, target->first, target->last), format,
                  asm_excerpt(a, target->first, target->last));
    return format ? 0 : (int32_t)distance;
}

// Once far, always far: sizes only grow, so the passes settle.
static bool is_far(Assembler *a, AsmValue target) {
    if (a->branch_count == a->branches.count)
        vector_push(a->arena, &a->branches, (AsmBranch){a->section->size, false});
    AsmBranch *branch = &a->branches.items[a->branch_count++];
    // A label further on is where the pass before left it, so it is measured from where the branch was then.
    uint32_t from = target.looks_ahead ? a->section->address + branch->offset : asm_here(a);
    branch->offset = a->section->size;
    branch->is_far |= a->pass > 1 && !reaches(distance_to(target, from), BRANCH_REACH);
    return branch->is_far;
}

static void emit_branch(Assembler *a, Opcode opcode, Fields fields, const AsmOperand *target) {
    int64_t distance = distance_to(target->value, asm_here(a));
    if (!is_far(a, target->value)) {
        fields.immediate = checked_distance(a, target, distance);
        emit_word(a, encode(opcode, fields));
        return;
    }
    if (a->warns_of_ripes)
        asm_ripes_warn(a, target->first, target->last, N_("Ripes refuses a branch to '%s', more than 4 KiB away"));
    fields.immediate = 2 * WORD_BYTES;
    emit_word(a, encode(opcode, fields) ^ OPPOSITE_CONDITION);
    emit_word(a, encode(OP_J, (Fields){.immediate = checked_distance(a, target, distance - WORD_BYTES)}));
}

void asm_emit_instruction(Assembler *a, Opcode opcode, Fields fields, const AsmOperand *target) {
    if (!target) {
        emit_word(a, encode(opcode, fields));
    } else if (opcode == OP_LI_WIDE) {
        emit_constant(a, fields, target->value);
    } else if (instruction_forms[opcode].words == 2) {
        emit_pair(a, opcode, fields);
    } else if (strchr(instruction_forms[opcode].operands, 'b')) {
        emit_branch(a, opcode, fields, target);
    } else {
        fields.immediate = checked_distance(a, target, distance_to(target->value, asm_here(a)));
        emit_word(a, encode(opcode, fields));
    }
}
