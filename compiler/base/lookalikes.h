// The characters that word processors, PDF files and keyboards put in place of plain ones, for every reader of text.
#ifndef CEIBA_BASE_LOOKALIKES_H
#define CEIBA_BASE_LOOKALIKES_H

#include "ceiba.h"

// What to write instead: "" for a character to delete, and null for one that is no lookalike.
const char *lookalike_replacement(int32_t code);

#endif
