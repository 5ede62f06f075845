// The IDE, as the command line starts it.
#ifndef CEIBA_TUI_IDE_H
#define CEIBA_TUI_IDE_H

#include "ceiba.h"

typedef struct {
    CeibaLocale locale, system_locale;
    bool has_locale, has_march;    // whether flags gave them, which come before the settings
    uint64_t memory;               // of a program that runs; 0 leaves it to the settings
    const CeibaLanguage *language; // null: by each file's extension
    CeibaMarch march;
    CeibaOptimization optimization;
    char **files; // each FILE or FILE:LINE
    int file_count;
} IdeOptions;

// Takes over the terminal until the user quits, and returns the exit status.
int ide_run(const IdeOptions *options);

#endif
