// How many instructions each line executed in the last run, in the editor's margin.
#ifndef CEIBA_IDE_COUNTS_H
#define CEIBA_IDE_COUNTS_H

#include "ide/feature.h"

typedef struct {
    bool is_on;
    CeibaProfile *profile; // which the runner borrows
    Document *document;    // that ran, or null
    BufferListener listener;
    bool is_outdated; // by an edit
} Counts;

void counts_switch(Ide *ide);
bool counts_are_on(const Ide *ide);

// For the run that has just been opened, if the counts are on.
void counts_start(Ide *ide);

bool counts_are_shown(const Ide *ide, const Document *document);
void counts_mark_line(const Ide *ide, const Document *document, size_t line, LineMarks *marks);
void counts_forget(Ide *ide, const Document *document);

#endif
