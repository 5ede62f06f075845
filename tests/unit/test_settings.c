#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <stdio.h>
#include <stdlib.h>

#include "settings/settings.h"

static Settings settings;
static char binding[MISTAKE_WORD_SIZE];

static void note_binding(void *context, const IniEntry *entry) {
    (void)context;
    (void)snprintf(binding, sizeof binding, "%s/%s", entry->name, entry->value);
}

static Mistakes parse(const char *text) {
    settings = settings_defaults();
    return settings_parse(&settings, text, note_binding, NULL);
}

static void every_setting_is_read_however_it_is_spelt(void **state) {
    (void)state;
    const char *texts[] = {
        "[settings]\nversion = 1\ntheme = turbo\nlanguage = es\nmouse = off\nindent = 2\nmemory = 16M\nmarch = rv32i\n"
        "[keys]\nrun = Ctrl-R\n",
        "Theme=\"Turbo\"\r\n  language: Español # mine\r\n\tmouse = NO\t; mine\r\nindent='2'\r\nmemory = 16mb\r"
        "MARCH\u00A0=\u00A0RV32I\u00A0;\u00A0mine\r\n\r\n [ Keys ] ; mine\r\nRun = Ctrl-R",
    };
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        binding[0] = '\0';
        assert_int_equal(parse(texts[i]).count, 0);
        assert_true(
            settings_equal(&settings, &(Settings){"turbo", CEIBA_SPANISH, false, true, "  ", 16 << 20, CEIBA_RV32I}));
        assert_string_equal(binding, "run/Ctrl-R");
    }
}

static void a_mistake_costs_only_its_line(void **state) {
    (void)state;
    const struct {
        const char *line, *word;
        int column;
    } cases[] = {
        {"mouse = maybe", "maybe", 9}, {" mose = on", "mose", 2},   {"indent = 9", "9", 10},
        {"memory = 2G", "2G", 10},     {"theme = ../x", "../x", 9}, {"version = 2", "2", 11},
        {"mouse", "mouse", 1},         {"[keys", "[keys", 1},       {"march =", "", 8},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char text[1024];
        (void)snprintf(text, sizeof text, "; %500s\n%s\nlanguage = es\n%s", "long", cases[i].line, cases[i].line);
        Mistakes mistakes = parse(text);
        assert_int_equal(mistakes.count, 2);
        assert_int_equal(mistakes.line, 2);
        assert_int_equal(mistakes.column, cases[i].column);
        assert_string_equal(mistakes.word, cases[i].word);
        Settings expected = settings_defaults();
        expected.locale = CEIBA_SPANISH;
        assert_true(settings_equal(&settings, &expected));
    }
}

static void a_change_keeps_the_rest_of_the_text(void **state) {
    (void)state;
    static const char *const sections[] = {"settings", "keys", NULL};
    const char *cases[][2] = {
        {"; a\n  Theme=dark   ; b\n[keys]\ntheme = F7\n", "; a\n  Theme=light   ; b\n[keys]\ntheme = F7\n"},
        {"theme = a\ntheme = \"b\"", "theme = a\ntheme = light"},
        {"theme = ; b\n", "theme = light ; b\n"},
        {"mouse = on\r\n[keys]\r\n", "mouse = on\r\ntheme = light\r\n[keys]\r\n"},
        {"[keys]\ntheme = F7", "[settings]\ntheme = light\n[keys]\ntheme = F7"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char *changed = ini_file_set(cases[i][0], sections, "theme", "light");
        assert_string_equal(changed, cases[i][1]);
        free(changed);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_setting_is_read_however_it_is_spelt),
        cmocka_unit_test(a_mistake_costs_only_its_line),
        cmocka_unit_test(a_change_keeps_the_rest_of_the_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
