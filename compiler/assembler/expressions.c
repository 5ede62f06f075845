// Expressions, on 64 bits and with the precedences of GNU as, which are not those of C.
#include <utf8proc.h>

#include "assembler/state.h"

#define PAIR(first, second) ((first) << 8 | (second))

static const AsmValue unknown = {.is_unknown = true};

static AsmValue read_binary(Assembler *a, int least_precedence);

static int operator_of(const AsmToken *token) {
    return token->kind == ASM_PAIR ? PAIR(token->text[0], token->text[1]) : token->kind;
}

static int precedence_of(int sign) {
    // clang-format off
    switch (sign) {
    case '*': case '/': case '%': case PAIR('<', '<'): case PAIR('>', '>'): return 6;
    case '|': case '&': case '^': return 5;
    case '+': case '-': return 4;
    case '<': case '>': case PAIR('<', '='): case PAIR('>', '='): case PAIR('=', '='): case PAIR('!', '='):
    case PAIR('<', '>'): return 3;
    case PAIR('&', '&'): return 2;
    case PAIR('|', '|'): return 1;
    default: return 0;
    }
    // clang-format on
}

// A true comparison is -1.
static int64_t calculate(int sign, int64_t left, int64_t right) {
    uint64_t x = (uint64_t)left;
    uint64_t y = (uint64_t)right;
    switch (sign) {
    case '*': return (int64_t)(x * y);
    case '/': return right == -1 ? (int64_t)-x : left / right;
    case '%': return right == -1 ? 0 : left % right;
    case PAIR('<', '<'): return y < 64 ? (int64_t)(x << y) : 0;
    case PAIR('>', '>'): return y < 64 ? (int64_t)(x >> y) : 0;
    case '|': return left | right;
    case '&': return left & right;
    case '^': return left ^ right;
    case '+': return (int64_t)(x + y);
    case '-': return (int64_t)(x - y);
    case '<': return -(left < right);
    case '>': return -(left > right);
    case PAIR('<', '='): return -(left <= right);
    case PAIR('>', '='): return -(left >= right);
    case PAIR('=', '='): return -(left == right);
    case PAIR('&', '&'): return left && right;
    case PAIR('|', '|'): return left || right;
    default: return -(left != right);
    }
}

static AsmValue combine(Assembler *a, const AsmToken *token, AsmValue left, AsmValue right) {
    int sign = operator_of(token);
    AsmValue result = {.is_unknown = left.is_unknown || right.is_unknown,
                       .looks_ahead = left.looks_ahead || right.looks_ahead};
    if ((sign == '/' || sign == '%') && right.number == 0 && !result.is_unknown) {
        asm_error(a, CEIBA_SEMANTIC, asm_span(a, token, token), N_("this divides by zero"));
        result.is_unknown = true;
    }
    if (!result.is_unknown)
        result.number = calculate(sign, left.number, right.number);
    if (sign == '+' || sign == '-')
        result.is_address = sign == '+' ? left.is_address || right.is_address : left.is_address && !right.is_address;
    return result;
}

static AsmValue read_parenthesised(Assembler *a) {
    bool was_in_list = a->is_in_list;
    if (!asm_expect(a, '(', "'('"))
        return unknown;
    a->is_in_list = false;
    AsmValue value = read_binary(a, 1);
    a->is_in_list = was_in_list;
    return asm_expect(a, ')', "')'") ? value : unknown;
}

static void note_upper_half(Assembler *a, int64_t distance) {
    int64_t *noted = map_get(&a->upper_halves, asm_here(a));
    if (!noted) {
        noted = arena_new(a->arena, int64_t);
        map_put(a->arena, &a->upper_halves, asm_here(a), noted);
        a->is_unsettled = true;
    }
    a->is_unsettled |= *noted != distance;
    *noted = distance;
}

// part = "%" ( "hi" | "lo" | "pcrel_hi" | "pcrel_lo" ) "(" expression ")"
static AsmValue read_address_part(Assembler *a) {
    const AsmToken *name = a->token;
    bool is_relative = asm_token_is(name, "pcrel_hi") || asm_token_is(name, "pcrel_lo");
    if (!is_relative && !asm_token_is(name, "hi") && !asm_token_is(name, "lo")) {
        asm_expected(a, N_("%hi, %lo, %pcrel_hi or %pcrel_lo"), name - 1, name->kind == ASM_END ? name - 1 : name);
        return unknown;
    }
    bool is_high = name->text[name->size - 1] == 'i';
    a->token++;
    AsmValue value = read_parenthesised(a);
    if (is_relative && is_high) {
        value.number = (uint32_t)value.number - asm_here(a);
        note_upper_half(a, value.number);
    } else if (is_relative && !value.is_unknown) {
        const int64_t *distance = value.number ? map_get(&a->upper_halves, (uint64_t)value.number) : NULL;
        if (!distance)
            asm_expected(a, N_("the label of an instruction with %pcrel_hi"), name + 2, a->token - 2);
        value.number = distance ? *distance : 0;
    }
    value.number = is_high ? asm_high_part(value.number) : asm_low_part(value.number);
    value.is_address = false;
    return value;
}

static AsmValue character_value(Assembler *a, const AsmToken *token) {
    asm_unquote(a, token);
    const uint8_t *bytes = (const uint8_t *)builder_text(&a->scratch);
    utf8proc_ssize_t size = (utf8proc_ssize_t)a->scratch.size;
    int32_t character = bytes[0];
    if (size == 1 || (size > 1 && utf8proc_iterate(bytes, size, &character) == size))
        return (AsmValue){.number = character};
    asm_error(a, CEIBA_LEXICAL, asm_span(a, token, token),
              N_("expected one character between single quotes, but found %s; a string takes \""),
              asm_excerpt(a, token, token));
    return unknown;
}

static AsmValue read_unary(Assembler *a);

// unary = number | character | name [ "@plt" ] | part | "(" expression ")" | ( "-" | "+" | "~" | "!" ) unary
static AsmValue read_term(Assembler *a) {
    const AsmToken *token = a->token++;
    uint64_t number;
    switch (token->kind) {
    case ASM_NUMBER:
        if (asm_integer(token->text, token->size, &number))
            return (AsmValue){.number = (int64_t)number};
        return asm_numeric_label_value(a, token);
    case ASM_CHARACTER: return character_value(a, token);
    case ASM_NAME:
        if (a->token->kind == '@' && asm_token_is(a->token + 1, "plt"))
            a->token += 2;
        return asm_symbol_value(a, token);
    case '%': return read_address_part(a);
    case '(': a->token--; return read_parenthesised(a);
    case '+': return read_unary(a);
    case '-': return combine(a, token, (AsmValue){0}, read_unary(a));
    case '~':
    case '!': {
        AsmValue value = read_unary(a);
        value.number = token->kind == '~' ? ~value.number : !value.number;
        return value;
    }
    default:
        a->token--;
        asm_expected(a, N_("a number or a label"), token, token);
        return unknown;
    }
}

static AsmValue read_unary(Assembler *a) {
    if (a->expression_depth > DEEPEST_ASM_NESTING) {
        asm_error(a, CEIBA_SYNTAX, asm_span(a, a->token, a->token), N_("this expression has more than %d levels"),
                  DEEPEST_ASM_NESTING);
        asm_skip_statement(a);
        return unknown;
    }
    a->expression_depth++;
    AsmValue value = read_term(a);
    a->expression_depth--;
    return value;
}

// The simulators need no commas, so for them `.word 1 -2` is two values.
static bool starts_next_value(const Assembler *a) {
    const AsmToken *token = a->token;
    return a->is_in_list && token->kind == '-' && token->follows_space && token[-1].kind == ASM_NUMBER &&
           token[1].kind == ASM_NUMBER && !token[1].follows_space;
}

static AsmValue read_binary(Assembler *a, int least_precedence) {
    AsmValue value = read_unary(a);
    for (;;) {
        const AsmToken *sign = a->token;
        int precedence = precedence_of(operator_of(sign));
        if (precedence < least_precedence || starts_next_value(a) || (sign->kind == '/' && sign[1].kind == '/'))
            return value;
        a->token++;
        value = combine(a, sign, value, read_binary(a, precedence + 1));
    }
}

AsmOperand asm_read_expression(Assembler *a) {
    AsmOperand operand = {.kind = OPERAND_VALUE, .first = a->token};
    operand.value = read_binary(a, 1);
    operand.last = a->token > operand.first ? a->token - 1 : operand.first;
    return operand;
}

int64_t asm_read_number(Assembler *a, int64_t least, int64_t most) {
    AsmOperand operand = asm_read_expression(a);
    return asm_check_range(a, &operand, least, most) ? operand.value.number : least;
}
