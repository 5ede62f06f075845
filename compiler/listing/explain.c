#include "listing/explain.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "machine/machine.h"

enum { LONGEST_LABEL = 60 };

typedef struct {
    Opcode opcodes[4]; // those not used are zero, which only the first row means
    const char *meaning;
} Meaning;

// {d}, {s}, {t} and {r} are the registers rd, rs1, rs2 and rs3, {i} the number and {a} the target. {b} is rs2 or the
// number, and {z} is rs1 or the number in its place, whichever the instruction has.
static const Meaning meanings[] = {
    {{OP_LUI}, N_("Sets {d} to {i} times 4096")},
    {{OP_AUIPC}, N_("Sets {d} to this instruction's address plus {i} times 4096")},
    {{OP_JAL}, N_("Calls {a}, leaving the return address in {d}")},
    {{OP_JALR}, N_("Calls the address {s} + {i}, leaving the return address in {d}")},
    {{OP_J}, N_("Jumps to {a}")},
    {{OP_JR}, N_("Jumps to the address {s} + {i}")},
    {{OP_RET}, N_("Returns to the address in ra")},
    {{OP_LI}, N_("Sets {d} to {i}")},
    {{OP_MV}, N_("Copies {s} to {d}")},
    {{OP_NOP}, N_("Does nothing")},
    {{OP_ECALL}, N_("Asks the system for the service whose number is in a7")},
    {{OP_EBREAK}, N_("Stops for a debugger")},
    {{OP_FENCE, OP_FENCE_I}, N_("Waits for earlier accesses to memory to finish")},
    {{OP_BEQ}, N_("Jumps to {a} if {s} equals {t}")},
    {{OP_BNE}, N_("Jumps to {a} if {s} differs from {t}")},
    {{OP_BLT}, N_("Jumps to {a} if {s} is less than {t}")},
    {{OP_BLTU}, N_("Jumps to {a} if {s} is less than {t}, without sign")},
    {{OP_BGE}, N_("Jumps to {a} if {s} is at least {t}")},
    {{OP_BGEU}, N_("Jumps to {a} if {s} is at least {t}, without sign")},
    {{OP_LB}, N_("Loads {d} with 1 byte from the address {s} + {i}")},
    {{OP_LBU}, N_("Loads {d} with 1 byte from the address {s} + {i}, without sign")},
    {{OP_SB}, N_("Stores 1 byte of {t} at the address {s} + {i}")},
    {{OP_LH}, N_("Loads {d} with 2 bytes from the address {s} + {i}")},
    {{OP_LHU}, N_("Loads {d} with 2 bytes from the address {s} + {i}, without sign")},
    {{OP_SH}, N_("Stores 2 bytes of {t} at the address {s} + {i}")},
    {{OP_LW, OP_FLW}, N_("Loads {d} with 4 bytes from the address {s} + {i}")},
    {{OP_SW, OP_FSW}, N_("Stores 4 bytes of {t} at the address {s} + {i}")},
    {{OP_FLD}, N_("Loads {d} with 8 bytes from the address {s} + {i}")},
    {{OP_FSD}, N_("Stores 8 bytes of {t} at the address {s} + {i}")},
    {{OP_ADD, OP_ADDI, OP_FADD_S, OP_FADD_D}, N_("Sets {d} to {s} plus {b}")},
    {{OP_SUB, OP_FSUB_S, OP_FSUB_D}, N_("Sets {d} to {s} minus {t}")},
    {{OP_MUL, OP_FMUL_S, OP_FMUL_D}, N_("Sets {d} to {s} times {t}")},
    {{OP_DIV, OP_FDIV_S, OP_FDIV_D}, N_("Sets {d} to {s} divided by {t}")},
    {{OP_DIVU}, N_("Sets {d} to {s} divided by {t}, without sign")},
    {{OP_REM}, N_("Sets {d} to the remainder of {s} divided by {t}")},
    {{OP_REMU}, N_("Sets {d} to the remainder of {s} divided by {t}, without sign")},
    {{OP_MULH}, N_("Sets {d} to the upper 32 bits of {s} times {t}")},
    {{OP_MULHU}, N_("Sets {d} to the upper 32 bits of {s} times {t}, without sign")},
    {{OP_MULHSU}, N_("Sets {d} to the upper 32 bits of {s}, with sign, times {t}, without sign")},
    {{OP_SLT, OP_SLTI, OP_FLT_S, OP_FLT_D}, N_("Sets {d} to 1 if {s} is less than {b}, else to 0")},
    {{OP_SLTU, OP_SLTIU}, N_("Sets {d} to 1 if {s} is less than {b} without sign, else to 0")},
    {{OP_FEQ_S, OP_FEQ_D}, N_("Sets {d} to 1 if {s} equals {t}, else to 0")},
    {{OP_FLE_S, OP_FLE_D}, N_("Sets {d} to 1 if {s} is at most {t}, else to 0")},
    {{OP_AND, OP_ANDI}, N_("Sets {d} to {s} AND {b}, bit by bit")},
    {{OP_OR, OP_ORI}, N_("Sets {d} to {s} OR {b}, bit by bit")},
    {{OP_XOR, OP_XORI}, N_("Sets {d} to {s} XOR {b}, bit by bit")},
    {{OP_SLL, OP_SLLI}, N_("Sets {d} to {s} shifted left by {b} bits")},
    {{OP_SRL, OP_SRLI}, N_("Sets {d} to {s} shifted right by {b} bits, filling with zeros")},
    {{OP_SRA, OP_SRAI}, N_("Sets {d} to {s} shifted right by {b} bits, keeping its sign")},
    {{OP_FMADD_S, OP_FMADD_D}, N_("Sets {d} to {s} * {t} + {r}")},
    {{OP_FMSUB_S, OP_FMSUB_D}, N_("Sets {d} to {s} * {t} - {r}")},
    {{OP_FNMSUB_S, OP_FNMSUB_D}, N_("Sets {d} to -({s} * {t}) + {r}")},
    {{OP_FNMADD_S, OP_FNMADD_D}, N_("Sets {d} to -({s} * {t}) - {r}")},
    {{OP_FSQRT_S, OP_FSQRT_D}, N_("Sets {d} to the square root of {s}")},
    {{OP_FSGNJ_S, OP_FSGNJ_D}, N_("Sets {d} to {s} with the sign of {t}")},
    {{OP_FSGNJN_S, OP_FSGNJN_D}, N_("Sets {d} to {s} with the opposite sign to {t}")},
    {{OP_FSGNJX_S, OP_FSGNJX_D}, N_("Sets {d} to {s}, negated if {t} is negative")},
    {{OP_FMIN_S, OP_FMIN_D}, N_("Sets {d} to the smaller of {s} and {t}")},
    {{OP_FMAX_S, OP_FMAX_D}, N_("Sets {d} to the larger of {s} and {t}")},
    {{OP_FCLASS_S, OP_FCLASS_D}, N_("Sets {d} to a bit that says what kind of number {s} is")},
    {{OP_FCVT_W_S, OP_FCVT_W_D}, N_("Sets {d} to {s} rounded to an integer")},
    {{OP_FCVT_WU_S, OP_FCVT_WU_D}, N_("Sets {d} to {s} rounded to an integer, without sign")},
    {{OP_FCVT_S_W, OP_FCVT_S_D}, N_("Sets {d} to {s} converted to a float")},
    {{OP_FCVT_D_W, OP_FCVT_D_S}, N_("Sets {d} to {s} converted to a double")},
    {{OP_FCVT_S_WU}, N_("Sets {d} to {s}, without sign, converted to a float")},
    {{OP_FCVT_D_WU}, N_("Sets {d} to {s}, without sign, converted to a double")},
    {{OP_FMV_X_W, OP_FMV_W_X}, N_("Copies the bits of {s} to {d}")},
    {{OP_CSRRW, OP_CSRRWI}, N_("Reads the control register {i} into {d}, and writes {z} there")},
    {{OP_CSRRS, OP_CSRRSI}, N_("Reads the control register {i} into {d}, and sets there the bits of {z}")},
    {{OP_CSRRC, OP_CSRRCI}, N_("Reads the control register {i} into {d}, and clears there the bits of {z}")},
};

static const char *meaning_of(Opcode opcode) {
    for (size_t row = 0; row < COUNT_OF(meanings); row++)
        for (size_t i = 0; i < COUNT_OF(meanings[row].opcodes); i++)
            if (meanings[row].opcodes[i] == opcode)
                return meanings[row].meaning;
    return N_("This word is not an instruction");
}

// The special case that says it more plainly, if there is one.
static Opcode plainest(Opcode opcode, Fields fields) {
    if (opcode == OP_ADDI && fields.rd == ZERO)
        return OP_NOP;
    if (opcode == OP_ADDI && fields.rs1 == ZERO)
        return OP_LI;
    if (opcode == OP_ADDI && fields.immediate == 0)
        return OP_MV;
    if (opcode == OP_JAL && fields.rd == ZERO)
        return OP_J;
    if (opcode == OP_JALR && fields.rd == ZERO)
        return fields.rs1 == RA && fields.immediate == 0 ? OP_RET : OP_JR;
    return opcode;
}

__attribute__((format(printf, 2, 3))) static void add(char text[CEIBA_EXPLANATION_BYTES], const char *format, ...) {
    size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text + used, CEIBA_EXPLANATION_BYTES - used, format, arguments);
    va_end(arguments);
}

static void add_target(char text[CEIBA_EXPLANATION_BYTES], const Image *image, uint32_t address) {
    for (uint32_t i = 0; i < image->labels.count; i++) {
        const Label *label = &image->labels.items[i];
        if (label->address == address && strlen(label->name->text) <= LONGEST_LABEL) {
            add(text, "%s", label->name->text);
            return;
        }
    }
    add(text, "0x%08x", address);
}

static void add_operand(char text[CEIBA_EXPLANATION_BYTES], char letter, const char *operands, Fields fields) {
    if (letter == 'z' && strchr(operands, 'z'))
        add(text, "%d", fields.rs1);
    else if (letter == 'i' || (letter == 'b' && !strpbrk(operands, "tT")))
        add(text, strpbrk(operands, "uc") ? "0x%x" : "%d", fields.immediate);
    else
        add(text, "%s",
            register_name(letter == 'd'          ? fields.rd
                          : letter == 'r'        ? fields.rs3
                          : strchr("sz", letter) ? fields.rs1
                                                 : fields.rs2));
}

void explain_word(char text[CEIBA_EXPLANATION_BYTES], const Image *image, uint32_t index, CeibaLocale locale) {
    uint32_t word = image->text.items[index];
    Fields fields = {0};
    Opcode opcode = decode(word, &fields);
    if (*text)
        add(text, " ");
    for (const char *at = ceiba_translate(locale, meaning_of(plainest(opcode, fields))); *at; at++) {
        if (*at != '{') {
            add(text, "%c", *at);
            continue;
        }
        if (at[1] == 'a')
            add_target(text, image, text_address(index) + (uint32_t)fields.immediate);
        else
            add_operand(text, at[1], instruction_forms[opcode].operands, fields);
        at += 2;
    }
    add(text, " (%s, 0x%08x).", opcode == OPCODE_COUNT ? ".word" : instruction_forms[opcode].name, word);
}
