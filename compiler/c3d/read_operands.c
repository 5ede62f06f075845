// Reads what an instruction works on: numbers and variables, with their casts.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/real.h"
#include "c3d/reader.h"

// cast = "(" type ")"
C3dType c3d_read_cast(C3dReader *r) {
    if (!c3d_token_is(&r->token, "("))
        return C3D_NO_TYPE;
    C3dToken name = c3d_peek(r, 1), closing = c3d_peek(r, 2);
    C3dType type = c3d_token_type(&name);
    if (!type || !c3d_token_is(&closing, ")"))
        return C3D_NO_TYPE;
    uint32_t start = c3d_here(r).start;
    for (int i = 0; i < 3; i++)
        c3d_advance(r);
    if (type == C3D_CHAR)
        c3d_warn(r, (Span){start, r->previous_end}, N_("the format has no cast to char; use (int)"));
    return type;
}

static bool read_number(C3dReader *r, bool is_negative, C3dOperand *operand) {
    const char *text = r->token.text, *end;
    const char *token_end = text + r->token.size;
    char *integer_end;
    double number = (double)strtoull(text, &integer_end, 0);
    if (integer_end == token_end) {
        number = is_negative ? 0 - number : number;
        operand->type = number >= INT32_MIN && number <= INT32_MAX ? C3D_INT : C3D_DOUBLE;
        if (fabs(number) > (double)INT64_MAX)
            return c3d_refuse_token(r, N_("'%s' is not a number that C can hold"));
        if (operand->type != C3D_INT)
            c3d_warn(r, c3d_here(r), N_("this number does not fit in an int, and is read as a real; add '.0'"));
    } else {
        bool is_single = token_end[-1] == 'f' || token_end[-1] == 'F';
        bool has_real_form = text + strspn(text, "0123456789") < token_end - is_single;
        number = real_read(arena_copy(r->arena, text, r->token.size), is_single, &end);
        if (!has_real_form || strlen(end) != is_single || isinf(number))
            return c3d_refuse_token(r, N_("'%s' is not a number that C can hold"));
        number = is_negative ? -number : number;
        operand->type = is_single ? C3D_FLOAT : C3D_DOUBLE;
    }
    operand->number = number;
    c3d_advance(r);
    return true;
}

const C3dVariable *c3d_read_variable(C3dReader *r, bool is_array) {
    const C3dVariable *variable = map_get(&r->variables, map_key(names_intern(r->names, r->token.text, r->token.size)));
    if (variable && (variable->length > 0) == is_array) {
        c3d_advance(r);
        return variable;
    }
    C3dToken next = c3d_peek(r, 1);
    if (!variable && (c3d_token_is_keyword(&r->token) || c3d_token_is(&next, "(")))
        c3d_refuse_token(r, N_("a number, a temporary, P or H goes here, and not '%s'"));
    else if (!variable)
        c3d_refuse(r, CEIBA_SEMANTIC, c3d_here(r), N_("'%s' is not declared in the header"), c3d_quote(r, c3d_here(r)));
    else if (is_array)
        c3d_refuse_token(r, N_("'%s' takes no index; only stack and heap do"));
    else
        c3d_refuse_token(r, N_("'%s' cannot be used here; first copy its cell to a temporary"));
    return NULL;
}

// operand = [cast] ["-"] (number | variable)
bool c3d_read_operand(C3dReader *r, C3dOperand *operand) {
    uint32_t start = c3d_here(r).start;
    operand->cast = c3d_read_cast(r);
    Span sign = c3d_here(r);
    bool is_negative = c3d_accept(r, "-");
    if (r->token.kind == C3D_TOKEN_NUMBER) {
        if (!read_number(r, is_negative, operand))
            return false;
    } else if (r->token.kind == C3D_TOKEN_WORD) {
        operand->variable = c3d_read_variable(r, false);
        if (!operand->variable)
            return false;
        operand->type = operand->variable->type;
        operand->is_negated = is_negative;
        if (is_negative)
            c3d_warn(r, sign, N_("the format has no sign before a variable; subtract it from 0"));
    } else {
        return c3d_refuse_token(r, N_("a number, a temporary, P or H goes here, and not '%s'"));
    }
    operand->span = (Span){start, r->previous_end};
    return true;
}
