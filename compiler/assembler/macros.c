// Text that is read many times or never: macros, in the styles of GNU as and of RARS, repetitions and conditions.
#include <string.h>

#include "assembler/state.h"

enum { MOST_PARAMETERS = 32 };

typedef struct {
    const Name *name, *fallback;
    bool takes_the_rest;
} MacroParameter;

struct Macro {
    MacroParameter *parameters;
    uint32_t parameter_count;
    const Name *body;
    bool is_rars; // then its parameters start with '%', and each use has its own labels
    Map labels;
    Macro *next; // of the same name: RARS tells them apart by their number of parameters
};

const Name *asm_join_tokens(Assembler *a, const AsmToken *first, const AsmToken *end) {
    a->scratch.size = 0;
    for (const AsmToken *token = first; token < end; token++) {
        if (token > first && token->follows_space)
            builder_add_char(&a->scratch, ' ');
        builder_add_bytes(&a->scratch, token->text, token->size);
    }
    return names_intern(a->names, a->scratch.bytes, a->scratch.size);
}

// Moves past the directive that closes the block, and gives the text before it.
static Scanner read_block(Assembler *a, Macro *macro) {
    Scanner block = {a->scanner->at, a->scanner->at};
    AsmToken previous = {.kind = ASM_END};
    for (int depth = 1; a->scanner->at < a->scanner->end;) {
        AsmToken token = asm_scan(a->scanner);
        if (macro) {
            depth += asm_token_is(&token, ".macro");
            depth -= asm_token_is(&token, ".endm") || asm_token_is(&token, ".end_macro");
        } else {
            depth += (asm_token_is(&token, ".rept") || asm_token_is(&token, ".irp")) - asm_token_is(&token, ".endr");
        }
        if (macro && token.kind == ':' && previous.kind == ASM_NAME)
            map_put(a->arena, &macro->labels, map_key(names_intern(a->names, previous.text, previous.size)), macro);
        if (depth == 0) {
            if (macro)
                macro->is_rars = asm_token_is(&token, ".end_macro");
            block.end = token.text;
            return block;
        }
        previous = token;
    }
    asm_error(a, CEIBA_SYNTAX, a->statement, N_("this block is never closed; expected '%s'"),
              macro ? ".endm" : ".endr");
    return block;
}

static const Name *read_body(Assembler *a, Macro *macro) {
    Scanner block = read_block(a, macro);
    return names_intern(a->names, block.at, (size_t)(block.end - block.at));
}

static bool is_operand_end(const AsmToken *token) {
    return token->kind == ')' || (token->kind >= ASM_NAME && token->kind <= ASM_CHARACTER);
}

// An argument ends at a comma, or at a space that no operator bridges.
static const Name *read_argument(Assembler *a, const AsmToken *end, bool keeps_quotes) {
    const AsmToken *first = a->token;
    for (int depth = 0; a->token < end; a->token++) {
        const AsmToken *token = a->token;
        bool starts_operand = (token->kind != ')' && is_operand_end(token)) || token->kind == '%' ||
                              (token->kind == '-' && !token[1].follows_space);
        if (depth == 0 && (token->kind == ',' ||
                           (token > first && token->follows_space && starts_operand && is_operand_end(token - 1))))
            break;
        depth += (token->kind == '(') - (token->kind == ')');
    }
    bool is_quoted = !keeps_quotes && first->kind == ASM_STRING && a->token == first + 1;
    const Name *text =
        is_quoted ? names_intern(a->names, first->text + 1, first->size - 2) : asm_join_tokens(a, first, a->token);
    asm_accept(a, ',');
    return text;
}

// parameter = [ "%" ] name [ ":" ( "req" | "vararg" ) ] [ "=" argument ]
static MacroParameter read_parameter(Assembler *a) {
    asm_accept(a, '%');
    MacroParameter parameter = {.name = names_intern(a->names, a->token->text, a->token->size)};
    asm_expect(a, ASM_NAME, N_("a name"));
    if (asm_accept(a, ':') && asm_expect(a, ASM_NAME, N_("a name")))
        parameter.takes_the_rest = asm_token_is(a->token - 1, "vararg");
    if (asm_accept(a, '='))
        parameter.fallback = read_argument(a, &vector_last(&a->tokens), false);
    asm_accept(a, ',');
    return parameter;
}

// .macro name [ "(" ] { parameter } [ ")" ]
void asm_read_macro(Assembler *a, int variant) {
    (void)variant;
    Word *word = a->token->word;
    Macro *macro = arena_new(a->arena, Macro);
    MacroParameter parameters[MOST_PARAMETERS];
    asm_expect(a, ASM_NAME, N_("a name"));
    asm_accept(a, ',');
    bool has_parentheses = asm_accept(a, '(');
    while (a->token->kind != ASM_END && a->token->kind != ')' && !a->has_failed &&
           macro->parameter_count < MOST_PARAMETERS)
        parameters[macro->parameter_count++] = read_parameter(a);
    if (has_parentheses)
        asm_expect(a, ')', "')'");
    macro->parameters = arena_array(a->arena, MacroParameter, macro->parameter_count + 1);
    memcpy(macro->parameters, parameters, macro->parameter_count * sizeof *parameters);
    macro->body = read_body(a, macro);
    if (!word || !asm_spend(a, sizeof *macro))
        return;
    // It hides an earlier one with as many parameters, which keeps the list short.
    for (Macro **other = &word->macros; *other; other = &(*other)->next) {
        if ((*other)->parameter_count == macro->parameter_count) {
            *other = (*other)->next;
            break;
        }
    }
    macro->next = word->macros;
    word->macros = macro;
}

static int parameter_named(const Macro *macro, const char *text, size_t size) {
    for (uint32_t i = 0; i < macro->parameter_count; i++)
        if (macro->parameters[i].name->size == size && memcmp(macro->parameters[i].name->text, text, size) == 0)
            return (int)i;
    return -1;
}

static bool add_argument(Builder *text, const Macro *macro, const Name **arguments, const char *name, size_t size) {
    int index = parameter_named(macro, name, size);
    if (index < 0)
        return false;
    const Name *argument =
        arguments[index] && arguments[index]->size ? arguments[index] : macro->parameters[index].fallback;
    if (argument)
        builder_add_bytes(text, argument->text, argument->size);
    return true;
}

// `\name` is an argument, `\@` a number that no other use has, and `\()` nothing.
static void substitute_gnu(Assembler *a, Builder *text, const Macro *macro, const Name **arguments) {
    const char *end = macro->body->text + macro->body->size;
    for (const char *at = macro->body->text; at < end && text->size <= CEIBA_MAX_SOURCE_BYTES;) {
        size_t size = 0;
        while (*at == '\\' && is_in_plain_name(at[1 + size]))
            size++;
        if (size && add_argument(text, macro, arguments, at + 1, size)) {
            at += 1 + size;
        } else if (strncmp(at, "\\@", 2) == 0) {
            builder_add_integer(text, a->expansion_count);
            at += 2;
        } else if (strncmp(at, "\\()", 3) == 0) {
            at += 3;
        } else {
            builder_add_char(text, *at++);
        }
    }
}

static void substitute_rars(Assembler *a, Builder *text, const Macro *macro, const Name **arguments) {
    Scanner body = {macro->body->text, macro->body->text + macro->body->size};
    while (body.at < body.end && text->size <= CEIBA_MAX_SOURCE_BYTES) {
        AsmToken token = asm_scan(&body);
        if (token.follows_space)
            builder_add_char(text, ' ');
        Scanner ahead = body;
        AsmToken name = token.kind == '%' ? asm_scan(&ahead) : token;
        if ((token.kind == '%' || *token.text == '$') && add_argument(text, macro, arguments, name.text, name.size)) {
            body = ahead;
            continue;
        }
        builder_add_bytes(text, token.text, token.size);
        if (token.kind == ASM_NAME && map_get(&macro->labels, map_key(names_intern(a->names, token.text, token.size))))
            builder_format(text, "_M%u", a->expansion_count);
    }
}

// Returns whether to go on. The statement's tokens are lost.
static bool read_nested(Assembler *a, const char *text, size_t size) {
    if (asm_spend(a, size)) {
        a->depth++;
        asm_read_text(a, text, size);
        a->depth--;
    }
    asm_skip_statement(a);
    return !a->is_stopped && !a->is_leaving_macro;
}

static bool expand(Assembler *a, const Macro *macro, const Name **arguments) {
    while (a->expansions.count <= a->depth) {
        vector_push(a->arena, &a->expansions, arena_new(a->arena, Builder));
        vector_last(&a->expansions)->arena = a->arena;
    }
    Builder *text = a->expansions.items[a->depth];
    text->size = 0;
    if (asm_spend(a, macro->body->size))
        (macro->is_rars ? substitute_rars : substitute_gnu)(a, text, macro, arguments);
    a->expansion_count++;
    const char *bytes = builder_text(text);
    return read_nested(a, bytes, text->size);
}

void asm_use_macro(Assembler *a, const Macro *macros) {
    const Name *arguments[MOST_PARAMETERS + 1] = {0};
    const AsmToken *end = &vector_last(&a->tokens);
    if (macros->is_rars && end[-1].kind == ')' && asm_accept(a, '('))
        end--;
    uint32_t count = 0;
    for (; a->token < end && count <= MOST_PARAMETERS; count++) {
        int named = a->token[1].kind == '=' ? parameter_named(macros, a->token->text, a->token->size) : -1;
        if (named >= 0) {
            a->token += 2;
            arguments[named] = read_argument(a, end, macros->is_rars);
        } else if (count < macros->parameter_count && macros->parameters[count].takes_the_rest) {
            arguments[count] = asm_join_tokens(a, a->token, end);
            a->token = end;
        } else {
            arguments[count] = read_argument(a, end, macros->is_rars);
        }
    }
    const Macro *macro = macros;
    while (macro && (macro->is_rars ? count != macro->parameter_count : count > macro->parameter_count))
        macro = macro->next;
    if (!macro) {
        asm_error(a, CEIBA_SYNTAX, a->statement, N_("wrong number of arguments for '%s': expected %u, but found %u"),
                  asm_excerpt(a, a->head, a->head), macros->parameter_count, count);
        return;
    }
    expand(a, macro, arguments);
    a->is_leaving_macro = false;
}

// What is read must be the same in every pass.
static int64_t read_settled_number(Assembler *a) {
    AsmOperand operand = asm_read_expression(a);
    if (operand.value.looks_ahead)
        asm_error(a, CEIBA_SEMANTIC, asm_span(a, operand.first, operand.last),
                  N_("'%s' must be defined above this line"), asm_excerpt(a, operand.first, operand.last));
    if (a->token->kind != ASM_END)
        asm_expected(a, N_("the end of the line"), a->token, a->token);
    return a->has_failed ? 0 : operand.value.number;
}

// .rept count
void asm_read_repetition(Assembler *a, int variant) {
    (void)variant;
    int64_t count = read_settled_number(a);
    Scanner block = read_block(a, NULL);
    while (count-- > 0 && read_nested(a, block.at, (size_t)(block.end - block.at)))
        continue;
    a->is_leaving_macro &= a->depth > 0;
}

// .irp name { "," argument }
void asm_read_for_each(Assembler *a, int variant) {
    (void)variant;
    MacroParameter parameter = read_parameter(a);
    VECTOR(const Name *) values = {0};
    while (a->token->kind != ASM_END)
        vector_push(a->arena, &values, read_argument(a, &vector_last(&a->tokens), false));
    Macro macro = {&parameter, 1, .body = read_body(a, NULL)};
    for (uint32_t i = 0; i < values.count && expand(a, &macro, &values.items[i]); i++)
        continue;
    a->is_leaving_macro &= a->depth > 0;
}

static bool holds(Assembler *a, int variant) {
    switch (variant) {
    case IF_DEFINED:
    case IF_UNDEFINED:
        return asm_expect(a, ASM_NAME, N_("a name")) &&
               (a->token[-1].word->symbol.pass == a->pass) == (variant == IF_DEFINED);
    case IF_BLANK:
    case IF_NOT_BLANK: return (a->token->kind == ASM_END) == (variant == IF_BLANK);
    case ELSE: return true;
    default: return (read_settled_number(a) == 0) == (variant == IF_ZERO);
    }
}

void asm_read_condition(Assembler *a, int variant) {
    if (variant < ELSE_IF) {
        bool is_skipped = a->conditions.count && !vector_last(&a->conditions).is_active;
        vector_push(a->arena, &a->conditions, (AsmCondition){a->statement, .is_decided = is_skipped});
    }
    if (a->conditions.count == 0) {
        asm_error(a, CEIBA_SYNTAX, asm_span(a, a->head, a->head), N_("'%s' has no open block to belong to"),
                  asm_excerpt(a, a->head, a->head));
    } else if (variant == END_IF) {
        a->conditions.count--;
    } else {
        AsmCondition *condition = &vector_last(&a->conditions);
        condition->is_active = !condition->is_decided && holds(a, variant);
        condition->is_decided |= condition->is_active;
    }
    asm_skip_statement(a);
}
