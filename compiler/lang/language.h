// A language, as the rest of the compiler sees it: one row of constant tables.
#ifndef CEIBA_LANG_LANGUAGE_H
#define CEIBA_LANG_LANGUAGE_H

#include "sema/rules.h"
#include "syntax/syntax.h"

struct CeibaLanguage {
    const char *name, *title, *extension;
    const Syntax *syntax; // null for assembly and three-address C, which have their own readers
    const Rules *rules;
    const CeibaEmbeddedFile *library;    // its own part of the runtime
    const CeibaEmbeddedFile *references; // one for each CeibaLocale, in order
    const char *other_extension;         // may be null
    bool is_three_address;
};

// The dialect that the runtime is written in. Its library is the part that all languages share.
extern const CeibaLanguage runtime_language;

#endif
