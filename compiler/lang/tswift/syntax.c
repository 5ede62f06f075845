#include "lang/tswift/syntax.h"

#include "lang/tswift/parser.h"

// `++`, `--` and `..<` are not in the language. They are tokens so that a message can say what to write instead.
// clang-format off
static const Spelling *const spellings[ASCII_COUNT] = {
    ['B'] = SPELLINGS(SPELL("Bool", TOKEN_TYPE)),
    ['C'] = SPELLINGS(SPELL("Character", TOKEN_TYPE)),
    ['F'] = SPELLINGS(SPELL("Float", TOKEN_TYPE)),
    ['I'] = SPELLINGS(SPELL("Int", TOKEN_TYPE)),
    ['S'] = SPELLINGS(SPELL("String", TOKEN_TYPE)),
    ['b'] = SPELLINGS(SPELL("break", TOKEN_BREAK)),
    ['c'] = SPELLINGS(SPELL("case", TOKEN_CASE), SPELL("continue", TOKEN_CONTINUE)),
    ['d'] = SPELLINGS(SPELL("default", TOKEN_DEFAULT)),
    ['e'] = SPELLINGS(SPELL("else", TOKEN_ELSE)),
    ['f'] = SPELLINGS(SPELL("false", TOKEN_FALSE), SPELL("for", TOKEN_FOR), SPELL("func", TOKEN_FUNCTION)),
    ['g'] = SPELLINGS(SPELL("guard", TOKEN_GUARD)),
    ['i'] = SPELLINGS(SPELL("if", TOKEN_IF), SPELL("in", TOKEN_IN), SPELL("inout", TOKEN_INOUT)),
    ['l'] = SPELLINGS(SPELL("let", TOKEN_CONST)),
    ['m'] = SPELLINGS(SPELL("mutating", TOKEN_MUTATING)),
    ['n'] = SPELLINGS(SPELL("nil", TOKEN_NULL)),
    ['r'] = SPELLINGS(SPELL("return", TOKEN_RETURN)),
    ['s'] = SPELLINGS(SPELL("self", TOKEN_SELF), SPELL("struct", TOKEN_STRUCT), SPELL("switch", TOKEN_SWITCH)),
    ['t'] = SPELLINGS(SPELL("true", TOKEN_TRUE)),
    ['v'] = SPELLINGS(SPELL("var", TOKEN_VAR)),
    ['w'] = SPELLINGS(SPELL("while", TOKEN_WHILE)),

    ['('] = SPELLINGS(SPELL("(", TOKEN_LEFT_PARENTHESIS)),
    [')'] = SPELLINGS(SPELL(")", TOKEN_RIGHT_PARENTHESIS)),
    ['['] = SPELLINGS(SPELL("[", TOKEN_LEFT_BRACKET)),
    [']'] = SPELLINGS(SPELL("]", TOKEN_RIGHT_BRACKET)),
    ['{'] = SPELLINGS(SPELL("{", TOKEN_LEFT_BRACE)),
    ['}'] = SPELLINGS(SPELL("}", TOKEN_RIGHT_BRACE)),
    [','] = SPELLINGS(SPELL(",", TOKEN_COMMA)),
    ['.'] = SPELLINGS(SPELL("...", TOKEN_RANGE), SPELL("..<", TOKEN_OPEN_RANGE), SPELL(".", TOKEN_DOT)),
    [':'] = SPELLINGS(SPELL(":", TOKEN_COLON)),
    [';'] = SPELLINGS(SPELL(";", TOKEN_SEMICOLON)),
    ['?'] = SPELLINGS(SPELL("?", TOKEN_QUESTION)),
    ['+'] = SPELLINGS(SPELL("++", TOKEN_PLUS_PLUS), SPELL("+=", TOKEN_PLUS_ASSIGN), SPELL("+", TOKEN_PLUS)),
    ['-'] = SPELLINGS(SPELL("--", TOKEN_MINUS_MINUS), SPELL("-=", TOKEN_MINUS_ASSIGN), SPELL("->", TOKEN_ARROW),
                      SPELL("-", TOKEN_MINUS)),
    ['*'] = SPELLINGS(SPELL("*", TOKEN_STAR)),
    ['/'] = SPELLINGS(SPELL("/", TOKEN_SLASH)),
    ['%'] = SPELLINGS(SPELL("%", TOKEN_PERCENT)),
    ['='] = SPELLINGS(SPELL("==", TOKEN_EQUAL), SPELL("=", TOKEN_ASSIGN)),
    ['!'] = SPELLINGS(SPELL("!=", TOKEN_NOT_EQUAL), SPELL("!", TOKEN_NOT)),
    ['<'] = SPELLINGS(SPELL("<=", TOKEN_LESS_EQUAL), SPELL("<", TOKEN_LESS)),
    ['>'] = SPELLINGS(SPELL(">=", TOKEN_GREATER_EQUAL), SPELL(">", TOKEN_GREATER)),
    ['&'] = SPELLINGS(SPELL("&&", TOKEN_AND), SPELL("&", TOKEN_AMPERSAND)),
    ['|'] = SPELLINGS(SPELL("||", TOKEN_OR)),
};
// clang-format on

// Loosest first.
enum { OR = 1, AND, EQUALITY, RELATION, SUM, PRODUCT };

static const BinaryOperator binary_operators[TOKEN_KIND_COUNT] = {
    [TOKEN_OR] = {OPERATOR_OR, OR},
    [TOKEN_AND] = {OPERATOR_AND, AND},
    [TOKEN_EQUAL] = {OPERATOR_EQUAL, EQUALITY},
    [TOKEN_NOT_EQUAL] = {OPERATOR_NOT_EQUAL, EQUALITY},
    [TOKEN_LESS] = {OPERATOR_LESS, RELATION},
    [TOKEN_LESS_EQUAL] = {OPERATOR_LESS_EQUAL, RELATION},
    [TOKEN_GREATER] = {OPERATOR_GREATER, RELATION},
    [TOKEN_GREATER_EQUAL] = {OPERATOR_GREATER_EQUAL, RELATION},
    [TOKEN_PLUS] = {OPERATOR_ADD, SUM},
    [TOKEN_MINUS] = {OPERATOR_SUBTRACT, SUM},
    [TOKEN_STAR] = {OPERATOR_MULTIPLY, PRODUCT},
    [TOKEN_SLASH] = {OPERATOR_DIVIDE, PRODUCT},
    [TOKEN_PERCENT] = {OPERATOR_REMAINDER, PRODUCT},
};

static const PrefixOperator prefix_operators[TOKEN_KIND_COUNT] = {
    [TOKEN_MINUS] = {NODE_UNARY, OPERATOR_NEGATE},
    [TOKEN_NOT] = {NODE_UNARY, OPERATOR_NOT},
};

const Syntax tswift_syntax = {
    .lexicon = {.spellings = spellings, .forbids_single_quotes = true},
    .binary_operators = binary_operators,
    .prefix_operators = prefix_operators,
    .statement = tswift_parse_statement,
    .primary = tswift_parse_primary,
    .suffix = tswift_parse_suffix,
    .has_bare_headers = true,
    .has_optional_semicolons = true,
    .lacks_ternary = true,
};
