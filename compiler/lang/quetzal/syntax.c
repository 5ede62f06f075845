#include "lang/quetzal/syntax.h"

#include "lang/quetzal/parser.h"

// clang-format off
static const Spelling *const spellings[ASCII_COUNT] = {
    ['S'] = SPELLINGS(SPELL("String", TOKEN_TYPE)),
    ['b'] = SPELLINGS(SPELL("boolean", TOKEN_TYPE), SPELL("break", TOKEN_BREAK)),
    ['c'] = SPELLINGS(SPELL("case", TOKEN_CASE), SPELL("char", TOKEN_TYPE), SPELL("continue", TOKEN_CONTINUE)),
    ['d'] = SPELLINGS(SPELL("default", TOKEN_DEFAULT), SPELL("do", TOKEN_DO), SPELL("double", TOKEN_TYPE)),
    ['e'] = SPELLINGS(SPELL("else", TOKEN_ELSE)),
    ['f'] = SPELLINGS(SPELL("false", TOKEN_FALSE), SPELL("for", TOKEN_FOR), SPELL("function", TOKEN_FUNCTION)),
    ['i'] = SPELLINGS(SPELL("if", TOKEN_IF), SPELL("in", TOKEN_IN), SPELL("int", TOKEN_TYPE)),
    ['n'] = SPELLINGS(SPELL("null", TOKEN_NULL)),
    ['r'] = SPELLINGS(SPELL("return", TOKEN_RETURN)),
    ['s'] = SPELLINGS(SPELL("string", TOKEN_TYPE), SPELL("struct", TOKEN_STRUCT), SPELL("switch", TOKEN_SWITCH)),
    ['t'] = SPELLINGS(SPELL("true", TOKEN_TRUE)),
    ['v'] = SPELLINGS(SPELL("void", TOKEN_TYPE)),
    ['w'] = SPELLINGS(SPELL("while", TOKEN_WHILE)),

    ['('] = SPELLINGS(SPELL("(", TOKEN_LEFT_PARENTHESIS)),
    [')'] = SPELLINGS(SPELL(")", TOKEN_RIGHT_PARENTHESIS)),
    ['['] = SPELLINGS(SPELL("[", TOKEN_LEFT_BRACKET)),
    [']'] = SPELLINGS(SPELL("]", TOKEN_RIGHT_BRACKET)),
    ['{'] = SPELLINGS(SPELL("{", TOKEN_LEFT_BRACE)),
    ['}'] = SPELLINGS(SPELL("}", TOKEN_RIGHT_BRACE)),
    [','] = SPELLINGS(SPELL(",", TOKEN_COMMA)),
    ['.'] = SPELLINGS(SPELL(".", TOKEN_DOT)),
    [':'] = SPELLINGS(SPELL(":", TOKEN_COLON)),
    [';'] = SPELLINGS(SPELL(";", TOKEN_SEMICOLON)),
    ['?'] = SPELLINGS(SPELL("?", TOKEN_QUESTION)),
    ['+'] = SPELLINGS(SPELL("++", TOKEN_PLUS_PLUS), SPELL("+", TOKEN_PLUS)),
    ['-'] = SPELLINGS(SPELL("--", TOKEN_MINUS_MINUS), SPELL("-", TOKEN_MINUS)),
    ['*'] = SPELLINGS(SPELL("*", TOKEN_STAR)),
    ['/'] = SPELLINGS(SPELL("/", TOKEN_SLASH)),
    ['%'] = SPELLINGS(SPELL("%", TOKEN_PERCENT)),
    ['='] = SPELLINGS(SPELL("==", TOKEN_EQUAL), SPELL("=", TOKEN_ASSIGN)),
    ['!'] = SPELLINGS(SPELL("!=", TOKEN_NOT_EQUAL), SPELL("!", TOKEN_NOT)),
    ['<'] = SPELLINGS(SPELL("<=", TOKEN_LESS_EQUAL), SPELL("<", TOKEN_LESS)),
    ['>'] = SPELLINGS(SPELL(">=", TOKEN_GREATER_EQUAL), SPELL(">", TOKEN_GREATER)),
    ['&'] = SPELLINGS(SPELL("&&", TOKEN_AND), SPELL("&", TOKEN_AMPERSAND)),
    ['|'] = SPELLINGS(SPELL("||", TOKEN_OR)),
    ['^'] = SPELLINGS(SPELL("^", TOKEN_CARET)),
    ['#'] = SPELLINGS(SPELL("#", TOKEN_HASH)),
};
// clang-format on

// Loosest first.
enum { OR = 1, AND, EQUALITY, RELATION, JOIN, SUM, PRODUCT, REPEAT };

static const BinaryOperator binary_operators[TOKEN_KIND_COUNT] = {
    [TOKEN_OR] = {OPERATOR_OR, OR},
    [TOKEN_AND] = {OPERATOR_AND, AND},
    [TOKEN_EQUAL] = {OPERATOR_EQUAL, EQUALITY},
    [TOKEN_NOT_EQUAL] = {OPERATOR_NOT_EQUAL, EQUALITY},
    [TOKEN_LESS] = {OPERATOR_LESS, RELATION},
    [TOKEN_LESS_EQUAL] = {OPERATOR_LESS_EQUAL, RELATION},
    [TOKEN_GREATER] = {OPERATOR_GREATER, RELATION},
    [TOKEN_GREATER_EQUAL] = {OPERATOR_GREATER_EQUAL, RELATION},
    [TOKEN_AMPERSAND] = {OPERATOR_JOIN, JOIN},
    [TOKEN_PLUS] = {OPERATOR_ADD, SUM},
    [TOKEN_MINUS] = {OPERATOR_SUBTRACT, SUM},
    [TOKEN_STAR] = {OPERATOR_MULTIPLY, PRODUCT},
    [TOKEN_SLASH] = {OPERATOR_DIVIDE, PRODUCT},
    [TOKEN_PERCENT] = {OPERATOR_REMAINDER, PRODUCT},
    [TOKEN_CARET] = {OPERATOR_REPEAT, REPEAT},
};

static const PrefixOperator prefix_operators[TOKEN_KIND_COUNT] = {
    [TOKEN_MINUS] = {NODE_UNARY, OPERATOR_NEGATE},
    [TOKEN_NOT] = {NODE_UNARY, OPERATOR_NOT},
    [TOKEN_HASH] = {NODE_COPY, OPERATOR_NONE},
    [TOKEN_PLUS_PLUS] = {NODE_INCREMENT, OPERATOR_ADD},
    [TOKEN_MINUS_MINUS] = {NODE_INCREMENT, OPERATOR_SUBTRACT},
};

const Syntax quetzal_syntax = {
    .lexicon = {.spellings = spellings, .interpolates = true},
    .binary_operators = binary_operators,
    .prefix_operators = prefix_operators,
    .statement = quetzal_parse_statement,
    .primary = quetzal_parse_primary,
    .suffix = quetzal_parse_suffix,
    .infix = quetzal_parse_elementwise,
    .has_postfix_increments = true,
};
