#include "assembler/disassembler.h"

#include "riscv/instructions.h"

static void add_accesses(Builder *text, int32_t set) {
    for (int i = 0; i < 4; i++)
        if (set & 8 >> i)
            builder_add_char(text, "iorw"[i]);
    if ((set & 15) == 0)
        builder_add_char(text, '0');
}

static void add_operand(Builder *text, char letter, Fields fields, uint32_t address) {
    // clang-format off
    switch (letter) {
    case 'd': case 'D': builder_add(text, register_name(fields.rd)); break;
    case 's': case 'S': builder_add(text, register_name(fields.rs1)); break;
    case 't': case 'T': builder_add(text, register_name(fields.rs2)); break;
    case 'R': builder_add(text, register_name(fields.rs3)); break;
    case 'r': case 'e': builder_add(text, rounding_name(fields.rounding)); break;
    case 'z': builder_add_integer(text, fields.rs1); break;
    case 'p': add_accesses(text, fields.immediate >> 4); break;
    case 'q': add_accesses(text, fields.immediate); break;
    case 'u': case 'c': builder_format(text, "0x%x", (uint32_t)fields.immediate); break;
    case 'b': case 'j': builder_format(text, "0x%08x", address + (uint32_t)fields.immediate); break;
    case 'm': case 'M': builder_format(text, "%d(%s)", fields.immediate, register_name(fields.rs1)); break;
    default: builder_add_integer(text, fields.immediate); break;
    }
    // clang-format on
}

void disassemble(Builder *text, uint32_t word, uint32_t address) {
    Fields fields;
    Opcode opcode = decode(word, &fields);
    if (opcode == OPCODE_COUNT) {
        builder_format(text, ".word 0x%08x", word);
        return;
    }
    const InstructionForm *form = &instruction_forms[opcode];
    builder_add(text, form->name);
    for (const char *letter = form->operands; *letter; letter++) {
        if ((*letter == 'r' && fields.rounding == ROUND_DYNAMIC) ||
            (*letter == 'e' && fields.rounding == ROUND_TO_EVEN))
            continue;
        builder_add(text, letter == form->operands ? " " : ", ");
        add_operand(text, *letter, fields, address);
    }
}
