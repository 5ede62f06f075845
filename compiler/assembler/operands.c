// Reads an instruction's operands, and finds the spelling that they fit.
#include <string.h>

#include "assembler/state.h"

enum { MOST_OPERANDS = 6 };

static const struct {
    const char *letters;
    const char *shape, *description;
} operand_kinds[] = {
    {"d", "rd", N_("a register")},
    {"s", "rs1", N_("a register")},
    {"t", "rs2", N_("a register")},
    {"D", "fd", N_("a float register")},
    {"SB", "fs1", N_("a float register")},
    {"T", "fs2", N_("a float register")},
    {"R", "fs3", N_("a float register")},
    {"ihuwz", N_("number"), N_("a number")},
    {"mM", N_("offset(rs1)"), N_("an address such as 8(sp)")},
    {"bjl", N_("label"), N_("a label")},
    {"c", "csr", N_("a control register")},
    {"pq", "iorw", N_("some of the letters 'iorw'")},
    {"rex", NULL, N_("a rounding mode")},
};

static const struct {
    const char *name;
    int number;
} control_registers[] = {
    {"fflags", CSR_FFLAGS},
    {"frm", CSR_FRM},
    {"fcsr", CSR_FCSR},
    {"cycle", CSR_CYCLE},
    {"time", CSR_TIME},
    {"instret", CSR_INSTRET},
    {"cycleh", CSR_CYCLE + CSR_UPPER_HALF},
    {"timeh", CSR_TIME + CSR_UPPER_HALF},
    {"instreth", CSR_INSTRET + CSR_UPPER_HALF},
};

static uint8_t register_of(const AsmToken *token) {
    return token->word ? token->word->register_number : NO_REGISTER;
}

static bool is_base(const AsmToken *token) {
    return token->kind == '(' && register_of(token + 1) != NO_REGISTER && token[2].kind == ')';
}

static bool is_lone_name(const AsmToken *token) {
    if (token->kind != ASM_NAME)
        return false;
    uint8_t next = token[1].kind;
    bool is_register = register_of(token) != NO_REGISTER && !token->word->symbol.pass;
    return next == ',' || next >= ASM_END ? next != ASM_PAIR : is_register && token[1].follows_space;
}

// operand = name | expression | [ expression ] "(" register ")"
static AsmOperand read_operand(Assembler *a) {
    AsmOperand operand = {.kind = OPERAND_NAME, .first = a->token, .last = a->token};
    if (is_lone_name(a->token)) {
        a->token++;
        return operand;
    }
    if (!is_base(a->token))
        operand = asm_read_expression(a);
    if (!asm_accept(a, '('))
        return operand;
    operand.kind = OPERAND_MEMORY;
    operand.base = register_of(a->token);
    if (operand.base < REGISTER_COUNT) {
        a->token++;
        asm_expect(a, ')', "')'");
    } else if (a->token->word && operand.base == NO_REGISTER) {
        asm_report_not_register(a, a->token);
    } else {
        asm_expected(a, N_("a register"), a->token, a->token);
    }
    return operand;
}

// These three give -1 for a name that is not one.
static int rounding_of(const AsmToken *token) {
    for (Rounding mode = 0; mode <= ROUND_DYNAMIC; mode++)
        if (rounding_name(mode) && asm_token_is(token, rounding_name(mode)))
            return (int)mode;
    return -1;
}

static int control_register_of(const AsmToken *token) {
    for (size_t i = 0; i < COUNT_OF(control_registers); i++)
        if (asm_token_is(token, control_registers[i].name))
            return control_registers[i].number;
    return -1;
}

static int accesses_of(const AsmToken *token) {
    int set = 0;
    uint32_t at = 0;
    for (int i = 0; i < 4 && at < token->size; i++) {
        if (token->text[at] == "iorw"[i]) {
            set |= 8 >> i;
            at++;
        }
    }
    return at == token->size ? set : -1;
}

static bool fits(char letter, const AsmOperand *operand) {
    bool is_name = operand->kind == OPERAND_NAME;
    uint8_t number = is_name ? register_of(operand->first) : NO_REGISTER;
    // clang-format off
    switch (letter) {
    case 'd': case 's': case 't': return number < REGISTER_COUNT;
    case 'D': case 'S': case 'T': case 'R': case 'B': return number >= FT0 && number != NO_REGISTER;
    case 'm': case 'M': return operand->kind == OPERAND_MEMORY;
    case 'r': case 'e': return is_name && rounding_of(operand->first) >= 0;
    case 'p': case 'q': return is_name && accesses_of(operand->first) >= 0;
    // A C program may well have a function called `f1`.
    case 'b': case 'j': case 'l': if (is_name && operand->first->word->symbol.pass) return true; break;
    default: break;
    }
    // clang-format on
    return operand->kind != OPERAND_MEMORY && number == NO_REGISTER;
}

static bool takes(const Spelling *spelling, int count) {
    int most = (int)strlen(spelling->operands);
    char last = most ? spelling->operands[most - 1] : '\0';
    return (count == most && last != 'x') || (count == most - 1 && (last == 'r' || last == 'e' || last == 'x'));
}

static int count_fitting(const Spelling *spelling, const AsmOperand *operands, int count) {
    int fitting = 0;
    while (fitting < count && fits(spelling->operands[fitting], &operands[fitting]))
        fitting++;
    return fitting;
}

static size_t kind_of(char letter) {
    size_t kind = 0;
    while (!strchr(operand_kinds[kind].letters, letter))
        kind++;
    return kind;
}

static void report_count(Assembler *a, const Spelling *spelling, int count) {
    Builder *shape = &a->scratch;
    shape->size = 0;
    builder_add(shape, spelling->name);
    for (const char *letter = spelling->operands; *letter && operand_kinds[kind_of(*letter)].shape; letter++) {
        builder_add(shape, letter == spelling->operands ? " " : ", ");
        builder_add(shape, ceiba_translate(a->diagnostics->locale, operand_kinds[kind_of(*letter)].shape));
    }
    asm_error(a, CEIBA_SYNTAX, asm_span(a, a->head, a->token - 1),
              count > (int)strlen(spelling->operands) ? N_("too many operands; expected '%s'")
                                                      : N_("too few operands; expected '%s'"),
              builder_text(shape));
}

static const Spelling *choose(Assembler *a, const Spelling *spellings, const AsmOperand *operands, int count) {
    const Spelling *nearest = spellings;
    int most_fitting = -1;
    const Spelling *spelling = spellings;
    do {
        int fitting = takes(spelling, count) ? count_fitting(spelling, operands, count) : -1;
        if (fitting == count)
            return spelling;
        if (fitting > most_fitting) {
            most_fitting = fitting;
            nearest = spelling;
        }
        spelling = spelling->next;
    } while (spelling);
    if (most_fitting < 0) {
        report_count(a, nearest, count);
        return NULL;
    }
    const AsmOperand *wrong = &operands[most_fitting];
    char letter = nearest->operands[most_fitting];
    if (strchr("dstDSTRB", letter) && wrong->kind == OPERAND_NAME && register_of(wrong->first) == NO_REGISTER)
        asm_report_not_register(a, wrong->first);
    else if (wrong->kind == OPERAND_MEMORY)
        asm_expected(a, operand_kinds[kind_of(letter)].description, wrong->first,
                     wrong->last + (is_base(wrong->first) ? 2 : 3));
    else
        asm_expected(a, operand_kinds[kind_of(letter)].description, wrong->first, wrong->last);
    return NULL;
}

static int32_t number_in(Assembler *a, AsmOperand *operand, int64_t least, int64_t most) {
    // On 32 bits, 0xFFFFFFFF is -1.
    if (least < 0 && operand->value.number > INT32_MAX && operand->value.number <= UINT32_MAX)
        operand->value.number = (int32_t)operand->value.number;
    return asm_check_range(a, operand, least, most) ? (int32_t)operand->value.number : 0;
}

// Returns whether it is a label or a whole word, which emit.c has yet to fit in.
static bool take_operand(Assembler *a, char letter, AsmOperand *operand, Fields *fields) {
    const AsmToken *token = operand->first;
    bool is_name = operand->kind == OPERAND_NAME;
    // clang-format off
    switch (letter) {
    case 'd': case 'D': fields->rd = register_of(token); return false;
    case 's': case 'S': case 'B': fields->rs1 = register_of(token); return false;
    case 't': case 'T': fields->rs2 = register_of(token); return false;
    case 'R': fields->rs3 = register_of(token); return false;
    case 'r': case 'e': fields->rounding = (uint8_t)rounding_of(token); return false;
    case 'p': case 'q': fields->immediate = fields->immediate << 4 | accesses_of(token); return false;
    default: break;
    }
    if (letter == 'c' && is_name && control_register_of(token) >= 0)
        operand->value.number = control_register_of(token);
    else if (is_name)
        operand->value = asm_symbol_value(a, token);
    switch (letter) {
    case 'm': case 'M': fields->rs1 = operand->base; // fall through
    case 'i': fields->immediate = number_in(a, operand, -2048, 2047); return false;
    case 'h': fields->immediate = number_in(a, operand, 0, 31); return false;
    case 'u': fields->immediate = number_in(a, operand, -0x80000, 0xFFFFF); return false;
    case 'c': fields->immediate = number_in(a, operand, 0, 0xFFF); return false;
    case 'z': fields->rs1 = (uint8_t)number_in(a, operand, 0, 31); return false;
    default: fields->immediate = number_in(a, operand, INT32_MIN, UINT32_MAX); return true;
    }
    // clang-format on
}

void asm_read_instruction(Assembler *a, const Spelling *spellings) {
    AsmOperand operands[MOST_OPERANDS];
    int count = 0;
    // The simulators need no commas.
    while (a->token->kind != ASM_END && count < MOST_OPERANDS && !a->has_failed) {
        operands[count++] = read_operand(a);
        asm_accept(a, ',');
    }
    const Spelling *spelling = a->has_failed ? NULL : choose(a, spellings, operands, count);
    if (a->section->kind != SECTION_TEXT) {
        asm_error(a, CEIBA_SEMANTIC, a->statement, N_("this instruction is among the data; write '.text' before it"));
        asm_enter_section(a, a->sections.items[0]);
    }
    asm_align_with_labels(a, WORD_BYTES);
    if (!spelling) {
        asm_emit(a, 0, WORD_BYTES);
        return;
    }
    Fields fields = spelling->preset;
    const AsmOperand *target = NULL;
    for (int i = 0; i < count; i++)
        if (take_operand(a, spelling->operands[i], &operands[i], &fields))
            target = &operands[i];
    if (a->warns_of_ripes)
        asm_ripes_check_instruction(a, spelling, operands, count);
    if (spelling->operands[count] == 'r')
        fields.rounding = ROUND_DYNAMIC;
    if (spelling->operands[count] == 'x') {
        asm_emit_instruction(a, OP_SLLI, fields, NULL);
        fields.rs1 = fields.rd;
    }
    asm_emit_instruction(a, spelling->opcode, fields, target);
}
