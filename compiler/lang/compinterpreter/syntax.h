// CompInterpreter's lexer tables and parser, as constants.
#ifndef CEIBA_LANG_COMPINTERPRETER_SYNTAX_H
#define CEIBA_LANG_COMPINTERPRETER_SYNTAX_H

#include "syntax/syntax.h"

extern const Syntax compinterpreter_syntax;

#endif
