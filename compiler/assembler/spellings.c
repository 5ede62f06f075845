// The names of instructions and registers: those of the instruction table, and other ways in which users write them.
#include <string.h>

#include "assembler/state.h"

// Tried after the table's own forms.
static const struct {
    const char *name, *operands;
    Opcode opcode;
    Fields preset;
} other_spellings[] = {
    {"jalr", "dm", OP_JALR, {0}},
    {"jalr", "ds", OP_JALR, {0}},
    {"jalr", "m", OP_JALR, {.rd = RA}},
    {"jalr", "si", OP_JALR, {.rd = RA}},
    {"jr", "m", OP_JALR, {0}},
    {"jr", "si", OP_JALR, {0}},
    {"b", "j", OP_J, {0}},
    {"lla", "dl", OP_LA, {0}},
    {"move", "ds", OP_MV, {0}},
    {"add", "dsi", OP_ADDI, {0}},
    {"and", "dsi", OP_ANDI, {0}},
    {"or", "dsi", OP_ORI, {0}},
    {"xor", "dsi", OP_XORI, {0}},
    {"slt", "dsi", OP_SLTI, {0}},
    {"sltu", "dsi", OP_SLTIU, {0}},
    {"sll", "dsh", OP_SLLI, {0}},
    {"srl", "dsh", OP_SRLI, {0}},
    {"sra", "dsh", OP_SRAI, {0}},
    {"sext.b", "dsx", OP_SRAI, {.immediate = 24}},
    {"sext.h", "dsx", OP_SRAI, {.immediate = 16}},
    {"zext.h", "dsx", OP_SRLI, {.immediate = 16}},
    {"scall", "", OP_ECALL, {0}},
    {"sbreak", "", OP_EBREAK, {0}},
    {"unimp", "", OP_CSRRW, {.immediate = CSR_CYCLE}},
    {"fence", "", OP_FENCE, {.immediate = 0xFF}},
    {"fmv.x.s", "dS", OP_FMV_X_W, {0}},
    {"fmv.s.x", "Ds", OP_FMV_W_X, {0}},
    {"csrr", "dc", OP_CSRRS, {0}},
    {"csrw", "cs", OP_CSRRW, {0}},
    {"csrs", "cs", OP_CSRRS, {0}},
    {"csrc", "cs", OP_CSRRC, {0}},
    {"csrw", "sc", OP_CSRRW, {0}}, // the order of RARS
    {"csrs", "sc", OP_CSRRS, {0}},
    {"csrc", "sc", OP_CSRRC, {0}},
    {"csrw", "cz", OP_CSRRWI, {0}},
    {"csrs", "cz", OP_CSRRSI, {0}},
    {"csrc", "cz", OP_CSRRCI, {0}},
    {"csrwi", "cz", OP_CSRRWI, {0}},
    {"csrsi", "cz", OP_CSRRSI, {0}},
    {"csrci", "cz", OP_CSRRCI, {0}},
    {"csrrw", "dcz", OP_CSRRWI, {0}},
    {"csrrs", "dcz", OP_CSRRSI, {0}},
    {"csrrc", "dcz", OP_CSRRCI, {0}},
    {"frcsr", "d", OP_CSRRS, {.immediate = CSR_FCSR}},
    {"frsr", "d", OP_CSRRS, {.immediate = CSR_FCSR}},
    {"fscsr", "s", OP_CSRRW, {.immediate = CSR_FCSR}},
    {"fscsr", "ds", OP_CSRRW, {.immediate = CSR_FCSR}},
    {"fssr", "s", OP_CSRRW, {.immediate = CSR_FCSR}},
    {"fssr", "ds", OP_CSRRW, {.immediate = CSR_FCSR}},
    {"frrm", "d", OP_CSRRS, {.immediate = CSR_FRM}},
    {"fsrm", "s", OP_CSRRW, {.immediate = CSR_FRM}},
    {"fsrm", "ds", OP_CSRRW, {.immediate = CSR_FRM}},
    {"fsrmi", "z", OP_CSRRWI, {.immediate = CSR_FRM}},
    {"fsrmi", "dz", OP_CSRRWI, {.immediate = CSR_FRM}},
    {"frflags", "d", OP_CSRRS, {.immediate = CSR_FFLAGS}},
    {"fsflags", "s", OP_CSRRW, {.immediate = CSR_FFLAGS}},
    {"fsflags", "ds", OP_CSRRW, {.immediate = CSR_FFLAGS}},
    {"fsflagsi", "z", OP_CSRRWI, {.immediate = CSR_FFLAGS}},
    {"fsflagsi", "dz", OP_CSRRWI, {.immediate = CSR_FFLAGS}},
    {"rdcycle", "d", OP_CSRRS, {.immediate = CSR_CYCLE}},
    {"rdtime", "d", OP_CSRRS, {.immediate = CSR_TIME}},
    {"rdinstret", "d", OP_CSRRS, {.immediate = CSR_INSTRET}},
    {"rdcycleh", "d", OP_CSRRS, {.immediate = CSR_CYCLE + CSR_UPPER_HALF}},
    {"rdtimeh", "d", OP_CSRRS, {.immediate = CSR_TIME + CSR_UPPER_HALF}},
    {"rdinstreth", "d", OP_CSRRS, {.immediate = CSR_INSTRET + CSR_UPPER_HALF}},
};

static void learn(Assembler *a, Spelling spelling) {
    Spelling **last = &asm_word(a, spelling.name, strlen(spelling.name))->spellings;
    while (*last)
        last = &(*last)->next;
    *last = arena_new(a->arena, Spelling);
    **last = spelling;
}

static void learn_register(Assembler *a, const char *name, int number) {
    asm_word(a, name, strlen(name))->register_number = (uint8_t)number;
}

void asm_learn_instructions(Assembler *a) {
    for (Opcode opcode = 0; opcode < OPCODE_COUNT; opcode++)
        if (opcode != OP_LI) // the wide form is shortened where it can be
            learn(a, (Spelling){instruction_forms[opcode].name, instruction_forms[opcode].operands, .opcode = opcode});
    for (size_t i = 0; i < COUNT_OF(other_spellings); i++)
        learn(a, (Spelling){other_spellings[i].name, other_spellings[i].operands, other_spellings[i].opcode,
                            .preset = other_spellings[i].preset});
    for (Register number = 0; number < ALL_REGISTER_COUNT; number++) {
        learn_register(a, register_name(number), (int)number);
        a->scratch.size = 0;
        builder_add_char(&a->scratch, number < REGISTER_COUNT ? 'x' : 'f');
        builder_add_integer(&a->scratch, number % REGISTER_COUNT);
        learn_register(a, builder_text(&a->scratch), (int)number);
    }
    learn_register(a, "fp", S0);
}
