// Reads a whole three-address file: its header, and the frame of each function.
#include <string.h>
#include <strings.h>

#include "c3d/reader.h"

enum { FORMAT_CELLS = 10000 };

// ---- The header

static void read_directive(C3dReader *r) {
    char squeezed[32] = "";
    for (uint32_t i = 0, size = 0; i < r->token.size && size < sizeof squeezed - 1; i++)
        if (r->token.text[i] != ' ' && r->token.text[i] != '\t')
            squeezed[size++] = r->token.text[i];
    if (strcmp(squeezed, "#include<stdio.h>") == 0) {
        r->has_stdio = true;
    } else if (strcmp(squeezed, "#include<math.h>") == 0) {
        r->has_math = true;
        c3d_warn(r, c3d_here(r), N_("the only directive of the format is '#include <stdio.h>'"));
    } else {
        c3d_refuse(r, CEIBA_SYNTAX, c3d_here(r), N_("the only directive of the format is '#include <stdio.h>'"));
    }
    c3d_advance(r);
}

static bool is_named(const C3dVariable *variable, int (*compare)(const char *, const char *)) {
    const char *name = variable->name->text;
    if (variable->length)
        return compare(name, "stack") == 0 || compare(name, "heap") == 0;
    char letter[] = {name[0], '\0'};
    return compare(name, "P") == 0 || compare(name, "H") == 0 ||
           (compare(letter, "t") == 0 && c3d_is_numbered(variable->name, 't'));
}

static void check_name(C3dReader *r, const C3dVariable *variable) {
    if (is_named(variable, strcmp))
        return;
    const char *message = variable->length ? N_("the only arrays are stack and heap, and not '%s'")
                                           : N_("a variable is P, H, or t and a number, and not '%s'");
    if (is_named(variable, strcasecmp))
        c3d_warn(r, variable->span, message, c3d_quote(r, variable->span));
    else
        c3d_refuse(r, CEIBA_SYNTAX, variable->span, message, c3d_quote(r, variable->span));
}

// length = "[" number "]"
static bool read_length(C3dReader *r, C3dVariable *array) {
    C3dOperand length = {0};
    array->length = 1;
    if (!c3d_read_operand(r, &length))
        return false;
    if (length.variable || length.cast || length.type != C3D_INT || length.number < 1)
        return c3d_refuse(r, CEIBA_SEMANTIC, length.span, N_("the size of an array is a positive int"));
    array->length = (uint32_t)length.number;
    const Source *source = r->program->source;
    // Ceiba sizes its own arrays to each program.
    if (array->length != FORMAT_CELLS && !ceiba_is_own_output(source->text, source->size))
        c3d_warn(r, length.span, N_("the format's own header gives this array %d cells"), FORMAT_CELLS);
    return c3d_expect(r, "]");
}

static bool read_initial_value(C3dReader *r, C3dVariable *variable) {
    C3dOperand value = {0};
    if (!c3d_read_operand(r, &value))
        return false;
    if (value.variable)
        return c3d_refuse(r, CEIBA_SEMANTIC, value.span,
                          N_("the format gives no values in the header; assign it in main"));
    c3d_warn(r, value.span, N_("the format gives no values in the header; assign it in main"));
    variable->initial = c3d_convert(c3d_convert(value.number, c3d_operand_type(&value)), variable->type);
    return true;
}

// declarator = name [length | "=" number]
static bool read_declarator(C3dReader *r, C3dType type, bool is_in_function) {
    C3dVariable *variable = arena_new(r->arena, C3dVariable);
    *variable = (C3dVariable){.type = type, .id = r->program->variables.count};
    if (!c3d_expect_name(r, &variable->name, &variable->span))
        return false;
    bool is_new = !map_get(&r->variables, map_key(variable->name));
    if (is_new) {
        map_put(r->arena, &r->variables, map_key(variable->name), variable);
        vector_push(r->arena, &r->program->variables, variable);
    }
    if (c3d_accept(r, "[") && !read_length(r, variable))
        return false;
    if (is_in_function) // already an error; the name is kept only so that its uses raise no more
        return !c3d_token_is(&r->token, "=");
    if (!is_new)
        c3d_refuse(r, CEIBA_SEMANTIC, variable->span, N_("'%s' appears twice; each name is declared once"),
                   c3d_quote(r, variable->span));
    else
        check_name(r, variable);
    return variable->length || !c3d_accept(r, "=") || read_initial_value(r, variable);
}

// declaration = type declarator {"," declarator} ";"
static bool read_declaration(C3dReader *r, bool is_in_function) {
    C3dType type = c3d_token_type(&r->token);
    if (is_in_function)
        c3d_refuse(r, CEIBA_SYNTAX, c3d_here(r), N_("declarations go in the header, before the functions"));
    else if (type == C3D_CHAR)
        c3d_refuse(r, CEIBA_SYNTAX, c3d_here(r), N_("the format has no char variables; use int or float"));
    else if (r->program->functions.count)
        c3d_warn(r, c3d_here(r), N_("declarations go in the header, before the functions"));
    c3d_advance(r);
    do {
        if (!read_declarator(r, type, is_in_function))
            return false;
    } while (c3d_accept(r, ","));
    return c3d_expect(r, ";");
}

// ---- Functions

static bool at_function(const C3dReader *r) {
    if (!c3d_token_is(&r->token, "void") && !c3d_token_type(&r->token))
        return false;
    C3dToken parenthesis = c3d_peek(r, 2);
    return c3d_token_is(&parenthesis, "(");
}

static bool read_body_item(C3dReader *r, C3dFunction *function) {
    if (c3d_token_type(&r->token))
        return read_declaration(r, true);
    if (c3d_token_is(&r->token, ";")) {
        c3d_warn(r, c3d_here(r), N_("the format has no empty instruction; remove this ';'"));
        return c3d_accept(r, ";");
    }
    C3dStatement statement = {0};
    if (!c3d_read_statement(r, &statement))
        return false;
    vector_push(r->arena, &function->statements, statement);
    return true;
}

// body = {statement} "}"
static void read_body(C3dReader *r, C3dFunction *function) {
    bool is_last_read = true;
    for (r->open_braces = 0; r->token.kind != C3D_TOKEN_END && !at_function(r);) {
        Span first = c3d_here(r);
        r->statement_start = first.start;
        if (!c3d_accept(r, "}")) {
            is_last_read = read_body_item(r, function);
            if (!is_last_read)
                c3d_skip_statement(r);
        } else if (r->open_braces) {
            r->open_braces--;
        } else {
            if (is_last_read && (!function->statements.count || vector_last(&function->statements).kind != C3D_RETURN))
                c3d_warn(r, first, N_("the format ends this function with '%s'"),
                         r->returns_int ? "return 0;" : "return;");
            return;
        }
    }
    c3d_refuse(r, CEIBA_SYNTAX, function->span, N_("the function '%s' has no closing '}'"),
               c3d_quote(r, function->span));
}

static void check_result_type(C3dReader *r, const C3dToken *type, Span span, bool is_main) {
    if (c3d_token_is(type, is_main ? "int" : "void"))
        return;
    if (is_main && c3d_token_is(type, "void"))
        c3d_warn(r, span, N_("the format has 'int main', which ends with 'return 0;'"));
    else
        c3d_refuse(r, CEIBA_SYNTAX, span, N_("main is int, and every other function is void"));
}

static void refuse_parameters(C3dReader *r) {
    c3d_refuse(r, CEIBA_SYNTAX, c3d_here(r), N_("a function has no parameters; pass its values on the stack"));
    while (r->token.kind != C3D_TOKEN_END && !c3d_token_is(&r->token, "{") && !c3d_token_is(&r->token, ";"))
        c3d_advance(r);
}

// function = ("void" | "int") name "(" ["void"] ")" (";" | "{" body)
static bool read_function(C3dReader *r) {
    C3dToken type = r->token;
    Span type_span = c3d_here(r);
    C3dFunction function = {.result = c3d_token_type(&type)};
    c3d_advance(r);
    if (!c3d_expect_name(r, &function.name, &function.span) || !c3d_expect(r, "("))
        return false;
    check_result_type(r, &type, type_span, strcmp(function.name->text, "main") == 0);
    c3d_accept(r, "void");
    if (!c3d_accept(r, ")"))
        refuse_parameters(r);
    if (c3d_accept(r, ";")) {
        c3d_warn(r, function.span, N_("the format has no prototypes; define '%s' before its callers"),
                 c3d_quote(r, function.span));
        if (!map_get(&r->prototypes, map_key(function.name)))
            map_put(r->arena, &r->prototypes, map_key(function.name), (void *)type.text);
        return true;
    }
    c3d_expect(r, "{");
    r->returns_int = !c3d_token_is(&type, "void");
    r->diagnostics->scope = function.name->text;
    read_body(r, &function);
    c3d_link_jumps(r, &function);
    r->diagnostics->scope = NULL;
    vector_push(r->arena, &r->program->functions, function);
    return true;
}

// file = {directive | declaration | function}
static bool read_file_item(C3dReader *r) {
    if (r->token.kind == C3D_TOKEN_DIRECTIVE) {
        read_directive(r);
        return true;
    }
    if (at_function(r))
        return read_function(r);
    if (c3d_token_type(&r->token))
        return read_declaration(r, false);
    if (r->open_braces && c3d_accept(r, "}")) {
        r->open_braces--;
        return true;
    }
    c3d_refuse_token(r, N_("outside a function there are only declarations, and none starts with '%s'"));
    return c3d_accept(r, "}");
}

C3dProgram *c3d_read(Names *names, Diagnostics *diagnostics) {
    const Source *source = diagnostics->source;
    C3dReader r = {
        .arena = names->arena,
        .names = names,
        .diagnostics = diagnostics,
        .program = arena_new(names->arena, C3dProgram),
        .lexer = {source->text, source->text + source->size},
        .token = {.text = source->text},
    };
    r.program->source = source;
    for (c3d_advance(&r); r.token.kind != C3D_TOKEN_END;) {
        r.statement_start = c3d_here(&r).start;
        if (!read_file_item(&r))
            c3d_skip_statement(&r);
    }
    c3d_link_calls(&r);
    return r.program;
}
