// What the command line asks for. A request points into argv, and owns nothing.
#ifndef CEIBA_CLI_REQUEST_H
#define CEIBA_CLI_REQUEST_H

#include <string.h>

#include "cli/flags.h"

// Of two outcomes, the greater is the worse.
typedef enum {
    STATUS_FINE,
    STATUS_PROGRAM_ERRORS,
    STATUS_TROUBLE, // bad usage, or a file that cannot be read or written
} Status;

typedef struct Command Command;

typedef struct {
    const Command *command;
    CeibaLocale locale;
    const char *given[FLAG_COUNT]; // a flag's value, or its name when it takes none; null when it is absent
    int chosen[FLAG_COUNT];        // the index of that value among the flag's choices; 0 when it is absent
    uint64_t amount[FLAG_COUNT];   // that value as a count or a size; 0 when it is absent
    int topic;                     // the index of the word after the command among its topics
    char **files;
    int file_count;
} Request;

// Reorders argv. On bad usage it says why and returns false.
bool request_parse(Request *request, int argc, char **argv);

CeibaLocale locale_of_environment(void);

// The language that --language names, or null.
static inline const CeibaLanguage *request_language(const Request *request) {
    return request->given[FLAG_LANGUAGE] ? ceiba_language_named(request->given[FLAG_LANGUAGE]) : NULL;
}

static inline bool is_standard_stream(const char *path) {
    return strcmp(path, "-") == 0;
}

#endif
