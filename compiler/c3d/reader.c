// The reader's tokens, messages and recovery.
#include "c3d/reader.h"

#include <string.h>

// So that a file full of tolerated spellings still has room in the list for its errors.
enum { MOST_LISTED_WARNINGS = CEIBA_MAX_LISTED_ERRORS / 2 };

Span c3d_here(const C3dReader *r) {
    uint32_t start = (uint32_t)(r->token.text - r->program->source->text);
    return (Span){start, start + r->token.size};
}

void c3d_advance(C3dReader *r) {
    r->previous_end = c3d_here(r).end;
    bool starts_line = false;
    do {
        r->token = c3d_next_token(&r->lexer);
        starts_line = starts_line || r->token.starts_line;
        if (r->token.kind == C3D_TOKEN_OPEN_COMMENT)
            c3d_refuse(r, CEIBA_LEXICAL, (Span){c3d_here(r).start, c3d_here(r).start + 2},
                       N_("this comment has no closing '*/'"));
    } while (r->token.kind == C3D_TOKEN_COMMENT || r->token.kind == C3D_TOKEN_OPEN_COMMENT);
    r->token.starts_line = starts_line;
}

C3dToken c3d_peek(const C3dReader *r, int ahead) {
    C3dLexer lexer = r->lexer;
    C3dToken token = r->token;
    while (ahead > 0) {
        token = c3d_next_token(&lexer);
        ahead -= token.kind != C3D_TOKEN_COMMENT;
    }
    return token;
}

const char *c3d_quote(C3dReader *r, Span span) {
    return diagnostics_excerpt(r->diagnostics, r->program->source->text + span.start, span.end - span.start);
}

// Outside comments a lookalike is never right, and it explains a fault that is found in it or just before it.
static bool blame_lookalike(C3dReader *r, Span span) {
    Span here = c3d_here(r);
    if (r->token.kind == C3D_TOKEN_OPEN_COMMENT || (span.start != here.start && r->previous_end != here.start))
        return false;
    // One that follows at once may have cut a word short.
    const C3dLexer *rest = &r->lexer;
    size_t next_size = rest->at < rest->end ? ceiba_next_glyph(rest->at, (size_t)(rest->end - rest->at)).size : 0;
    CeibaLookalike found = ceiba_find_lookalike(r->token.text, r->token.size + next_size);
    if (!found.start)
        return false;
    uint32_t start = here.start + (uint32_t)(found.start - r->token.text);
    diagnose(r->diagnostics, CEIBA_LEXICAL, CEIBA_ERROR, (Span){start, start + found.size}, found.format, found.name,
             found.plain);
    return true;
}

bool c3d_refuse(C3dReader *r, CeibaErrorKind kind, Span span, const char *format, ...) {
    if (blame_lookalike(r, span))
        return false;
    va_list arguments;
    va_start(arguments, format);
    diagnose_with_list(r->diagnostics, kind, CEIBA_ERROR, span, format, arguments);
    va_end(arguments);
    return false;
}

void c3d_warn(C3dReader *r, Span span, const char *format, ...) {
    if (r->diagnostics->totals[CEIBA_WARNING] >= MOST_LISTED_WARNINGS) {
        r->diagnostics->totals[CEIBA_WARNING]++;
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    diagnose_with_list(r->diagnostics, CEIBA_SYNTAX, CEIBA_WARNING, span, format, arguments);
    va_end(arguments);
}

static bool is_past_statement(const C3dReader *r) {
    return r->token.kind == C3D_TOKEN_END || (r->token.starts_line && c3d_here(r).start > r->statement_start);
}

static Span last_character(const C3dReader *r) {
    return (Span){r->previous_end - 1, r->previous_end};
}

bool c3d_refuse_token(C3dReader *r, const char *format) {
    if (is_past_statement(r))
        return c3d_refuse(r, CEIBA_SYNTAX, last_character(r), N_("this line ends before its instruction does"));
    if (r->token.kind == C3D_TOKEN_STRAY)
        return c3d_refuse(r, CEIBA_LEXICAL, c3d_here(r), N_("the character '%s' is not part of three-address code"),
                          c3d_quote(r, c3d_here(r)));
    return c3d_refuse(r, CEIBA_SYNTAX, c3d_here(r), format, c3d_quote(r, c3d_here(r)));
}

bool c3d_accept(C3dReader *r, const char *text) {
    if (!c3d_token_is(&r->token, text))
        return false;
    c3d_advance(r);
    return true;
}

bool c3d_expect(C3dReader *r, const char *text) {
    if (c3d_accept(r, text))
        return true;
    if (is_past_statement(r))
        return c3d_refuse(r, CEIBA_SYNTAX, last_character(r), N_("'%s' is missing at the end of this line"), text);
    if (r->token.kind == C3D_TOKEN_STRAY)
        return c3d_refuse_token(r, "%s");
    return c3d_refuse(r, CEIBA_SYNTAX, c3d_here(r), N_("three-address code needs '%s' here, and not '%s'"), text,
                      c3d_quote(r, c3d_here(r)));
}

bool c3d_expect_name(C3dReader *r, const Name **name, Span *span) {
    if (r->token.kind != C3D_TOKEN_WORD || c3d_token_is_keyword(&r->token))
        return c3d_refuse_token(r, N_("a name goes here, and not '%s'"));
    *name = names_intern(r->names, r->token.text, r->token.size);
    *span = c3d_here(r);
    c3d_advance(r);
    return true;
}

void c3d_skip_statement(C3dReader *r) {
    if (r->previous_end > r->statement_start && r->program->source->text[r->previous_end - 1] == ';')
        return;
    for (int parentheses = 0; !is_past_statement(r) && !c3d_token_is(&r->token, "}"); c3d_advance(r)) {
        if (parentheses <= 0 && c3d_accept(r, ";"))
            return;
        parentheses += c3d_token_is(&r->token, "(") - c3d_token_is(&r->token, ")");
        r->open_braces += c3d_token_is(&r->token, "{");
    }
}

bool c3d_is_numbered(const Name *name, char letter) {
    return name->size > 1 && (name->text[0] | ' ') == (letter | ' ') &&
           strspn(name->text + 1, "0123456789") == name->size - 1;
}
