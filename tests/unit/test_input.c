#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <stdio.h>
#include <string.h>

#include "term/input.h"

static Input input;
static char heard[256];

static const char *const mouse_kinds[] = {"press", "drag", "release", "up", "down"};

static void hear(bool overdue) {
    for (Event event; (event = input_next(&input, overdue)).kind != EVENT_NONE;) {
        char name[KEY_NAME_SIZE];
        size_t used = strlen(heard);
        if (event.kind == EVENT_PASTE)
            snprintf(heard + used, sizeof heard - used, "<%.*s> ", (int)event.size, event.text);
        else if (event.kind == EVENT_MOUSE)
            snprintf(heard + used, sizeof heard - used, "%s%s@%d,%d ", event.mouse.modifiers & MOD_CTRL ? "Ctrl-" : "",
                     mouse_kinds[event.mouse.kind], event.mouse.row, event.mouse.column);
        else
            snprintf(heard + used, sizeof heard - used, "%s ",
                     event.kind == EVENT_KEY ? key_format(event.key, name) : "refused");
    }
}

static void feed(const char *bytes, size_t size, size_t piece) {
    while (size > 0) {
        size_t room;
        char *place = input_room(&input, &room);
        assert_true(room > 0);
        size_t count = piece < size ? piece : size;
        count = count < room ? count : room;
        memcpy(place, bytes, count);
        input_received(&input, count);
        hear(false);
        bytes += count;
        size -= count;
    }
}

static void every_split_gives_the_same_events(void **state) {
    (void)state;
    const struct {
        const char *type, *bytes, *events;
    } cases[] = {
        {"xterm", "a ñ\r\n\t\x7f\b\x13\x1a", "a Space ñ Enter Enter Tab Backspace Backspace Ctrl-S Ctrl-Z "},
        {"xterm", "\033OA\033[A\033[1;5C\033[1;3D\033[Z\033OM", "Up Up Ctrl-Right Alt-Left Shift-Tab Enter "},
        {"xterm", "\033OH\033[H\033[1~\033[7~\033OF\033[4~", "Home Home Home Home End End "},
        {"xterm", "\033OP\033[11~\033[20~\033[15;2~\033[31~", "F1 F1 F9 Shift-F5 Shift-F5 "},
        {"xterm", "\033x\033\033[B\033\t\033\x11\033", "Esc x Esc Down Esc Tab Esc Ctrl-Q Esc "},
        {"xterm", "\033[\r\033Oz\033[1;", "Esc [ Enter Esc O z "},
        {"xterm", "\033[<0;1;2M\033[<32;300;2M\033[<0;300;2m", "press@1,0 drag@1,299 release@1,299 "},
        {"putty", "\033[<64;1;1M\033[<81;1;1M", "up@0,0 Ctrl-down@0,0 "},
        {"screen", "\033[M !\"\033[M#\xff!", "press@1,0 release@0,222 "},
        {"xterm", "\033[<2;1;1M\033[<0;0;1M\033[<0;1M\033[<0;1;1;1M\033[<0;99999999999;1Mx", "x "},
        {"xterm", "\033[?1;2c\033[1;2;3;4;5;6;7;8;9;1;2;3;4;5;6;7;8;9Ax", "x "},
        {"xterm", "\xF1o\xE1", "ñ o á "},
        {"xterm", "\033[200~a\r\nb\r\033[A\033[201\033[201~c\033[200~\033[201~", "<a\nb\n\033[A\033[201> c <> "},
        {"xterm", "\033[200~\xF1 unfinished", "<ñ unfinished> "},
        {"linux", "\033[[A\033[[E\033\t\x1a", "F1 F5 Shift-Tab Ctrl-Z "},
        {"vt100", "\033Ot\033Ow", "F5 F9 "},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        for (size_t piece = 1; piece <= strlen(cases[i].bytes); piece++) {
            assert_true(input_open(&input, cases[i].type));
            heard[0] = '\0';
            feed(cases[i].bytes, strlen(cases[i].bytes), piece);
            hear(true);
            assert_string_equal(heard, cases[i].events);
            assert_int_equal(input_patience(&input), WAIT_FOREVER);
            input_close(&input);
        }
    }
}

static void a_paste_past_the_limit_is_dropped_whole(void **state) {
    (void)state;
    input_open(&input, "xterm");
    heard[0] = '\0';
    char block[INPUT_CAPACITY];
    memset(block, 'x', sizeof block);
    feed("\033[200~", 6, SIZE_MAX);
    for (size_t sent = 0; sent <= CEIBA_MAX_SOURCE_BYTES; sent += sizeof block)
        feed(block, sizeof block, SIZE_MAX);
    feed("\033[201~a", 7, SIZE_MAX);
    assert_string_equal(heard, "refused a ");
    input_close(&input);
}

static void noise_leaves_the_next_key_intact(void **state) {
    (void)state;
    static const char alphabet[] = "\033\033\033[[[O0123456789;;;~~$?<AMRuyP\xC3\xA9\xF0\r";
    input_open(&input, "xterm");
    uint32_t seed = 1;
    for (int round = 0; round < 20000; round++) {
        for (int i = 0; i < 20; i++) {
            seed = seed * 1664525 + 1013904223;
            feed(&alphabet[(seed >> 16) % (sizeof alphabet - 1)], 1, 1);
        }
        hear(true);
        heard[0] = '\0';
        feed("\033[B", 3, 3);
        assert_string_equal(heard, "Down ");
    }
    input_close(&input);
}

static void names_are_read_in_any_case_and_order(void **state) {
    (void)state;
    assert_int_equal(key_parse("ctrl-S"), MOD_CTRL | 's');
    assert_int_equal(key_parse("Shift-Ctrl-pagedown"), MOD_CTRL | MOD_SHIFT | KEYCODE_PAGE_DOWN);
    assert_int_equal(key_parse("Ctrl--"), MOD_CTRL | '-');
    assert_int_equal(key_parse("Ñ"), 0xD1);
    const char *wrong[] = {"", "Ctrl-", "F13", "Shift-a", "ab", "\xFF"};
    for (size_t i = 0; i < sizeof wrong / sizeof *wrong; i++)
        assert_int_equal(key_parse(wrong[i]), KEYCODE_NONE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_split_gives_the_same_events),
        cmocka_unit_test(a_paste_past_the_limit_is_dropped_whole),
        cmocka_unit_test(noise_leaves_the_next_key_intact),
        cmocka_unit_test(names_are_read_in_any_case_and_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
