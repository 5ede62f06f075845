// Words the assembler's errors, and finds their place in the file.

#include "assembler/state.h"

bool asm_is_in_file(const Assembler *a, const char *text) {
    return (uintptr_t)text - (uintptr_t)a->text <= a->size;
}

Span asm_span(const Assembler *a, const AsmToken *first, const AsmToken *last) {
    if (!asm_is_in_file(a, first->text) || !asm_is_in_file(a, last->text))
        return a->statement;
    return (Span){(uint32_t)(first->text - a->text), (uint32_t)(last->text - a->text) + last->size};
}

const char *asm_excerpt(Assembler *a, const AsmToken *first, const AsmToken *last) {
    if (!a->is_reporting || !diagnostics_have_room(a->diagnostics, asm_span(a, first, last)))
        return "";
    const Name *text = asm_join_tokens(a, first, last + 1);
    return diagnostics_excerpt(a->diagnostics, text->text, text->size);
}

// Outside quotes a lookalike is never right, and it explains whatever else is wrong with its statement.
static bool blame_lookalike(Assembler *a) {
    for (uint32_t i = 0; i < a->tokens.count; i++) {
        const AsmToken *token = &a->tokens.items[i];
        if (token->kind != ASM_STRAY && token->kind != ASM_NAME && token->kind != ASM_NUMBER &&
            token->kind != ASM_UNCLOSED_TEXT)
            continue;
        CeibaLookalike found = ceiba_find_lookalike(token->text, token->size);
        if (!found.start || (token->kind == ASM_UNCLOSED_TEXT && *found.plain != *token->text))
            continue;
        AsmToken culprit = {.text = found.start, .size = found.size};
        diagnose(a->diagnostics, CEIBA_LEXICAL, CEIBA_ERROR, asm_span(a, &culprit, &culprit), found.format, found.name,
                 found.plain);
        return true;
    }
    return false;
}

void asm_error(Assembler *a, CeibaErrorKind kind, Span span, const char *format, ...) {
    if (a->has_failed)
        return;
    a->has_failed = true;
    a->errors++;
    // A macro or a repetition may meet one mistake many times.
    if (!a->is_reporting || map_get(&a->error_places, span.start + 1ULL))
        return;
    if (a->depth > 0)
        map_put(a->arena, &a->error_places, span.start + 1ULL, a);
    if (blame_lookalike(a))
        return;
    va_list arguments;
    va_start(arguments, format);
    diagnose_with_list(a->diagnostics, kind, CEIBA_ERROR, span, format, arguments);
    va_end(arguments);
}

static const char *translated(const Assembler *a, const char *text) {
    return a->is_reporting ? ceiba_translate(a->diagnostics->locale, text) : text;
}

void asm_expected(Assembler *a, const char *what, const AsmToken *first, const AsmToken *last) {
    Span span = asm_span(a, first, last);
    if (first->kind == ASM_UNCLOSED_COMMENT)
        asm_error(a, CEIBA_LEXICAL, span, N_("this comment is never closed; expected '*/' before the end of the file"));
    else if (first->kind == ASM_UNCLOSED_TEXT && first->text[0] == '"')
        asm_error(a, CEIBA_LEXICAL, span, N_("this string is never closed; expected \" before the end of the line"));
    else if (first->kind == ASM_UNCLOSED_TEXT)
        asm_error(a, CEIBA_LEXICAL, span, N_("this character is never closed; expected ' before the end of the line"));
    else if (first->kind == ASM_STRAY)
        asm_error(a, CEIBA_LEXICAL, span, N_("found '%s', which is not part of the language"),
                  asm_excerpt(a, first, first));
    else if (first->kind == '/' && first[1].kind == '/')
        asm_error(a, CEIBA_SYNTAX, span, N_("a comment starts with '#' in assembly, not with '//'"));
    else if (first->kind == ASM_END)
        asm_error(a, CEIBA_SYNTAX, span, N_("expected %s before the end of the line"), translated(a, what));
    else
        asm_error(a, CEIBA_SYNTAX, span, N_("expected %s, but found '%s'"), translated(a, what),
                  asm_excerpt(a, first, last));
}

static bool is_operation(const Word *word) {
    return word->spellings || word->directive || word->macros;
}

static bool is_symbol(const Word *word) {
    return word->symbol.pass || word->replacement;
}

static bool is_register(const Word *word) {
    return word->register_number != NO_REGISTER;
}

static void report_with_hint(Assembler *a, CeibaErrorKind kind, const AsmToken *token, const char *format,
                             bool (*is_candidate)(const Word *)) {
    enum { MOST_COMPARISONS = 1 << 22 };
    Span span = asm_span(a, token, token);
    NearName near = {.word = token->word->symbol.name->text};
    if (a->is_reporting && !a->has_failed && (uint64_t)a->errors * a->words.count < MOST_COMPARISONS)
        for (uint32_t i = 0; i < a->words.count; i++)
            if (a->words.items[i] && is_candidate(a->words.items[i]))
                near_name_consider(&near, a->words.items[i]->symbol.name->text);
    const char *name = asm_excerpt(a, token, token);
    if (near.best)
        asm_error(a, kind, span, N_("%s; did you mean '%s'?"), arena_format(a->arena, translated(a, format), name),
                  near.best);
    else
        asm_error(a, kind, span, format, name);
}

void asm_report_unknown_head(Assembler *a) {
    AsmSymbol *symbol = &a->head->word->symbol;
    bool is_alone = a->token->kind == ASM_END || (a->token->word && a->token->word->directive);
    if (a->head->text[0] != '.' && is_alone && symbol->is_used && !symbol->pass)
        asm_error(a, CEIBA_SYNTAX, asm_span(a, a->head, a->head), N_("the label '%s' needs a ':' after it"),
                  asm_excerpt(a, a->head, a->head));
    else
        report_with_hint(a, CEIBA_SYNTAX, a->head,
                         a->head->text[0] == '.' ? N_("'%s' is not a directive") : N_("'%s' is not an instruction"),
                         is_operation);
    // Its uses would only repeat the mistake.
    symbol->is_reported |= is_alone;
}

void asm_report_not_register(Assembler *a, const AsmToken *token) {
    report_with_hint(a, CEIBA_SYNTAX, token, N_("'%s' is not a register"), is_register);
}

void asm_report_undefined(Assembler *a, AsmSymbol *symbol, const AsmToken *token) {
    if (a->has_failed || a->was_stopped || (symbol->is_reported && a->is_reporting))
        return;
    symbol->is_reported |= a->is_reporting;
    Span span = asm_span(a, token, token);
    if (token->word && is_register(token->word))
        asm_expected(a, N_("a number or a label"), token, token);
    else if (token->word)
        report_with_hint(a, CEIBA_SEMANTIC, token, N_("'%s' is not defined"), is_symbol);
    else
        asm_error(a, CEIBA_SEMANTIC, span, N_("'%s' is not defined"), asm_excerpt(a, token, token));
}

bool asm_check_range(Assembler *a, const AsmOperand *operand, int64_t least, int64_t most) {
    if (operand->value.is_unknown)
        return false;
    if (operand->value.number >= least && operand->value.number <= most)
        return true;
    Span span = asm_span(a, operand->first, operand->last);
    if (operand->value.is_address)
        asm_error(a, CEIBA_SEMANTIC, span, N_("the address '%s' does not fit here; load it with 'la' first"),
                  asm_excerpt(a, operand->first, operand->last));
    else
        asm_error(a, CEIBA_SEMANTIC, span, N_("%lld is out of range; expected a number from %lld to %lld"),
                  (long long)operand->value.number, (long long)least, (long long)most);
    return false;
}
