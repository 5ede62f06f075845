// What a name of a source stands for, in a few words.

#include "names/index.h"
#include "syntax/parser.h"

const char *referent_name(Referent referent) {
    return referent.variable   ? referent.variable->name->text
           : referent.function ? referent.function->name->text
           : referent.type     ? referent.type->name
                               : referent.builtin->name;
}

static const char *kind_of_variable(const Variable *variable) {
    return variable->is_parameter  ? N_("parameter")
           : !variable->owner      ? N_("field")
           : variable->is_constant ? N_("constant")
                                   : N_("variable");
}

// As the user wrote it, on one line and without comments.
static const char *heading_of(CeibaNames *index, const Node *function) {
    const Node *body = function->children[2];
    Lexer lexer = {.lexicon = &index->language->syntax->lexicon,
                   .text = index->source->text,
                   .position = function->span.start,
                   .end = body->kind == NODE_BLOCK ? body->span.start : function->span.end};
    Builder text = {.arena = &index->arena};
    uint32_t last_end = lexer.position;
    for (Token token = lexer_next(&lexer); token.kind != TOKEN_END; token = lexer_next(&lexer)) {
        if (token.span.start > last_end)
            builder_add_char(&text, ' ');
        builder_add_bytes(&text, lexer.text + token.span.start, token.span.end - token.span.start);
        last_end = token.span.end;
    }
    return builder_text(&text);
}

static const char *type_name_of(const Variable *variable) {
    return variable->type ? variable->type->name : "?";
}

static const char *fields_of(CeibaNames *index, const Type *type) {
    Builder text = {.arena = &index->arena};
    builder_add_char(&text, '{');
    for (uint32_t i = 0; i < type->fields.count; i++) {
        const Variable *field = type->fields.items[i];
        builder_format(&text, "%s%s: %s", i ? ", " : "", field->name->text, type_name_of(field));
    }
    builder_add_char(&text, '}');
    return builder_text(&text);
}

CeibaCandidate describe(CeibaNames *index, Referent referent) {
    const char *name = referent_name(referent);
    if (referent.variable)
        return (CeibaCandidate){name, kind_of_variable(referent.variable), type_name_of(referent.variable)};
    if (referent.function)
        return (CeibaCandidate){name, N_("function"), heading_of(index, referent.function->declaration)};
    if (referent.type)
        return (CeibaCandidate){name, N_("struct"), fields_of(index, referent.type)};
    return (CeibaCandidate){name, N_("built-in"), referent.builtin->signature};
}
