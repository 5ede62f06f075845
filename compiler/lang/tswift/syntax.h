// T-Swift's lexer tables and parser, as constants.
#ifndef CEIBA_LANG_TSWIFT_SYNTAX_H
#define CEIBA_LANG_TSWIFT_SYNTAX_H

#include "syntax/syntax.h"

extern const Syntax tswift_syntax;

#endif
