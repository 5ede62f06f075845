// The listings of each stage, the explanations of instructions, and the counts by line.
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

#include "listing/explain.h"
#include "riscv/instructions.h"

static const char source[] = "int half(int n) {\n    return n / 2;\n}\nfor (int i = 0; i < 50; i += 1)\n"
                             "    System.out.println(half(i));\n";

static bool discard(void *context, const char *bytes, size_t size) {
    (void)context, (void)bytes, (void)size;
    return true;
}

static size_t rows_of_line(const CeibaOptions *options, CeibaStage stage, size_t size, uint32_t line) {
    CeibaListing *listing = ceiba_listing_new(options, stage, source, size);
    assert_non_null(listing);
    size_t count, found = 0;
    const CeibaListingLine *rows = ceiba_listing_lines(listing, &count);
    for (size_t i = 0; i < count; i++) {
        assert_in_range(rows[i].source_line, 0, 6);
        found += rows[i].source_line == line;
    }
    ceiba_listing_free(listing);
    return found;
}

static void every_stage_links_a_line_and_takes_unfinished_text(void **state) {
    (void)state;
    CeibaOptions options = {.language = ceiba_language_named("oakland")};
    CeibaStage stage;
    for (size_t i = 0; ceiba_stage_at(&options, i, &stage); i++) {
        assert_true(rows_of_line(&options, stage, strlen(source), 5) > 0);
        for (size_t size = 0; size < (size_t)(strstr(source, "System") - source); size += 7)
            assert_int_equal(rows_of_line(&options, stage, size, 6), 0);
    }
}

static size_t count_leaves(const CeibaOptions *options, CeibaStage stage) {
    CeibaListing *listing = ceiba_listing_new(options, stage, source, strlen(source));
    assert_non_null(listing);
    size_t count, found = 0;
    const CeibaListingLine *rows = ceiba_listing_lines(listing, &count);
    for (size_t i = 0; i < count; i++)
        found += strncmp(rows[i].text, "    leave #", strlen("    leave #")) == 0;
    ceiba_listing_free(listing);
    return found;
}

static void a_sliced_function_shows_its_slices_from_the_first_pass_to_the_last(void **state) {
    (void)state;
    CeibaOptions options = {.language = ceiba_language_named("oakland"), .slice_finely = true};
    CeibaStage stage;
    for (size_t i = 0; ceiba_stage_at(&options, i, &stage); i++) {
        if (stage.kind != CEIBA_STAGE_IR)
            continue;
        bool is_whole = !strcmp(stage.pass, "lowering") || !strcmp(stage.pass, "constants across calls") ||
                        !strcmp(stage.pass, "legalizing");
        assert_int_equal(count_leaves(&options, stage) == 0, is_whole);
        assert_true(rows_of_line(&options, stage, strlen(source), 5) > 0);
    }
}

static void every_instruction_is_explained_in_both_languages(void **state) {
    (void)state;
    for (Opcode opcode = 0; opcode < REAL_OPCODE_COUNT; opcode++) {
        uint32_t word = instruction_forms[opcode].encoding;
        Image image = {.text = {.items = &word, .count = 1}};
        char english[CEIBA_EXPLANATION_BYTES] = "", spanish[CEIBA_EXPLANATION_BYTES] = "";
        explain_word(english, &image, 0, CEIBA_ENGLISH);
        explain_word(spanish, &image, 0, CEIBA_SPANISH);
        assert_null(strstr(english, "not an instruction"));
        assert_non_null(strstr(english, instruction_forms[opcode].name));
        assert_string_not_equal(english, spanish);
    }
}

static void the_counts_add_up_to_a_plain_run(void **state) {
    (void)state;
    CeibaOptions options = {
        .language = ceiba_language_named("oakland"), .emit = CEIBA_EMIT_PROGRAM, .optimization = CEIBA_O0};
    CeibaCompilation *compilation = ceiba_compile(&options, source, strlen(source));
    CeibaRunOptions quiet = {.output = {discard, NULL}};
    CeibaRun *plain = ceiba_run_new(compilation, &quiet), *counted = ceiba_run_new(compilation, &quiet);
    CeibaProfile *profile = ceiba_profile_new(counted);
    assert_int_equal(ceiba_run_continue(plain, 1000000), CEIBA_RUN_EXITED);
    assert_int_equal(ceiba_profile_continue(profile, counted, 1000000), CEIBA_RUN_EXITED);
    uint64_t total = 0;
    for (size_t line = 0; line <= 6; line++)
        total += ceiba_profile_count(profile, line);
    assert_int_equal(total, ceiba_run_instructions(plain));
    // The body of `half` has no branch, and printing is most of the work.
    assert_true(ceiba_profile_count(profile, 2) > 0 && ceiba_profile_count(profile, 2) % 50 == 0);
    assert_true(ceiba_profile_count(profile, 5) > total / 2);
    ceiba_profile_free(profile);
    ceiba_run_free(plain);
    ceiba_run_free(counted);
    ceiba_compilation_free(compilation);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_stage_links_a_line_and_takes_unfinished_text),
        cmocka_unit_test(a_sliced_function_shows_its_slices_from_the_first_pass_to_the_last),
        cmocka_unit_test(every_instruction_is_explained_in_both_languages),
        cmocka_unit_test(the_counts_add_up_to_a_plain_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
