// The trials of sources, assembly and three-address C.
#include <stdlib.h>
#include <string.h>

#include "outcome.h"

// ---- Of any language

static void make_reports(Input input) {
    CeibaCompilation *compilation =
        compile_input(input, (CeibaOptions){.emit = CEIBA_EMIT_NOTHING, .locale = CEIBA_SPANISH});
    for (CeibaReport report = CEIBA_REPORT_ERRORS; report <= CEIBA_REPORT_GRAMMAR; report++)
        write_table(ceiba_table_new(compilation, report, CEIBA_SPANISH));
    CeibaTree *tree = ceiba_tree_new(compilation, CEIBA_SPANISH);
    require(tree);
    require(ceiba_tree_write(tree, CEIBA_FORMAT_TEXT, discarding_sink));
    require(ceiba_tree_write(tree, CEIBA_FORMAT_JSON, discarding_sink));
    require(ceiba_tree_write(tree, CEIBA_FORMAT_DOT, discarding_sink));
    ceiba_tree_free(tree);
    ceiba_compilation_free(compilation);
}

// On a copy of just its size, so that a read past its end shows.
static CeibaLineState highlight(const CeibaLanguage *language, CeibaLineState state, const char *line, size_t size) {
    char *copy = malloc(size ? size : 1);
    uint8_t *styles = malloc(size ? size : 1);
    require(copy && styles);
    memcpy(copy, line, size);
    memset(styles, CEIBA_STYLE_COUNT, size);
    state = ceiba_highlight_line(language, state, copy, size, styles);
    for (size_t i = 0; i < size; i++)
        require(styles[i] < CEIBA_STYLE_COUNT);
    free(styles);
    free(copy);
    return state;
}

static void edit(Input input) {
    size_t size;
    char *text = ceiba_decode(ceiba_detect_encoding(input.bytes, input.size), input.bytes, input.size, &size);
    CeibaNames *names = ceiba_names_new(input.language, input.bytes, input.size);
    require(text && names);
    CeibaLineState state = 0;
    CeibaSpot spot = {1, 1};
    for (size_t at = 0; at <= size; spot.line++) {
        const char *end = memchr(text + at, '\n', size - at);
        size_t length = end ? (size_t)(end - text) - at : size - at;
        state = highlight(input.language, state, text + at, length);
        at += length + 1;
        spot.column = (uint32_t)(1 + at % (length + 1));
        CeibaMeaning meaning;
        require(ceiba_names_meaning(names, spot, &meaning));
        // Each of these checks the file again.
        if (end && at - length - 1 <= size / 2 && size / 2 < at) {
            CeibaCompletions completions;
            require(ceiba_names_complete(names, spot, &completions));
            require(!meaning.definition || ceiba_names_try_rename(names, spot, "x") != CEIBA_RENAME_NO_MEMORY);
        }
    }
    ceiba_names_free(names);
    free(text);
}

// ---- Of sources

static void compare_with_unoptimised(Input input, Outcome outcome) {
    if (!outcome.has_finished)
        return;
    Outcome plain = run_input(input, (CeibaOptions){.optimization = CEIBA_O0, .march = CEIBA_RV32IMFD}, CEIBA_JIT_OFF);
    require_agreement(&outcome, &plain);
}

static void optimise(Input input) {
    CeibaOptions options = {.march = CEIBA_RV32IMFD, .slice_finely = input.size % 7 < 2};
    compare_with_unoptimised(input, run_input(input, options, CEIBA_JIT_EAGER));
}

static void use_soft_arithmetic(Input input) {
    CeibaOptions options = {.march = input.size % 5 ? CEIBA_RV32IM : CEIBA_RV32I, .collect_always = input.size % 7 < 3};
    compare_with_unoptimised(input, run_input(input, options, CEIBA_JIT_OFF));
}

static void keep_values(Input input) {
    CeibaKeeping keeping = CEIBA_KEEP_CHEAP_VALUES + input.size % 7 % 3;
    CeibaOptions options = {.march = CEIBA_RV32IMFD, .keeping = keeping};
    compare_with_unoptimised(input, run_input(input, options, CEIBA_JIT_OFF));
}

static void write_three_address(Input input) {
    CeibaOptions options = {.emit = CEIBA_EMIT_C3D, .optimization = input.size % 5 ? CEIBA_O1 : CEIBA_O0};
    CeibaCompilation *compilation = compile_input(input, options);
    Input written = {.language = ceiba_three_address_language()};
    written.bytes = ceiba_output(compilation, &written.size);
    if (written.bytes) {
        CeibaCompilation *read = compile_input(written, (CeibaOptions){.emit = CEIBA_EMIT_NOTHING});
        require(ceiba_diagnostic_total(read, CEIBA_ERROR) + ceiba_diagnostic_total(read, CEIBA_WARNING) == 0);
        ceiba_compilation_free(read);
        compare_with_unoptimised(input, run_input(written, (CeibaOptions){0}, CEIBA_JIT_OFF));
    }
    ceiba_compilation_free(compilation);
}

const Trial source_trials[] = {optimise, use_soft_arithmetic, keep_values, write_three_address, make_reports, edit,
                               NULL};

// ---- Of assembly

// Its runs are not compared, since it can ask for the time.
static void interpret(Input input) {
    run_input(input, (CeibaOptions){.warn_of_ripes = true}, CEIBA_JIT_OFF);
}

static void translate(Input input) {
    run_input(input, (CeibaOptions){0}, CEIBA_JIT_EAGER);
}

static void disassemble(Input input) {
    CeibaListing *listing = ceiba_listing_new(&(CeibaOptions){.language = input.language},
                                              (CeibaStage){.kind = CEIBA_STAGE_ASSEMBLY}, input.bytes, input.size);
    require(listing);
    size_t count;
    ceiba_listing_lines(listing, &count);
    char text[CEIBA_EXPLANATION_BYTES];
    for (size_t row = 0; row < count && row < input.size; row++)
        require(!ceiba_listing_explain(listing, row, text) || is_utf8(text, strlen(text)));
    ceiba_listing_free(listing);
}

const Trial assembly_trials[] = {interpret, translate, disassemble, make_reports, edit, NULL};

// ---- Of three-address C

static void apply_peephole(Input input) {
    CeibaCompilation *compilation = compile_input(input, (CeibaOptions){.emit = CEIBA_EMIT_PEEPHOLE});
    Input optimised = {.language = input.language};
    optimised.bytes = ceiba_output(compilation, &optimised.size);
    if (optimised.bytes) {
        write_table(ceiba_table_new(compilation, CEIBA_REPORT_OPTIMIZATIONS, CEIBA_ENGLISH));
        Outcome before = run_input(input, (CeibaOptions){0}, CEIBA_JIT_OFF);
        Outcome after = run_input(optimised, (CeibaOptions){0}, CEIBA_JIT_OFF);
        require(after.has_finished || !before.has_finished);
        require_agreement(&before, &after);
    }
    ceiba_compilation_free(compilation);
}

const Trial three_address_trials[] = {apply_peephole, make_reports, edit, NULL};
