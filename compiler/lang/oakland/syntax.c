#include "lang/oakland/syntax.h"

#include "lang/oakland/parser.h"

// clang-format off
static const Spelling *const spellings[ASCII_COUNT] = {
    ['b'] = SPELLINGS(SPELL("boolean", TOKEN_TYPE), SPELL("bool", TOKEN_TYPE), SPELL("break", TOKEN_BREAK)),
    ['c'] = SPELLINGS(SPELL("case", TOKEN_CASE), SPELL("char", TOKEN_TYPE), SPELL("continue", TOKEN_CONTINUE),
                      SPELL_EXTENSION("const", TOKEN_CONST)),
    ['d'] = SPELLINGS(SPELL("default", TOKEN_DEFAULT)),
    ['e'] = SPELLINGS(SPELL("else", TOKEN_ELSE)),
    ['f'] = SPELLINGS(SPELL("false", TOKEN_FALSE), SPELL("float", TOKEN_TYPE), SPELL("for", TOKEN_FOR)),
    ['i'] = SPELLINGS(SPELL("if", TOKEN_IF), SPELL("int", TOKEN_TYPE)),
    ['n'] = SPELLINGS(SPELL("new", TOKEN_NEW), SPELL("null", TOKEN_NULL)),
    ['r'] = SPELLINGS(SPELL("return", TOKEN_RETURN)),
    ['s'] = SPELLINGS(SPELL("string", TOKEN_TYPE), SPELL("struct", TOKEN_STRUCT), SPELL("switch", TOKEN_SWITCH)),
    ['t'] = SPELLINGS(SPELL("true", TOKEN_TRUE), SPELL("typeof", TOKEN_TYPEOF)),
    ['v'] = SPELLINGS(SPELL("var", TOKEN_VAR), SPELL("void", TOKEN_TYPE)),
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
    ['+'] = SPELLINGS(SPELL("++", TOKEN_PLUS_PLUS), SPELL("+=", TOKEN_PLUS_ASSIGN), SPELL("+", TOKEN_PLUS)),
    ['-'] = SPELLINGS(SPELL("--", TOKEN_MINUS_MINUS), SPELL("-=", TOKEN_MINUS_ASSIGN), SPELL("-", TOKEN_MINUS)),
    ['*'] = SPELLINGS(SPELL("*", TOKEN_STAR)),
    ['/'] = SPELLINGS(SPELL("/", TOKEN_SLASH)),
    ['%'] = SPELLINGS(SPELL("%", TOKEN_PERCENT)),
    ['='] = SPELLINGS(SPELL("==", TOKEN_EQUAL), SPELL("=", TOKEN_ASSIGN)),
    ['!'] = SPELLINGS(SPELL("!=", TOKEN_NOT_EQUAL), SPELL("!", TOKEN_NOT)),
    ['<'] = SPELLINGS(SPELL_EXTENSION("<<", TOKEN_SHIFT_LEFT), SPELL("<=", TOKEN_LESS_EQUAL), SPELL("<", TOKEN_LESS)),
    ['>'] = SPELLINGS(SPELL_EXTENSION(">>>", TOKEN_SHIFT_RIGHT_UNSIGNED), SPELL_EXTENSION(">>", TOKEN_SHIFT_RIGHT),
                      SPELL(">=", TOKEN_GREATER_EQUAL), SPELL(">", TOKEN_GREATER)),
    ['&'] = SPELLINGS(SPELL("&&", TOKEN_AND), SPELL_EXTENSION("&", TOKEN_AMPERSAND)),
    ['|'] = SPELLINGS(SPELL("||", TOKEN_OR), SPELL_EXTENSION("|", TOKEN_BAR)),
    ['^'] = SPELLINGS(SPELL_EXTENSION("^", TOKEN_CARET)),
};
// clang-format on

// Java's precedence, loosest first.
enum { OR = 1, AND, BIT_OR, BIT_XOR, BIT_AND, EQUALITY, RELATION, SHIFT, SUM, PRODUCT };

static const BinaryOperator binary_operators[TOKEN_KIND_COUNT] = {
    [TOKEN_OR] = {OPERATOR_OR, OR},
    [TOKEN_AND] = {OPERATOR_AND, AND},
    [TOKEN_BAR] = {OPERATOR_BIT_OR, BIT_OR},
    [TOKEN_CARET] = {OPERATOR_BIT_XOR, BIT_XOR},
    [TOKEN_AMPERSAND] = {OPERATOR_BIT_AND, BIT_AND},
    [TOKEN_EQUAL] = {OPERATOR_EQUAL, EQUALITY},
    [TOKEN_NOT_EQUAL] = {OPERATOR_NOT_EQUAL, EQUALITY},
    [TOKEN_LESS] = {OPERATOR_LESS, RELATION},
    [TOKEN_LESS_EQUAL] = {OPERATOR_LESS_EQUAL, RELATION},
    [TOKEN_GREATER] = {OPERATOR_GREATER, RELATION},
    [TOKEN_GREATER_EQUAL] = {OPERATOR_GREATER_EQUAL, RELATION},
    [TOKEN_SHIFT_LEFT] = {OPERATOR_SHIFT_LEFT, SHIFT},
    [TOKEN_SHIFT_RIGHT] = {OPERATOR_SHIFT_RIGHT, SHIFT},
    [TOKEN_SHIFT_RIGHT_UNSIGNED] = {OPERATOR_SHIFT_RIGHT_UNSIGNED, SHIFT},
    [TOKEN_PLUS] = {OPERATOR_ADD, SUM},
    [TOKEN_MINUS] = {OPERATOR_SUBTRACT, SUM},
    [TOKEN_STAR] = {OPERATOR_MULTIPLY, PRODUCT},
    [TOKEN_SLASH] = {OPERATOR_DIVIDE, PRODUCT},
    [TOKEN_PERCENT] = {OPERATOR_REMAINDER, PRODUCT},
};

static const PrefixOperator prefix_operators[TOKEN_KIND_COUNT] = {
    [TOKEN_MINUS] = {NODE_UNARY, OPERATOR_NEGATE},
    [TOKEN_NOT] = {NODE_UNARY, OPERATOR_NOT},
    [TOKEN_TYPEOF] = {NODE_TYPEOF, OPERATOR_NONE},
};

const Syntax oakland_syntax = {
    .lexicon = {.spellings = spellings},
    .binary_operators = binary_operators,
    .prefix_operators = prefix_operators,
    .statement = oakland_parse_statement,
    .primary = oakland_parse_primary,
    .suffix = oakland_parse_suffix,
};

const Syntax oakland_runtime_syntax = {
    .lexicon = {.spellings = spellings, .has_extensions = true},
    .binary_operators = binary_operators,
    .prefix_operators = prefix_operators,
    .statement = oakland_parse_statement,
    .primary = oakland_parse_primary,
    .suffix = oakland_parse_suffix,
};
