// What the rest of the compiler sees of a language's lexer and parser.
#ifndef CEIBA_SYNTAX_SYNTAX_H
#define CEIBA_SYNTAX_SYNTAX_H

#include "base/diagnostics.h"
#include "syntax/node.h"

// A language's keywords, punctuation, operators and parser.
typedef struct Syntax Syntax;

// Parses a span of `text`, which is valid UTF-8 with LF endings and a zero after its end, into a NODE_PROGRAM that
// lives in the arena of `names`. Returns null, with a diagnostic, when the text passes a limit.
Node *syntax_parse(const Syntax *syntax, const char *text, Span span, Names *names, Diagnostics *diagnostics);

// See ceiba_highlight_line.
CeibaLineState syntax_highlight_line(const Syntax *syntax, CeibaLineState state, const char *line, size_t size,
                                     uint8_t *styles);

#endif
