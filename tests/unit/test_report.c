// The writers of tables, on text that would be hard to get from a compilation.
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

#include "report/table.h"

#define REPLACEMENT "\xEF\xBF\xBD"

typedef struct {
    char text[4096];
    size_t size;
} Page;

static bool add_to_page(void *context, const char *bytes, size_t size) {
    Page *page = context;
    assert_true(page->size + size < sizeof page->text);
    memcpy(page->text + page->size, bytes, size);
    page->size += size;
    return true;
}

static bool write_one_row(CeibaFormat format, const char *text, CeibaSink sink) {
    Row row = {.cells = {{text, text}, {"7", "7"}}};
    CeibaTable table = {
        .title = "Title",
        .columns = {{.key = "text", .heading = "Text"}, {.key = "line", .heading = "Line", .is_number = true}},
        .column_count = 2,
        .rows = &row,
        .row_count = 1,
    };
    return ceiba_table_write(&table, format, sink);
}

static void users_text_stays_text(void **state) {
    (void)state;
    static const struct {
        CeibaFormat format;
        const char *text, *written;
    } cases[] = {
        {CEIBA_FORMAT_CSV, "=1+1", "\n'=1+1,7\n"},
        {CEIBA_FORMAT_CSV, " @SUM(A1)", "\n' @SUM(A1),7\n"},
        {CEIBA_FORMAT_CSV, "+1", "\n'+1,7\n"},
        {CEIBA_FORMAT_CSV, "-1,\"2\"", "\n\"'-1,\"\"2\"\"\",7\n"},
        {CEIBA_FORMAT_CSV, "a;b", "\n\"a;b\",7\n"},
        {CEIBA_FORMAT_CSV, "\t=1\r\n", "\n" REPLACEMENT "=1" REPLACEMENT REPLACEMENT ",7\n"},
        {CEIBA_FORMAT_JSON, "\"\\\x01", "{\"text\": \"\\\"\\\\" REPLACEMENT "\", \"line\": 7}"},
        {CEIBA_FORMAT_JSON, "ñ\xFF", "\"ñ" REPLACEMENT "\""},
        {CEIBA_FORMAT_HTML, "<b a=\"&\">", "<td>&lt;b a=&quot;&amp;&quot;&gt;</td>"},
        {CEIBA_FORMAT_TEXT, "\033[2J\xC2\x9B", "Text   Line\n" REPLACEMENT "[2J" REPLACEMENT "     7\n"},
        {CEIBA_FORMAT_TEXT, "木木木", "Text    Line\n木木木     7\n"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        Page page = {0};
        assert_true(write_one_row(cases[i].format, cases[i].text, (CeibaSink){add_to_page, &page}));
        if (!strstr(page.text, cases[i].written))
            fail_msg("expected %s in %s", cases[i].written, page.text);
    }
}

static bool count_and_refuse(void *calls, const char *bytes, size_t size) {
    (void)bytes;
    (void)size;
    ++*(int *)calls;
    return false;
}

static void a_refusal_stops_the_writer(void **state) {
    (void)state;
    for (CeibaFormat format = CEIBA_FORMAT_TEXT; format <= CEIBA_FORMAT_HTML; format++) {
        int calls = 0;
        assert_false(write_one_row(format, "text", (CeibaSink){count_and_refuse, &calls}));
        assert_int_equal(calls, 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(users_text_stays_text),
        cmocka_unit_test(a_refusal_stops_the_writer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
