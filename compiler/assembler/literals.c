// The values of numbers and of quoted text.
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "assembler/state.h"
#include "base/encoding.h"

static unsigned digit_value(char digit) {
    if (is_digit(digit))
        return (unsigned)(digit - '0');
    return (digit | 0x20) >= 'a' && (digit | 0x20) <= 'f' ? (unsigned)((digit | 0x20) - 'a' + 10) : 16;
}

bool asm_integer(const char *text, uint32_t size, uint64_t *number) {
    unsigned base = text[0] == '0' ? 8 : 10;
    uint32_t at = 0;
    if (size > 2 && text[0] == '0' && ((text[1] | 0x20) == 'x' || (text[1] | 0x20) == 'b')) {
        base = (text[1] | 0x20) == 'x' ? 16 : 2;
        at = 2;
    }
    for (*number = 0; at < size; at++) {
        unsigned digit = digit_value(text[at]);
        if (digit >= base || __builtin_mul_overflow(*number, base, number) ||
            __builtin_add_overflow(*number, digit, number))
            return false;
    }
    return true;
}

static uint32_t read_digits(Scanner *text, unsigned base, int most) {
    uint32_t number = 0;
    for (; most > 0 && text->at < text->end && digit_value(*text->at) < base; most--)
        number = number * base + digit_value(*text->at++);
    return number;
}

// After the backslash.
static bool add_escape(Builder *bytes, Scanner *text) {
    static const char letters[] = "ntrbfvae\\\"'", meanings[] = "\n\t\r\b\f\v\a\033\\\"'";
    const char *start = text->at;
    if (digit_value(*start) < 8) {
        builder_add_char(bytes, (char)read_digits(text, 8, 3));
        return true;
    }
    text->at++;
    if (*start == 'x') {
        builder_add_char(bytes, (char)read_digits(text, 16, INT32_MAX));
        return text->at > start + 1;
    }
    if (*start == 'u') {
        builder_add_code_point(bytes, read_digits(text, 16, 4));
        return text->at == start + 5;
    }
    const char *letter = memchr(letters, *start, sizeof letters - 1);
    if (letter)
        builder_add_char(bytes, meanings[letter - letters]);
    return letter != NULL;
}

void asm_unquote(Assembler *a, const AsmToken *token) {
    Scanner text = {token->text + 1, token->text + token->size - 1};
    a->scratch.size = 0;
    while (text.at < text.end) {
        const char *start = text.at++;
        if (*start != '\\') {
            builder_add_char(&a->scratch, *start);
        } else if (!add_escape(&a->scratch, &text)) {
            while (utf8_is_continuation(*text.at))
                text.at++;
            AsmToken escape = {.text = start, .size = (uint32_t)(text.at - start)};
            asm_error(a, CEIBA_LEXICAL, asm_span(a, &escape, &escape), N_("'%s' is not a valid escape"),
                      asm_excerpt(a, &escape, &escape));
            return;
        }
    }
}

// Gives the bits of a float or of a double.
uint64_t asm_read_real(Assembler *a, uint32_t size) {
    bool is_negative = asm_accept(a, '-');
    if (!is_negative)
        asm_accept(a, '+');
    const AsmToken *token = a->token;
    a->scratch.size = 0;
    builder_add_bytes(&a->scratch, token->text, token->size);
    const char *text = builder_text(&a->scratch);
    char *end;
    union {
        float single;
        double wide;
        uint32_t single_bits;
        uint64_t wide_bits;
    } real;
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (size == sizeof(float))
        real.single = strtof_l(text, &end, plain);
    else
        real.wide = strtod_l(text, &end, plain);
    freelocale(plain);
    if (end == text || *end)
        asm_expected(a, N_("a number"), token, token);
    else
        a->token++;
    return (size == sizeof(float) ? real.single_bits : real.wide_bits) | (uint64_t)is_negative << (size * 8 - 1);
}
