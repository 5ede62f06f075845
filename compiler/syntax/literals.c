// Numbers, strings and characters: how far each reaches, and what it stands for.
#include <string.h>
#include <utf8proc.h>

#include "syntax/scanning.h"

// ---- Numbers

// Negative for a character that is no digit.
static int hexadecimal_digit(unsigned char byte) {
    if (is_digit(byte))
        return byte - '0';
    if (byte >= 'a' && byte <= 'f')
        return byte - 'a' + 10;
    return byte >= 'A' && byte <= 'F' ? byte - 'A' + 10 : -1;
}

static bool has_hexadecimal_prefix(const Lexer *lexer, uint32_t start) {
    return lexer->lexicon->has_extensions && lexer_byte(lexer, start) == '0' && lexer_byte(lexer, start + 1) == 'x' &&
           hexadecimal_digit(lexer_byte(lexer, start + 2)) >= 0;
}

static uint32_t after_digits(const Lexer *lexer, uint32_t offset) {
    while (is_digit(lexer_byte(lexer, offset)))
        offset++;
    return offset;
}

static uint32_t after_exponent(const Lexer *lexer, uint32_t offset) {
    unsigned char letter = lexer_byte(lexer, offset);
    if (letter != 'e' && letter != 'E')
        return offset;
    unsigned char sign = lexer_byte(lexer, offset + 1);
    uint32_t digits = offset + (sign == '+' || sign == '-' ? 2 : 1);
    return is_digit(lexer_byte(lexer, digits)) ? after_digits(lexer, digits) : offset;
}

static TokenKind scan_decimal(Lexer *lexer) {
    uint32_t whole_end = after_digits(lexer, lexer->position);
    bool has_point = lexer_byte(lexer, whole_end) == '.' && lexer_byte(lexer, whole_end + 1) != '.'; // unlike `1...5`
    uint32_t fraction_end = has_point ? after_digits(lexer, whole_end + 1) : whole_end;
    lexer->position = after_exponent(lexer, fraction_end);
    return lexer->position == whole_end ? TOKEN_INTEGER : TOKEN_REAL;
}

static TokenKind scan_hexadecimal(Lexer *lexer) {
    lexer->position += 2;
    while (hexadecimal_digit(lexer_byte(lexer, lexer->position)) >= 0)
        lexer->position++;
    return TOKEN_INTEGER;
}

TokenKind lexer_scan_number(Lexer *lexer) {
    uint32_t start = lexer->position;
    TokenKind kind = has_hexadecimal_prefix(lexer, start) ? scan_hexadecimal(lexer) : scan_decimal(lexer);
    uint32_t end = lexer->position;
    lexer_skip_word(lexer);
    if (lexer->position == end)
        return kind;
    if (!lexer_typographic_fault(lexer, (Span){end, lexer->position}))
        lexer_fault(lexer, (Span){start, lexer->position},
                    N_("'%s' is neither a number nor a name; a name starts with a letter or '_'"));
    return TOKEN_MALFORMED;
}

uint64_t lexer_integer_value(const Lexer *lexer, Span span, bool *is_hexadecimal) {
    *is_hexadecimal = has_hexadecimal_prefix(lexer, span.start);
    uint64_t base = *is_hexadecimal ? 16 : 10;
    uint64_t value = 0;
    for (uint32_t offset = span.start + (*is_hexadecimal ? 2 : 0); offset < span.end; offset++) {
        value = value * base + (uint64_t)hexadecimal_digit(lexer_byte(lexer, offset));
        if (value > UINT32_MAX)
            return UINT64_MAX;
    }
    return value;
}

// ---- Strings and characters

enum { BAD_ESCAPE = -1, UNICODE_ESCAPE_SIZE = 6 };

static const struct {
    char letter, meaning;
} escapes[] = {{'"', '"'}, {'\'', '\''}, {'\\', '\\'}, {'n', '\n'}, {'r', '\r'}, {'t', '\t'}, {'0', '\0'}};

static Character read_unicode_escape(const Lexer *lexer, uint32_t backslash) {
    int32_t code = 0;
    for (uint32_t size = 2; size < UNICODE_ESCAPE_SIZE; size++) {
        int digit = hexadecimal_digit(lexer_byte(lexer, backslash + size));
        if (digit < 0)
            return (Character){BAD_ESCAPE, size};
        code = code * 16 + digit;
    }
    return (Character){utf8proc_codepoint_valid(code) ? code : BAD_ESCAPE, UNICODE_ESCAPE_SIZE};
}

static bool is_line_end(const Lexer *lexer, uint32_t offset) {
    return offset >= lexer->end || lexer->text[offset] == '\n';
}

Character lexer_text_element(const Lexer *lexer, uint32_t offset) {
    if (lexer->text[offset] != '\\')
        return lexer_character(lexer, offset);
    if (is_line_end(lexer, offset + 1))
        return (Character){BAD_ESCAPE, 1};
    Character letter = lexer_character(lexer, offset + 1);
    if (letter.code == 'u')
        return read_unicode_escape(lexer, offset);
    if (letter.code == '$' && lexer->lexicon->interpolates)
        return (Character){'$', 2};
    for (size_t i = 0; i < COUNT_OF(escapes); i++)
        if (letter.code == escapes[i].letter)
            return (Character){escapes[i].meaning, 2};
    return (Character){BAD_ESCAPE, 1 + letter.size};
}

// `offset` is past an opening `(` or quote. Gives the offset past `closing`, or 0 if the line has none.
static uint32_t after_nested(const Lexer *lexer, uint32_t offset, char closing, int depth) {
    while (offset && depth <= CEIBA_MAX_NESTING && !is_line_end(lexer, offset)) {
        char byte = lexer->text[offset];
        offset += lexer_text_element(lexer, offset).size;
        if (byte == closing)
            return offset;
        if (closing == '"' && byte == '$' && lexer_byte(lexer, offset) == '(')
            offset = after_nested(lexer, offset + 1, ')', depth + 1);
        else if (closing == ')' && (byte == '(' || byte == '"' || byte == '\''))
            offset = after_nested(lexer, offset, byte == '(' ? ')' : byte, depth + 1);
    }
    return 0;
}

uint32_t lexer_after_embedded(const Lexer *lexer, uint32_t opening) {
    return after_nested(lexer, opening + 1, ')', 1);
}

// The offset of the closing quote, or of the line's end. A typographic quote closes text that one opened, and text
// that nothing else closes.
static uint32_t find_closing_quote(const Lexer *lexer, uint32_t offset, int32_t opening) {
    int32_t quote = plain_character(opening);
    // A `$(` that is never closed must not swallow the quote; the parser reports it.
    uint32_t end = lexer->lexicon->interpolates && opening == '"' ? after_nested(lexer, offset, '"', 0) : 0;
    if (end)
        return end - 1;
    uint32_t last_typographic = 0;
    for (; !is_line_end(lexer, offset); offset += lexer_text_element(lexer, offset).size) {
        int32_t code = lexer_character(lexer, offset).code;
        if (plain_character(code) != quote)
            continue;
        if (code == quote || opening != quote)
            return offset;
        last_typographic = offset;
    }
    return last_typographic ? last_typographic : offset;
}

// The punctuation that ends the line was most likely meant as code, and the parser needs its braces.
static TokenKind scan_unclosed(Lexer *lexer, Span body, int32_t quote) {
    static const char code_after_text[] = " \t)]};{";
    while (body.end > body.start && memchr(code_after_text, lexer->text[body.end - 1], sizeof code_after_text - 1))
        body.end--;
    lexer_fault(lexer, (Span){lexer->position, body.end},
                quote == '"' ? N_("this string is never closed; expected \" before the end of the line")
                             : N_("this character is never closed; expected ' before the end of the line"));
    lexer->position = body.end;
    return TOKEN_UNCLOSED_TEXT;
}

static bool check_body(Lexer *lexer, Span literal, Span body, TokenKind kind) {
    uint32_t count = 0;
    for (uint32_t offset = body.start; offset < body.end; count++) {
        Character element = lexer_text_element(lexer, offset);
        if (element.code == BAD_ESCAPE) {
            lexer_fault(lexer, (Span){offset, offset + element.size},
                        N_("'%s' is not a valid escape; expected \\\" \\' \\\\ \\n \\r \\t \\0 or \\uXXXX"));
            return false;
        }
        offset += element.size;
    }
    if (kind == TOKEN_STRING || count == 1)
        return true;
    lexer_fault(lexer, literal, N_("expected one character between single quotes, but found %s; a string takes \""));
    return false;
}

TokenKind lexer_scan_quoted(Lexer *lexer) {
    uint32_t start = lexer->position;
    Character opening = lexer_character(lexer, start);
    int32_t quote = plain_character(opening.code);
    Span body = {start + opening.size, find_closing_quote(lexer, start + opening.size, opening.code)};
    if (is_line_end(lexer, body.end))
        return scan_unclosed(lexer, body, quote);

    Character closing = lexer_character(lexer, body.end);
    lexer->position = body.end + closing.size;
    if (quote == '\'' && lexer->lexicon->forbids_single_quotes) {
        lexer_fault(lexer, (Span){start, lexer->position},
                    N_("found %s in single quotes; write characters and strings in double quotes"));
        return TOKEN_MALFORMED;
    }
    if (opening.code != quote || closing.code != quote)
        lexer_typographic_fault(lexer, (Span){opening.code != quote ? start : body.end, lexer->position});
    TokenKind kind = quote == '"' ? TOKEN_STRING : TOKEN_CHARACTER;
    return check_body(lexer, (Span){start, lexer->position}, body, kind) ? kind : TOKEN_MALFORMED;
}

void lexer_string_value(const Lexer *lexer, Span span, Builder *value) {
    uint32_t offset = span.start + lexer_character(lexer, span.start).size;
    for (;;) {
        Character element = lexer_text_element(lexer, offset);
        offset += element.size;
        if (offset == span.end) // that was the closing quote
            return;
        builder_add_code_point(value, (uint32_t)element.code);
    }
}

int32_t lexer_character_value(const Lexer *lexer, Span span) {
    return lexer_text_element(lexer, span.start + lexer_character(lexer, span.start).size).code;
}
