// OakLand's lexer tables and parser, as constants.
#ifndef CEIBA_LANG_OAKLAND_SYNTAX_H
#define CEIBA_LANG_OAKLAND_SYNTAX_H

#include "syntax/syntax.h"

extern const Syntax oakland_syntax;

// The dialect that the runtime is written in: it adds bit operators, hexadecimal literals and `const`.
extern const Syntax oakland_runtime_syntax;

#endif
