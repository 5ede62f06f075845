#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "term/theme.h"

static Theme theme;

static void assert_look(ColorDepth depth, int role, int foreground, int background, unsigned attributes) {
    assert_int_equal(theme.looks[depth][role].foreground, foreground);
    assert_int_equal(theme.looks[depth][role].background, background);
    assert_int_equal(theme.looks[depth][role].attributes, attributes);
}

static void what_is_left_out_falls_back(void **state) {
    (void)state;
    assert_int_equal(theme_parse(&theme, "[theme]\nversion = 1\n"
                                         "[16]\ntext = black on bright-white\nerror = bright-red underline\n"
                                         "[256]\ntext = 16 on 230\n"),
                     0);
    assert_look(DEPTH_256, ROLE_HINT, 16, 230, 0);
    assert_look(DEPTH_256, ROLE_ERROR, 9, 230, LOOK_UNDERLINE);
    assert_look(DEPTH_16, ROLE_ERROR, 9, 15, LOOK_UNDERLINE);
    assert_look(DEPTH_8, ROLE_ERROR, 1, 7, LOOK_UNDERLINE | LOOK_BOLD);
    assert_look(DEPTH_NONE, ROLE_ERROR, LOOK_DEFAULT_COLOR, LOOK_DEFAULT_COLOR, LOOK_UNDERLINE);
}

#define WITH_FOURTH_LINE(line) "[theme]\nversion = 1\n[16]\n" line "\nhint = green\n"

static void a_mistake_is_named_and_the_rest_applies(void **state) {
    (void)state;
    const char *files[] = {WITH_FOURTH_LINE("error = pink"), WITH_FOURTH_LINE("error = 16"),
                           WITH_FOURTH_LINE("error = red on"), WITH_FOURTH_LINE("eror = red"), WITH_FOURTH_LINE("red")};
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        assert_int_equal(theme_parse(&theme, files[i]), 4);
        assert_look(DEPTH_16, ROLE_HINT, 2, LOOK_DEFAULT_COLOR, 0);
    }
    assert_int_equal(theme_parse(&theme, "[theme]\nversion = 2\n"), 2);
    assert_int_equal(theme_parse(&theme, "[16]\nhint = green\n"), 1);
}

static void the_built_in_themes_hide_no_text(void **state) {
    (void)state;
    const char *names[] = {NULL, "dark", "light"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        assert_true(theme_load(&theme, names[i]));
        for (int depth = 0; depth < DEPTH_COUNT; depth++) {
            for (int role = 0; role < ROLE_COUNT; role++) {
                Look look = theme.looks[depth][role];
                assert_true(look.foreground != look.background || look.foreground == LOOK_DEFAULT_COLOR);
            }
        }
        assert_look(DEPTH_NONE, ROLE_SELECTED, LOOK_DEFAULT_COLOR, LOOK_DEFAULT_COLOR, LOOK_REVERSE);
    }
    assert_false(theme_load(&theme, "dar"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_left_out_falls_back),
        cmocka_unit_test(a_mistake_is_named_and_the_rest_applies),
        cmocka_unit_test(the_built_in_themes_hide_no_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
