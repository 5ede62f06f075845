// The IDE, as the command line starts it.
#ifndef CEIBA_TUI_IDE_H
#define CEIBA_TUI_IDE_H

#include "ceiba.h"

typedef struct {
    CeibaLocale locale;
    const CeibaLanguage *language; // null: by each file's extension
    CeibaMarch march;
    CeibaOptimization optimization;
    char **files; // each FILE or FILE:LINE
    int file_count;
} IdeOptions;

// Takes over the terminal until the user quits, and returns the exit status.
int ide_run(const IdeOptions *options);

#endif
