// The table of commands, which feeds both the parser and the help.
#ifndef CEIBA_CLI_COMMANDS_H
#define CEIBA_CLI_COMMANDS_H

#include "cli/request.h"

typedef enum { ANY_FILES, ONE_FILE, SOME_FILES, SOME_PATHS } FileCount;

enum { MAX_NOTES = 3 };

struct Command {
    const char *name;      // null for the IDE
    const Choices *topics; // the words of which one must follow the name, or null
    FileCount files;
    unsigned flags;         // a FLAG_BIT for each flag that it takes
    unsigned flags_of_run;  // those of them that mean nothing without --run
    const Choices *formats; // for --format, when they are not the flag's own
    const char *summary;
    const char *notes[MAX_NOTES]; // the lines that end its help
    Status (*run)(const Request *request);
};

extern const Command ide_command;
extern const Command commands[]; // ends with a null name

// The words that a flag takes after this command.
Choices command_choices(const Command *command, FlagId id);

Status run_build(const Request *request);
Status run_program(const Request *request);
Status run_check(const Request *request);
Status run_optimize(const Request *request);
// The topics of `report` are the tables, by CeibaReport, and then this.
enum { TOPIC_TREE = CEIBA_REPORT_GRAMMAR + 1 };

Status run_report(const Request *request);

typedef enum { RESULTS_AS_TEXT, RESULTS_AS_TAP, RESULTS_AS_CSV, RESULTS_AS_JSON } ResultFormat;

Status run_test(const Request *request);
Status run_help(const Request *request);
Status run_version(const Request *request);

#endif
