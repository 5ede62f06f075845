// What names mean, what completes them and which renamings are safe. In each text, '@' marks the cursor.
#include <glob.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "lang/language.h"
#include "syntax/parser.h"

enum { TEXT_BYTES = 1 << 16 };

static CeibaSpot spot_after(const char *text, size_t size) {
    CeibaSpot spot = {1, 1};
    for (size_t at = 0; at < size; at += ceiba_next_glyph(text + at, size - at).size)
        spot = text[at] == '\n' ? (CeibaSpot){spot.line + 1, 1} : (CeibaSpot){spot.line, spot.column + 1};
    return spot;
}

static CeibaNames *names_at_mark(const char *path, const char *marked, CeibaSpot *spot) {
    char text[TEXT_BYTES];
    const char *mark = strchr(marked, '@');
    *spot = spot_after(marked, (size_t)(mark - marked));
    int size = snprintf(text, sizeof text, "%.*s%s", (int)(mark - marked), marked, mark + 1);
    return ceiba_names_new(ceiba_language_for_path(path), text, (size_t)size);
}

typedef struct {
    const char *path, *text, *expected;
} Case;

// The detail, and then the column of each mention, with a star on the definition.
static const Case meanings[] = {
    {"a.oak", "int a = 1; { float a = 2.0; @a = a; } a = 3;", "float *20 29 33"},
    {"a.oak", "int a = 1; { float a = 2.0; } a@ = 3;", "int *5 31"},
    {"a.oak", "int ñ = 1; int b = @ñ + ; ñ = 2;", "int *5 20 26"},
    {"a.oak", "@f(1); int f(int  n) { return f(n); }", "int f(int n) 1 *11 30"},
    {"a.oak", "struct P { int x; } P p = P { x: 1 }; p.@x = p.x +;", "int *16 31 41 47"},
    {"a.oak", "struct P { int x; } @P p = P { x: 1 };", "{x: int} *8 21 27"},
    {"a.oak", "System.out.prin@tln(1);", "(T...) -> void 1"},
    {"a.swift", "func f(n: Int) { print(@n) }; f(n: 1)", "Int *8 24 32"},
    {"a.swift", "struct S { var v: Int; func g() { print(@v, self.v) } }", "Int *16 41 49"},
    {"a.ci", "let Ab: int = 1; echo @aB;", "int *5 23"},
    {"a.qtz", "void main() { int n = 1; println(\"$@n\"); }", "int *19 36"},
    {"a.s", "add: add a0, a0, a0; j @add # add", "add a0, a0, a0; j add # add *1 24"},
};

static void test_meanings(void **state) {
    (void)state;
    for (const Case *row = meanings; row < meanings + COUNT_OF(meanings); row++) {
        CeibaSpot spot;
        CeibaMeaning meaning;
        CeibaNames *names = names_at_mark(row->path, row->text, &spot);
        assert_true(ceiba_names_meaning(names, spot, &meaning));
        char found[TEXT_BYTES];
        int size = sprintf(found, "%s", meaning.name ? meaning.detail : row->text);
        for (const CeibaMention *at = meaning.mentions; meaning.name && at < meaning.mentions + meaning.mention_count;
             at++)
            size += sprintf(found + size, " %s%u", at == meaning.definition ? "*" : "", at->start.column);
        assert_string_equal(found, row->expected);
        ceiba_names_free(names);
    }
}

static const Case completions[] = {
    {"a.oak", "int za = 1; { int zb = 2; } z@\nint zc = 3;", "za "},
    {"a.oak", "void f(int za) { int zb = 1; z@\n}\nint zc = 3;", "za zb zc "},
    {"a.oak", "void f() { int za = 1; if (true) { int zb = 1; } z@", "za "},
    {"a.oak", "for (int zi = 0; zi < 2; zi++) { z@ }", "zi "},
    {"a.oak", "for (int zi = 0; zi < 2; zi++) zi += 1; z@", ""},
    {"a.oak", "struct P { int x; int[] y; } P[] f() { return null; } f()[0].@", "x y "},
    {"a.oak", "struct P { int[] y; } P p = null; if (p.y.@) { }", "indexOf join length "},
    {"a.oak", "System.o@", "System.out.println "},
    {"a.oak", "int za = 1; // z@", ""},
    {"a.oak", "int za = 1; string s = \"z@\";", ""},
    {"a.swift", "struct S { var v: Int\nfunc g() { self.@\n} }", "v g "},
    {"a.ci", "let Zeta: int = 1; echo z@", "Zeta "},
    {"a.qtz", "void main() { String s = \"\"; s.to@ }", "toUppercase toLowercase "},
    {"a.s", "zone: j z@", "zone zero "},
    {"a.s", "eclipse: ec@", "ecall "},
};

static void test_completions(void **state) {
    (void)state;
    for (const Case *row = completions; row < completions + COUNT_OF(completions); row++) {
        CeibaSpot spot;
        CeibaCompletions offered;
        CeibaNames *names = names_at_mark(row->path, row->text, &spot);
        assert_true(ceiba_names_complete(names, spot, &offered));
        char found[TEXT_BYTES] = "";
        for (size_t i = 0, size = 0; i < offered.count; i++)
            size += (size_t)sprintf(found + size, "%s ", offered.items[i].name);
        if (strcmp(found, row->expected) != 0)
            fail_msg("%s gave '%s'", row->text, found);
        ceiba_names_free(names);
    }
}

static const struct {
    const char *path, *text, *new_name;
    CeibaRenaming expected;
} renamings[] = {
    {"a.oak", "int @a = 1; { int b = 2; }", "b", CEIBA_RENAME_SAFE},
    {"a.oak", "int @a = 1; { int b = 2; a = 3; }", "b", CEIBA_RENAME_CLASHES},
    {"a.oak", "int @a = 1; int b = 2;", "b", CEIBA_RENAME_CLASHES},
    {"a.oak", "int @f(string s) { return 1; } int n = parseInt(\"1\");", "parseInt", CEIBA_RENAME_CLASHES},
    {"a.oak", "int @a = 1;", "while", CEIBA_RENAME_NOT_A_NAME},
    {"a.oak", "int @a = 1;", "b c", CEIBA_RENAME_NOT_A_NAME},
    {"a.oak", "int @a = 1;", "", CEIBA_RENAME_NOT_A_NAME},
    {"a.s", "@a: j a\nb: j b", "b", CEIBA_RENAME_CLASHES},
    {"a.s", "@a: j a", "x5", CEIBA_RENAME_NOT_A_NAME},
};

static void test_renamings(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(renamings); i++) {
        CeibaSpot spot;
        CeibaNames *names = names_at_mark(renamings[i].path, renamings[i].text, &spot);
        if (ceiba_names_try_rename(names, spot, renamings[i].new_name) != renamings[i].expected)
            fail_msg("%s to '%s'", renamings[i].text, renamings[i].new_name);
        ceiba_names_free(names);
    }
}

// `last` is the token that the text ends with.
static void check_prefix(const CeibaLanguage *language, const char *text, Token last, int open_braces) {
    CeibaCompilation *compilation =
        ceiba_compile(&(CeibaOptions){.language = language, .emit = CEIBA_EMIT_NOTHING}, text, last.span.end);
    assert_true(open_braces <= 0 || ceiba_diagnostic_total(compilation, CEIBA_ERROR) > 0);
    ceiba_compilation_free(compilation);

    CeibaNames *names = ceiba_names_new(language, text, last.span.end);
    CeibaSpot end = spot_after(text, last.span.end);
    CeibaCompletions offered;
    CeibaMeaning meaning;
    assert_true(ceiba_names_complete(names, end, &offered));
    assert_true(ceiba_names_meaning(names, end, &meaning));
    assert_true(offered.typed < end.column);
    assert_true(last.kind != TOKEN_SEMICOLON || offered.count > 0);
    for (size_t i = 0; i < offered.count; i++)
        assert_true(*offered.items[i].name && *offered.items[i].detail);
    ceiba_names_free(names);
}

// A mention that was missed would leave an undeclared name behind.
static void check_renaming(CeibaNames *names, const char *path, CeibaSpot spot) {
    CeibaMeaning meaning;
    assert_true(ceiba_names_meaning(names, spot, &meaning));
    if (meaning.definition && strcmp(meaning.name, "main") != 0 &&
        ceiba_names_try_rename(names, spot, "fresh_name") != CEIBA_RENAME_SAFE)
        fail_msg("%s:%u:%u", path, spot.line, spot.column);
}

static void test_every_prefix_and_name_of_every_example(void **state) {
    (void)state;
    glob_t paths;
    assert_int_equal(glob("examples/*", 0, NULL, &paths), 0);
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        const CeibaLanguage *language = ceiba_language_for_path(paths.gl_pathv[i]);
        if (!language || !language->syntax)
            continue;
        char text[TEXT_BYTES] = "";
        FILE *file = fopen(paths.gl_pathv[i], "rb");
        assert_non_null(file);
        size_t size = fread(text, 1, sizeof text - 1, file);
        assert_int_equal(fclose(file), 0);
        Lexer lexer = {.lexicon = &language->syntax->lexicon, .text = text, .end = (uint32_t)size};
        int open_braces = 0;
        CeibaNames *whole = ceiba_names_new(language, text, size);
        for (Token token = lexer_scan(&lexer); token.kind != TOKEN_END; token = lexer_scan(&lexer)) {
            open_braces += (token.kind == TOKEN_LEFT_BRACE) - (token.kind == TOKEN_RIGHT_BRACE);
            check_prefix(language, text, token, open_braces);
            if (token.kind == TOKEN_NAME)
                check_renaming(whole, paths.gl_pathv[i], spot_after(text, token.span.start));
        }
        ceiba_names_free(whole);
    }
    globfree(&paths);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_meanings),
        cmocka_unit_test(test_completions),
        cmocka_unit_test(test_renamings),
        cmocka_unit_test(test_every_prefix_and_name_of_every_example),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
