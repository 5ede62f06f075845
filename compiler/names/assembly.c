// The names of a .s file: its labels, constants and macros. They share one scope, so the assembler's tokens are enough.
#include <string.h>

#include "assembler/state.h"
#include "names/index.h"

static const struct {
    const char *directive, *kind;
} definers[] = {
    {".equ", N_("constant")},   {".set", N_("constant")}, {".eqv", N_("constant")},
    {".equiv", N_("constant")}, {".macro", N_("macro")},
};

typedef struct {
    Scanner scanner;
    AsmToken token, previous;
    bool is_head; // the token is where an instruction or a label would be
    bool is_label;
} Cursor;

static Cursor cursor_over(const char *text, uint32_t size) {
    return (Cursor){.scanner = {text, text + size}, .token = {.text = text, .kind = ASM_END}};
}

static bool next_is_head(const Cursor *cursor) {
    uint8_t kind = cursor->token.kind;
    return kind == ASM_END || (cursor->is_head && (cursor->is_label || kind == ':' || kind == ASM_COMMENT));
}

static bool advance(Cursor *cursor) {
    if (cursor->scanner.at == cursor->scanner.end)
        return false;
    cursor->is_head = next_is_head(cursor);
    cursor->previous = cursor->token;
    cursor->token = asm_scan(&cursor->scanner);
    cursor->is_label = cursor->is_head && cursor->scanner.at < cursor->scanner.end && *cursor->scanner.at == ':';
    return true;
}

static Span span_of(const CeibaNames *index, const AsmToken *token) {
    uint32_t start = (uint32_t)(token->text - index->source->text);
    return (Span){start, start + token->size};
}

// Null when the token defines nothing.
static const char *kind_defined(const Cursor *cursor) {
    Scanner ahead = cursor->scanner;
    if (cursor->is_head)
        return cursor->is_label ? N_("label") : asm_scan(&ahead).kind == '=' ? N_("constant") : NULL;
    for (size_t i = 0; i < COUNT_OF(definers); i++)
        if (asm_token_is(&cursor->previous, definers[i].directive))
            return definers[i].kind;
    return NULL;
}

// Its detail is the rest of its line.
static void define(CeibaNames *index, Span span, const char *kind) {
    enum { LONGEST_DETAIL = 200 };
    const Name *name = name_in(index, span);
    if (map_get(&index->entities, map_key(name)))
        return;
    const char *rest = index->source->text + span.end;
    rest += strspn(rest, ":,= \t");
    size_t size = strnlen(rest, LONGEST_DETAIL);
    const char *end = memchr(rest, '\n', size);
    Entity *entity = arena_new(&index->arena, Entity);
    entity->definition = span;
    entity->description = (CeibaCandidate){
        name->text, kind, diagnostics_excerpt(&index->diagnostics, rest, end ? (size_t)(end - rest) : size)};
    map_put(&index->arena, &index->entities, map_key(name), entity);
}

static bool is_macro(const Entity *entity) {
    return strcmp(entity->description.kind, "macro") == 0;
}

static void read_assembly(CeibaNames *index) {
    const Source *source = index->source;
    for (Cursor cursor = cursor_over(source->text, source->size); advance(&cursor);)
        if (cursor.token.kind == ASM_NAME && kind_defined(&cursor))
            define(index, span_of(index, &cursor.token), kind_defined(&cursor));
    for (Cursor cursor = cursor_over(source->text, source->size); advance(&cursor);) {
        if (cursor.token.kind != ASM_NAME)
            continue;
        Span span = span_of(index, &cursor.token);
        Entity *entity = map_get(&index->entities, map_key(name_in(index, span)));
        // A label may be called `add`.
        if (entity && (kind_defined(&cursor) || cursor.is_head == is_macro(entity)))
            vector_push(&index->arena, &index->mentions, (Mention){span, entity});
    }
}

// ---- Completing

// By the letters of an InstructionForm.
static const char *const operand_names[128] = {
    ['d'] = "rd",   ['s'] = "rs1",  ['t'] = "rs2",  ['D'] = "fd",       ['S'] = "fs1",      ['T'] = "fs2",
    ['R'] = "fs3",  ['B'] = "fs",   ['i'] = "imm",  ['h'] = "shamt",    ['u'] = "imm",      ['w'] = "imm",
    ['b'] = "addr", ['j'] = "addr", ['l'] = "addr", ['m'] = "imm(rs1)", ['M'] = "imm(rs1)", ['c'] = "csr",
    ['z'] = "imm",  ['p'] = "pred", ['q'] = "succ",
};

static void offer_instructions(CeibaNames *index, Offers *offers) {
    Map offered = {0};
    for (Opcode opcode = 0; opcode < OPCODE_COUNT; opcode++) {
        const InstructionForm *form = &instruction_forms[opcode];
        const Name *name = names_of(&index->names, form->name);
        if (map_get(&offered, map_key(name)))
            continue;
        map_put(&index->arena, &offered, map_key(name), offers);
        Builder operands = {.arena = &index->arena};
        for (const char *letter = form->operands; *letter; letter++)
            if (operand_names[(uint8_t)*letter])
                builder_format(&operands, "%s%s", operands.size ? ", " : "", operand_names[(uint8_t)*letter]);
        offer(index, offers, (CeibaCandidate){form->name, N_("instruction"), builder_text(&operands)});
    }
}

static void offer_registers(CeibaNames *index, Offers *offers) {
    for (Register number = 0; number < ALL_REGISTER_COUNT; number++) {
        const char *plain =
            arena_format(&index->arena, "%c%d", number < REGISTER_COUNT ? 'x' : 'f', (int)number % REGISTER_COUNT);
        offer(index, offers, (CeibaCandidate){register_name(number), N_("register"), plain});
    }
}

static void complete_assembly(CeibaNames *index, uint32_t offset, Offers *offers) {
    Cursor cursor = cursor_over(index->source->text, offset);
    while (advance(&cursor))
        continue;
    // Blanks at the end read as an empty ASM_END.
    bool is_after_blank = cursor.token.size == 0 && offset > 0;
    uint8_t kind = cursor.token.kind;
    if (kind > ASM_NAME)
        return;
    if (kind == ASM_NAME)
        offers->typed = span_of(index, &cursor.token);
    bool is_head = kind == ASM_NAME || is_after_blank ? cursor.is_head : next_is_head(&cursor);
    for (uint32_t i = 0; i < index->mentions.count; i++) {
        const Mention *mention = &index->mentions.items[i];
        if (mention->span.start == mention->entity->definition.start && is_head == is_macro(mention->entity))
            offer(index, offers, mention->entity->description);
    }
    if (is_head)
        offer_instructions(index, offers);
    else
        offer_registers(index, offers);
}

static bool is_name(const CeibaNames *index, const char *text, uint32_t size) {
    enum { LONGEST_REGISTER = 4 };
    uint8_t styles[LONGEST_REGISTER + 2];
    char line[sizeof styles] = "j ";
    AsmToken token = asm_scan(&(Scanner){text, text + size});
    if (token.kind != ASM_NAME || token.size != size || asm_token_is(&token, "."))
        return false;
    if (size > LONGEST_REGISTER)
        return true;
    // The colours know every spelling of a register.
    memcpy(line + 2, text, size);
    ceiba_highlight_line(index->language, 0, line, size + 2, styles);
    return styles[2] == CEIBA_STYLE_PLAIN;
}

const NameReader assembly_names = {read_assembly, complete_assembly, is_name};
