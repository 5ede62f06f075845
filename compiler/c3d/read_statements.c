// Reads one instruction of a function, and holds it to the format and to C's types.
#include "c3d/reader.h"

static const char *const operator_symbols[] = {
    [C3D_ADD] = "+",         [C3D_SUBTRACT] = "-",       [C3D_MULTIPLY] = "*", [C3D_DIVIDE] = "/",
    [C3D_REMAINDER] = "%",   [C3D_FMOD] = "fmod",        [C3D_LESS] = "<",     [C3D_GREATER] = ">",
    [C3D_LESS_EQUAL] = "<=", [C3D_GREATER_EQUAL] = ">=", [C3D_EQUAL] = "==",   [C3D_NOT_EQUAL] = "!=",
};

static bool at_operator(const C3dReader *r, C3dOperator *operation) {
    for (C3dOperator known = 0; r->token.kind == C3D_TOKEN_SYMBOL && known < COUNT_OF(operator_symbols); known++) {
        if (c3d_token_is(&r->token, operator_symbols[known])) {
            *operation = known;
            return true;
        }
    }
    return false;
}

static bool expect_after_operand(C3dReader *r, const char *text) {
    C3dOperator operation;
    if (at_operator(r, &operation))
        return c3d_refuse_token(r, N_("this '%s' needs an instruction of its own, with its result in a temporary"));
    return c3d_expect(r, text);
}

static bool require_int(C3dReader *r, const C3dOperand *operand, const char *user) {
    return c3d_operand_type(operand) <= C3D_INT ||
           c3d_refuse(r, CEIBA_SEMANTIC, operand->span, N_("'%s' needs an int, and '%s' is a real; cast it with (int)"),
                      user, c3d_quote(r, operand->span));
}

// cell = array "[" operand "]"
static bool read_cell(C3dReader *r, C3dStatement *s) {
    s->array = c3d_read_variable(r, true);
    return s->array && c3d_expect(r, "[") && c3d_read_operand(r, &s->left) && expect_after_operand(r, "]") &&
           require_int(r, &s->left, "[]");
}

static bool at_cell(const C3dReader *r) {
    bool has_cast = c3d_token_is(&r->token, "(");
    C3dToken name = c3d_peek(r, has_cast ? 3 : 0), bracket = c3d_peek(r, has_cast ? 4 : 1);
    C3dToken type = c3d_peek(r, has_cast), closing = c3d_peek(r, has_cast ? 2 : 0);
    return name.kind == C3D_TOKEN_WORD && c3d_token_is(&bracket, "[") &&
           (!has_cast || (c3d_token_type(&type) && c3d_token_is(&closing, ")")));
}

// "fmod" "(" operand "," operand ")"
static bool read_fmod(C3dReader *r, C3dStatement *s) {
    if (!r->has_math)
        return c3d_refuse(r, CEIBA_SEMANTIC, c3d_here(r), N_("%s needs '#include <%s>' in the header"), "fmod",
                          "math.h");
    c3d_warn(r, c3d_here(r), N_("the format has no fmod; use '%%' on two (int) operands"));
    c3d_advance(r);
    s->kind = C3D_BINARY;
    s->operation = C3D_FMOD;
    return c3d_expect(r, "(") && c3d_read_operand(r, &s->left) && expect_after_operand(r, ",") &&
           c3d_read_operand(r, &s->right) && expect_after_operand(r, ")");
}

// assignment = variable "=" ([cast] cell | operand [operator operand] | fmod)
static bool read_assignment(C3dReader *r, C3dStatement *s) {
    s->target = c3d_read_variable(r, false);
    if (!s->target || !c3d_expect(r, "="))
        return false;
    if (c3d_token_is(&r->token, "fmod"))
        return read_fmod(r, s);
    if (at_cell(r)) {
        s->kind = C3D_LOAD;
        s->cast = c3d_read_cast(r);
        return read_cell(r, s);
    }
    s->kind = C3D_COPY;
    if (!c3d_read_operand(r, &s->left))
        return false;
    if (!at_operator(r, &s->operation))
        return true;
    s->kind = C3D_BINARY;
    if (s->operation >= C3D_LESS)
        c3d_warn(r, c3d_here(r), N_("the format has comparisons only in an 'if'"));
    c3d_advance(r);
    return c3d_read_operand(r, &s->right) &&
           (s->operation != C3D_REMAINDER || (require_int(r, &s->left, "%") && require_int(r, &s->right, "%")));
}

// store = cell "=" operand
static bool read_store(C3dReader *r, C3dStatement *s) {
    s->kind = C3D_STORE;
    return read_cell(r, s) && c3d_expect(r, "=") && c3d_read_operand(r, &s->right);
}

// if = "if" "(" operand comparison operand ")" "goto" label ";"
static bool read_if(C3dReader *r, C3dStatement *s) {
    s->kind = C3D_IF;
    if (!c3d_expect(r, "(") || !c3d_read_operand(r, &s->left))
        return false;
    if (!at_operator(r, &s->operation) || s->operation < C3D_LESS)
        return c3d_refuse_token(r, N_("a condition is one comparison, with <, >, <=, >=, == or !=; here is '%s'"));
    c3d_advance(r);
    if (!c3d_read_operand(r, &s->right) || !expect_after_operand(r, ")"))
        return false;
    Span brace = c3d_here(r);
    bool has_braces = c3d_accept(r, "{");
    r->open_braces += has_braces;
    if (!c3d_expect(r, "goto") || !c3d_expect_name(r, &s->name, &s->name_span) || !c3d_expect(r, ";"))
        return false;
    if (!has_braces)
        return true;
    if (!c3d_expect(r, "}"))
        return false;
    r->open_braces--;
    c3d_warn(r, brace, N_("the format has no braces around the 'goto' of an 'if'"));
    return true;
}

// print = "printf" "(" format "," operand ")"
static bool read_print(C3dReader *r, C3dStatement *s) {
    s->kind = C3D_PRINT;
    if (!r->has_stdio)
        c3d_warn(r, c3d_here(r), N_("%s needs '#include <%s>' in the header"), "printf", "stdio.h");
    r->has_stdio = true;
    c3d_advance(r);
    if (!c3d_expect(r, "("))
        return false;
    static const char *const formats[] = {"\"%c\"", "\"%d\"", "\"%f\"", "\"%e\"", "\"%g\""};
    for (size_t i = 0; i < COUNT_OF(formats) && !s->format; i++)
        if (c3d_accept(r, formats[i]))
            s->format = formats[i][2];
    if (!s->format)
        return c3d_refuse_token(r, N_("printf takes only \"%%c\", \"%%d\", \"%%f\", \"%%e\" or \"%%g\", and not %s"));
    if (!c3d_expect(r, ",") || !c3d_read_operand(r, &s->left) || !expect_after_operand(r, ")"))
        return false;
    char conversion[] = {'%', s->format, '\0'};
    if (s->format == 'c' || s->format == 'd')
        return require_int(r, &s->left, conversion);
    return c3d_operand_type(&s->left) > C3D_INT ||
           c3d_refuse(r, CEIBA_SEMANTIC, s->left.span,
                      N_("'%s' needs a real, and '%s' is an int; cast it with (float)"), conversion,
                      c3d_quote(r, s->left.span));
}

// return = "return" [operand]
static bool read_return(C3dReader *r, C3dStatement *s) {
    s->kind = C3D_RETURN;
    if (c3d_token_is(&r->token, ";") || c3d_token_is(&r->token, "}")) {
        if (r->returns_int)
            c3d_warn(r, (Span){r->statement_start, r->previous_end}, N_("'int main' ends with 'return 0;'"));
        return true;
    }
    if (!r->returns_int)
        return c3d_refuse_token(r, N_("a void function cannot return '%s'; leave the result on the stack"));
    return c3d_read_operand(r, &s->left);
}

// call = name "(" ")"
static bool read_call(C3dReader *r, C3dStatement *s) {
    s->kind = C3D_CALL;
    if (!c3d_expect_name(r, &s->name, &s->name_span) || !c3d_expect(r, "("))
        return false;
    return c3d_accept(r, ")") || c3d_refuse_token(r, N_("a call takes no arguments; pass '%s' on the stack"));
}

// label = name ":"
static bool read_label(C3dReader *r, C3dStatement *s) {
    s->kind = C3D_LABEL;
    if (!c3d_expect_name(r, &s->name, &s->name_span))
        return false;
    if (!c3d_is_numbered(s->name, 'L'))
        c3d_refuse(r, CEIBA_SYNTAX, s->name_span, N_("a label is L and a number, and not '%s'"),
                   c3d_quote(r, s->name_span));
    else if (s->name->text[0] != 'L')
        c3d_warn(r, s->name_span, N_("a label is L and a number, and not '%s'"), c3d_quote(r, s->name_span));
    return c3d_expect(r, ":");
}

static bool read_before_semicolon(C3dReader *r, C3dStatement *s, const C3dToken *next) {
    if (c3d_accept(r, "goto")) {
        s->kind = C3D_GOTO;
        return c3d_expect_name(r, &s->name, &s->name_span);
    }
    if (c3d_accept(r, "return"))
        return read_return(r, s);
    if (c3d_token_is(&r->token, "printf"))
        return read_print(r, s);
    if (r->token.kind != C3D_TOKEN_WORD || c3d_token_is_keyword(&r->token))
        return c3d_refuse_token(r, N_("no three-address instruction starts with '%s'"));
    if (c3d_token_is(next, "("))
        return read_call(r, s);
    return c3d_token_is(next, "[") ? read_store(r, s) : read_assignment(r, s);
}

bool c3d_read_statement(C3dReader *r, C3dStatement *statement) {
    C3dToken next = c3d_peek(r, 1);
    bool is_read;
    if (c3d_accept(r, "if"))
        is_read = read_if(r, statement);
    else if (c3d_token_is(&next, ":"))
        is_read = read_label(r, statement);
    else
        is_read = read_before_semicolon(r, statement, &next) && expect_after_operand(r, ";");
    statement->span = (Span){r->statement_start, r->previous_end};
    return is_read;
}
