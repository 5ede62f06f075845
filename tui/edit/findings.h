// One report of a compilation, with the place of each row in the buffer. The places follow later edits, so mending one
// error does not lose the next. Findings own their memory, and all zeros means that nothing has been compiled.
#ifndef CEIBA_EDIT_FINDINGS_H
#define CEIBA_EDIT_FINDINGS_H

#include "edit/trail.h"

typedef struct {
    TextPosition place;
    CeibaSeverity severity; // of a diagnostic
    char *message;          // of a diagnostic, else null
    size_t size;            // of a diagnostic: the bytes at fault, on its line
} Finding;

typedef struct {
    CeibaTable *table;
    Finding *rows;    // those of the table
    size_t *by_place; // their indexes, in source order
    size_t count;
    bool is_stale; // the text has changed since
} Findings;

// Replaces the findings with a report on the buffer's present text. They are left empty when memory runs out.
bool findings_collect(Findings *findings, const CeibaCompilation *compilation, CeibaReport report, CeibaLocale locale,
                      Buffer *buffer);

// Adds the errors of a run that they do not have yet to those of its compilation, after which the buffer had the
// `edits`. They are left as they were when memory runs out.
bool findings_add_run(Findings *findings, const CeibaCompilation *compilation, const CeibaRun *run, CeibaLocale locale,
                      const Trail *edits);

// Puts the symbols of a run, with their values and its snapshots, in place of those of its compilation. The same holds.
bool findings_add_values(Findings *findings, const CeibaRun *run, CeibaLocale locale, const Trail *edits);

void findings_clear(Findings *findings);

void findings_follow(Findings *findings, const TextChange *change);

// An index of `by_place`, or the count when no row is on that line or after it.
size_t findings_first_from_line(const Findings *findings, size_t line);

// The line's first error, or else its first warning, or null.
const Finding *findings_worst_on_line(const Findings *findings, size_t line);

#endif
