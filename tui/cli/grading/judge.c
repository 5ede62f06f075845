#include "cli/grading/judge.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/grading/difference.h"
#include "cli/input.h"
#include "cli/messages.h"
#include "common/array.h"
#include "files/load.h"

// Enough to fill the default memory with small objects, so that a memory hog is not taken for an endless loop.
#define DEFAULT_STEPS 4000000000ULL

enum { SPARE_OUTPUT_BYTES = 1 << 20, STEPS_AT_A_TIME = 1 << 24 };

typedef struct {
    const Request *request;
    Outcome *outcome;
    const CeibaLanguage *language;
    Sample source, own_answer, own_input, printed;
    const Sample *answer, *input; // the batch's, or its own
    size_t printed_capacity, output_limit;
    bool printed_too_much, lacks_memory;
    CeibaCompilation *compilation;
    CeibaRun *run;
} Trial;

bool reject(Outcome *outcome, CeibaLocale locale, Verdict verdict, const char *english, ...) {
    va_list arguments;
    va_start(arguments, english);
    outcome->verdict = verdict;
    vsnprintf(outcome->reason, sizeof outcome->reason, ceiba_translate(locale, english), arguments);
    va_end(arguments);
    return false;
}

static bool give_up(const Trial *trial) {
    CeibaLocale locale = trial->request->locale;
    return reject(trial->outcome, locale, VERDICT_NOT_GRADED, "%s", error_reason(locale, ENOMEM));
}

// With the first error among them.
static bool reject_for(const Trial *trial, Verdict verdict, const CeibaDiagnostic *diagnostics, size_t count) {
    trial->outcome->verdict = verdict;
    for (size_t i = 0; i < count; i++)
        if (diagnostics[i].severity == CEIBA_ERROR)
            return reject(trial->outcome, trial->request->locale, verdict, "%u:%u: %s", diagnostics[i].line,
                          diagnostics[i].column, diagnostics[i].message);
    return false;
}

static bool reject_for_compile_errors(const Trial *trial) {
    size_t count;
    const CeibaDiagnostic *diagnostics = ceiba_diagnostics(trial->compilation, &count);
    return reject_for(trial, VERDICT_COMPILE_ERROR, diagnostics, count);
}

// ---- Reading

static bool read_file(const Trial *trial, const char *path, Sample *sample) {
    CeibaLocale locale = trial->request->locale;
    FileFailure failure;
    sample->bytes = read_regular_file(path, CEIBA_MAX_SOURCE_BYTES, &sample->size, &failure);
    if (!sample->bytes && failure.problem == FILE_IS_FOLDER && access(path, R_OK | X_OK) != 0)
        failure = file_failure_from_errno(errno);
    return sample->bytes || reject(trial->outcome, locale, VERDICT_UNREADABLE, N_("cannot read '%s': %s"),
                                   basename(path), file_failure_reason(failure, locale));
}

static bool read_companion(const Trial *trial, const char *path, CompanionKind kind, Sample *sample) {
    Companion companion;
    if (!find_companion(path, kind, &companion) && kind == COMPANION_INPUT)
        return true;
    return read_file(trial, companion.path, sample) && (sample_normalize(sample) || give_up(trial));
}

static bool read_files(Trial *trial, const Batch *batch, const char *path) {
    trial->answer = batch->answer.bytes ? &batch->answer : &trial->own_answer;
    trial->input = batch->input.bytes ? &batch->input : &trial->own_input;
    return read_file(trial, path, &trial->source) &&
           (batch->answer.bytes || read_companion(trial, path, COMPANION_ANSWER, &trial->own_answer)) &&
           (batch->input.bytes || read_companion(trial, path, COMPANION_INPUT, &trial->own_input));
}

// ---- Compiling and running

static bool compile(Trial *trial, const char *path) {
    const Request *request = trial->request;
    CeibaOptions options = input_options(request, path, CEIBA_EMIT_PROGRAM);
    options.march = (CeibaMarch)request->chosen[FLAG_MARCH]; // the count is that of the .s that `build` writes
    trial->language = options.language;
    if (!options.language) // only a path that the walk could not look at
        return reject(trial->outcome, request->locale, VERDICT_UNREADABLE, N_("its extension names no language"));
    trial->compilation = ceiba_compile(&options, trial->source.bytes, trial->source.size);
    if (!trial->compilation)
        return give_up(trial);
    trial->outcome->errors = ceiba_diagnostic_total(trial->compilation, CEIBA_ERROR);
    if (trial->outcome->errors > 0 && sample_is_binary(trial->source))
        return reject(trial->outcome, request->locale, VERDICT_NOT_TEXT,
                      N_("the file holds binary data, not a program"));
    return ceiba_can_run(trial->compilation) || reject_for_compile_errors(trial);
}

static bool keep_output(void *context, const char *bytes, size_t size) {
    Trial *trial = context;
    size_t room = trial->output_limit - trial->printed.size;
    trial->printed_too_much = size > room;
    size = size < room ? size : room;
    char *grown = grow_array(trial->printed.bytes, &trial->printed_capacity, trial->printed.size + size, 1);
    trial->lacks_memory = !grown;
    if (grown) {
        memcpy(grown + trial->printed.size, bytes, size);
        trial->printed = (Sample){grown, trial->printed.size + size};
    }
    return grown && !trial->printed_too_much;
}

static bool run(Trial *trial) {
    const uint64_t *amount = trial->request->amount;
    Outcome *outcome = trial->outcome;
    // Twice the answer leaves room for a CR on each line.
    trial->output_limit =
        amount[FLAG_MAX_OUTPUT] ? amount[FLAG_MAX_OUTPUT] : 2 * trial->answer->size + SPARE_OUTPUT_BYTES;
    CeibaRunOptions options = {
        .output = {keep_output, trial},
        .max_steps = amount[FLAG_MAX_STEPS] ? amount[FLAG_MAX_STEPS] : DEFAULT_STEPS,
        .memory_bytes = (uint32_t)amount[FLAG_MEMORY],
    };
    trial->run = ceiba_run_new(trial->compilation, &options);
    if (!trial->run || !keep_output(trial, "", 0) ||
        !ceiba_run_give_input(trial->run, trial->input->bytes, trial->input->size))
        return give_up(trial);
    ceiba_run_end_input(trial->run);
    // A sleep is not waited for.
    CeibaRunState state = CEIBA_RUN_READY;
    while (state != CEIBA_RUN_EXITED && state != CEIBA_RUN_FAILED)
        state = ceiba_run_continue(trial->run, STEPS_AT_A_TIME);
    if (ceiba_run_host_lacked_memory(trial->run))
        return give_up(trial);
    outcome->has_run = true;
    outcome->has_exited = state == CEIBA_RUN_EXITED;
    outcome->exit_code = ceiba_run_exit_code(trial->run);
    outcome->instructions = ceiba_run_instructions(trial->run);
    outcome->errors += ceiba_run_diagnostic_total(trial->run, CEIBA_ERROR);
    return (!trial->lacks_memory && sample_normalize(&trial->printed)) || give_up(trial);
}

// ---- The verdict

static bool reject_for_failure(const Trial *trial) {
    static const Verdict verdicts[] = {
        [CEIBA_NO_LIMIT] = VERDICT_RUNTIME_ERROR,
        [CEIBA_STEP_LIMIT] = VERDICT_STEP_LIMIT,
        [CEIBA_MEMORY_LIMIT] = VERDICT_MEMORY_LIMIT,
        [CEIBA_STACK_LIMIT] = VERDICT_STACK_LIMIT,
    };
    size_t count;
    const CeibaDiagnostic *errors = ceiba_run_diagnostics(trial->run, &count);
    if (trial->printed_too_much)
        return reject(trial->outcome, trial->request->locale, VERDICT_OUTPUT_LIMIT,
                      N_("the program was stopped at its limit of %zu bytes of output"), trial->output_limit);
    if (count == 0)
        return give_up(trial);
    return reject_for(trial, verdicts[ceiba_run_limit_reached(trial->run)], &errors[count - 1], 1);
}

// A compiled program that runs out of stack or memory says so in its output, and an answer may ask for just that.
static bool has_ended_by_itself(const Trial *trial) {
    CeibaLimit limit = ceiba_run_limit_reached(trial->run);
    return trial->outcome->has_exited ||
           (ceiba_language_is_source(trial->language) && (limit == CEIBA_MEMORY_LIMIT || limit == CEIBA_STACK_LIMIT));
}

// A .s or .c file built from a source keeps its own heap and stack. It prints the runtime's line when one is full, and
// ends like any other program. Returns false when that gave the verdict.
static bool check_last_line(const Trial *trial) {
    static const struct {
        const char *line;
        Verdict verdict;
    } endings[] = {{"Out of memory\n", VERDICT_MEMORY_LIMIT}, {"Stack overflow\n", VERDICT_STACK_LIMIT}};
    Sample printed = trial->printed;
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        size_t size = strlen(endings[i].line);
        if (printed.size >= size && memcmp(printed.bytes + printed.size - size, endings[i].line, size) == 0)
            return reject(trial->outcome, trial->request->locale, endings[i].verdict, "%.*s", (int)size - 1,
                          endings[i].line);
    }
    return true;
}

// The courses grade with programs that hold mistakes on purpose, so an error alone fails none.
static void decide(const Trial *trial) {
    Outcome *outcome = trial->outcome;
    bool differs = find_difference(*trial->answer, trial->printed, trial->request->locale, outcome);
    size_t count;
    const CeibaDiagnostic *errors = ceiba_run_diagnostics(trial->run, &count);
    if (!differs && has_ended_by_itself(trial))
        outcome->verdict = VERDICT_PASS;
    else if (!outcome->has_exited)
        reject_for_failure(trial);
    else if (compilation_status(trial->compilation) != STATUS_FINE)
        reject_for_compile_errors(trial);
    else if (outcome->errors > 0)
        reject_for(trial, VERDICT_RUNTIME_ERROR, errors, count);
    else if (ceiba_language_is_source(trial->language) || check_last_line(trial))
        outcome->verdict = VERDICT_WRONG_OUTPUT;
}

void judge(const Batch *batch, const char *path, Outcome *outcome) {
    Trial trial = {.request = batch->request, .outcome = outcome};
    if (read_files(&trial, batch, path) && compile(&trial, path) && run(&trial))
        decide(&trial);
    ceiba_run_free(trial.run);
    ceiba_compilation_free(trial.compilation);
    free(trial.source.bytes);
    free(trial.own_answer.bytes);
    free(trial.own_input.bytes);
    free(trial.printed.bytes);
}
