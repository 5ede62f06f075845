// The wording and the place of syntax errors.
#include "syntax/recovery.h"

// Past the listed errors a message is only counted, and its words are not worth making.
static bool is_listed(const Parser *p) {
    return diagnostics_have_room(p->diagnostics, p->statement.first.span);
}

const char *parser_excerpt(Parser *p, Span span) {
    return is_listed(p) ? diagnostics_excerpt(p->diagnostics, p->lexer.text + span.start, span.end - span.start) : "";
}

const char *parser_spelling(Parser *p, TokenKind kind) {
    return is_listed(p) ? lexicon_spelling(&p->syntax->lexicon, kind) : "";
}

static const char *translated(const Parser *p, const char *english) {
    return is_listed(p) ? ceiba_translate(p->diagnostics->locale, english) : "";
}

static const char *quoted(Parser *p, const char *text) {
    return is_listed(p) ? arena_format(p->arena, "'%s'", text) : "";
}

void parser_report(Parser *p, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    diagnose_with_list(p->diagnostics, CEIBA_SYNTAX, CEIBA_ERROR, span, format, arguments);
    va_end(arguments);
}

Node *parser_halt(Parser *p) {
    if (!halted(p))
        p->halted_kind = p->token.kind;
    p->token.kind = TOKEN_HALT;
    return p->placeholder;
}

// When an earlier error is the likely cause, its message is the only one.
static bool is_already_explained(Parser *p) {
    if (halted(p))
        return true;
    bool is_cut_short = at(p, TOKEN_END) && p->token.has_fault;
    bool is_faulty = p->token.follows_stray || at(p, TOKEN_MALFORMED) || at(p, TOKEN_UNCLOSED_TEXT);
    if (!is_cut_short && !is_faulty && !p->statement.has_stray && !p->statement.is_flawed)
        return false;
    if (p->token.has_fault)
        parser_report_faults(p);
    p->has_reported_end |= is_cut_short;
    parser_halt(p);
    return true;
}

Node *parser_fail(Parser *p, Span span, const char *format, ...) {
    if (is_already_explained(p))
        return p->placeholder;
    va_list arguments;
    va_start(arguments, format);
    diagnose_with_list(p->diagnostics, CEIBA_SYNTAX, CEIBA_ERROR, span, format, arguments);
    va_end(arguments);
    return parser_halt(p);
}

static const char *describe_token(Parser *p) {
    const char *text = parser_excerpt(p, p->token.span);
    return at(p, TOKEN_STRING) || at(p, TOKEN_CHARACTER) ? text : quoted(p, text);
}

// What is missing at the end of a line is reported there, and not at the innocent token that follows.
static void report_expected(Parser *p, const char *expected, bool is_missing_after_previous) {
    Span after_previous = {p->previous.span.end, p->previous.span.end};
    const char *found;
    if (at(p, TOKEN_END))
        found = translated(p, N_("the end of the file"));
    else if (is_missing_after_previous && p->token.starts_line)
        found = translated(p, N_("the end of the line"));
    else
        found = describe_token(p);
    parser_report(p, is_missing_after_previous ? after_previous : p->token.span, N_("expected %s, but found %s"),
                  expected, found);
}

void parser_report_missing(Parser *p, TokenKind kind) {
    report_expected(p, quoted(p, parser_spelling(p, kind)), true);
}

static Node *fail_with_expected(Parser *p, const char *expected) {
    if (is_already_explained(p) || blame_first_word(p))
        return p->placeholder;
    bool has_begun = p->token.span.start > p->statement.first.span.start;
    bool has_ended = looks_like_next_statement(p) || (p->token.starts_line && at(p, TOKEN_RIGHT_BRACE));
    report_expected(p, expected, at(p, TOKEN_END) || (has_begun && has_ended));
    p->has_reported_end |= at(p, TOKEN_END);
    return parser_halt(p);
}

Node *parser_fail_expecting(Parser *p, const char *description) {
    return halted(p) ? p->placeholder : fail_with_expected(p, translated(p, description));
}

Node *parser_fail_expecting_word(Parser *p, const char *word) {
    return halted(p) ? p->placeholder : fail_with_expected(p, quoted(p, word));
}

Node *parser_fail_expecting_token(Parser *p, TokenKind kind) {
    return halted(p) ? p->placeholder : parser_fail_expecting_word(p, parser_spelling(p, kind));
}

Node *parser_fail_expecting_either(Parser *p, TokenKind one, TokenKind other) {
    if (halted(p) || !is_listed(p))
        return fail_with_expected(p, "");
    const char *format = ceiba_translate(p->diagnostics->locale, N_("'%s' or '%s'"));
    return fail_with_expected(p, arena_format(p->arena, format, parser_spelling(p, one), parser_spelling(p, other)));
}

void expect_name(Parser *p, Node *node) {
    if (at(p, TOKEN_NAME)) {
        node->name = parser_intern(p, p->token.span);
        node->focus = p->token.span;
        parser_advance(p);
    } else if (token_is_keyword(p->token.kind) && !looks_like_next_statement(p)) {
        parser_fail(p, p->token.span, N_("expected a name, but found the reserved word '%s'"),
                    parser_excerpt(p, p->token.span));
    } else {
        parser_fail_expecting(p, N_("a name"));
    }
}

static bool could_follow_statement(Parser *p) {
    if (at(p, TOKEN_END))
        return true;
    if (at(p, TOKEN_RIGHT_BRACE))
        return !ends_unopened_literal(p);
    bool continues = at(p, TOKEN_RIGHT_PARENTHESIS) || at(p, TOKEN_RIGHT_BRACKET) || at(p, TOKEN_COMMA) ||
                     at(p, TOKEN_COLON) || at(p, TOKEN_ASSIGN) || (at(p, TOKEN_NAME) && peek(p).kind == TOKEN_COLON);
    return p->token.starts_line && !continues;
}

// With no `;` between them, a second statement on the line must open unmistakably: `a = 1 b` is one faulty statement.
static bool ends_without_semicolon(const Parser *p) {
    if (at(p, TOKEN_END) || at(p, TOKEN_RIGHT_BRACE) || p->token.starts_line)
        return true;
    if (!at(p, TOKEN_NAME) && !at(p, TOKEN_SELF))
        return token_is_statement_keyword(p->token.kind) && !at(p, TOKEN_TYPE);
    TokenKind next = peek(p).kind;
    return next == TOKEN_LEFT_PARENTHESIS || next == TOKEN_LEFT_BRACKET || next == TOKEN_DOT ||
           (next >= TOKEN_ASSIGN && next <= TOKEN_MINUS_ASSIGN);
}

void expect_semicolon(Parser *p) {
    if (take(p, TOKEN_SEMICOLON) || halted(p))
        return;
    if (p->syntax->has_optional_semicolons) {
        if (!ends_without_semicolon(p))
            parser_fail_expecting(p, N_("the end of the statement"));
    } else if (!could_follow_statement(p) || p->statement.has_stray) {
        parser_fail_expecting_token(p, TOKEN_SEMICOLON);
    } else if (!at(p, TOKEN_LEFT_BRACE) || !blame_first_word(p)) {
        parser_report_missing(p, TOKEN_SEMICOLON);
    }
}
