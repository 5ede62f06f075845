#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "lang/oakland/syntax.h"
#include "syntax/parser.h"

static Lexer lexer_for(const Syntax *syntax, const char *text) {
    return (Lexer){.lexicon = &syntax->lexicon, .text = text, .end = (uint32_t)strlen(text)};
}

static void every_spelling_is_read_whole(void **state) {
    (void)state;
    for (int first = 0; first < ASCII_COUNT; first++) {
        const Spelling *spelling = oakland_runtime_syntax.lexicon.spellings[first];
        for (; spelling && spelling->text; spelling++) {
            Lexer lexer = lexer_for(&oakland_runtime_syntax, spelling->text);
            assert_int_equal(lexer_next(&lexer).kind, spelling->kind);
            assert_int_equal(lexer_next(&lexer).kind, TOKEN_END);
            lexer = lexer_for(&oakland_syntax, spelling->text);
            assert_int_equal(lexer_next(&lexer).kind != spelling->kind, spelling->is_extension);
        }
    }
}

static void tokens_reach_as_far_as_they_should(void **state) {
    (void)state;
    static const struct {
        const char *text, *token;
        TokenKind kind;
        bool has_fault;
    } cases[] = {
        {"iffy(", "iffy", TOKEN_NAME, false},
        {"\u00A0año2+", "año2", TOKEN_NAME, false},
        {"an\u0303o ", "an\u0303o", TOKEN_NAME, false},
        {"/* /* */ // x\n12;", "12", TOKEN_INTEGER, false},
        {"2.5e-3-1", "2.5e-3", TOKEN_REAL, false},
        {"2e+x", "2e", TOKEN_MALFORMED, true},
        {"\"a\\\"b\" c", "\"a\\\"b\"", TOKEN_STRING, false},
        {"\"a “b”\" c", "\"a “b”\"", TOKEN_STRING, false},
        {"“a” “b”", "“a”", TOKEN_STRING, true},
        {"\"a);\n\"", "\"a", TOKEN_UNCLOSED_TEXT, true},
        {"\"a\\", "\"a\\", TOKEN_UNCLOSED_TEXT, true},
        {"''", "''", TOKEN_MALFORMED, true},
        {"@#x", "x", TOKEN_NAME, true},
        {"/*/", "", TOKEN_END, true},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Lexer lexer = lexer_for(&oakland_syntax, cases[i].text);
        Token token = lexer_next(&lexer);
        assert_int_equal(token.kind, cases[i].kind);
        assert_int_equal(token.has_fault, cases[i].has_fault);
        assert_int_equal(token.span.end - token.span.start, strlen(cases[i].token));
        assert_memory_equal(cases[i].text + token.span.start, cases[i].token, strlen(cases[i].token));
    }
}

// The line is copied to memory of its exact size, so that AddressSanitizer sees any read past it.
static CeibaLineState highlight(CeibaLineState state, const char *line, size_t size, char *letters) {
    char *copy = memcpy(malloc(size), line, size);
    CeibaLineState next = syntax_highlight_line(&oakland_syntax, state, copy, size, (uint8_t *)letters);
    assert_int_equal(syntax_highlight_line(&oakland_syntax, state, copy, size, NULL), next);
    free(copy);
    for (size_t i = 0; i < size; i++)
        letters[i] = ".ktcns/of!"[(uint8_t)letters[i]]; // by CeibaStyle
    letters[size] = '\0';
    return next;
}

static void lines_are_coloured(void **state) {
    (void)state;
    static const char *const lines[][2] = {
        {"int f(x) @ if 1.5 + 'c' null // y", "ttt.f....!.kk.nnn.o.sss.cccc.////"},
        {"\"/*\" /* a", "ssss.////"},
        {"int", "///"},
        {"*/ 1d \"ñ", "//.!!.sss"},
    };
    CeibaLineState open = 0;
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        char letters[64];
        open = highlight(open, lines[i][0], strlen(lines[i][0]), letters);
        assert_string_equal(letters, lines[i][1]);
    }
    assert_int_equal(open, 0);
}

static void a_line_may_end_anywhere(void **state) {
    (void)state;
    static const char line[] = "x >= 1.5e+3 – “ñ\\u00e1” '\\n' añ \0 \xFF /**/";
    for (size_t size = 1; size < sizeof line; size++) {
        char letters[sizeof line];
        bool is_in_comment = size == sizeof line - 2 || size == sizeof line - 3;
        assert_int_equal(highlight(0, line, size, letters) != 0, is_in_comment);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_spelling_is_read_whole),
        cmocka_unit_test(tokens_reach_as_far_as_they_should),
        cmocka_unit_test(lines_are_coloured),
        cmocka_unit_test(a_line_may_end_anywhere),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
