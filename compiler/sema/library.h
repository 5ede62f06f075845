// The runtime's source, from which a declaration is parsed and checked only when something asks for it. What it makes
// lives in the program's arena.
#ifndef CEIBA_SEMA_LIBRARY_H
#define CEIBA_SEMA_LIBRARY_H

#include "sema/rules.h"
#include "syntax/syntax.h"

// Set the fields down to `collect_always`, and leave the rest zero.
typedef struct {
    Program *program;
    const Rules *user_rules;
    const Syntax *syntax; // of the runtime's dialect
    const Rules *rules;
    const CeibaEmbeddedFile *language_files, *shared_files;
    const CeibaEmbeddedFile *target_files; // the back end's own, which replace shared ones; may be null
    int32_t word_size;
    bool collect_always; // for tests: the program collects at every allocation

    Map entries;             // by name
    Diagnostics diagnostics; // anything here is a fault of ours, not of the user's program
} Library;

// `argument_types` picks the instance of a generic function, and may otherwise be null.
// Each gives null when the runtime has nothing that fits.
Function *library_function(Library *library, const Name *name, Type *const *argument_types, uint32_t argument_count);
Variable *library_variable(Library *library, const Name *name);

// For a function that has to be there: its absence is reported in the library's diagnostics.
Function *library_require(Library *library, const char *name, Type *const *argument_types, uint32_t argument_count);

// Gives the function its body, if it has none yet.
void library_complete(Library *library, Function *function);

// The function that gives the printed form of a struct.
Function *library_struct_text(Library *library, Type *type);

#endif
