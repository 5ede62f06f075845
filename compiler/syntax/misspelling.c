// A misspelt keyword reads as a name, so the parser stumbles only later: at the `{` of `whle (x) {`. This looks at the
// shape of the failed statement to see whether its first word was to blame.
#include <string.h>

#include "syntax/recovery.h"

enum { LONGEST_MISSPELLING = 15, SEMICOLONS_IN_HEADER = 2 };

typedef struct {
    bool has_body;     // `(...)` and then `{`
    bool is_for;       // with `;` or `:` inside
    bool is_signature; // empty, or starting like a parameter
} Header;

// `ahead` is just past the `(`.
static Header look_at_header(Lexer ahead) {
    Lexer start = ahead;
    TokenKind first = lexer_next(&start).kind;
    bool is_signature = first == TOKEN_RIGHT_PARENTHESIS || first == TOKEN_TYPE ||
                        (first == TOKEN_NAME && lexer_next(&start).kind == TOKEN_NAME);
    int semicolons = 0;
    bool has_colon = false;
    for (int open = 1; open > 0;) {
        TokenKind kind = lexer_next(&ahead).kind;
        open += (kind == TOKEN_LEFT_PARENTHESIS) - (kind == TOKEN_RIGHT_PARENTHESIS);
        semicolons += kind == TOKEN_SEMICOLON;
        has_colon |= kind == TOKEN_COLON;
        bool is_elsewhere = kind == TOKEN_END || kind == TOKEN_LEFT_BRACE || kind == TOKEN_RIGHT_BRACE;
        if (is_elsewhere || semicolons > SEMICOLONS_IN_HEADER)
            return (Header){0};
    }
    bool is_for = semicolons > 0 || (has_colon && is_signature);
    return (Header){lexer_next(&ahead).kind == TOKEN_LEFT_BRACE, is_for, is_signature && !is_for};
}

// Reports the first word if it is near one of the keywords, which end with TOKEN_END.
static bool suggest(Parser *p, const TokenKind *keywords) {
    Span span = p->statement.first.span;
    char word[LONGEST_MISSPELLING + 1] = {0};
    if (span.end - span.start > LONGEST_MISSPELLING)
        return false;
    memcpy(word, p->lexer.text + span.start, span.end - span.start);
    NearName near = {.word = word};
    for (; *keywords != TOKEN_END; keywords++)
        near_name_consider(&near, lexicon_spelling(&p->syntax->lexicon, *keywords));
    if (near.best)
        parser_report(p, span, N_("'%s' is not a keyword; did you mean '%s'?"), word, near.best);
    return near.best != NULL;
}

static bool blame_word_before_header(Parser *p, Header header) {
    static const TokenKind before_for_header[] = {TOKEN_FOR, TOKEN_END};
    static const TokenKind before_condition[] = {TOKEN_IF, TOKEN_WHILE, TOKEN_SWITCH, TOKEN_END};
    if (!header.has_body)
        return false;
    Span word = p->statement.first.span;
    header.is_signature &= !p->syntax->has_bare_headers;
    p->statement.opening = header.is_signature ? OPENING_UNTYPED_FUNCTION : OPENING_MISSPELT_CONTROL;
    if (header.is_signature)
        parser_report(p, word, N_("expected a result type, or 'void', before the function '%s'"),
                      parser_excerpt(p, word));
    else if (!suggest(p, header.is_for ? before_for_header : before_condition))
        parser_report(p, word, N_("expected a keyword such as 'if' or 'while', but found '%s'"),
                      parser_excerpt(p, word));
    return true;
}

// The keywords that could stand before a token where a name cannot, or null.
static const TokenKind *keywords_before(const Parser *p, TokenKind second) {
    static const TokenKind before_name[] = {TOKEN_RETURN, TOKEN_STRUCT, TOKEN_ELSE, TOKEN_ECHO, TOKEN_ENTRY, TOKEN_END};
    static const TokenKind before_literal[] = {TOKEN_RETURN, TOKEN_CASE, TOKEN_ECHO, TOKEN_END};
    static const TokenKind before_statement[] = {TOKEN_ELSE, TOKEN_LOOP, TOKEN_END};
    static const TokenKind before_colon[] = {TOKEN_DEFAULT, TOKEN_END};
    if (second == TOKEN_NAME)
        return p->previous.kind == TOKEN_NAME ? before_name : NULL;
    if (token_is_literal(second))
        return before_literal;
    if (second == TOKEN_LEFT_BRACE || second == TOKEN_IF)
        return before_statement;
    return second == TOKEN_COLON ? before_colon : NULL;
}

static bool blame_lone_word(Parser *p, Token second) {
    const TokenKind *keywords = keywords_before(p, second.kind);
    bool failed_at_once = p->previous.span.end <= second.span.end;
    if (!keywords || !failed_at_once || !suggest(p, keywords))
        return false;
    p->statement.opening = OPENING_MISSPELT;
    return true;
}

bool blame_first_word(Parser *p) {
    if (p->statement.first.kind != TOKEN_NAME || !diagnostics_have_room(p->diagnostics, p->statement.first.span))
        return false;
    Lexer ahead = p->lexer;
    ahead.position = p->statement.first.span.end;
    Token second = lexer_next(&ahead);
    bool is_blamed = second.kind == TOKEN_LEFT_PARENTHESIS ? blame_word_before_header(p, look_at_header(ahead))
                                                           : blame_lone_word(p, second);
    if (is_blamed)
        parser_halt(p);
    return is_blamed;
}
