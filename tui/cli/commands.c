#include "cli/commands.h"

#include "ide/ide.h"

#define CODE_FLAGS (FLAG_BIT(FLAG_MARCH) | FLAG_BIT(FLAG_OPTIMIZATION))
#define LIMIT_FLAGS (FLAG_BIT(FLAG_MAX_STEPS) | FLAG_BIT(FLAG_MEMORY))

#define STANDARD_INPUT_NOTE N_("A FILE named - is standard input.")
#define EXIT_NOTE N_("Exit status: 0 fine, 1 errors in the program, 2 bad usage or a bad file.")

static Status run_ide(const Request *request) {
    IdeOptions options = {
        .locale = request->locale,
        .system_locale = locale_of_environment(),
        .has_locale = request->given[FLAG_LOCALE] != NULL,
        .has_march = request->given[FLAG_MARCH] != NULL,
        .memory = request->amount[FLAG_MEMORY],
        .language = request_language(request),
        .march = (CeibaMarch)request->chosen[FLAG_MARCH],
        .optimization = (CeibaOptimization)request->chosen[FLAG_OPTIMIZATION],
        .files = request->files,
        .file_count = request->file_count,
    };
    return (Status)ide_run(&options);
}

const Command ide_command = {
    .files = ANY_FILES,
    .flags = COMMON_FLAGS | CODE_FLAGS | FLAG_BIT(FLAG_MEMORY),
    .summary = N_("open the IDE"),
    .notes = {N_("'ceiba COMMAND --help' lists the options of a command."), EXIT_NOTE},
    .run = run_ide,
};

static const Choices reports = {{[CEIBA_REPORT_ERRORS] = "errors",
                                 [CEIBA_REPORT_SYMBOLS] = "symbols",
                                 [CEIBA_REPORT_OPTIMIZATIONS] = "optimizations",
                                 [CEIBA_REPORT_GRAMMAR] = "grammar",
                                 [TOPIC_TREE] = "ast"}};

static const Choices result_formats = {
    {[RESULTS_AS_TEXT] = "text", [RESULTS_AS_TAP] = "tap", [RESULTS_AS_CSV] = "csv", [RESULTS_AS_JSON] = "json"}};

const Command commands[] = {
    {
        .name = "build",
        .files = ONE_FILE,
        .flags = COMMON_FLAGS | CODE_FLAGS | FLAG_BIT(FLAG_OUTPUT) | FLAG_BIT(FLAG_EMIT) | FLAG_BIT(FLAG_STRICT) |
                 FLAG_BIT(FLAG_FORCE) | FLAG_BIT(FLAG_CELLS),
        .summary = N_("write NAME.s, or NAME.c, beside the source"),
        .notes = {STANDARD_INPUT_NOTE, EXIT_NOTE},
        .run = run_build,
    },
    {
        .name = "run",
        .files = ONE_FILE,
        .flags = COMMON_FLAGS | CODE_FLAGS | LIMIT_FLAGS | FLAG_BIT(FLAG_STRICT) | FLAG_BIT(FLAG_STATS) |
                 FLAG_BIT(FLAG_CHECK_CALLS) | FLAG_BIT(FLAG_JIT),
        .summary = N_("run a source, a .s or a .c file"),
        .notes = {STANDARD_INPUT_NOTE, EXIT_NOTE, N_("A .s file that reaches its exit gives its own code.")},
        .run = run_program,
    },
    {
        .name = "check",
        .files = SOME_FILES,
        .flags = COMMON_FLAGS | FLAG_BIT(FLAG_RIPES),
        .summary = N_("show the errors, and write nothing"),
        .notes = {STANDARD_INPUT_NOTE, EXIT_NOTE},
        .run = run_check,
    },
    {
        .name = "report",
        .topics = &reports,
        .files = ONE_FILE,
        .flags = COMMON_FLAGS | CODE_FLAGS | LIMIT_FLAGS | FLAG_BIT(FLAG_FORMAT) | FLAG_BIT(FLAG_RIPES) |
                 FLAG_BIT(FLAG_RUN) | FLAG_BIT(FLAG_PASSES),
        .flags_of_run = CODE_FLAGS | LIMIT_FLAGS,
        .summary = N_("print a table, or the syntax tree"),
        .notes = {STANDARD_INPUT_NOTE, EXIT_NOTE},
        .run = run_report,
    },
    {
        .name = "optimize",
        .files = ONE_FILE,
        .flags = COMMON_FLAGS | FLAG_BIT(FLAG_OUTPUT) | FLAG_BIT(FLAG_PASSES) | FLAG_BIT(FLAG_FORCE),
        .summary = N_("apply the peephole rules to three-address C"),
        .notes = {STANDARD_INPUT_NOTE, EXIT_NOTE},
        .run = run_optimize,
    },
    {
        .name = "test",
        .files = SOME_PATHS,
        .flags = COMMON_FLAGS | CODE_FLAGS | LIMIT_FLAGS | FLAG_BIT(FLAG_STRICT) | FLAG_BIT(FLAG_EXPECT) |
                 FLAG_BIT(FLAG_INPUT) | FLAG_BIT(FLAG_JOBS) | FLAG_BIT(FLAG_FORMAT) | FLAG_BIT(FLAG_MAX_OUTPUT) |
                 FLAG_BIT(FLAG_MAX_SECONDS),
        .formats = &result_formats,
        .summary = N_("grade programs against their expected output"),
        .notes = {N_("A PATH is a program or a folder. NAME.out is its output, and NAME.in its input."),
                  N_("By default each may run 4000000000 instructions, and print 1M to spare."),
                  N_("Exit status: 0 all pass, 1 some fail, 2 bad usage or a bad file.")},
        .run = run_test,
    },
    {0},
};

Choices command_choices(const Command *command, FlagId id) {
    return id == FLAG_FORMAT && command->formats ? *command->formats : flag_choices(id);
}
