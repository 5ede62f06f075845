// The names of a source. The checker says what each meant; those in a statement that the parser dropped are looked up
// in the scope that the checker had there.
#include <stdlib.h>

#include "names/index.h"
#include "sema/sema.h"
#include "syntax/parser.h"

static const void *key_of(Referent referent) {
    return referent.variable   ? (const void *)referent.variable
           : referent.function ? (const void *)referent.function
           : referent.type     ? (const void *)referent.type
                               : referent.builtin;
}

static Entity *entity_of(CeibaNames *index, Referent referent) {
    Entity *entity = map_get(&index->entities, map_key(key_of(referent)));
    if (!entity) {
        entity = arena_new(&index->arena, Entity);
        entity->referent = referent;
        map_put(&index->arena, &index->entities, map_key(key_of(referent)), entity);
    }
    return entity;
}

// ---- Scopes

// Where blocks that were never closed end together, the user is still in the innermost.
static int compare_sights(const void *left, const void *right) {
    const Sight *a = left, *b = right;
    if (a->position != b->position)
        return a->position > b->position ? 1 : -1;
    if (a->depth != b->depth)
        return a->depth > b->depth ? 1 : -1;
    return (a->visible > b->visible) - (a->visible < b->visible);
}

Checker checker_at(CeibaNames *index, uint32_t offset) {
    uint32_t low = 0, high = index->log.sights.count;
    while (high - low > 1) {
        uint32_t middle = low + (high - low) / 2;
        if (index->log.sights.items[middle].position <= offset)
            low = middle;
        else
            high = middle;
    }
    const Sight *sight = &index->log.sights.items[low];
    Checker c = checker_for(&index->library, sight->function, &index->diagnostics);
    c.scope = sight->scope;
    scope_open(&c)->visible_in_parent = sight->visible;
    return c;
}

static Referent look_up_member(Checker *c, const Type *type, const Name *name, bool is_called) {
    if (!is_called && find_field(c, type, name))
        return (Referent){.variable = find_field(c, type, name)};
    if (map_get(&type->methods_by_name, map_key(name)))
        return (Referent){.function = map_get(&type->methods_by_name, map_key(name))};
    return (Referent){.builtin = find_builtin(c, is_called ? BUILTIN_METHOD : BUILTIN_PROPERTY, name, type)};
}

Referent look_up(Checker *c, const Type *receiver, const Name *name, bool is_called) {
    if (receiver)
        return look_up_member(c, receiver, name, is_called);
    const Variable *self = self_of(c->function);
    Referent member = self ? look_up_member(c, self->type, name, is_called) : (Referent){0};
    if (key_of(member) && (is_called || !is_local(c, name)))
        return member;
    if (!is_called && find_variable(c, name))
        return (Referent){.variable = find_variable(c, name)};
    if (find_function(c, name))
        return (Referent){.function = find_function(c, name)};
    Type *type = map_get(&c->program->structs_by_name, map_key(name));
    if (type && !type_is_error(type))
        return (Referent){.type = type};
    return (Referent){.builtin = find_builtin(c, BUILTIN_FUNCTION, name, NULL)};
}

// ---- Following the tokens

typedef struct {
    CeibaNames *index;
    Lexer lexer;
    uint32_t next_noted, noted_count; // of the mentions that the checker gave
    Type *operand;                    // of what has just ended, or null
    VECTOR(Type *) results;           // for each open bracket, the type of what its partner ends
} Walk;

static Type *type_given_by(Referent referent) {
    return referent.variable   ? referent.variable->type
           : referent.function ? referent.function->result->type
                               : referent.type;
}

static Type *follow_name(Walk *walk, Token token, bool is_member) {
    CeibaNames *index = walk->index;
    while (walk->next_noted < walk->noted_count && index->mentions.items[walk->next_noted].span.end <= token.span.start)
        walk->next_noted++;
    if (walk->next_noted < walk->noted_count && index->mentions.items[walk->next_noted].span.start <= token.span.start)
        return type_given_by(index->mentions.items[walk->next_noted].entity->referent);
    Lexer ahead = walk->lexer;
    TokenKind next = lexer_next(&ahead).kind;
    // Before a colon it may be a label, or a declaration.
    if ((is_member && !walk->operand) || next == TOKEN_COLON)
        return NULL;
    Checker c = checker_at(index, token.span.start);
    Referent referent =
        look_up(&c, is_member ? walk->operand : NULL, name_in(index, token.span), next == TOKEN_LEFT_PARENTHESIS);
    if (key_of(referent))
        vector_push(&index->arena, &index->mentions, (Mention){token.span, entity_of(index, referent)});
    return type_given_by(referent);
}

// Gives the type of the operand that ends with the token.
static Type *follow_token(Walk *walk, Token token, TokenKind previous) {
    CeibaNames *index = walk->index;
    Type *operand = walk->operand;
    switch (token.kind) {
    case TOKEN_NAME:
    case TOKEN_SELF: return follow_name(walk, token, previous == TOKEN_DOT);
    case TOKEN_STRING: return basic_type(index->library.program, TYPE_STRING);
    case TOKEN_DOT: vector_push(&index->arena, &index->receivers, (Receiver){token.span.end, operand}); return operand;
    case TOKEN_LEFT_PARENTHESIS: vector_push(&index->arena, &walk->results, operand); return NULL;
    case TOKEN_LEFT_BRACKET: vector_push(&index->arena, &walk->results, operand ? operand->element : NULL); return NULL;
    case TOKEN_RIGHT_PARENTHESIS:
    case TOKEN_RIGHT_BRACKET: return walk->results.count ? vector_pop(&walk->results) : NULL;
    default: return NULL;
    }
}

static void follow_tokens(CeibaNames *index) {
    Walk walk = {
        .index = index,
        .lexer = {.lexicon = &index->language->syntax->lexicon,
                  .text = index->source->text,
                  .end = index->source->size},
        .noted_count = index->mentions.count,
    };
    TokenKind previous = TOKEN_END;
    for (Token token = lexer_next(&walk.lexer); token.kind != TOKEN_END; token = lexer_next(&walk.lexer)) {
        walk.operand = follow_token(&walk, token, previous);
        previous = token.kind;
    }
}

// ---- Reading

static void take_noted_names(CeibaNames *index) {
    Checker c = checker_at(index, 0);
    for (uint32_t i = 0; i < index->log.names.count; i++) {
        const NotedName *noted = &index->log.names.items[i];
        // The checker also makes up nodes, which stand at some other text.
        if (!name_is(&c, name_in(index, noted->span), referent_name(noted->referent)))
            continue;
        Entity *entity = entity_of(index, noted->referent);
        if (noted->is_declaration)
            entity->definition = noted->span;
        vector_push(&index->arena, &index->mentions, (Mention){noted->span, entity});
    }
}

static void read_source(CeibaNames *index) {
    const CeibaLanguage *language = index->language;
    Span whole = {0, index->source->size};
    const Node *root = syntax_parse(language->syntax, index->source->text, whole, &index->names, &index->diagnostics);
    if (!root)
        return;
    index->library = (Library){
        .program = sema_program_new(&index->names, language->rules),
        .user_rules = language->rules,
        .syntax = runtime_language.syntax,
        .rules = runtime_language.rules,
        .language_files = language->library,
        .shared_files = runtime_language.library,
        .word_size = sizeof(int32_t),
    };
    index->library.program->log = &index->log;
    sema_check(&index->library, root, &index->diagnostics);
    qsort(index->log.sights.items, index->log.sights.count, sizeof(Sight), compare_sights);
    take_noted_names(index);
    sort_mentions(index);
    follow_tokens(index);
    sort_mentions(index);
}

static bool is_name(const CeibaNames *index, const char *text, uint32_t size) {
    Token token = lexer_scan(&(Lexer){.lexicon = &index->language->syntax->lexicon, .text = text, .end = size});
    return token.kind == TOKEN_NAME && !token.has_fault && token.span.end - token.span.start == size;
}

const NameReader source_names = {read_source, complete_source, is_name};
