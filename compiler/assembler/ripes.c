// Warns of what Ripes would refuse or misread.
#include <string.h>

#include "assembler/state.h"
#include "base/encoding.h"

void asm_ripes_warn(Assembler *a, const AsmToken *first, const AsmToken *last, const char *format) {
    // Ripes has no macros, which one warning has said already.
    if (a->depth == 0 && !a->has_failed)
        diagnose(a->diagnostics, CEIBA_SYNTAX, CEIBA_WARNING, asm_span(a, first, last), format,
                 asm_excerpt(a, first, last));
}

static void warn_of_bytes(Assembler *a, const char *text, uint32_t size, const char *format) {
    AsmToken part = {.text = text, .size = size};
    asm_ripes_warn(a, &part, &part, format);
}

// Ripes splits a line into tokens before it drops the comment.
static void check_comment(Assembler *a, const AsmToken *token) {
    const char *quote = NULL;
    const char *bracket = NULL;
    int depth = 0;
    for (const char *at = token->text; at < token->text + token->size && depth >= 0; at++) {
        if (*at == '"')
            quote = quote ? NULL : at;
        int step = (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
        if (step && depth == 0)
            bracket = at;
        depth += step;
    }
    if (depth || quote)
        warn_of_bytes(a, depth ? bracket : quote, 1, N_("Ripes refuses an unmatched '%s', even in a comment"));
}

static void check_string(Assembler *a, const AsmToken *token) {
    for (const char *at = token->text + 1; at < token->text + token->size - 1; at++) {
        if (*at == '#' || (*at == '\\' && at[1] != 'n') || *at & 0x80) {
            uint32_t size = *at == '\\' ? 2 : 1;
            while (utf8_is_continuation(at[size]))
                size++;
            warn_of_bytes(a, at, size, N_("Ripes misreads '%s' in a string; write it with '.byte'"));
            return;
        }
    }
}

void asm_ripes_check_token(Assembler *a, const AsmToken *token) {
    if (token->kind == ASM_STRING)
        check_string(a, token);
    else if (token->kind == ASM_COMMENT && token->text[0] == '#')
        check_comment(a, token);
    else if (token->kind == ASM_COMMENT)
        warn_of_bytes(a, token->text, 2, N_("Ripes does not have '%s'"));
    else if (token->kind == ASM_END && asm_token_is(token, ";"))
        asm_ripes_warn(a, token, token, N_("Ripes does not have '%s'"));
}

void asm_ripes_check_label(Assembler *a, const AsmToken *token) {
    const Word *word = token->word;
    bool is_plain = word && !word->spellings && word->register_number >= REGISTER_COUNT;
    for (uint32_t i = 0; i < token->size; i++)
        is_plain &= is_in_plain_name(token->text[i]);
    if (!is_plain)
        asm_ripes_warn(a, token, token, N_("Ripes may refuse '%s' as the name of a label"));
}

void asm_ripes_check_operand(Assembler *a, const AsmOperand *operand) {
    const AsmToken *first = operand->first;
    const AsmToken *base = operand->kind == OPERAND_MEMORY ? operand->last + (first->kind == '(' ? 1 : 2) : first;
    bool is_negative_number = first->kind == '-' && first[1].kind == ASM_NUMBER && operand->last == first + 1;
    if ((operand->last > first && !is_negative_number) || first->kind == ASM_CHARACTER)
        asm_ripes_warn(a, first, operand->last, N_("Ripes may refuse '%s'; a plain number or a label is safe"));
    else if (asm_token_is(base, "fp"))
        asm_ripes_warn(a, base, base, N_("Ripes may refuse '%s'; write 's0'"));
}

static bool is_in_ripes(Opcode opcode) {
    return opcode <= OP_REMU || (opcode >= OP_MV && opcode <= OP_SGTZ) ||
           (opcode >= OP_LI_WIDE && opcode <= OP_LH_LABEL) || opcode == OP_SB_LABEL || opcode == OP_SH_LABEL;
}

void asm_ripes_check_instruction(Assembler *a, const Spelling *spelling, const AsmOperand *operands, int count) {
    const InstructionForm *form = &instruction_forms[spelling->opcode];
    if (!is_in_ripes(spelling->opcode) || !asm_token_is(a->head, form->name) ||
        strcmp(spelling->operands, form->operands) != 0) {
        asm_ripes_warn(a, a->head, a->token - 1, N_("Ripes does not have '%s'"));
        return;
    }
    for (int i = 0; i < count; i++)
        asm_ripes_check_operand(a, &operands[i]);
}
