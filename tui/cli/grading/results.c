#include "cli/grading/results.h"

#include <inttypes.h>
#include <unistd.h>

#include "cli/commands.h"
#include "cli/messages.h"
#include "common/array.h"
#include "files/picture.h"

static const struct {
    const char *key; // for programs, the same in every locale
    const char *english;
} verdicts[VERDICT_COUNT] = {
    [VERDICT_PASS] = {"pass", NULL},
    [VERDICT_WRONG_OUTPUT] = {"wrong-output", N_("wrong output")},
    [VERDICT_COMPILE_ERROR] = {"compile-error", N_("compile error")},
    [VERDICT_RUNTIME_ERROR] = {"runtime-error", N_("run-time error")},
    [VERDICT_STEP_LIMIT] = {"step-limit", N_("too many instructions")},
    [VERDICT_MEMORY_LIMIT] = {"memory-limit", N_("too much memory")},
    [VERDICT_STACK_LIMIT] = {"stack-limit", N_("stack overflow")},
    [VERDICT_OUTPUT_LIMIT] = {"output-limit", N_("too much output")},
    [VERDICT_TIME_LIMIT] = {"time-limit", N_("too much time")},
    [VERDICT_NOT_TEXT] = {"not-text", N_("not a text file")},
    [VERDICT_UNREADABLE] = {"unreadable", N_("unreadable")},
    [VERDICT_NOT_GRADED] = {"not-graded", N_("not graded")},
};

static ResultFormat format_of(const Batch *batch) {
    return (ResultFormat)batch->request->chosen[FLAG_FORMAT];
}

// ---- Text and TAP

static void write_details(const Outcome *outcome, const char *margin) {
    // For wrong output, the reason is only the start of the difference.
    if (*outcome->reason && outcome->verdict != VERDICT_WRONG_OUTPUT) {
        fputs(margin, stdout);
        write_harmlessly(stdout, outcome->reason);
        putchar('\n');
    }
    for (const char *row = outcome->difference; *row;) {
        int size = (int)strcspn(row, "\n");
        printf("%s%.*s\n", margin, size, row);
        row += size + (row[size] == '\n');
    }
}

static void write_text(CeibaLocale locale, const char *path, const Outcome *outcome) {
    bool passed = outcome->verdict == VERDICT_PASS;
    set_colour_of(stdout, passed ? COLOUR_GREEN : COLOUR_RED);
    printf("%-6s", ceiba_translate(locale, passed ? N_("ok") : N_("FAIL")));
    set_colour_of(stdout, COLOUR_PLAIN);
    write_harmlessly(stdout, path);
    if (!passed)
        printf(": %s", ceiba_translate(locale, verdicts[outcome->verdict].english));
    if (outcome->has_run && outcome->errors > 0)
        printf(ceiba_translate(locale, N_(" (instructions: %llu, errors: %zu)")),
               (unsigned long long)outcome->instructions, outcome->errors);
    else if (outcome->has_run)
        printf(ceiba_translate(locale, N_(" (instructions: %llu)")), (unsigned long long)outcome->instructions);
    putchar('\n');
    write_details(outcome, "      ");
}

// Unescaped, a file named "a # TODO.oak" would excuse its own failure.
static void write_tap_name(const char *path) {
    for (const char *end = path + strlen(path); path < end;) {
        CeibaGlyph glyph = ceiba_next_glyph(path, (size_t)(end - path));
        if (glyph.stand_in)
            fputs(glyph.stand_in, stdout);
        else
            printf("%s%.*s", strchr("#\\", *path) ? "\\" : "", glyph.size, path);
        path += glyph.size;
    }
}

static void write_tap(const Batch *batch, size_t index, const Outcome *outcome) {
    if (index == 0)
        printf("TAP version 13\n1..%zu\n", batch->count);
    printf("%s %zu - ", outcome->verdict == VERDICT_PASS ? "ok" : "not ok", index + 1);
    write_tap_name(batch->paths[index]);
    printf("\n  ---\n  result: %s\n", verdicts[outcome->verdict].key);
    if (outcome->has_run)
        printf("  instructions: %" PRIu64 "\n", outcome->instructions);
    if (outcome->has_exited)
        printf("  exit_code: %d\n", outcome->exit_code);
    printf("  errors: %zu\n  ...\n", outcome->errors);
    write_details(outcome, "# ");
}

void write_result(const Batch *batch, size_t index, const Outcome *outcome) {
    if (format_of(batch) == RESULTS_AS_TEXT)
        write_text(batch->request->locale, batch->paths[index], outcome);
    else if (format_of(batch) == RESULTS_AS_TAP)
        write_tap(batch, index, outcome);
}

// ---- CSV and JSON

static const CeibaColumn columns[] = {
    {"file", "file", .is_number = false},
    {"result", "result", .is_number = false},
    {"instructions", "instructions", .is_number = true},
    {"exit_code", "exit_code", .is_number = true},
    {"errors", "errors", .is_number = true},
    {"message", "message", .is_number = false},
};

enum { COLUMN_COUNT = COUNT_OF(columns) };

typedef struct {
    char text[sizeof "18446744073709551615"];
} Digits;

static const char *spell_number(Digits *digits, uint64_t number) {
    snprintf(digits->text, sizeof digits->text, "%" PRIu64, number);
    return digits->text;
}

static bool add_row(CeibaTable *table, const char *path, const Outcome *outcome) {
    Digits instructions, exit_code, errors;
    const char *cells[COLUMN_COUNT] = {
        path,
        verdicts[outcome->verdict].key,
        outcome->has_run ? spell_number(&instructions, outcome->instructions) : NULL,
        outcome->has_exited ? spell_number(&exit_code, (uint64_t)outcome->exit_code) : NULL,
        spell_number(&errors, outcome->errors),
        outcome->reason,
    };
    return ceiba_table_add_row(table, cells);
}

static bool write_table(const Batch *batch, const Outcome *outcomes, CeibaFormat format) {
    CeibaTable *table = ceiba_table_of_columns(columns, COLUMN_COUNT);
    bool is_whole = table != NULL;
    for (size_t i = 0; is_whole && i < batch->count; i++)
        is_whole = add_row(table, batch->paths[i], &outcomes[i]);
    if (is_whole)
        ceiba_table_write(table, format, (CeibaSink){write_to_stream, stdout});
    ceiba_table_free(table);
    return is_whole;
}

// ---- The summary

static void write_summary(FILE *stream, const Batch *batch, const Outcome *outcomes) {
    CeibaLocale locale = batch->request->locale;
    size_t counts[VERDICT_COUNT] = {0};
    for (size_t i = 0; i < batch->count; i++)
        counts[outcomes[i].verdict]++;
    fprintf(stream, ceiba_translate(locale, N_("Passed: %zu of %zu\n")), counts[VERDICT_PASS], batch->count);
    for (Verdict verdict = VERDICT_PASS + 1; verdict < VERDICT_COUNT; verdict++)
        if (counts[verdict] > 0)
            fprintf(stream, "  %s: %zu\n", ceiba_translate(locale, verdicts[verdict].english), counts[verdict]);
}

bool finish_results(const Batch *batch, const Outcome *outcomes) {
    ResultFormat format = format_of(batch);
    if (format == RESULTS_AS_CSV || format == RESULTS_AS_JSON)
        if (!write_table(batch, outcomes, format == RESULTS_AS_CSV ? CEIBA_FORMAT_CSV : CEIBA_FORMAT_JSON))
            return false;
    if (format == RESULTS_AS_TEXT) {
        putchar('\n');
        write_summary(stdout, batch, outcomes);
    }
    // Whoever sends the results to a file still sees how it went.
    if (isatty(STDERR_FILENO) && !isatty(STDOUT_FILENO))
        write_summary(stderr, batch, outcomes);
    return true;
}
