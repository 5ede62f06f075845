// The directives of Ripes, RARS and GNU as.
#include <string.h>

#include "assembler/state.h"

enum { SELF_ALIGNED = 16, IS_REAL = 32, SIZE_BITS = 15 }; // added to the size of a value
enum { LARGEST_ALIGNMENT_POWER = 16, LARGEST_ALIGNMENT = 1 << LARGEST_ALIGNMENT_POWER };
enum { IN_BYTES, IN_POWERS };

static bool has_more(const Assembler *a) {
    return a->token->kind != ASM_END && !a->has_failed;
}

static void ignore(Assembler *a, int variant) {
    (void)variant;
    asm_skip_statement(a);
}

// ---- Data

static uint64_t read_integer(Assembler *a, uint32_t size) {
    AsmOperand operand = asm_read_expression(a);
    if (size < sizeof(int64_t))
        asm_check_range(a, &operand, -(1LL << (size * 8 - 1)), (1LL << size * 8) - 1);
    if (a->warns_of_ripes && operand.value.looks_ahead)
        asm_ripes_warn(a, operand.first, operand.last, N_("Ripes needs '%s' to be defined above this line"));
    else if (a->warns_of_ripes)
        asm_ripes_check_operand(a, &operand);
    return (uint64_t)operand.value.number;
}

// values = { value [ ":" count ] [ "," ] }
static void read_values(Assembler *a, int variant) {
    uint32_t size = variant & SIZE_BITS;
    if (a->section->kind == SECTION_DROPPED)
        asm_skip_statement(a);
    if (variant & SELF_ALIGNED && a->aligns_data)
        asm_align_with_labels(a, size);
    a->is_in_list = true;
    while (has_more(a)) {
        uint64_t value = variant & IS_REAL ? asm_read_real(a, size) : read_integer(a, size);
        if (a->warns_of_ripes && a->token->kind == ':')
            asm_ripes_warn(a, a->token, a->token, N_("Ripes does not have '%s'"));
        asm_fill(a, value, size, asm_accept(a, ':') ? (uint64_t)asm_read_number(a, 0, INT32_MAX) : 1);
        asm_accept(a, ',');
    }
    a->is_in_list = false;
}

static void read_strings(Assembler *a, int ends_in_zero) {
    while (has_more(a) && asm_expect(a, ASM_STRING, N_("a string"))) {
        asm_unquote(a, a->token - 1);
        for (size_t i = 0; i < a->scratch.size; i++)
            asm_emit(a, (uint8_t)a->scratch.bytes[i], 1);
        if (ends_in_zero && a->token->kind != ASM_STRING)
            asm_emit(a, 0, 1);
        asm_accept(a, ',');
    }
}

// .space count [ "," byte ]     .fill count [ "," size [ "," value ] ]
static void read_space(Assembler *a, int has_size) {
    uint64_t count = (uint64_t)asm_read_number(a, 0, INT32_MAX);
    uint32_t size = has_size && asm_accept(a, ',') ? (uint32_t)asm_read_number(a, 1, sizeof(int64_t)) : 1;
    asm_fill(a, asm_accept(a, ',') ? read_integer(a, size) : 0, size, count);
}

static uint32_t read_alignment(Assembler *a, int unit) {
    const AsmToken *first = a->token;
    uint32_t number = (uint32_t)asm_read_number(a, 0, LARGEST_ALIGNMENT);
    // Ripes counts `.align` in bytes: a power too large to be meant is taken that way.
    if (unit == IN_POWERS && number <= LARGEST_ALIGNMENT_POWER)
        return 1U << number;
    if ((number & (number - 1)) == 0)
        return number ? number : 1;
    asm_expected(a, N_("a power of two"), first, a->token - 1);
    return 1;
}

// .align amount [ "," [ byte ] [ "," most ] ]
static void read_align(Assembler *a, int unit) {
    uint32_t alignment = read_alignment(a, unit);
    uint32_t gap = -a->section->size & (alignment - 1);
    bool has_byte = asm_accept(a, ',') && a->token->kind != ',';
    uint64_t byte = has_byte ? read_integer(a, 1) : 0;
    if (asm_accept(a, ',') && gap > asm_read_number(a, 0, INT32_MAX))
        return;
    if (has_byte)
        asm_fill(a, byte, 1, gap);
    asm_align(a, alignment);
    a->aligns_data &= alignment > 1; // as in RARS
}

// ---- Sections

static Section *section_named(Assembler *a, const char *name, size_t size, const AsmToken *flags) {
    static const struct {
        const char *prefix;
        SectionKind kind;
    } kinds[] = {
        {".text", SECTION_TEXT},        {".bss", SECTION_ZEROED},      {".sbss", SECTION_ZEROED},
        {".debug", SECTION_DROPPED},    {".comment", SECTION_DROPPED}, {".note", SECTION_DROPPED},
        {".eh_frame", SECTION_DROPPED},
    };
    SectionKind kind = flags && memchr(flags->text, 'x', flags->size) ? SECTION_TEXT : SECTION_DATA;
    Word *word = asm_word(a, name, size);
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (strncmp(word->symbol.name->text, kinds[i].prefix, strlen(kinds[i].prefix)) == 0)
            kind = kinds[i].kind;
    return asm_section(a, word, kind);
}

static void read_plain_section(Assembler *a, int which) {
    static const char *const names[] = {".text", ".data", ".bss", ".rodata"};
    asm_enter_section(a, section_named(a, names[which], strlen(names[which]), NULL));
}

// .section name [ "," flags ... ]
static void read_section(Assembler *a, int is_pushed) {
    const AsmToken *name = a->token;
    if (!asm_accept(a, ASM_STRING) && !asm_expect(a, ASM_NAME, N_("the name of a section")))
        return;
    uint32_t quotes = name->kind == ASM_STRING;
    const AsmToken *flags = asm_accept(a, ',') && a->token->kind == ASM_STRING ? a->token : NULL;
    if (is_pushed)
        vector_push(a->arena, &a->pushed_sections, a->section);
    asm_enter_section(a, section_named(a, name->text + quotes, name->size - 2 * quotes, flags));
    asm_skip_statement(a);
}

static void read_unopened(Assembler *a, int variant) {
    (void)variant;
    asm_error(a, CEIBA_SYNTAX, asm_span(a, a->head, a->head), N_("'%s' has no open block to belong to"),
              asm_excerpt(a, a->head, a->head));
}

static void read_earlier_section(Assembler *a, int is_pushed) {
    if (is_pushed && a->pushed_sections.count == 0)
        read_unopened(a, 0);
    else
        asm_enter_section(a, is_pushed ? vector_pop(&a->pushed_sections) : a->previous_section);
}

// ---- Symbols

static const AsmToken *read_name(Assembler *a) {
    return asm_expect(a, ASM_NAME, N_("a name")) ? a->token - 1 : NULL;
}

static void read_global(Assembler *a, int variant) {
    (void)variant;
    do {
        const AsmToken *name = read_name(a);
        if (name)
            name->word->symbol.is_global = true;
        asm_accept(a, ',');
    } while (has_more(a));
}

// .equ name [ "," ] expression. With no comma, the .eqv of RARS stands for any text, such as a register.
static void read_constant(Assembler *a, int may_be_text) {
    const AsmToken *name = read_name(a);
    if (!name)
        return;
    if (asm_accept(a, ',') ? may_be_text && a->token->word && a->token->word->register_number != NO_REGISTER
                           : may_be_text && has_more(a)) {
        name->word->replacement = asm_join_tokens(a, a->token, &vector_last(&a->tokens));
        asm_skip_statement(a);
    } else {
        asm_define_constant(a, name, asm_read_expression(a).value);
    }
}

// .comm name [ "," ] size [ "," alignment ]. An .extern with no size only says that the name is elsewhere.
static void read_common(Assembler *a, int is_extern) {
    const AsmToken *name = read_name(a);
    asm_accept(a, ',');
    if (!name || (is_extern && a->token->kind != ASM_NUMBER)) {
        asm_skip_statement(a);
        return;
    }
    uint64_t size = (uint64_t)asm_read_number(a, 0, INT32_MAX);
    uint32_t alignment = asm_accept(a, ',') ? read_alignment(a, IN_BYTES) : sizeof(double);
    Section *section = a->section;
    a->section = section_named(a, ".bss", strlen(".bss"), NULL);
    asm_align(a, alignment);
    asm_define_label(a, name);
    asm_fill(a, 0, 1, size);
    a->fresh_labels.count = 0;
    a->section = section;
}

// ---- The rest

static void refuse_file(Assembler *a, int variant) {
    (void)variant;
    asm_error(a, CEIBA_SEMANTIC, asm_span(a, a->head, a->head),
              N_("'%s' is not allowed: a program reads no other file; paste that file's text here"),
              asm_excerpt(a, a->head, a->head));
}

static void read_error(Assembler *a, int variant) {
    (void)variant;
    asm_skip_statement(a);
    asm_error(a, CEIBA_SEMANTIC, a->statement, "%s", asm_excerpt(a, a->head, a->token - 1));
}

static void read_macro_exit(Assembler *a, int variant) {
    if (a->depth == 0)
        read_unopened(a, variant);
    a->is_leaving_macro = a->depth > 0;
}

static void read_end(Assembler *a, int variant) {
    ignore(a, variant);
    a->scanner->at = a->scanner->end;
}

// name, reader, its variant, whether Ripes has it, whether the next lines may continue it
static const Directive directives[] = {
    {".text", read_plain_section, 0, true, false},
    {".data", read_plain_section, 1, true, false},
    {".bss", read_plain_section, 2, true, false},
    {".rodata", read_plain_section, 3, false, false},
    {".section", read_section, false, false, false},
    {".pushsection", read_section, true, false, false},
    {".popsection", read_earlier_section, true, false, false},
    {".previous", read_earlier_section, false, false, false},
    {".byte", read_values, 1, true, true},
    {".half", read_values, 2 | SELF_ALIGNED, true, true},
    {".word", read_values, 4 | SELF_ALIGNED, true, true},
    {".dword", read_values, 8 | SELF_ALIGNED, true, true},
    {".short", read_values, 2, true, true},
    {".2byte", read_values, 2, true, true},
    {".long", read_values, 4, true, true},
    {".4byte", read_values, 4, true, true},
    {".int", read_values, 4, false, true},
    {".quad", read_values, 8, false, true},
    {".8byte", read_values, 8, false, true},
    {".float", read_values, 4 | SELF_ALIGNED | IS_REAL, false, true},
    {".single", read_values, 4 | IS_REAL, false, true},
    {".double", read_values, 8 | SELF_ALIGNED | IS_REAL, false, true},
    {".string", read_strings, true, true, true},
    {".asciz", read_strings, true, true, true},
    {".ascii", read_strings, false, false, true},
    {".zero", read_space, false, true, false},
    {".space", read_space, false, false, false},
    {".skip", read_space, false, false, false},
    {".fill", read_space, true, false, false},
    {".align", read_align, IN_POWERS, true, false},
    {".p2align", read_align, IN_POWERS, false, false},
    {".balign", read_align, IN_BYTES, false, false},
    {".globl", read_global, 0, true, false},
    {".global", read_global, 0, true, false},
    {".weak", read_global, 0, false, false},
    {".equ", read_constant, false, true, false},
    {".set", read_constant, false, false, false},
    {".equiv", read_constant, false, false, false},
    {".eqv", read_constant, true, false, false},
    {".comm", read_common, false, false, false},
    {".lcomm", read_common, false, false, false},
    {".extern", read_common, true, false, false},
    {".macro", asm_read_macro, 0, false, false},
    {".exitm", read_macro_exit, 0, false, false},
    {".rept", asm_read_repetition, 0, false, false},
    {".irp", asm_read_for_each, 0, false, false},
    {".endm", read_unopened, 0, false, false},
    {".end_macro", read_unopened, 0, false, false},
    {".endr", read_unopened, 0, false, false},
    {".if", asm_read_condition, IF_NONZERO, false, false},
    {".ifne", asm_read_condition, IF_NONZERO, false, false},
    {".ifeq", asm_read_condition, IF_ZERO, false, false},
    {".ifdef", asm_read_condition, IF_DEFINED, false, false},
    {".ifndef", asm_read_condition, IF_UNDEFINED, false, false},
    {".ifb", asm_read_condition, IF_BLANK, false, false},
    {".ifnb", asm_read_condition, IF_NOT_BLANK, false, false},
    {".elseif", asm_read_condition, ELSE_IF, false, false},
    {".else", asm_read_condition, ELSE, false, false},
    {".endif", asm_read_condition, END_IF, false, false},
    {".error", read_error, 0, false, false},
    {".end", read_end, 0, false, false},
    {".include", refuse_file, 0, false, false},
    {".incbin", refuse_file, 0, false, false},
};

// These speak to a linker or a debugger.
static const char *const ignored_names[] = {
    ".file",
    ".ident",
    ".option",
    ".attribute",
    ".type",
    ".size",
    ".local",
    ".hidden",
    ".protected",
    ".internal",
    ".loc",
    ".addrsig",
    ".addrsig_sym",
    ".cfi_sections",
    ".cfi_startproc",
    ".cfi_endproc",
    ".cfi_def_cfa",
    ".cfi_def_cfa_offset",
    ".cfi_def_cfa_register",
    ".cfi_adjust_cfa_offset",
    ".cfi_offset",
    ".cfi_rel_offset",
    ".cfi_restore",
    ".cfi_remember_state",
    ".cfi_restore_state",
    ".cfi_undefined",
    ".cfi_escape",
};

void asm_learn_directives(Assembler *a) {
    static const Directive ignored = {.read = ignore};
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        asm_word(a, directives[i].name, strlen(directives[i].name))->directive = &directives[i];
    for (size_t i = 0; i < COUNT_OF(ignored_names); i++)
        asm_word(a, ignored_names[i], strlen(ignored_names[i]))->directive = &ignored;
}
