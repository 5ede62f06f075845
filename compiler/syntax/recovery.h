// How the kit finds its way after a syntax error, so that one mistake gives one message. These are guesses, made from
// indentation and from what lies ahead; none of them is ever acted on in a text that has no error.
#ifndef CEIBA_SYNTAX_RECOVERY_H
#define CEIBA_SYNTAX_RECOVERY_H

#include "syntax/parser.h"

// ---- recovery.c

// Ends the halt, and skips what is left of the statement. Bodies in it are still parsed, for their own errors.
void recover_statement(Parser *p);

// Whether the current token is laid out like the start of the next statement.
bool looks_like_next_statement(const Parser *p);

// Whether the current `{` holds statements rather than the items of a literal.
bool looks_like_block(const Parser *p);

// Whether the text has a `{` without its `}`, or a `}` without its `{`, that no message has accounted for.
bool has_unclosed_brace(Parser *p);
bool has_unopened_brace(Parser *p);

// Whether the current `}` ends a literal that lost its `{`, rather than the enclosing block.
bool ends_unopened_literal(Parser *p);

// ---- misspelling.c

// When the statement's first word is the real mistake, reports it, halts and returns true.
bool blame_first_word(Parser *p);

// ---- statements.c

// Parses the block or the cases of a statement that is being dropped.
void parse_dropped_block(Parser *p);

// The same for its `else` parts, if it has any.
void parse_dropped_else(Parser *p);

bool parser_starts_statement(const Parser *p, TokenKind kind);

// A body with or without braces, even where the language requires them.
Node *parse_loose_body(Parser *p);

#endif
