// What the reports on syntax need of a compilation, which owns all of it.
#ifndef CEIBA_REPORT_PARSED_H
#define CEIBA_REPORT_PARSED_H

#include "lang/language.h"

typedef struct {
    const CeibaLanguage *language;
    const Source *source;
    const Node *root; // null past a limit, and when the language is not a source
} Parsed;

Parsed compilation_parsed(const CeibaCompilation *compilation);

#endif
