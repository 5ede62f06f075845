#include "lang/tswift/syntax.h"

#include "syntax/parser.h"

const Syntax tswift_syntax = {0};
