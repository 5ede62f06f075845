// What the assembler's files share. All of it lives in the arena of the names.
//
// The text is read in passes. Each takes the symbols that lie ahead from the pass before, so the first pass that
// changes none has made the program; that is usually the second. Passes only count their errors: if the last one had
// any, it is repeated to report them.
#ifndef CEIBA_ASSEMBLER_STATE_H
#define CEIBA_ASSEMBLER_STATE_H

#include "assembler/assembler.h"
#include "assembler/scanner.h"
#include "base/builder.h"
#include "base/map.h"
#include "riscv/instructions.h"

enum { DEEPEST_ASM_NESTING = 256, NO_REGISTER = 0xFF };

typedef struct Assembler Assembler;
typedef struct Macro Macro;

// In the order in which they lie in memory. What only a linker or a debugger would read is dropped.
typedef enum { SECTION_TEXT, SECTION_DATA, SECTION_ZEROED, SECTION_DROPPED } SectionKind;

typedef struct {
    SectionKind kind;
    uint32_t address; // from the pass before
    uint32_t size, alignment;
    uint32_t filled; // past this, it holds only zeros
    uint32_t size_before;
} Section;

typedef struct {
    int64_t number;
    bool is_address;  // the distance between two labels is not
    bool is_unknown;  // in this pass, or because of an error
    bool looks_ahead; // it uses a symbol that is defined further on
} AsmValue;

typedef struct {
    const Name *name; // null for a numeric label
    AsmValue value, value_before;
    Section *section; // null unless it is a label
    uint32_t offset, position;
    uint32_t pass; // the last one that defined it, or 0
    bool is_global, is_used, is_reported;
} AsmSymbol;

// One way to write an instruction. `operands` has the letters of InstructionForm, and may end in `x`, which is no
// operand: it marks a right shift that a left shift by the same amount goes before.
typedef struct Spelling {
    const char *name, *operands;
    Opcode opcode;
    Fields preset;
    struct Spelling *next; // of the same name
} Spelling;

typedef struct {
    const char *name;
    void (*read)(Assembler *a, int variant);
    int variant;
    bool is_in_ripes, is_list;
} Directive;

// All that a name can mean. The meanings do not clash: a label may be called `add`.
typedef struct Word {
    AsmSymbol symbol;
    Spelling *spellings;
    const Directive *directive;
    Section *section;
    Macro *macros;
    const Name *replacement; // from .eqv
    uint8_t register_number;
    bool is_being_replaced;
} Word;

typedef struct {
    enum { OPERAND_NAME, OPERAND_VALUE, OPERAND_MEMORY } kind; // a lone name means what the instruction needs there
    const AsmToken *first, *last;
    AsmValue value;
    uint8_t base;
} AsmOperand;

typedef struct {
    uint32_t offset; // in its section, in the pass before
    bool is_far;
} AsmBranch;

typedef struct {
    Span span;
    bool is_active, is_decided;
} AsmCondition;

struct Assembler {
    Arena *arena;
    Names *names;
    Diagnostics *diagnostics;
    const char *text;
    uint32_t size;
    Image *image;
    uint8_t *data;
    uint32_t data_capacity;

    VECTOR(Word *) words; // by the id of the name
    VECTOR(AsmSymbol *) symbols;
    VECTOR(Section *) sections;
    VECTOR(AsmBranch) branches;
    Map numeric_labels, numeric_counts, error_places;
    Map upper_halves;             // for %pcrel_lo: the distance that the %pcrel_hi at an address stands for
    VECTOR(Builder *) expansions; // one for each depth
    Builder scratch;

    // The pass.
    uint32_t pass, errors, branch_count, expansion_count;
    uint64_t expanded_bytes, placed_bytes[2];
    bool is_reporting, warns_of_ripes, is_unsettled, is_stopped, is_leaving_macro;
    bool is_writing;  // into the image; else it only measures
    bool was_stopped; // at a limit, so the labels past that place are not known
    bool aligns_data, has_undefined;
    Section *section, *previous_section;
    VECTOR(Section *) pushed_sections;
    VECTOR(AsmSymbol *) fresh_labels; // those with nothing after them yet
    VECTOR(AsmCondition) conditions;
    const Directive *open_list; // which a line of bare values continues

    // The statement.
    Scanner *scanner;
    VECTOR(AsmToken) tokens;
    const AsmToken *token, *head;
    Span statement; // in the file, so inside a macro it is the outermost use
    uint32_t depth, expression_depth;
    bool has_failed, is_in_list;
};

// ---- reader.c
Word *asm_word(Assembler *a, const char *text, size_t size);
void asm_read_text(Assembler *a, const char *text, size_t size);
bool asm_spend(Assembler *a, size_t bytes); // on expansion; fails past the limit
bool asm_accept(Assembler *a, uint8_t kind);
bool asm_expect(Assembler *a, uint8_t kind, const char *what);
void asm_skip_statement(Assembler *a);
bool asm_token_is(const AsmToken *token, const char *text);

// ---- errors.c. A statement gets one error at most. Formats and `what` are marked with N_().
bool asm_is_in_file(const Assembler *a, const char *text);
Span asm_span(const Assembler *a, const AsmToken *first, const AsmToken *last);
const char *asm_excerpt(Assembler *a, const AsmToken *first, const AsmToken *last);
void asm_error(Assembler *a, CeibaErrorKind kind, Span span, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
void asm_expected(Assembler *a, const char *what, const AsmToken *first, const AsmToken *last);
void asm_report_not_register(Assembler *a, const AsmToken *token);
void asm_report_unknown_head(Assembler *a);
void asm_report_undefined(Assembler *a, AsmSymbol *symbol, const AsmToken *token);
bool asm_check_range(Assembler *a, const AsmOperand *operand, int64_t least, int64_t most);

// ---- symbols.c
void asm_define_label(Assembler *a, const AsmToken *token);
void asm_define_constant(Assembler *a, const AsmToken *token, AsmValue value);
AsmValue asm_symbol_value(Assembler *a, const AsmToken *token);
AsmValue asm_numeric_label_value(Assembler *a, const AsmToken *token);
void asm_settle_symbols(Assembler *a);

// ---- sections.c
Section *asm_section(Assembler *a, Word *word, SectionKind kind);
void asm_enter_section(Assembler *a, Section *section);
uint32_t asm_here(const Assembler *a);
void asm_emit(Assembler *a, uint64_t value, uint32_t size);
void asm_fill(Assembler *a, uint64_t value, uint32_t size, uint64_t count);
void asm_align(Assembler *a, uint32_t alignment);
void asm_align_with_labels(Assembler *a, uint32_t alignment);
void asm_lay_out(Assembler *a);
void asm_clear_image(Assembler *a);

// ---- literals.c
bool asm_integer(const char *text, uint32_t size, uint64_t *number);
void asm_unquote(Assembler *a, const AsmToken *token); // into a->scratch
uint64_t asm_read_real(Assembler *a, uint32_t size);

// ---- expressions.c
AsmOperand asm_read_expression(Assembler *a);
int64_t asm_read_number(Assembler *a, int64_t least, int64_t most); // `least` after an error

static inline int32_t asm_low_part(int64_t number) {
    return (int32_t)((number & 0xFFF) ^ 0x800) - 0x800;
}

static inline int32_t asm_high_part(int64_t number) {
    return (int32_t)(((uint32_t)number + 0x800) >> 12);
}

// ---- spellings.c, operands.c and emit.c
void asm_learn_instructions(Assembler *a);
void asm_read_instruction(Assembler *a, const Spelling *spellings);
void asm_emit_instruction(Assembler *a, Opcode opcode, Fields fields, const AsmOperand *target);

// ---- directives.c
void asm_learn_directives(Assembler *a);

// ---- macros.c
enum { IF_NONZERO, IF_ZERO, IF_DEFINED, IF_UNDEFINED, IF_BLANK, IF_NOT_BLANK, ELSE_IF, ELSE, END_IF };
void asm_read_condition(Assembler *a, int variant);
void asm_read_macro(Assembler *a, int variant);
void asm_read_repetition(Assembler *a, int variant);
void asm_read_for_each(Assembler *a, int variant);
void asm_use_macro(Assembler *a, const Macro *macros);
const Name *asm_join_tokens(Assembler *a, const AsmToken *first, const AsmToken *end);

// ---- ripes.c. Called only when a->warns_of_ripes.
void asm_ripes_check_token(Assembler *a, const AsmToken *token);
void asm_ripes_check_label(Assembler *a, const AsmToken *token);
void asm_ripes_check_operand(Assembler *a, const AsmOperand *operand);
void asm_ripes_check_instruction(Assembler *a, const Spelling *spelling, const AsmOperand *operands, int count);
void asm_ripes_warn(Assembler *a, const AsmToken *first, const AsmToken *last, const char *format);

#endif
