// Quetzal's lexer tables and parser, as constants.
#ifndef CEIBA_LANG_QUETZAL_SYNTAX_H
#define CEIBA_LANG_QUETZAL_SYNTAX_H

#include "syntax/syntax.h"

extern const Syntax quetzal_syntax;

#endif
