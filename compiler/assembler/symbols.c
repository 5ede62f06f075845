// Labels and constants, and their values from one pass to the next.
#include "assembler/state.h"

// How many labels of one number the pass has met.
typedef struct {
    uint32_t pass, count;
} NumericCount;

static NumericCount *numeric_count(Assembler *a, uint32_t number) {
    NumericCount *met = map_get(&a->numeric_counts, number + 1ULL);
    if (!met) {
        met = arena_new(a->arena, NumericCount);
        map_put(a->arena, &a->numeric_counts, number + 1ULL, met);
    }
    if (met->pass != a->pass)
        *met = (NumericCount){a->pass, 0};
    return met;
}

static AsmSymbol *numeric_label(Assembler *a, uint32_t number, uint32_t ordinal) {
    uint64_t key = (uint64_t)number << 32 | (ordinal + 1);
    AsmSymbol *symbol = map_get(&a->numeric_labels, key);
    if (!symbol) {
        symbol = arena_new(a->arena, AsmSymbol);
        map_put(a->arena, &a->numeric_labels, key, symbol);
    }
    return symbol;
}

static bool read_label_number(const char *text, uint32_t size, uint32_t *number) {
    enum { MOST_DIGITS = 9 };
    *number = 0;
    for (uint32_t i = 0; i < size; i++) {
        if (i == MOST_DIGITS || !is_digit(text[i]))
            return false;
        *number = *number * 10 + (uint32_t)(text[i] - '0');
    }
    return true;
}

// A constant may be given another value; a label may not.
static bool define(Assembler *a, AsmSymbol *symbol, const AsmToken *token, Section *section) {
    Span span = asm_span(a, token, token);
    if (symbol->pass == a->pass && (section || symbol->section)) {
        const Source *source = a->diagnostics->source;
        asm_error(a, CEIBA_SEMANTIC, span, N_("'%s' is already defined, on line %u"), asm_excerpt(a, token, token),
                  source ? source_line(source, symbol->position) : 1);
        return false;
    }
    if (!symbol->pass) {
        vector_push(a->arena, &a->symbols, symbol);
        a->is_unsettled = true;
    }
    symbol->pass = a->pass;
    symbol->position = span.start;
    symbol->section = section;
    return true;
}

void asm_define_label(Assembler *a, const AsmToken *token) {
    uint32_t number = 0;
    if (!token->word && !read_label_number(token->text, token->size, &number)) {
        asm_error(a, CEIBA_LEXICAL, asm_span(a, token, token),
                  N_("'%s' is neither a number nor a name; a name starts with a letter or '_'"),
                  asm_excerpt(a, token, token));
        return;
    }
    AsmSymbol *symbol =
        token->word ? &token->word->symbol : numeric_label(a, number, ++numeric_count(a, number)->count);
    if (!define(a, symbol, token, a->section))
        return;
    if (a->warns_of_ripes)
        asm_ripes_check_label(a, token);
    symbol->offset = a->section->size;
    symbol->value = (AsmValue){.number = asm_here(a), .is_address = true};
    vector_push(a->arena, &a->fresh_labels, symbol);
    if (symbol->name && a->section->kind != SECTION_DROPPED)
        vector_push(a->arena, &a->image->labels, (Label){symbol->name, 0, symbol->position});
}

void asm_define_constant(Assembler *a, const AsmToken *token, AsmValue value) {
    AsmSymbol *symbol = &token->word->symbol;
    if (asm_token_is(token, ".")) {
        asm_expected(a, N_("a name"), token, token);
    } else if (define(a, symbol, token, NULL)) {
        symbol->value = value;
        // With no error to explain it, a value stays unknown only in a cycle.
        if (value.is_unknown && a->errors == 0 && !(a->is_reporting && a->has_undefined))
            asm_error(a, CEIBA_SEMANTIC, asm_span(a, token, token), N_("the value of '%s' depends on itself"),
                      asm_excerpt(a, token, token));
    }
}

static AsmValue value_of(Assembler *a, AsmSymbol *symbol, const AsmToken *token) {
    AsmValue value = symbol->pass ? symbol->value : (AsmValue){.is_unknown = true};
    value.looks_ahead |= symbol->pass != a->pass;
    symbol->is_used = true;
    if (!symbol->pass && a->pass > 1) {
        a->has_undefined = true;
        asm_report_undefined(a, symbol, token);
    }
    return value;
}

AsmValue asm_symbol_value(Assembler *a, const AsmToken *token) {
    if (token->size == 1 && token->text[0] == '.')
        return (AsmValue){.number = asm_here(a), .is_address = true};
    return value_of(a, &token->word->symbol, token);
}

// `1b` is the nearest `1:` before, and `1f` the nearest after.
AsmValue asm_numeric_label_value(Assembler *a, const AsmToken *token) {
    char direction = token->text[token->size - 1];
    uint32_t number;
    if ((direction != 'b' && direction != 'f') || !read_label_number(token->text, token->size - 1, &number)) {
        asm_error(a, CEIBA_LEXICAL, asm_span(a, token, token), N_("'%s' is not an integer of at most 64 bits"),
                  asm_excerpt(a, token, token));
        return (AsmValue){.is_unknown = true};
    }
    return value_of(a, numeric_label(a, number, numeric_count(a, number)->count + (direction == 'f')), token);
}

void asm_settle_symbols(Assembler *a) {
    for (uint32_t i = 0; i < a->symbols.count; i++) {
        AsmSymbol *symbol = a->symbols.items[i];
        if (symbol->section)
            symbol->value.number = symbol->section->address + symbol->offset;
        a->is_unsettled |= symbol->value.number != symbol->value_before.number ||
                           symbol->value.is_unknown != symbol->value_before.is_unknown;
        symbol->value_before = symbol->value;
    }
}
