// Splits text into statements, and hands each to the part that knows it.
#include <string.h>

#include "assembler/state.h"

enum { LONGEST_MNEMONIC = 24 };

Word *asm_word(Assembler *a, const char *text, size_t size) {
    const Name *name = names_intern(a->names, text, size);
    while (a->words.count <= name->id)
        vector_push(a->arena, &a->words, NULL);
    Word **word = &a->words.items[name->id];
    if (!*word) {
        *word = arena_new(a->arena, Word);
        (*word)->symbol.name = name;
        (*word)->register_number = NO_REGISTER;
    }
    return *word;
}

bool asm_token_is(const AsmToken *token, const char *text) {
    return token->size == strlen(text) && memcmp(token->text, text, token->size) == 0;
}

bool asm_accept(Assembler *a, uint8_t kind) {
    if (a->token->kind != kind)
        return false;
    a->token++;
    return true;
}

bool asm_expect(Assembler *a, uint8_t kind, const char *what) {
    if (asm_accept(a, kind))
        return true;
    asm_expected(a, what, a->token, a->token);
    return false;
}

void asm_skip_statement(Assembler *a) {
    a->token = &vector_last(&a->tokens);
}

bool asm_spend(Assembler *a, size_t bytes) {
    a->expanded_bytes += bytes + 1;
    if (a->is_stopped || (a->expanded_bytes <= CEIBA_MAX_SOURCE_BYTES && a->depth < DEEPEST_ASM_NESTING))
        return !a->is_stopped;
    a->has_failed = false;
    asm_error(a, CEIBA_SEMANTIC, a->statement, N_("this expands past the limit of %d MiB or of %d levels"),
              CEIBA_MAX_SOURCE_BYTES >> 20, DEEPEST_ASM_NESTING);
    a->is_stopped = true;
    return false;
}

static AsmToken gather_tokens(Assembler *a, Scanner *scanner);

static bool is_being_named(const Assembler *a) {
    return a->tokens.count && asm_token_is(&vector_last(&a->tokens), ".eqv");
}

static void replace(Assembler *a, const AsmToken *token) {
    Word *word = token->word;
    if (a->depth == 0)
        a->statement = asm_span(a, token, token);
    if (!asm_spend(a, word->replacement->size + sizeof *token))
        return;
    uint32_t first = a->tokens.count;
    word->is_being_replaced = true;
    a->depth++;
    gather_tokens(a, &(Scanner){word->replacement->text, word->replacement->text + word->replacement->size});
    a->depth--;
    word->is_being_replaced = false;
    if (first < a->tokens.count)
        a->tokens.items[first].follows_space = token->follows_space;
}

// Returns the token that ends the statement.
static AsmToken gather_tokens(Assembler *a, Scanner *scanner) {
    for (;;) {
        AsmToken token = asm_scan(scanner);
        if (a->warns_of_ripes)
            asm_ripes_check_token(a, &token);
        if (token.kind == ASM_END)
            return token;
        if (token.kind == ASM_NAME)
            token.word = asm_word(a, token.text, token.size);
        if (token.word && token.word->replacement && !token.word->is_being_replaced && !is_being_named(a))
            replace(a, &token);
        else if (token.kind != ASM_COMMENT)
            vector_push(a->arena, &a->tokens, token);
    }
}

// Instructions and directives may be written in capitals.
static const Word *head_word(Assembler *a) {
    const Word *word = a->head->word;
    if (!word || word->spellings || word->directive || word->macros || a->head->size > LONGEST_MNEMONIC)
        return word;
    char lower[LONGEST_MNEMONIC];
    for (uint32_t i = 0; i < a->head->size; i++)
        lower[i] =
            (char)(a->head->text[i] >= 'A' && a->head->text[i] <= 'Z' ? a->head->text[i] | 0x20 : a->head->text[i]);
    return asm_word(a, lower, a->head->size);
}

static void read_assignment(Assembler *a) {
    if (a->warns_of_ripes)
        asm_ripes_warn(a, a->token, a->token, N_("Ripes does not have '%s'"));
    a->token++;
    asm_define_constant(a, a->head, asm_read_expression(a).value);
}

static void read_operation(Assembler *a, const Word *word) {
    const Directive *list = a->open_list;
    if (list && !(word && (word->macros || word->spellings || word->directive || !word->symbol.pass)) &&
        a->head[1].kind != '=') {
        list->read(a, list->variant);
        return;
    }
    a->open_list = NULL;
    if (!asm_expect(a, ASM_NAME, N_("an instruction, a directive or a label")))
        return;
    if (a->token->kind == '=') {
        read_assignment(a);
    } else if (word->macros) {
        asm_use_macro(a, word->macros);
    } else if (word->spellings) {
        asm_read_instruction(a, word->spellings);
    } else if (word->directive) {
        if (a->warns_of_ripes && !word->directive->is_in_ripes)
            asm_ripes_warn(a, a->head, a->head, N_("Ripes does not have '%s'"));
        a->open_list = word->directive->is_list ? word->directive : NULL;
        word->directive->read(a, word->directive->variant);
    } else if (a->section->kind == SECTION_DROPPED) {
        asm_skip_statement(a); // debugging information has directives of its own
    } else {
        asm_report_unknown_head(a);
    }
}

// statement = { label ":" } [ name "=" expression | macro arguments | instruction operands | directive ... ]
static void read_statement(Assembler *a) {
    bool is_active = a->conditions.count == 0 || vector_last(&a->conditions).is_active;
    while ((a->token->kind == ASM_NAME || a->token->kind == ASM_NUMBER) && a->token[1].kind == ':') {
        if (is_active)
            asm_define_label(a, a->token);
        a->token += 2;
        a->has_failed = false;
    }
    a->head = a->token;
    if (a->head->kind == ASM_END)
        return;
    if (a->depth == 0 && asm_is_in_file(a, a->head->text))
        a->statement = asm_span(a, a->head, a->head);
    const Word *word = head_word(a);
    if (!is_active && !(word && word->directive && word->directive->read == asm_read_condition))
        return;
    read_operation(a, word);
    if (a->token->kind != ASM_END)
        asm_expected(a, N_("the end of the line"), a->token, a->token);
}

void asm_read_text(Assembler *a, const char *text, size_t size) {
    Scanner scanner = {text, text + size};
    uint32_t conditions = a->conditions.count;
    while (scanner.at < scanner.end && !a->is_stopped && !a->is_leaving_macro) {
        a->scanner = &scanner;
        a->has_failed = false;
        a->tokens.count = 0;
        vector_push(a->arena, &a->tokens, gather_tokens(a, &scanner));
        a->token = a->tokens.items;
        if (!a->is_stopped)
            read_statement(a);
    }
    if (a->conditions.count <= conditions)
        return;
    a->has_failed = false;
    if (!a->is_stopped && !a->is_leaving_macro)
        asm_error(a, CEIBA_SYNTAX, vector_last(&a->conditions).span, N_("this block is never closed; expected '%s'"),
                  ".endif");
    a->conditions.count = conditions;
}
