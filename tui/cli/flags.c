#include "cli/flags.h"

#include "common/march.h"

const Flag flags[FLAG_COUNT] = {
    [FLAG_OUTPUT] = {"-o", "--output", TAKES_FILE, .summary = N_("where to write; - prints the result")},
    [FLAG_EMIT] = {"--emit", .takes = TAKES_CHOICE, .summary = N_("RISC-V (default), the IR, or three-address C"),
                   .choices = {{[CEIBA_EMIT_ASSEMBLY] = "asm", [CEIBA_EMIT_C3D] = "c3d", [CEIBA_EMIT_IR] = "ir"}}},
    [FLAG_CELLS] = {"--cells", .takes = TAKES_CHOICE, .summary = N_("the cells of three-address C (default: double)"),
                    .choices = {{[CEIBA_CELLS_DOUBLE] = "double", [CEIBA_CELLS_FLOAT] = "float"}}},
    [FLAG_MARCH] = {"--march", .takes = TAKES_CHOICE, .summary = N_("the instruction set"), .choices = {{MARCH_NAMES}}},
    [FLAG_OPTIMIZATION] = {"-O", .takes = TAKES_CHOICE, .summary = N_("fast code (default), or statement by statement"),
                           .choices = {{[CEIBA_O1] = "1", [CEIBA_O0] = "0"}}},
    [FLAG_PASSES] = {"--passes", .takes = TAKES_COUNT,
                     .summary = N_("the optimiser's passes (default: all that help)")},
    [FLAG_STRICT] = {"--strict", .summary = N_("go no further if the program has errors")},
    [FLAG_FORCE] = {"--force", .summary = N_("overwrite a file that Ceiba did not write")},
    [FLAG_EXPECT] = {"--expect", .takes = TAKES_FILE, .summary = N_("one expected output for every program")},
    [FLAG_INPUT] = {"--input", .takes = TAKES_FILE, .summary = N_("one standard input for every program")},
    [FLAG_JOBS] = {"--jobs", .takes = TAKES_COUNT, .summary = N_("programs at a time (default: one a processor)")},
    [FLAG_FORMAT] = {"--format", .takes = TAKES_CHOICE, .summary = N_("the report's format (default: text)"),
                     .choices = {{[CEIBA_FORMAT_TEXT] = "text",
                                  [CEIBA_FORMAT_CSV] = "csv",
                                  [CEIBA_FORMAT_JSON] = "json",
                                  [CEIBA_FORMAT_HTML] = "html",
                                  [CEIBA_FORMAT_DOT] = "dot",
                                  [CEIBA_FORMAT_SVG] = "svg"}}},
    [FLAG_RIPES] = {"--ripes", .summary = N_("in a .s file, warn of what Ripes would refuse")},
    [FLAG_RUN] = {"--run", .summary = N_("run the program, and add its run-time errors")},
    [FLAG_STATS] = {"--stats", .summary = N_("end with the count of instructions run")},
    [FLAG_CHECK_CALLS] = {"--check-calls", .summary = N_("check the calling convention in a .s")},
    [FLAG_JIT] = {"--jit", .takes = TAKES_CHOICE, .summary = N_("run busy code natively (default: on)"),
                  .choices = {{[CEIBA_JIT_ON] = "on", [CEIBA_JIT_OFF] = "off", [CEIBA_JIT_EAGER] = "eager"}}},
    [FLAG_MAX_STEPS] = {"--max-steps", .takes = TAKES_COUNT, .summary = N_("stop the program after N instructions")},
    [FLAG_MEMORY] = {"--memory", .takes = TAKES_SIZE, .summary = N_("the program's memory (default: 256M)")},
    [FLAG_MAX_OUTPUT] = {"--max-output", .takes = TAKES_SIZE, .summary = N_("stop a program that prints more")},
    [FLAG_MAX_SECONDS] = {"--max-seconds", .takes = TAKES_COUNT,
                          .summary = N_("processor time for each program (default: 30)")},
    [FLAG_LANGUAGE] = {"--language", .takes = TAKES_CHOICE,
                       .summary = N_("the source language (default: by extension)")},
    [FLAG_LOCALE] = {"--lang", .takes = TAKES_CHOICE, .summary = N_("the language of messages (default: by locale)"),
                     .choices = {{[CEIBA_ENGLISH] = "en", [CEIBA_SPANISH] = "es"}}},
    [FLAG_HELP] = {"-h", "--help", .summary = N_("show this help")},
    [FLAG_VERSION] = {"--version", .summary = N_("show the version")},
};

Choices flag_choices(FlagId id) {
    Choices choices = flags[id].choices;
    if (id == FLAG_LANGUAGE)
        for (size_t i = 0; ceiba_language_at(i); i++)
            choices.words[i] = ceiba_language_name(ceiba_language_at(i));
    return choices;
}
