// The table of flags, which feeds both the parser and the help.
#ifndef CEIBA_CLI_FLAGS_H
#define CEIBA_CLI_FLAGS_H

#include "cli/choices.h"

typedef enum {
    FLAG_OUTPUT,
    FLAG_EMIT,
    FLAG_CELLS,
    FLAG_MARCH,
    FLAG_OPTIMIZATION,
    FLAG_PASSES,
    FLAG_STRICT,
    FLAG_FORCE,
    FLAG_EXPECT,
    FLAG_INPUT,
    FLAG_JOBS,
    FLAG_FORMAT,
    FLAG_RIPES,
    FLAG_RUN,
    FLAG_STATS,
    FLAG_CHECK_CALLS,
    FLAG_JIT,
    FLAG_MAX_STEPS,
    FLAG_MEMORY,
    FLAG_MAX_OUTPUT,
    FLAG_MAX_SECONDS,
    FLAG_LANGUAGE,
    FLAG_LOCALE,
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_COUNT,
} FlagId;

#define FLAG_BIT(id) (1U << (id))
#define COMMON_FLAGS (FLAG_BIT(FLAG_LANGUAGE) | FLAG_BIT(FLAG_LOCALE) | FLAG_BIT(FLAG_HELP) | FLAG_BIT(FLAG_VERSION))

typedef enum { TAKES_NOTHING, TAKES_FILE, TAKES_CHOICE, TAKES_COUNT, TAKES_SIZE } FlagValue;

typedef struct {
    const char *name;
    const char *alias; // or null
    FlagValue takes;
    const char *summary;
    Choices choices; // read them with flag_choices
} Flag;

extern const Flag flags[FLAG_COUNT];

Choices flag_choices(FlagId id);

static inline bool flag_name_is_short(const char *name) {
    return name[1] != '-';
}

#endif
