// Those of CompInterpreter's statements that other languages do not share.
#include "lang/compinterpreter/parser.h"

// for_start = loop_variable | simple_statement
static Node *parse_for_start(Parser *p) {
    if (at(p, TOKEN_TYPE))
        return compinterpreter_parse_c_declaration(p);
    bool declares = at(p, TOKEN_VAR) || at(p, TOKEN_CONST);
    return declares ? compinterpreter_parse_loop_variable(p) : parse_action(p);
}

// for_statement = "for" "(" for_start ";" condition ";" simple_statement ")" block
static Node *parse_for(Parser *p) {
    Node *node = node_open(p, NODE_FOR);
    parser_advance(p);
    expect(p, TOKEN_LEFT_PARENTHESIS);
    node_add(p, parse_for_start(p));
    expect(p, TOKEN_SEMICOLON);
    node_add(p, parse_condition(p));
    expect(p, TOKEN_SEMICOLON);
    node_add(p, parse_action(p));
    expect(p, TOKEN_RIGHT_PARENTHESIS);
    node_add(p, parse_block(p));
    return node_close(p, node);
}

// loop_statement = "loop" block
static Node *parse_loop(Parser *p) {
    Node *node = node_open(p, NODE_LOOP);
    parser_advance(p);
    node_add(p, parse_block(p));
    return node_close(p, node);
}

// echo_statement = "echo" expression ";"
// It is a call to the built-in of that name, which no function can take.
static Node *parse_echo(Parser *p) {
    Node *statement = node_open(p, NODE_EXPRESSION);
    Node *call = node_open(p, NODE_CALL);
    call->name = names_of(p->names, "echo");
    parser_advance(p);
    node_add(p, parse_expression(p));
    node_add(p, node_close(p, call));
    expect_semicolon(p);
    return node_close(p, statement);
}

// entry_statement = "ejecutar" call ";"
static Node *parse_entry(Parser *p) {
    Node *node = node_open(p, NODE_ENTRY);
    parser_advance(p);
    node_add(p, compinterpreter_parse_call(p));
    expect_semicolon(p);
    return node_close(p, node);
}

// No statement opens with two words, so the first of `var n:` or `def void f(` stands for a keyword.
static void correct_first_word(Parser *p) {
    Lexer ahead = p->lexer;
    Token second = lexer_next(&ahead);
    if (second.starts_line || second.follows_stray || (second.kind != TOKEN_NAME && second.kind != TOKEN_TYPE))
        return;
    TokenKind third = lexer_next(&ahead).kind;
    const char *word = parser_excerpt(p, p->token.span);
    if (second.kind == TOKEN_NAME && (third == TOKEN_COLON || third == TOKEN_COMMA || third == TOKEN_ASSIGN)) {
        parser_report(p, p->token.span, N_("expected 'let' or 'const' to declare a variable, but found '%s'"), word);
        p->token.kind = p->statement.first.kind = TOKEN_VAR;
        p->statement.is_flawed = true;
    } else if (second.kind == TOKEN_TYPE && third == TOKEN_NAME && lexer_next(&ahead).kind == TOKEN_LEFT_PARENTHESIS) {
        parser_report(p, p->token.span, N_("expected 'function' to declare a function, but found '%s'"), word);
        p->token.kind = p->statement.first.kind = TOKEN_FUNCTION;
    }
}

// statement = variable_declaration | function_declaration | entry_statement | echo_statement | block | if_statement
//           | switch_statement | while_statement | for_statement | do_statement | loop_statement | jump_statement
//           | return_statement | expression_statement
Node *compinterpreter_parse_statement(Parser *p) {
    if (at(p, TOKEN_NAME))
        correct_first_word(p);
    switch (p->token.kind) {
    case TOKEN_VAR:
    case TOKEN_CONST: return compinterpreter_parse_variables(p);
    case TOKEN_FUNCTION: return compinterpreter_parse_function(p);
    case TOKEN_TYPE: return compinterpreter_parse_c_declaration(p);
    case TOKEN_ENTRY: return parse_entry(p);
    case TOKEN_ECHO: return parse_echo(p);
    case TOKEN_LEFT_BRACE: return parse_block(p);
    case TOKEN_IF: return parse_if(p);
    case TOKEN_SWITCH: return parse_switch(p);
    case TOKEN_WHILE: return parse_while(p);
    case TOKEN_FOR: return parse_for(p);
    case TOKEN_DO: return parse_do(p, TOKEN_UNTIL);
    case TOKEN_LOOP: return parse_loop(p);
    case TOKEN_BREAK: return parse_jump(p, NODE_BREAK);
    case TOKEN_CONTINUE: return parse_jump(p, NODE_CONTINUE);
    case TOKEN_RETURN: return parse_return(p);
    case TOKEN_ELSE: return parser_fail(p, p->token.span, N_("found an 'else' that follows no 'if'"));
    case TOKEN_NAME: return parse_action_statement(p);
    default: return parser_fail_expecting(p, N_("a statement"));
    }
}
