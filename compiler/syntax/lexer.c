#include "syntax/lexer.h"

#include <string.h>
#include <utf8proc.h>

#include "base/characters.h"
#include "base/lookalikes.h"
#include "syntax/scanning.h"

enum { TAB_WIDTH = 4, REPLACEMENT_CHARACTER = 0xFFFD };

// ---- Characters

int32_t plain_character(int32_t code) {
    const char *plain = code < ASCII_COUNT ? NULL : lookalike_replacement(code);
    return plain && strlen(plain) == 1 ? *plain : code;
}

Character lexer_character(const Lexer *lexer, uint32_t offset) {
    int32_t code = lexer_byte(lexer, offset);
    if (code < ASCII_COUNT)
        return (Character){code, 1};
    utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)lexer->text + offset, lexer->end - offset, &code);
    return size > 0 ? (Character){code, (uint32_t)size} : (Character){REPLACEMENT_CHARACTER, 1};
}

static bool is_ascii_letter(int32_t code) {
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') || code == '_';
}

static bool is_letter(int32_t code) {
    if (code < ASCII_COUNT)
        return is_ascii_letter(code);
    utf8proc_category_t category = utf8proc_category(code);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

// An accent may be stored apart from its letter.
static bool is_mark(int32_t code) {
    utf8proc_category_t category = utf8proc_category(code);
    return category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC;
}

// An invisible character is taken too, so that it is one mistake and not two words.
static bool continues_word(int32_t code) {
    const char *plain = lookalike_replacement(code);
    return plain && strlen(plain) < 2 ? !*plain : is_letter(code) || is_mark(code);
}

// ---- Faults

static const char *excerpt(const Lexer *lexer, Span span) {
    if (!diagnostics_have_room(lexer->diagnostics, span))
        return "";
    return diagnostics_excerpt(lexer->diagnostics, lexer->text + span.start, span.end - span.start);
}

void lexer_fault(Lexer *lexer, Span span, const char *format) {
    lexer->saw_fault = true;
    if (lexer->diagnostics)
        diagnose(lexer->diagnostics, CEIBA_LEXICAL, CEIBA_ERROR, span, format, excerpt(lexer, span));
}

bool lexer_typographic_fault(Lexer *lexer, Span span) {
    CeibaLookalike found = ceiba_find_lookalike(lexer->text + span.start, span.end - span.start);
    if (!found.start)
        return false;
    lexer->saw_fault = true;
    uint32_t start = (uint32_t)(found.start - lexer->text);
    if (lexer->diagnostics)
        diagnose(lexer->diagnostics, CEIBA_LEXICAL, CEIBA_ERROR, (Span){start, start + found.size}, found.format,
                 found.name, found.plain);
    return true;
}

// ---- Keywords, names and punctuation

static int32_t folded(const Lexer *lexer, int32_t code) {
    return lexer->lexicon->ignores_case && code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;
}

// The first byte needs no comparing: it chose the row.
static inline bool rest_matches(const Lexer *lexer, const Spelling *spelling, uint32_t second) {
    for (uint32_t i = 1; i < spelling->size; i++)
        if (folded(lexer, lexer_byte(lexer, second + i - 1)) != (unsigned char)spelling->text[i])
            return false;
    return !spelling->is_extension || lexer->lexicon->has_extensions;
}

bool lexer_skip_word(Lexer *lexer) {
    bool is_ascii = true;
    uint32_t position = lexer->position;
    for (;;) {
        unsigned char byte = lexer_byte(lexer, position);
        if (is_ascii_letter(byte) || is_digit(byte)) {
            position++;
            continue;
        }
        if (byte < ASCII_COUNT)
            break;
        Character next = lexer_character(lexer, position);
        if (!continues_word(next.code))
            break;
        is_ascii = false;
        position += next.size;
    }
    lexer->position = position;
    return is_ascii;
}

static inline TokenKind scan_word(Lexer *lexer, int32_t first) {
    uint32_t start = lexer->position;
    if (!lexer_skip_word(lexer))
        return lexer_typographic_fault(lexer, (Span){start, lexer->position}) ? TOKEN_MALFORMED : TOKEN_NAME;
    const Spelling *keyword = first < ASCII_COUNT ? lexer->lexicon->spellings[folded(lexer, first)] : NULL;
    for (; keyword && keyword->text; keyword++)
        if (keyword->size == lexer->position - start && rest_matches(lexer, keyword, start + 1))
            return keyword->kind;
    return TOKEN_NAME;
}

static inline const Spelling *find_punctuation(const Lexer *lexer, Character first) {
    const Spelling *spelling = first.code < ASCII_COUNT ? lexer->lexicon->spellings[first.code] : NULL;
    for (; spelling && spelling->text; spelling++)
        if (rest_matches(lexer, spelling, lexer->position + first.size))
            return spelling;
    return NULL;
}

const char *lexicon_spelling(const Lexicon *lexicon, TokenKind kind) {
    for (int first = 0; first < ASCII_COUNT; first++)
        for (const Spelling *spelling = lexicon->spellings[first]; spelling && spelling->text; spelling++)
            if (spelling->kind == kind)
                return spelling->text;
    return "";
}

// ---- What lies between tokens

static Character plain_character_here(const Lexer *lexer) {
    unsigned char byte = lexer_byte(lexer, lexer->position);
    if (byte < ASCII_COUNT)
        return (Character){byte, 1};
    Character character = lexer_character(lexer, lexer->position);
    return (Character){plain_character(character.code), character.size};
}

static void start_line(Lexer *lexer) {
    lexer->is_inside_line = false;
    lexer->indent = 0;
}

// Gives the character that it stopped at.
static Character skip_spaces(Lexer *lexer) {
    for (;;) {
        Character next = plain_character_here(lexer);
        if (!is_space(next.code))
            return next;
        lexer->position += next.size;
        if (next.code == '\n')
            start_line(lexer);
        else if (!lexer->is_inside_line)
            lexer->indent += next.code == '\t' ? TAB_WIDTH : 1;
    }
}

bool lexer_finish_comment(Lexer *lexer) {
    const char *body = lexer->text + lexer->position;
    const char *close = memmem(body, lexer->end - lexer->position, "*/", 2);
    lexer->position = close ? (uint32_t)(close - lexer->text) + 2 : lexer->end;
    if (close && memchr(body, '\n', (size_t)(close - body)))
        start_line(lexer);
    return close != NULL;
}

static TokenKind scan_block_comment(Lexer *lexer) {
    Span opening = {lexer->position, lexer->position + 2};
    lexer->position = opening.end;
    if (lexer_finish_comment(lexer))
        return TOKEN_COMMENT;
    lexer_fault(lexer, opening, N_("this comment is never closed; expected '*/' before the end of the file"));
    return TOKEN_UNCLOSED_COMMENT;
}

static TokenKind scan_line_comment(Lexer *lexer) {
    const char *ending = memchr(lexer->text + lexer->position, '\n', lexer->end - lexer->position);
    lexer->position = ending ? (uint32_t)(ending - lexer->text) : lexer->end;
    return TOKEN_COMMENT;
}

static bool is_stray(const Lexer *lexer, Character next) {
    return !is_space(next.code) && !is_letter(next.code) && !is_digit(next.code) && next.code != '"' &&
           next.code != '\'' && !find_punctuation(lexer, next);
}

// Stray characters side by side are one mistake.
static TokenKind scan_stray(Lexer *lexer, Character first) {
    uint32_t start = lexer->position;
    for (Character next = first; lexer->position < lexer->end && is_stray(lexer, next);) {
        lexer->position += next.size;
        next = plain_character_here(lexer);
    }
    if (!lexer_typographic_fault(lexer, (Span){start, start + first.size}))
        lexer_fault(lexer, (Span){start, lexer->position}, N_("found '%s', which is not part of the language"));
    return TOKEN_STRAY;
}

// ---- Tokens

static TokenKind scan_kind(Lexer *lexer, Character first) {
    if (lexer->position == lexer->end)
        return TOKEN_END;
    if (is_letter(first.code))
        return scan_word(lexer, first.code);
    unsigned char second = lexer_byte(lexer, lexer->position + 1);
    if (is_digit(first.code) || (first.code == '.' && is_digit(second)))
        return lexer_scan_number(lexer);
    if (first.code == '"' || first.code == '\'')
        return lexer_scan_quoted(lexer);
    if (first.code == '/' && second == '/')
        return scan_line_comment(lexer);
    if (first.code == '/' && second == '*')
        return scan_block_comment(lexer);

    const Spelling *punctuation = find_punctuation(lexer, first);
    if (!punctuation)
        return scan_stray(lexer, first);
    if (first.size > 1)
        lexer_typographic_fault(lexer, (Span){lexer->position, lexer->position + first.size});
    lexer->position += first.size + punctuation->size - 1;
    return punctuation->kind;
}

Token lexer_scan(Lexer *lexer) {
    Character first = skip_spaces(lexer);
    Token token = {.span.start = lexer->position, .indent = lexer->indent, .starts_line = !lexer->is_inside_line};
    lexer->saw_fault = false;
    token.kind = scan_kind(lexer, first);
    token.span.end = lexer->position;
    token.has_fault = lexer->saw_fault;
    return token;
}

static bool is_passed_over(TokenKind kind) {
    return kind == TOKEN_COMMENT || kind == TOKEN_UNCLOSED_COMMENT || kind == TOKEN_STRAY;
}

static __attribute__((noinline)) Token next_of_any_kind(Lexer *lexer) {
    Token token = lexer_scan(lexer);
    while (is_passed_over(token.kind)) {
        Token passed = token;
        token = lexer_scan(lexer);
        token.has_fault |= passed.has_fault;
        token.follows_stray = passed.kind == TOKEN_STRAY &&
                              !memchr(lexer->text + passed.span.end, '\n', token.span.start - passed.span.end);
    }
    lexer->is_inside_line = true;
    return token;
}

// ---- The short way. Nearly every token is a word or punctuation in ASCII, after plain spaces.

static void skip_plain_spaces(Lexer *lexer) {
    uint32_t start = lexer->position;
    uint32_t position = start;
    for (unsigned char byte; (byte = lexer_byte(lexer, position)) == ' ' || byte == '\n';) {
        position++;
        if (byte == '\n') {
            start_line(lexer);
            start = position;
        }
    }
    if (!lexer->is_inside_line)
        lexer->indent += position - start;
    lexer->position = position;
}

Token lexer_next(Lexer *lexer) {
    skip_plain_spaces(lexer);
    uint32_t start = lexer->position;
    unsigned char first = lexer_byte(lexer, start);
    TokenKind kind;
    if (is_ascii_letter(first)) {
        kind = scan_word(lexer, first);
    } else {
        bool may_start_other = first == '/' || first == '.' || first == '"' || first == '\'';
        const Spelling *punctuation = may_start_other ? NULL : find_punctuation(lexer, (Character){first, 1});
        if (!punctuation)
            return next_of_any_kind(lexer);
        kind = punctuation->kind;
        lexer->position += punctuation->size;
    }
    bool starts_line = !lexer->is_inside_line;
    lexer->is_inside_line = true;
    return (Token){.span = {start, lexer->position},
                   .indent = lexer->indent,
                   .kind = kind,
                   .starts_line = starts_line,
                   .has_fault = kind == TOKEN_MALFORMED};
}
