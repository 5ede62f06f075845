#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <math.h>
#include <string.h>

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
                                         "[256]\ntext = 16 on 230\n")
                         .count,
                     0);
    assert_look(DEPTH_256, ROLE_HINT, 16, 230, 0);
    assert_look(DEPTH_256, ROLE_ERROR, 9, 230, LOOK_UNDERLINE);
    assert_look(DEPTH_16, ROLE_ERROR, 9, 15, LOOK_UNDERLINE);
    assert_look(DEPTH_8, ROLE_ERROR, 1, 7, LOOK_UNDERLINE | LOOK_BOLD);
    assert_look(DEPTH_NONE, ROLE_ERROR, LOOK_DEFAULT_COLOR, LOOK_DEFAULT_COLOR, LOOK_UNDERLINE | LOOK_BOLD);
    assert_look(DEPTH_256, ROLE_SELECTION, 16, 230, LOOK_REVERSE);
}

#define WITH_FOURTH_LINE(line) "[theme]\nversion = 1\n[16]\n" line "\nhint = green\n"

static void a_mistake_is_named_and_the_rest_applies(void **state) {
    (void)state;
    const char *files[] = {WITH_FOURTH_LINE("error = pink"), WITH_FOURTH_LINE("error = 16"),
                           WITH_FOURTH_LINE("error = red on"), WITH_FOURTH_LINE("eror = red"), WITH_FOURTH_LINE("red")};
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        assert_int_equal(theme_parse(&theme, files[i]).line, 4);
        assert_look(DEPTH_16, ROLE_HINT, 2, LOOK_DEFAULT_COLOR, 0);
    }
    assert_int_equal(theme_parse(&theme, "[theme]\nversion = 2\n").line, 2);
    assert_int_equal(theme_parse(&theme, "[16]\nhint =  red on gren\n").column, 16);
}

static bool differ(ColorDepth depth, Role first, Role second) {
    return memcmp(&theme.looks[depth][first], &theme.looks[depth][second], sizeof(Look)) != 0;
}

static void the_built_in_themes_hide_nothing(void **state) {
    (void)state;
    const CeibaEmbeddedFile *file = theme_files;
    for (; file->name; file++) {
        assert_int_equal(theme_parse(&theme, file->text).count, 0);
        for (ColorDepth depth = 0; depth < DEPTH_COUNT; depth++) {
            for (int role = 0; role < ROLE_COUNT; role++) {
                Look look = theme.looks[depth][role];
                assert_true(look.foreground != look.background || look.foreground == LOOK_DEFAULT_COLOR);
            }
            assert_true(differ(depth, ROLE_SELECTION, ROLE_TEXT) && differ(depth, ROLE_MATCH, ROLE_TEXT));
            assert_true(differ(depth, ROLE_BRACKET, ROLE_TEXT) && differ(depth, ROLE_SELECTION, ROLE_MATCH));
            assert_true(differ(depth, ROLE_SELECTED, ROLE_DIALOG) && differ(depth, ROLE_MENU_SELECTED, ROLE_MENU));
        }
    }
    assert_int_equal(file - theme_files, 6);
}

static double linear(int level) {
    return level <= 10 ? level / 255.0 / 12.92 : pow((level / 255.0 + 0.055) / 1.055, 2.4);
}

// WCAG's relative luminance of a colour of xterm's cube or greys.
static double luminance(int color) {
    static const int levels[] = {0, 95, 135, 175, 215, 255};
    assert_in_range(color, 16, 255);
    if (color >= 232)
        return linear(8 + 10 * (color - 232));
    color -= 16;
    return 0.2126 * linear(levels[color / 36]) + 0.7152 * linear(levels[color / 6 % 6]) +
           0.0722 * linear(levels[color % 6]);
}

static void high_contrast_is_seven_to_one(void **state) {
    (void)state;
    assert_string_equal(theme_files[2].name, "high-contrast.ini");
    theme_parse(&theme, theme_files[2].text);
    for (int role = 0; role < ROLE_COUNT; role++) {
        Look look = theme.looks[DEPTH_256][role];
        double ratio = (luminance(look.foreground) + 0.05) / (luminance(look.background) + 0.05);
        assert_true(fmax(ratio, 1 / ratio) >= 7);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_left_out_falls_back),
        cmocka_unit_test(a_mistake_is_named_and_the_rest_applies),
        cmocka_unit_test(the_built_in_themes_hide_nothing),
        cmocka_unit_test(high_contrast_is_seven_to_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
