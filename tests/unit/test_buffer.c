#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <stdlib.h>
#include <string.h>

#include "text/buffer.h"

// The linker sends the buffer's requests for more memory here.
static int allocations_until_failure = -1;
void *failing_reallocarray(void *items, size_t count, size_t size) __asm__("__wrap_reallocarray");
void *failing_reallocarray(void *items, size_t count, size_t size) {
    return allocations_until_failure-- == 0 ? NULL : realloc(items, count * size);
}

static Buffer *buffer;
static TextPosition cursor;

static int free_buffer(void **state) {
    (void)state;
    buffer_free(buffer);
    buffer = NULL;
    allocations_until_failure = -1;
    return 0;
}

static void open_text(const char *text) {
    buffer_free(buffer);
    buffer = buffer_from_text(text, strlen(text));
    cursor = (TextPosition){0};
}

static void assert_text(const char *expected) {
    size_t size;
    char *text = buffer_copy(buffer, (TextPosition){0}, buffer_end(buffer), &size);
    assert_string_equal(text, expected);
    assert_int_equal(size, strlen(expected));
    free(text);
}

static void assert_at(TextPosition position, size_t line, size_t byte) {
    assert_int_equal(position.line, line);
    assert_int_equal(position.byte, byte);
}

static EditResult insert(const char *text, EditKind kind) {
    return buffer_replace(buffer, cursor, cursor, text, strlen(text), kind, &cursor);
}

static void type(const char *text) {
    for (; *text; text++)
        insert((char[]){*text, 0}, EDIT_TYPING);
}

static void assert_undo(const char *expected) {
    assert_true(buffer_undo(buffer, &cursor));
    assert_text(expected);
}

static void lines_keep_their_endings_and_new_ones_get_the_commonest(void **state) {
    (void)state;
    open_text("a\r\nb\nc\rd\r\n");
    assert_int_equal(buffer_line_count(buffer), 5);
    insert("x\ny\xFF\r", EDIT_ALONE);
    assert_text("x\r\ny\uFFFD\r\na\r\nb\nc\rd\r\n");
    buffer_replace(buffer, buffer_end(buffer), cursor, "", 0, EDIT_ALONE, &cursor);
    assert_undo("x\r\ny\uFFFD\r\na\r\nb\nc\rd\r\n");
}

static void undo_takes_a_word_or_a_run_of_deletions(void **state) {
    (void)state;
    open_text("");
    type("one two\n");
    insert("  ", EDIT_CONTINUED);
    type("three");
    for (int i = 0; i < 3; i++)
        buffer_replace(buffer, cursor, buffer_previous(buffer, cursor), "", 0, EDIT_DELETING, &cursor);
    assert_undo("one two\n  three");
    assert_at(cursor, 1, 7);
    assert_undo("one two\n  ");
    assert_undo("one two");
    assert_undo("one ");
    assert_undo("");
    assert_false(buffer_undo(buffer, &cursor));
    assert_true(buffer_redo(buffer, &cursor));
    assert_text("one ");
    assert_at(cursor, 0, 4);
}

static void modified_follows_the_saved_point(void **state) {
    (void)state;
    open_text("");
    insert("", EDIT_TYPING);
    assert_false(buffer_is_modified(buffer));
    type("ab");
    buffer_mark_saved(buffer);
    type("c");
    assert_true(buffer_is_modified(buffer));
    assert_undo("ab");
    assert_false(buffer_is_modified(buffer));
    assert_undo("");
    assert_true(buffer_is_modified(buffer));
    type("xy"); // as many edits as at the save, on another branch
    assert_true(buffer_is_modified(buffer));
    assert_false(buffer_redo(buffer, &cursor));
}

static void follow(void *mark, const TextChange *change) {
    *(TextPosition *)mark = position_after_change(*(TextPosition *)mark, change);
}

static void marks_follow_edits(void **state) {
    (void)state;
    open_text("ab\ncd");
    TextPosition mark = {1, 1};
    BufferListener listener = {.changed = follow, .context = &mark};
    buffer_add_listener(buffer, &listener);
    buffer_replace(buffer, (TextPosition){0, 1}, (TextPosition){1, 0}, "\n\nxyz", 5, EDIT_ALONE, &cursor);
    assert_at(mark, 2, 4);
    buffer_undo(buffer, &cursor);
    assert_at(mark, 1, 1);
    buffer_replace(buffer, (TextPosition){0, 2}, buffer_end(buffer), "", 0, EDIT_ALONE, &cursor);
    assert_at(mark, 0, 2);
    buffer_remove_listener(buffer, &listener);
    buffer_undo(buffer, &cursor);
    assert_at(mark, 0, 2);
}

static void the_cursor_steps_over_whole_graphemes(void **state) {
    (void)state;
    open_text("e\u0301\U0001F1EC\U0001F1F9\U0001F1F2\U0001F1FD\r\n日");
    const TextPosition stops[] = {{0, 0}, {0, 3}, {0, 11}, {0, 19}, {1, 0}, {1, 3}};
    for (size_t i = 0; i < 5; i++) {
        assert_at(buffer_next(buffer, stops[i]), stops[i + 1].line, stops[i + 1].byte);
        assert_at(buffer_previous(buffer, stops[i + 1]), stops[i].line, stops[i].byte);
    }
    assert_at(buffer_next(buffer, stops[5]), 1, 3);
    assert_at(buffer_previous(buffer, stops[0]), 0, 0);
    assert_at(buffer_clamp(buffer, (TextPosition){1, 2}), 1, 0);
}

static void columns_count_bytes_characters_and_cells(void **state) {
    (void)state;
    open_text("e\u0301\t日\1x");
    assert_memory_equal((Column[]){buffer_column(buffer, 0, BY_BYTE, 8)}, (&(Column){8, 5, 8}), sizeof(Column));
    assert_int_equal(buffer_column(buffer, 0, BY_CELL, 5).byte, 4);
    assert_int_equal(buffer_column(buffer, 0, BY_CHARACTER, 4).cell, 6);
    assert_int_equal(buffer_column(buffer, 0, BY_CELL, SIZE_MAX).cell, 9);
}

static void an_edit_past_the_limit_is_refused(void **state) {
    (void)state;
    char *text = memset(malloc(CEIBA_MAX_SOURCE_BYTES), 'x', CEIBA_MAX_SOURCE_BYTES);
    buffer = buffer_from_text(text, CEIBA_MAX_SOURCE_BYTES - 1);
    free(text);
    cursor = buffer_end(buffer);
    assert_int_equal(insert("a", EDIT_ALONE), EDIT_DONE);
    assert_int_equal(insert("b", EDIT_ALONE), EDIT_TOO_LARGE);
    assert_at(buffer_end(buffer), 0, CEIBA_MAX_SOURCE_BYTES);
}

static void a_failed_allocation_changes_nothing(void **state) {
    (void)state;
    char breaks[1000] = {0};
    memset(breaks, '\n', sizeof breaks - 1);
    for (int failing = 0; failing < 3; failing++) {
        open_text("a\nb");
        type("x");
        assert_undo("a\nb");
        allocations_until_failure = failing;
        assert_int_equal(insert(breaks, EDIT_ALONE), EDIT_NO_MEMORY);
        assert_text("a\nb");
        assert_false(buffer_is_modified(buffer));
        assert_true(buffer_redo(buffer, &cursor));
        assert_text("xa\nb");
    }
}

// ---- Beside a plain model

enum { MODEL_BYTES = 128, MODEL_STEPS = 100000 };

static size_t random_below(size_t limit) {
    static uint64_t seed = 1;
    seed = seed * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(seed >> 33) % limit;
}

static TextPosition model_position(const char *text, size_t offset) {
    TextPosition position = {0};
    for (size_t i = 0; i < offset; i++)
        position =
            text[i] == '\n' ? (TextPosition){position.line + 1, 0} : (TextPosition){position.line, position.byte + 1};
    return position;
}

// Returns whether it changed anything.
static bool edit_at_random(const char *before, char after[MODEL_BYTES]) {
    char text[12] = {0};
    size_t size = strlen(before);
    for (size_t i = size + sizeof text < MODEL_BYTES ? random_below(sizeof text) : 0; i > 0; i--)
        text[i - 1] = "abc\n"[random_below(4)];
    size_t from = random_below(size + 1);
    size_t to = from + random_below(size - from + 1) / 8;
    if (from == to && !*text)
        return false;
    stpcpy(stpcpy(mempcpy(after, before, from), text), before + to);
    buffer_replace(buffer, model_position(before, from), model_position(before, to), text, strlen(text), EDIT_ALONE,
                   &cursor);
    TextPosition expected = model_position(after, from + strlen(text));
    assert_at(cursor, expected.line, expected.byte);
    return true;
}

static void random_edits_undos_and_redos_match_a_model(void **state) {
    (void)state;
    char(*texts)[MODEL_BYTES] = calloc(MODEL_STEPS + 1, MODEL_BYTES);
    size_t current = 0;
    size_t newest = 0;
    open_text("");
    for (int step = 0; step < MODEL_STEPS; step++) {
        size_t choice = random_below(10);
        if (choice < 4) {
            assert_int_equal(buffer_undo(buffer, &cursor), current > 0);
            current -= current > 0;
        } else if (choice < 7) {
            assert_int_equal(buffer_redo(buffer, &cursor), current < newest);
            current += current < newest;
        } else if (edit_at_random(texts[current], texts[current + 1])) {
            newest = ++current;
        }
        assert_text(texts[current]);
        TextPosition end = model_position(texts[current], strlen(texts[current]));
        assert_at(buffer_end(buffer), end.line, end.byte);
    }
    free(texts);
}

static void long_lines_keep_their_columns_through_edits(void **state) {
    (void)state;
    const char *pieces[] = {"\u0301", "\t", "日", "a", "\n"};
    open_text("");
    for (int i = 0; i < 3000; i++)
        insert(pieces[random_below(4)], EDIT_ALONE);
    for (int step = 0; step < 600; step++) {
        cursor = buffer_clamp(buffer, (TextPosition){random_below(2), random_below(6000)});
        if (buffer_line_count(buffer) > 2)
            buffer_replace(buffer, (TextPosition){0, SIZE_MAX}, (TextPosition){1, 0}, "", 0, EDIT_ALONE, &cursor);
        else
            insert(pieces[random_below(5)], EDIT_ALONE);
        for (size_t line = 0; line < 2; line++) {
            size_t size;
            const char *text = buffer_line(buffer, line, &size);
            ColumnUnit unit = (ColumnUnit)random_below(3);
            size_t target = random_below(size + 1);
            Column walked = unicode_seek(text, size, (Column){0}, unit, target);
            Column found = buffer_column(buffer, line, unit, target);
            assert_memory_equal(&found, &walked, sizeof found);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(lines_keep_their_endings_and_new_ones_get_the_commonest, free_buffer),
        cmocka_unit_test_teardown(undo_takes_a_word_or_a_run_of_deletions, free_buffer),
        cmocka_unit_test_teardown(modified_follows_the_saved_point, free_buffer),
        cmocka_unit_test_teardown(marks_follow_edits, free_buffer),
        cmocka_unit_test_teardown(the_cursor_steps_over_whole_graphemes, free_buffer),
        cmocka_unit_test_teardown(columns_count_bytes_characters_and_cells, free_buffer),
        cmocka_unit_test_teardown(an_edit_past_the_limit_is_refused, free_buffer),
        cmocka_unit_test_teardown(a_failed_allocation_changes_nothing, free_buffer),
        cmocka_unit_test_teardown(random_edits_undos_and_redos_match_a_model, free_buffer),
        cmocka_unit_test_teardown(long_lines_keep_their_columns_through_edits, free_buffer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
