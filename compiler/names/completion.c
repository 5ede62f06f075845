// The names that could be written at a place in a source.
#include "names/index.h"
#include "syntax/parser.h"

static bool is_word(TokenKind kind) {
    return kind == TOKEN_NAME || token_is_keyword(kind);
}

// What ends at the place: a word, and the path of words and dots that it is part of, as in `System.out.pr`.
typedef struct {
    uint32_t word_start, path_start;
    bool is_keyword, is_in_text;
} Context;

static Context context_at(const CeibaNames *index, uint32_t offset) {
    Lexer lexer = {.lexicon = &index->language->syntax->lexicon, .text = index->source->text, .end = offset};
    Token last = {.kind = TOKEN_END};
    uint32_t path_start = offset;
    for (Token token = lexer_scan(&lexer); token.kind != TOKEN_END; token = lexer_scan(&lexer)) {
        bool goes_on =
            (token.kind == TOKEN_DOT && is_word(last.kind)) || (is_word(token.kind) && last.kind == TOKEN_DOT);
        if (!goes_on || last.span.end != token.span.start)
            path_start = token.span.start;
        last = token;
    }
    if (last.span.end != offset || last.kind == TOKEN_END)
        return (Context){offset, offset, false, false};
    if (is_word(last.kind))
        return (Context){last.span.start, path_start, last.kind != TOKEN_NAME, false};
    bool is_in_text = token_is_literal(last.kind) || last.kind == TOKEN_COMMENT ||
                      last.kind == TOKEN_UNCLOSED_COMMENT || last.kind == TOKEN_UNCLOSED_TEXT;
    return (Context){offset, last.kind == TOKEN_DOT ? path_start : offset, false, is_in_text};
}

static void offer_referent(CeibaNames *index, Offers *offers, Referent referent) {
    if (is_wanted(index, offers, referent_name(referent)))
        offer(index, offers, describe(index, referent));
}

// With no receiver, the functions.
static void offer_builtins(CeibaNames *index, Offers *offers, const Type *receiver) {
    for (const Builtin *builtin = index->language->rules->builtins; builtin->name; builtin++)
        if (receiver ? builtin->receivers & TYPE_BIT(receiver->kind) : builtin->form == BUILTIN_FUNCTION)
            offer_referent(index, offers, (Referent){.builtin = builtin});
}

static void offer_members(CeibaNames *index, Offers *offers, const Type *type) {
    for (uint32_t i = 0; i < type->fields.count; i++)
        offer_referent(index, offers, (Referent){.variable = type->fields.items[i]});
    const Program *program = index->library.program;
    for (uint32_t i = 0; i < program->functions.count; i++) {
        const Function *function = program->functions.items[i];
        if (map_get(&type->methods_by_name, map_key(function->name)) == function)
            offer_referent(index, offers, (Referent){.function = function});
    }
    offer_builtins(index, offers, type);
}

static void offer_in_sight(CeibaNames *index, Offers *offers) {
    Checker c = checker_at(index, offers->typed.start);
    for (const Scope *scope = c.scope; scope; scope = scope->parent) {
        if (!scope->parent && self_of(c.function))
            offer_members(index, offers, self_of(c.function)->type);
        for (uint32_t i = 0; i < scope->variables.count; i++) {
            Variable *variable = scope->variables.items[i];
            if (look_up(&c, NULL, variable->name, false).variable == variable)
                offer_referent(index, offers, (Referent){.variable = variable});
        }
        for (uint32_t i = 0; i < scope->functions.count; i++) {
            const Function *function = scope->functions.items[i];
            if (look_up(&c, NULL, function->name, true).function == function)
                offer_referent(index, offers, (Referent){.function = function});
        }
    }
    for (uint32_t i = 0; i < c.program->structs.count; i++)
        offer_referent(index, offers, (Referent){.type = c.program->structs.items[i]});
    offer_builtins(index, offers, NULL);
}

void complete_source(CeibaNames *index, uint32_t offset, Offers *offers) {
    Context context = context_at(index, offset);
    if (!index->library.program || context.is_in_text)
        return;
    offers->typed.start = context.word_start;
    offers->is_whole_word = context.is_keyword;
    for (uint32_t i = 0; i < index->receivers.count; i++) {
        const Receiver *receiver = &index->receivers.items[i];
        if (receiver->end != context.word_start)
            continue;
        if (receiver->type) {
            offer_members(index, offers, receiver->type);
        } else {
            offers->typed.start = context.path_start;
            offer_builtins(index, offers, NULL);
        }
        return;
    }
    offer_in_sight(index, offers);
}
