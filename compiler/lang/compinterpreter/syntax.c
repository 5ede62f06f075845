#include "lang/compinterpreter/syntax.h"

#include "lang/compinterpreter/parser.h"

// `vector`, `as`, `is` and `cast` are names, except where the grammar needs them.
// clang-format off
static const Spelling *const spellings[ASCII_COUNT] = {
    ['b'] = SPELLINGS(SPELL("bool", TOKEN_TYPE), SPELL("break", TOKEN_BREAK)),
    ['c'] = SPELLINGS(SPELL("case", TOKEN_CASE), SPELL("char", TOKEN_TYPE), SPELL("const", TOKEN_CONST),
                      SPELL("continue", TOKEN_CONTINUE)),
    ['d'] = SPELLINGS(SPELL("default", TOKEN_DEFAULT), SPELL("do", TOKEN_DO), SPELL("double", TOKEN_TYPE)),
    ['e'] = SPELLINGS(SPELL("echo", TOKEN_ECHO), SPELL("ejecutar", TOKEN_ENTRY), SPELL("else", TOKEN_ELSE)),
    ['f'] = SPELLINGS(SPELL("false", TOKEN_FALSE), SPELL("for", TOKEN_FOR), SPELL("function", TOKEN_FUNCTION)),
    ['i'] = SPELLINGS(SPELL("if", TOKEN_IF), SPELL("int", TOKEN_TYPE)),
    ['l'] = SPELLINGS(SPELL("let", TOKEN_VAR), SPELL("loop", TOKEN_LOOP)),
    ['n'] = SPELLINGS(SPELL("new", TOKEN_NEW), SPELL("null", TOKEN_NULL)),
    ['r'] = SPELLINGS(SPELL("return", TOKEN_RETURN)),
    ['s'] = SPELLINGS(SPELL("string", TOKEN_TYPE), SPELL("switch", TOKEN_SWITCH)),
    ['t'] = SPELLINGS(SPELL("true", TOKEN_TRUE)),
    ['u'] = SPELLINGS(SPELL("until", TOKEN_UNTIL)),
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
    ['+'] = SPELLINGS(SPELL("++", TOKEN_PLUS_PLUS), SPELL("+", TOKEN_PLUS)),
    ['-'] = SPELLINGS(SPELL("--", TOKEN_MINUS_MINUS), SPELL("-", TOKEN_MINUS)),
    ['*'] = SPELLINGS(SPELL("*", TOKEN_STAR)),
    ['/'] = SPELLINGS(SPELL("/", TOKEN_SLASH)),
    ['%'] = SPELLINGS(SPELL("%", TOKEN_PERCENT)),
    ['^'] = SPELLINGS(SPELL("^", TOKEN_CARET)),
    ['$'] = SPELLINGS(SPELL("$", TOKEN_DOLLAR)),
    ['='] = SPELLINGS(SPELL("==", TOKEN_EQUAL), SPELL("=", TOKEN_ASSIGN)),
    ['!'] = SPELLINGS(SPELL("!=", TOKEN_NOT_EQUAL), SPELL("!", TOKEN_NOT)),
    ['<'] = SPELLINGS(SPELL("<=", TOKEN_LESS_EQUAL), SPELL("<", TOKEN_LESS)),
    ['>'] = SPELLINGS(SPELL(">=", TOKEN_GREATER_EQUAL), SPELL(">", TOKEN_GREATER)),
    ['&'] = SPELLINGS(SPELL("&&", TOKEN_AND)),
    ['|'] = SPELLINGS(SPELL("||", TOKEN_OR)),
};
// clang-format on

static const BinaryOperator binary_operators[TOKEN_KIND_COUNT] = {
    [TOKEN_OR] = {OPERATOR_OR, LEVEL_OR},
    [TOKEN_AND] = {OPERATOR_AND, LEVEL_AND},
    [TOKEN_EQUAL] = {OPERATOR_EQUAL, LEVEL_RELATION},
    [TOKEN_NOT_EQUAL] = {OPERATOR_NOT_EQUAL, LEVEL_RELATION},
    [TOKEN_LESS] = {OPERATOR_LESS, LEVEL_RELATION},
    [TOKEN_LESS_EQUAL] = {OPERATOR_LESS_EQUAL, LEVEL_RELATION},
    [TOKEN_GREATER] = {OPERATOR_GREATER, LEVEL_RELATION},
    [TOKEN_GREATER_EQUAL] = {OPERATOR_GREATER_EQUAL, LEVEL_RELATION},
    [TOKEN_PLUS] = {OPERATOR_ADD, LEVEL_SUM},
    [TOKEN_MINUS] = {OPERATOR_SUBTRACT, LEVEL_SUM},
    [TOKEN_STAR] = {OPERATOR_MULTIPLY, LEVEL_PRODUCT},
    [TOKEN_SLASH] = {OPERATOR_DIVIDE, LEVEL_PRODUCT},
    [TOKEN_PERCENT] = {OPERATOR_REMAINDER, LEVEL_PRODUCT},
    [TOKEN_CARET] = {OPERATOR_POWER, LEVEL_POWER},
    [TOKEN_DOLLAR] = {OPERATOR_ROOT, LEVEL_POWER},
};

static const PrefixOperator prefix_operators[TOKEN_KIND_COUNT] = {
    [TOKEN_MINUS] = {NODE_UNARY, OPERATOR_NEGATE},
    [TOKEN_NOT] = {NODE_UNARY, OPERATOR_NOT},
};

const Syntax compinterpreter_syntax = {
    .lexicon = {.spellings = spellings, .ignores_case = true},
    .binary_operators = binary_operators,
    .prefix_operators = prefix_operators,
    .unchained_precedence = LEVEL_POWER,
    .not_precedence = LEVEL_RELATION,
    .statement = compinterpreter_parse_statement,
    .primary = compinterpreter_parse_primary,
    .suffix = compinterpreter_parse_suffix,
    .infix = compinterpreter_parse_is,
    .needs_braces = true,
    .lacks_bare_expressions = true,
    .has_if_expressions = true,
};
