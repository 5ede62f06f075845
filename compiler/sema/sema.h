// The checker, as the stages after it see it: from a syntax tree to a typed tree and a symbol table.
#ifndef CEIBA_SEMA_SEMA_H
#define CEIBA_SEMA_SEMA_H

#include "sema/library.h"

// Makes an empty program in the arena of `names`, with its types spelt as `rules` says.
Program *sema_program_new(Names *names, const Rules *rules);

// Null when the language has no such type.
const char *spelling_of_type(const Rules *rules, TypeKind kind);

// Fills the library's program, whatever mistakes `root` holds. Its symbols end up in source order.
// Lowering needs nullness_analyse as well.
void sema_check(Library *library, const Node *root, Diagnostics *diagnostics);

#endif
